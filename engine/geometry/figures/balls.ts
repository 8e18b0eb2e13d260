import { addScaled, distance, subtract, type Vector } from '../../numeric/vector';
import type { Ball } from './figure';

/** The smallest ball that holds both. It is `a` itself if that is enough. */
export function merged(a: Ball, b: Ball): Ball {
  const gap = distance(a.center, b.center);
  if (gap + b.radius <= a.radius) return a;
  if (gap + a.radius <= b.radius) return b;
  const radius = (gap + a.radius + b.radius) / 2;
  return { center: addScaled(a.center, subtract(b.center, a.center), (radius - a.radius) / gap), radius };
}

function middleOf(balls: readonly Ball[]): Vector {
  return [0, 1, 2].map((axis) => {
    const low = balls.reduce((least, ball) => Math.min(least, ball.center[axis] - ball.radius), Infinity);
    const high = balls.reduce((most, ball) => Math.max(most, ball.center[axis] + ball.radius), -Infinity);
    return (low + high) / 2;
  });
}

/** A ball that holds them all. By default it is about the middle of their box, so that a symmetric scene is centred. */
export function enclosing(balls: readonly Ball[], center = middleOf(balls)): Ball {
  return {
    center,
    radius: balls.reduce((most, ball) => Math.max(most, distance(center, ball.center) + ball.radius), 0),
  };
}

export function isSameBall(a: Ball, b: Ball): boolean {
  return a.radius === b.radius && distance(a.center, b.center) === 0;
}

export function enlarged(ball: Ball, factor: number): Ball {
  return { center: ball.center, radius: ball.radius * factor };
}

import { Multivector } from '../algebra/multivector';
import { geometric, inner, wedge } from '../algebra/products';
import { about, CyclideError } from '../error';
import { meetOfLoci } from '../geometry/classify/meet-of-loci';
import { shapeOf } from '../geometry/classify/shape';
import { hasOnlyRounds, hasPoints } from '../geometry/classify/shape-parts';
import { dimensionOf, distanceTo, inDimension, moved, normalsOf, type Round } from '../geometry/figures/round';
import { nearestOn } from '../geometry/local/nearest';
import { withoutNoise } from '../numeric/noise';
import { orthonormalised } from '../numeric/orthogonal';
import { SAME_ROUND } from '../numeric/tolerances';
import { dot, norm, resized, scale } from '../numeric/vector';
import { kcga } from './kcga/kcga-model';
import { Entity } from './shared/entity';
import { perform } from './shared/operations';
import { shapePhrase, singlePoint } from './shared/points';

/** Between two points, a point and any figure, or two flats. */
export function leastDistance(a: Entity, b: Entity): number {
  const { model } = a;
  const [p, q] = [a, b].map(singlePoint);
  if (p && q) return withoutNoise(perform(model, 'distance', p, q), norm(p));
  if (p || q) {
    const { distance, size } = about(p ? 'b' : 'a', () => nearestOn((p ? b : a).locus, resized((p ?? q)!, 3)));
    return withoutNoise(distance, size);
  }
  const [first, second] = [a, b].map(onlyRoundOf);
  if (!first || !second || first.radius || second.radius)
    throw new CyclideError(
      `a is ${shapePhrase(a)} and b is ${shapePhrase(b)}. One must be a point, or both lines or planes. Centre or Nearest point gives a point of a figure.`,
    );
  const { axes, lengths } = orthonormalised(
    [...first.directions, ...second.directions],
    Math.min(3, first.directions.length + second.directions.length),
  );
  const gap = distanceTo(
    { center: first.center, directions: axes.filter((_, i) => lengths[i] > SAME_ROUND) },
    second.center,
  );
  return withoutNoise(gap, norm(first.center) + norm(second.center));
}

function onlyRoundOf({ locus }: Entity): Round | undefined {
  const shape = shapeOf(locus);
  return hasOnlyRounds(shape) && shape.rounds.length === 1 && [1, 2].includes(dimensionOf(shape.rounds[0]))
    ? shape.rounds[0]
    : undefined;
}

/** The acute angle in radians, from the inner product of their blades in CGA. Two flats need not meet. */
export function angleBetween(a: Entity, b: Entity): number {
  const { dimension } = a.model;
  const rounds = [a, b].map((entity, i) => {
    const round = onlyRoundOf(entity);
    if (round) return round;
    throw new CyclideError(
      `${'ab'[i]}: is ${shapePhrase(entity)}, and no line, plane, circle or sphere. Tangent gives the line or plane that touches it.`,
    );
  });
  if (rounds.some(({ radius }) => radius) && !hasPoints(shapeOf(meetOfLoci([a.locus, b.locus], dimension))))
    throw new CyclideError('a and b do not meet, so they make no angle.');

  const { cga } = kcga(dimension, 1);
  // Far from the origin the products would cancel, so both are moved to the smaller one.
  const { center: origin } = (rounds[0].radius ?? Infinity) < (rounds[1].radius ?? Infinity) ? rounds[0] : rounds[1];
  const [first, second] = rounds.map((round) => {
    const { center, directions, radius } = inDimension(moved(round, scale(origin, -1)), dimension);
    const planes = normalsOf(directions, dimension).map((normal) => cga.plane(normal, dot(normal, center)));
    return [...planes, ...(radius ? [cga.sphere(center, radius)] : [])].reduce((blade, next) => wedge(blade, next));
  });
  const squareOf = (x: Multivector): number => Math.abs(geometric(x, x.reversed()).coefficient(0));
  return Math.acos(Math.min(1, Math.sqrt(squareOf(inner(first, second)) / squareOf(first) / squareOf(second))));
}

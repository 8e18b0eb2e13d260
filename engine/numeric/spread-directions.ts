import type { Vector } from './vector';

const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

const SPREADS: (readonly Vector[])[][] = [];

/** Unit vectors spread evenly over the circle or the sphere. */
export function spreadDirections(count: number, dimension: number): readonly Vector[] {
  return ((SPREADS[dimension] ??= [])[count] ??= Array.from({ length: count }, (_, i) => {
    const height = dimension === 3 ? (2 * i + 1) / count - 1 : 0;
    const width = Math.sqrt(1 - height * height);
    return [width * Math.cos(i * GOLDEN_ANGLE), width * Math.sin(i * GOLDEN_ANGLE), height].slice(0, dimension);
  }));
}

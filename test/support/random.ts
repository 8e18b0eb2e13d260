import fc from 'fast-check';
import { dilate, rotate, translate } from './build';
import { plus, times, turned } from './euclid';

/** Seeded, so that a failure repeats. SEED and RUNS in the environment search further. */
export function forAll(arbitraries, check, runs = 60) {
  const settings = {
    seed: Number(process.env.SEED ?? 2015),
    numRuns: runs * Number(process.env.RUNS ?? 1),
    endOnFailure: true,
  };
  fc.assert(
    fc.property(fc.record(arbitraries), (values) => void check(values)),
    settings,
  );
}

/** Numbers as people type them, with two decimals. */
export const between = (min, max) =>
  fc.integer({ min: Math.round(min * 100), max: Math.round(max * 100) }).map((n) => n / 100);
export const vector = (size = 3, dimension = 3) =>
  fc.array(between(-size, size), { minLength: dimension, maxLength: dimension });
export const direction = (dimension = 3) => vector(3, dimension).filter((v) => Math.hypot(...v) > 0.3);
export const magnitude = fc.constantFrom(0.001, 0.01, 0.1, 1, 10, 100, 1000);

/** A turn, a change of scale and a shift of a few times that scale: for entities as nodes, and for points directly. */
export const similarity = fc
  .record({ axis: direction(), angle: between(-180, 180), size: magnitude, shift: vector(5) })
  .map((parts) => {
    const { axis, angle, size, shift } = parts;
    return {
      ...parts,
      entity: (entity) => translate(dilate(rotate(entity, axis, angle), size), times(shift, size)),
      point: (p) => times(plus(turned(p, axis, angle), shift), size),
      direction: (d) => turned(d, axis, angle),
    };
  });

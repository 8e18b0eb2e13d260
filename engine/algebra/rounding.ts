import { CANCELLATION, DRIFT_MARGIN, ZEROING_MARGIN } from '../numeric/tolerances';

/**
 * How the kernel knows what is zero. Beside each coefficient runs its drift: a signed sample of its rounding error.
 * Every operation adds to it in proportion to the terms that it summed, and carries it on as it carries the value.
 * Unlike a bound, a signed sample cancels where real errors cancel, so it stays honest along a chain of versors.
 */

/** Fixed, so that results repeat, and irregular, so that drifts do not cancel by symmetry. */
const JITTER = Float64Array.from({ length: 64 }, (_, i) => {
  const spread = (((i + 1) ** 2 * Math.SQRT2) % 1) * 2 - 1;
  return ((Math.sign(spread) / 2 + spread) * Number.EPSILON) / 2;
});

/** The drift of coefficient `index`, whose terms had the total magnitude `size`. New drift never cancels the old. */
export function driftAfterRounding(index: number, size: number, inherited: number): number {
  const fresh = JITTER[index & 63] * size;
  // The signs are as good as random, so a branch here would be mispredicted half the time.
  return inherited + fresh * (1 - 2 * +(fresh * inherited < 0));
}

export function isRoundingResidue(value: number, size: number, drift: number): boolean {
  return Math.abs(value) <= CANCELLATION * size + DRIFT_MARGIN * Math.abs(drift);
}

/** What is made 0 may have been a true value. That error is certain, and gets a margin as a sampled one does. */
export const driftOfZeroed = (value: number, drift: number): number =>
  drift + (Math.sign(drift) * Math.abs(value) * ZEROING_MARGIN) / DRIFT_MARGIN;

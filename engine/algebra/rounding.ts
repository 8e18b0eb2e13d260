/**
 * How the kernel knows what is zero. Beside each coefficient runs its drift: a signed sample of its rounding error.
 * Every operation adds to it in proportion to the terms that it summed, and carries it on as it carries the value.
 * Unlike a bound, a signed sample cancels where real errors cancel, so it stays honest along a chain of versors.
 */

/** A sum this small beside its terms is what rounding left of an exact zero. */
const CANCELLATION = 16 * Number.EPSILON;

/** What a few multiplications can lose, as a share of their product. */
export const PRODUCT_ROUNDING = 8 * Number.EPSILON;

/** One sample may come out small by chance, so a coefficient is trusted only to this many times its drift. */
export const DRIFT_MARGIN = 16;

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

/** The smallest of 1, 2 and 5 times a power of ten that is at least `least`. */
export function roundStep(least: number): number {
  const exponent = Math.floor(Math.log10(least));
  return [1, 2, 5, 10].map((digit) => Number(`${digit}e${exponent}`)).find((step) => step >= least) ?? least;
}

export function multiplesWithin(step: number, low: number, high: number): number[] {
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.max(0, Math.floor(high / step) - first + 1) }, (_, i) => (first + i) * step);
}

/** The nearest multiple of a round step, as it would be typed. */
export function roundedTo(value: number, step: number): number {
  return Number((Math.round(value / step) * step).toPrecision(15)) + 0;
}

/** A multiple of `step`, without the rounding error that made it and with a real minus sign. */
export function tickText(value: number, step: number): string {
  const decimals = Math.max(0, Math.ceil(-Math.log10(step) - 1e-9));
  const clean = Number(value.toFixed(decimals));
  const isLong = clean !== 0 && (Math.abs(clean) < 1e-4 || step >= 1e6);
  return (isLong ? clean.toExponential().replace('+', '') : String(clean)).replaceAll('-', '−');
}

export type Complex = readonly [real: number, imaginary: number];

const ITERATIONS = 80;

export const product = ([a, b]: Complex, [c, d]: Complex): Complex => [a * c - b * d, a * d + b * c];
export const modulus = ([a, b]: Complex): number => Math.hypot(a, b);
const difference = ([a, b]: Complex, [c, d]: Complex): Complex => [a - c, b - d];
const quotient = (a: Complex, [c, d]: Complex): Complex => product(a, [c / (c * c + d * d), -d / (c * c + d * d)]);

export function complexValue(coefficients: readonly Complex[], z: Complex): Complex {
  return coefficients.reduceRight((sum, [a, b]) => difference(product(sum, z), [-a, -b]), [0, 0]);
}

/** All roots, by Durand and Kerner's iteration. The constant comes first, and the roots should be about 1 in size. */
export function complexRoots(coefficients: readonly Complex[]): Complex[] {
  const lead = coefficients.at(-1)!;
  const roots = coefficients
    .slice(1)
    .map((_, i): Complex => [Math.cos(0.4 + 2.4 * i) * 1.1 ** i, Math.sin(0.4 + 2.4 * i)]);
  for (let step = 0; step < ITERATIONS; step++) {
    roots.forEach((root, i) => {
      const slope = roots.reduce(
        (sofar, other, j) => (i === j ? sofar : product(sofar, difference(root, other))),
        lead,
      );
      if (modulus(slope)) roots[i] = difference(root, quotient(complexValue(coefficients, root), slope));
    });
  }
  return roots;
}

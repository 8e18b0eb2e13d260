export type Complex = readonly [real: number, imaginary: number];

const ITERATIONS = 80;

export const product = (a: Complex, b: Complex): Complex => [a[0] * b[0] - a[1] * b[1], a[0] * b[1] + a[1] * b[0]];
export const modulus = (z: Complex): number => Math.hypot(z[0], z[1]);

export function complexValue(coefficients: readonly Complex[], z: Complex): Complex {
  let real = 0;
  let imaginary = 0;
  for (let i = coefficients.length - 1; i >= 0; i--) {
    const next = real * z[0] - imaginary * z[1] + coefficients[i][0];
    imaginary = real * z[1] + imaginary * z[0] + coefficients[i][1];
    real = next;
  }
  return [real, imaginary];
}

/** All roots, by Durand and Kerner's iteration. The constant comes first, and the roots should be about 1 in size. */
export function complexRoots(coefficients: readonly Complex[]): Complex[] {
  const lead = coefficients.at(-1)!;
  const roots = coefficients
    .slice(1)
    .map((_, i): Complex => [Math.cos(0.4 + 2.4 * i) * 1.1 ** i, Math.sin(0.4 + 2.4 * i)]);
  for (let step = 0, moving = true; step < ITERATIONS && moving; step++) {
    moving = false;
    for (let i = 0; i < roots.length; i++) {
      const root = roots[i];
      const change = correction(complexValue(coefficients, root), lead, roots, i);
      roots[i] = [root[0] - change[0], root[1] - change[1]];
      moving ||= roots[i][0] !== root[0] || roots[i][1] !== root[1];
    }
  }
  return roots;
}

/** The value at one root, over the leading coefficient times that root's differences from all the others. */
function correction(value: Complex, lead: Complex, roots: readonly Complex[], index: number): Complex {
  let real = lead[0];
  let imaginary = lead[1];
  for (let j = 0; j < roots.length; j++) {
    if (j === index) continue;
    const x = roots[index][0] - roots[j][0];
    const y = roots[index][1] - roots[j][1];
    const next = real * x - imaginary * y;
    imaginary = real * y + imaginary * x;
    real = next;
  }
  const squared = real * real + imaginary * imaginary;
  return squared ? product(value, [real / squared, -imaginary / squared]) : [0, 0];
}

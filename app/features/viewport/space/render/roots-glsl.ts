import { column, derivative, hornerGlsl, upTo, type GlslCoefficients } from './polynomial-glsl';
import { COLUMNS } from './surface-table';

/** A few float32 roundings: a value smaller than this, relative to the terms that made it, cannot be told from 0. */
const ROUNDING = 4e-7;
/** In the unit ball. Newton's last step leaves an error far below the step itself. */
const LAST_STEP = 2e-5;
/** Enough for bisection alone to get there. */
const MAX_STEPS = 20;

const names = (prefix: string, last: number): string[] => upTo(last).map((i) => `${prefix}${i}`);

/** A function for the root between a and b of a monotone polynomial, or `none`: Newton's method, kept in its bracket. */
export function refinerGlsl(degree: number): string {
  const coefficients = names('c', degree);
  const steps = coefficients.slice(0, -1).reverse();
  return `
float refine${degree}(${coefficients.map((name) => `float ${name}`).join(', ')}, float a, float b, float atA, float atB, float none) {
  bool crosses = sign(atA) * sign(atB) < 0.0;
  float t = 0.5 * (a + b);
  if (crosses) {
    int steps = 0;
    float moved;
    do {
      float value = c${degree}, slope = 0.0;
      ${steps.map((name) => `slope = slope * t + value; value = value * t + ${name};`).join('\n')}
      bool passed = (value < 0.0) != (atA < 0.0);
      a = passed ? a : t;
      b = passed ? t : b;
      float next = t - value / slope;
      next = next >= a && next <= b ? next : 0.5 * (a + b);
      moved = abs(next - t);
      t = next;
    } while (moved > ${LAST_STEP} && ++steps < ${MAX_STEPS});
  }
  return crosses ? t : none;
}`;
}

/** Both roots in order, kept within the ray's span. Without real roots they are two harmless extra cuts. */
export const QUADRATIC_GLSL = `
vec2 quadraticRoots(float c, float b, float a, float low, float high) {
  float q = -0.5 * (b + (b < 0.0 ? -1.0 : 1.0) * sqrt(max(0.0, b * b - 4.0 * a * c)));
  vec2 roots = clamp(vec2(a == 0.0 ? low : q / a, q == 0.0 ? low : c / q), low, high);
  return vec2(min(roots.x, roots.y), max(roots.x, roots.y));
}

// The root at which the slope has the sign of \`rising\`, in the form that does not cancel.
float quadraticRoot(float c, float b, float a, float rising) {
  float slope = sign(rising) * sqrt(max(0.0, b * b - 4.0 * a * c));
  return slope * b > 0.0 ? -2.0 * c / (b + slope) : (slope - b) / (2.0 * a);
}`;

/**
 * Statements that cut [low, high] into pieces on which the polynomial is monotone, at the roots of its derivative,
 * which are found in the same way (Yuksel 2022). A piece without a root gives its own start, so that the number of
 * cuts is fixed and they stay in order.
 */
function monotonePieces(polynomial: GlslCoefficients, statements: string[]): string[] {
  const degree = polynomial.length - 2;
  const slope = names(`d${degree}_`, degree);
  const cuts = names(`cut${degree}_`, degree - 1);
  derivative(polynomial).forEach((value, i) => statements.push(`float ${slope[i]} = ${value};`));
  if (degree === 1) {
    statements.push(`float ${cuts[0]} = ${slope[1]} == 0.0 ? low : clamp(-${slope[0]} / ${slope[1]}, low, high);`);
  } else if (degree === 2) {
    statements.push(`vec2 pair = quadraticRoots(${slope.join(', ')}, low, high);`);
    statements.push(`float ${cuts[0]} = pair.x, ${cuts[1]} = pair.y;`);
  } else {
    const ends = monotonePieces(slope, statements);
    const values = names(`at${degree}_`, degree);
    ends.forEach((end, i) => statements.push(`float ${values[i]} = ${hornerGlsl(slope, end)};`));
    cuts.forEach((cut, i) => {
      const piece = [ends[i], ends[i + 1], values[i], values[i + 1]];
      statements.push(`float ${cut} = refine${degree}(${[...slope, ...piece, ends[i]].join(', ')});`);
    });
  }
  return ['low', ...cuts, 'high'];
}

/**
 * Statements that find the roots in [low, high] of a polynomial of degree 2 or more. A root that is absent is FAR,
 * and a double root is equal to one of the turns.
 */
export function rootsOf(polynomial: GlslCoefficients): { statements: string[]; roots: string[]; turns: string[] } {
  const degree = polynomial.length - 1;
  const statements: string[] = [];
  const ends = monotonePieces(polynomial, statements);
  const magnitudes = upTo(degree).map((i) => column(COLUMNS.magnitude(i)));
  const values = names('value', degree);
  ends.forEach((end, i) => {
    statements.push(`float ${values[i]} = ${hornerGlsl(polynomial, end)};`);
    if (i === 0 || i === degree) return;
    // An extremum within rounding error of zero is one double root, never a flicker between two roots and none.
    statements.push(
      `float reach${i} = sqrt(dot(start, start) + ${end} * ${end});`,
      `if (abs(${values[i]}) < ${ROUNDING} * ${hornerGlsl(magnitudes, `reach${i}`)}) ${values[i]} = 0.0;`,
    );
  });
  const roots = names('root', degree - 1);
  roots.forEach((root, i) => {
    const [a, b, atA, atB] = [ends[i], ends[i + 1], values[i], values[i + 1]];
    const touch = `${atB} == 0.0 && ${atA} != 0.0 && ${b} < high ? ${b} : FAR`;
    const found =
      degree === 2
        ? `sign(${atA}) * sign(${atB}) < 0.0 ? quadraticRoot(${polynomial.join(', ')}, ${atB}) : ${touch}`
        : `refine${degree}(${[...polynomial, a, b, atA, atB, touch].join(', ')})`;
    statements.push(`float ${root} = ${found};`);
  });
  return { statements, roots, turns: ends.slice(1, -1) };
}

import type { Powers } from '../../../../../engine/polynomial/monomials';
import { COLUMNS } from './surface-table';

/** The GLSL expressions for a polynomial's coefficients, lowest power first. */
export type GlslCoefficients = readonly string[];

export const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, i) => i);
export const column = (index: number): string => `texel${index >> 2}.${'xyzw'[index & 3]}`;

export function hornerGlsl(coefficients: GlslCoefficients, variable: string): string {
  return coefficients.reduceRight((sum, coefficient) => `(${sum} * ${variable} + ${coefficient})`);
}

export function derivative(coefficients: GlslCoefficients): GlslCoefficients {
  return coefficients.slice(1).map((coefficient, i) => (i === 0 ? coefficient : `${i + 1}.0 * ${coefficient}`));
}

/** Statements that restrict the surface's polynomial to `start + t * ray`, by Horner's rule in z, then y, then x. */
export function alongRay(degree: number): { statements: string[]; coefficients: GlslCoefficients } {
  const statements: string[] = [];
  const named = (expression: string): string => {
    statements.push(`float h${statements.length} = ${expression};`);
    return `h${statements.length - 1}`;
  };
  const substitute = (axis: string, parts: GlslCoefficients[]): GlslCoefficients =>
    parts.reduceRight((sum, part) =>
      upTo(sum.length).map((i) => {
        const terms = [sum[i] && `${sum[i]} * start.${axis}`, sum[i - 1] && `${sum[i - 1]} * ray.${axis}`, part[i]];
        return named(terms.filter(Boolean).join(' + '));
      }),
    );
  const inZ = (i: number, j: number): GlslCoefficients =>
    substitute(
      'z',
      upTo(degree - i - j).map((k) => [column(COLUMNS.coefficient([i, j, k], degree))]),
    );
  const inY = (i: number): GlslCoefficients =>
    substitute(
      'y',
      upTo(degree - i).map((j) => inZ(i, j)),
    );
  return { coefficients: substitute('x', upTo(degree).map(inY)), statements };
}

function hornerInSpace(point: string, degree: number, term: (powers: Powers) => string): string {
  const inZ = (i: number, j: number): string =>
    hornerGlsl(
      upTo(degree - i - j).map((k) => term([i, j, k])),
      `${point}.z`,
    );
  const inY = (i: number): string =>
    hornerGlsl(
      upTo(degree - i).map((j) => inZ(i, j)),
      `${point}.y`,
    );
  return hornerGlsl(upTo(degree).map(inY), `${point}.x`);
}

/** An expression for the surface's polynomial at the vec3 named `point`. */
export const valueAt = (point: string, degree: number): string =>
  hornerInSpace(point, degree, (powers) => column(COLUMNS.coefficient(powers, degree)));

export function gradientAt(point: string, degree: number): string {
  const partial = (axis: number): string =>
    hornerInSpace(point, degree - 1, (powers) => {
      const raised = powers.map((power, i) => power + Number(i === axis)) as [number, number, number];
      const coefficient = column(COLUMNS.coefficient(raised, degree));
      return raised[axis] === 1 ? coefficient : `${raised[axis]}.0 * ${coefficient}`;
    });
  return `vec3(${[0, 1, 2].map(partial).join(', ')})`;
}

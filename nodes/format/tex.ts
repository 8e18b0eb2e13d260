import { termDegree, termTex } from '../../engine/models/shared/terms';
import { AXES } from '../../engine/numeric/vector';
import type { RadialTerm } from '../../engine/polynomial/radial-terms';
import { formatNumber } from '../../engine/text/number';

const DIGITS = 5;

export function numberTex(value: number, digits = DIGITS): string {
  return formatNumber(value, digits)
    .replaceAll('−', '-')
    .replace(/e(.*)/, String.raw`{\cdot}10^{$1}`);
}

/** `e1^einf2` as e₁ ∧ e∞₂. */
export function bladeTex(key: string): string {
  const vector = (name: string): string =>
    String.raw`\mathbf{e}_{${name.slice(1).replace('inf', String.raw`\infty `)}}`;
  return key === '1'
    ? key
    : key
        .split('^')
        .map(vector)
        .join(String.raw`{\wedge}`);
}

/** The sum, highest degree first, equated to 0. */
export function equationTex(terms: readonly RadialTerm[], dimension: number): string {
  const squares = `(${AXES.slice(0, dimension)
    .map((axis) => `{${axis}^2}`)
    .join('{+}')})`;
  const parts = terms
    .filter(({ coefficient }) => coefficient)
    .sort((a, b) => termDegree(b) - termDegree(a))
    .map(({ powers, radial, coefficient }, i) => {
      const monomial = termTex({ powers, radial: 0 }).replace(/^1$/, '');
      const letters = monomial + (radial ? squares : '') + (radial > 1 ? `^${radial}` : '');
      const size = numberTex(Math.abs(coefficient));
      return `${coefficient < 0 ? '-' : i ? '+' : ''} ${size === '1' && letters ? '' : size}${letters && String.raw`\,`}${letters}`;
    });
  return `${parts.join(' ') || '0'} = 0`.trim();
}

export function matrixTex(rows: readonly (readonly number[])[]): string {
  const body = rows.map((row) => row.map((value) => numberTex(value, 4)).join(' & ')).join(String.raw` \\ `);
  return String.raw`\begin{pmatrix} ${body} \end{pmatrix}`;
}

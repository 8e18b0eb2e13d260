import { sympyText } from '../../engine/exact/writing/sympy-text';
import type { Written } from '../../engine/exact/writing/written';
import type { WrittenRow } from './written-parts';

export interface ScriptParts {
  readonly names: readonly string[];
  readonly comments: readonly string[];
  readonly tables: Readonly<Record<string, readonly WrittenRow[]>>;
  /** In x, y and z. Each is 0 on the figure. */
  readonly equations: readonly Written[];
  /** None is negative. */
  readonly conditions: readonly Written[];
}

const assigned = (name: string, [open, close]: string, items: readonly string[]): string[] =>
  items.length ? [`${name} = ${open}`, ...items.map((item) => `    ${item},`), close] : [];

/** A script that leaves each part in a dictionary or a list. */
export function sympyScript({ names, comments, tables, equations, conditions }: ScriptParts): string {
  const declared = [...(equations.length ? ['x', 'y', 'z'] : []), ...names];
  return [
    'from sympy import Pow, Rational, atan2, cos, exp, log, pi, real_root, sin, sqrt, symbols',
    ...(declared.length ? [`${declared.join(', ')} = symbols('${declared.join(' ')}', real=True)`] : []),
    // Python reads an encoding from a comment in the first two lines.
    ...(comments.length ? [''] : []),
    ...comments.map((comment) => `# ${comment.replace(/[\p{C}\p{Z}]+/gu, ' ')}`),
    ...assigned(
      'conditions',
      '[]',
      conditions.map((formula) => `${sympyText(formula, true)} >= 0`),
    ),
    ...assigned(
      'equations',
      '[]',
      equations.map((formula) => sympyText(formula, true)),
    ),
    ...Object.entries(tables).flatMap(([name, rows]) =>
      assigned(
        name,
        '{}',
        rows.map(([key, formula]) => `'${key}': ${sympyText(formula, true)}`),
      ),
    ),
  ].join('\n');
}

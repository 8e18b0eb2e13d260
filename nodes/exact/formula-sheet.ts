import { sympyText } from '../../engine/exact/writing/sympy-text';
import { lengthOfWritten, type Written } from '../../engine/exact/writing/written';
import { writtenTex } from '../../engine/exact/writing/written-tex';
import { termKey, termTex } from '../../engine/models/shared/terms';
import { AXES } from '../../engine/numeric/vector';
import { nameTex } from '../../engine/text/equation-reading';
import { withMathCommands } from '../format/latex-characters';
import { bladeTex, numberTex } from '../format/tex';
import type { Derivation, SliderSymbol } from './derivation';
import { WrittenParts, type WrittenRow, type WrittenTerm } from './written-parts';

export interface FormulaRow {
  readonly key: string;
  readonly keyTex: string;
  /** Absent if it is too long to typeset. Copying still gives it. */
  readonly tex?: string;
}

/** All that the inspector shows of a node's formulas. */
export interface FormulaSheet {
  readonly sliders: readonly SliderSymbol[];
  readonly isZero: boolean;
  /** A constant, a branch or a condition ties it to the values that the sliders had. */
  readonly isLocal: boolean;
  readonly remarks: readonly string[];
  readonly conditions: readonly string[];
  readonly parts: Readonly<Record<'numbers' | 'equations' | 'terms' | 'blades' | 'constants', readonly FormulaRow[]>>;
  readonly latex: string;
  readonly sympy: string;
}

/** In signs. It is about a page. */
const LONGEST_TYPESET = 1500;

const symbolTex = (name: string): string => {
  const [stem, ...rest] = name.split('_');
  return rest.length ? String.raw`${nameTex(stem)}_{\mathrm{${rest.join(String.raw`\,`)}}}` : nameTex(name);
};
const texOf = (formula: Written): string => writtenTex(formula, symbolTex);

function equationAsTex(terms: readonly WrittenTerm[], dimension: number): string {
  const squares = `(${AXES.slice(0, dimension)
    .map((axis) => `{${axis}^2}`)
    .join('{+}')})`;
  const parts = terms.map(({ powers, radial, formula }, i) => {
    const letters =
      termTex({ powers, radial: 0 }).replace(/^1$/, '') + (radial ? squares : '') + (radial > 1 ? `^${radial}` : '');
    const factor =
      formula.length > 1 && letters ? `(${texOf(formula)})` : texOf(formula).replace(letters ? /^(- )?1$/ : /$^/, '$1');
    return `${i && !factor.startsWith('-') ? '+ ' : ''}${factor}${letters && String.raw`\,`}${letters}`;
  });
  return `${parts.join(' ')} = 0`;
}

/** A script that leaves each part in a dictionary. */
function sympyScript(
  names: readonly string[],
  constants: readonly string[],
  tables: Readonly<Record<string, readonly WrittenRow[]>>,
): string {
  const listed = Object.entries(tables).filter(([, rows]) => rows.length);
  return [
    'from sympy import Pow, Rational, atan2, cos, exp, log, pi, real_root, sin, sqrt, symbols',
    ...(names.length ? [`${names.join(', ')} = symbols('${names.join(' ')}', real=True)`] : []),
    ...constants,
    ...listed.flatMap(([name, rows]) => [
      `${name} = {`,
      ...rows.map(([key, formula]) => `    '${key}': ${sympyText(formula, true)},`),
      '}',
    ]),
  ].join('\n');
}

export function formulaSheet(derivation: Derivation): FormulaSheet {
  const parts = new WrittenParts(derivation);
  const [numbers, equations, terms, blades] = [
    parts.numbers(),
    parts.equations(),
    parts.terms(true) ?? [],
    parts.blades(),
  ];
  const [conditions, constants] = [parts.conditions(), parts.constants()];
  const rowOf = (
    key: string,
    keyTex: string,
    formulas: readonly Written[],
    tex = texOf(formulas[0]),
  ): Required<FormulaRow> & { length: number } => ({
    key,
    keyTex,
    tex,
    length: lengthOfWritten(formulas.flat()),
  });
  const rows = {
    numbers: numbers.map(([key, formula]) => rowOf(key, key === 'value' ? '' : key, [formula])),
    equations: equations.map((own, i) =>
      rowOf(
        String(i),
        '',
        own.map(({ formula }) => formula),
        equationAsTex(own, parts.dimension),
      ),
    ),
    terms: terms.map((term) => rowOf(termKey(term), `T_{${termTex(term)}}`, [term.formula])),
    blades: blades.map(([key, formula]) => rowOf(key, bladeTex(key), [formula])),
    constants: constants.map(({ name, value }) => rowOf(name, symbolTex(name), [[]], numberTex(value, 10))),
  };
  const shown = Object.entries(rows).map(([name, own]) => [
    name,
    own.map(({ length, tex, ...row }) => (length > LONGEST_TYPESET ? row : { ...row, tex })),
  ]);
  const latex = Object.entries(rows).flatMap(([name, own]) =>
    own.map(
      ({ keyTex, tex }) =>
        `${keyTex} &${name === 'constants' ? String.raw`\approx` : keyTex && String.raw`\colon\quad`} ${tex}`,
    ),
  );
  const byTerm = (own: readonly WrittenTerm[]): WrittenRow[] => own.map((term) => [termKey(term), term.formula]);
  const remarks = parts.remarks();
  return {
    sliders: derivation.sliders,
    isZero: parts.isZero,
    isLocal: conditions.length + derivation.branches.size + derivation.values.numericSources.size > 0,
    remarks: remarks.slice(0, remarks.length - conditions.length),
    conditions: conditions.map((condition) => String.raw`${texOf(condition)} \ge 0`),
    parts: Object.fromEntries(shown),
    latex: `\\begin{aligned}\n${withMathCommands(latex.join(' \\\\\n'))}\n\\end{aligned}`,
    sympy: sympyScript(
      [
        ...derivation.sliders.flatMap(({ name, isFixed }) => (isFixed ? [] : name)),
        ...constants.map(({ name }) => name),
      ],
      constants.map(({ name, value }) => `# ${name} is now ${value}`),
      { polynomial: byTerm(parts.polynomial(true) ?? []), terms: byTerm(terms), blades: [...numbers, ...blades] },
    ),
  };
}

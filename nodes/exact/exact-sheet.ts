import { lengthOfWritten, type Written } from '../../engine/exact/writing/written';
import { writtenTex } from '../../engine/exact/writing/written-tex';
import { nameTex } from '../../engine/language/equations/equation-reading';
import { termKey, termTex } from '../../engine/models/shared/terms';
import { AXES } from '../../engine/numeric/vector';
import { withMathCommands } from '../format/latex-characters';
import { originalsOf, textLines } from '../format/latex-labels';
import { alignedRows, texWidth, type LatexRow } from '../format/latex-rows';
import { bladeTex, numberTex } from '../format/tex';
import type { Derivation, SliderSymbol } from './derivation';
import { sympyScript } from './sympy-script';
import { verdictOn, verdictText, type Verdict } from './verdict';
import { sumOfWrittenTerms, WrittenParts, type WrittenRow, type WrittenTerm } from './written-parts';

export interface ExactRow {
  readonly key: string;
  readonly keyTex: string;
  /** Absent if it is too long to typeset. Copying still gives it. */
  readonly tex?: string;
}

/** All that the inspector shows of a node's formulas. */
export interface ExactSheet {
  readonly sliders: readonly SliderSymbol[];
  readonly verdict?: { readonly kind: Verdict['kind']; readonly text: string };
  /** A constant, a branch or a condition ties it to the values that the sliders had. */
  readonly isLocal: boolean;
  readonly remarks: readonly string[];
  readonly conditions: readonly string[];
  readonly parts: Readonly<Record<'numbers' | 'equations' | 'terms' | 'blades' | 'constants', readonly ExactRow[]>>;
  readonly latex: string;
  readonly sympy: string;
}

/** In signs. It is about a page. */
const LONGEST_TYPESET = 1500;
/** In points, of a part of a copied formula that cannot break between rows. */
const WIDEST_UNBROKEN = 150;

type TexOf = (formula: Written) => string;

const symbolTex = (name: string): string => {
  const [stem, ...rest] = name.split('_');
  return rest.length ? String.raw`${nameTex(stem)}_{\mathrm{${rest.join(String.raw`\,`)}}}` : nameTex(name);
};
const shownTex: TexOf = (formula) => writtenTex(formula, symbolTex);
const copiedTex: TexOf = (formula) =>
  writtenTex(
    formula,
    (name) => withMathCommands(symbolTex(name)),
    (tex) => texWidth(tex) > WIDEST_UNBROKEN,
  );

function equationAsTex(terms: readonly WrittenTerm[], dimension: number, texOf: TexOf): string {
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

interface SheetRow {
  readonly key: string;
  readonly keyTex: string;
  readonly formulas: readonly Written[];
  write(texOf: TexOf): string;
}

const rowOf = (key: string, keyTex: string, formula: Written): SheetRow => ({
  key,
  keyTex,
  formulas: [formula],
  write: (texOf) => texOf(formula),
});

const shownRow = ({ key, keyTex, formulas, write }: SheetRow): ExactRow =>
  lengthOfWritten(formulas.flat()) > LONGEST_TYPESET ? { key, keyTex } : { key, keyTex, tex: write(shownTex) };

function copiedRow({ keyTex, write }: SheetRow): LatexRow {
  const label = keyTex ? [String.raw`${withMathCommands(keyTex)}\colon\quad`] : undefined;
  return { label, tex: write(copiedTex) };
}

export function exactSheet(derivation: Derivation): ExactSheet {
  const parts = new WrittenParts(derivation);
  const [numbers, equations, blades] = [parts.numbers(), parts.equations(), parts.blades()];
  const [polynomial, terms] = [parts.polynomial(true), parts.terms(true) ?? []];
  const [conditions, constants] = [parts.conditions(), parts.constants()];
  const remarks = parts.remarks().slice(0, -conditions.length || undefined);
  const rows: Record<keyof ExactSheet['parts'], SheetRow[]> = {
    numbers: numbers.map(([key, formula]) => rowOf(key, key === 'value' ? '' : key, formula)),
    equations: equations.map((own, i) => ({
      key: String(i),
      keyTex: '',
      formulas: own.map(({ formula }) => formula),
      write: (texOf) => equationAsTex(own, parts.dimension, texOf),
    })),
    terms: terms.map((term) => rowOf(termKey(term), `T_{${termTex(term)}}`, term.formula)),
    blades: blades.map(([key, formula]) => rowOf(key, bladeTex(key), formula)),
    constants: constants.map(({ name, value }) => ({
      key: name,
      keyTex: symbolTex(name),
      formulas: [],
      write: () => numberTex(value, 10),
    })),
  };
  const names = [
    ...derivation.sliders.flatMap(({ name, isFixed }) => (isFixed ? [] : name)),
    ...constants.map(({ name }) => name),
  ];
  const latex: LatexRow[] = [
    ...[...rows.numbers, ...rows.equations].map(copiedRow),
    ...rows.constants.map(({ keyTex, write }) => ({
      tex: String.raw`${withMathCommands(keyTex)} \approx ${write(copiedTex)}`,
    })),
    ...conditions.map((condition) => ({
      label: [String.raw`\text{where}\quad`],
      tex: String.raw`${copiedTex(condition)} \ge 0`,
    })),
    ...remarks.flatMap(textLines).map((tex) => ({ tex })),
    ...[...rows.terms, ...rows.blades].map(copiedRow),
  ];
  const byTerm = (own: readonly WrittenTerm[]): WrittenRow[] => own.map((term) => [termKey(term), term.formula]);
  const verdict = verdictOn(derivation);
  return {
    sliders: derivation.sliders,
    verdict: verdict && {
      kind: verdict.kind,
      text: verdictText(verdict, derivation, remarks.length + conditions.length > 0),
    },
    isLocal: conditions.length + derivation.branches.size + derivation.values.numericSources.size > 0,
    remarks,
    conditions: conditions.map((condition) => String.raw`${shownTex(condition)} \ge 0`),
    parts: Object.fromEntries(Object.entries(rows).map(([name, own]) => [name, own.map(shownRow)])) as Record<
      keyof typeof rows,
      ExactRow[]
    >,
    latex: originalsOf([...names, ...remarks]) + alignedRows(latex.length ? latex : [{ tex: '0' }]),
    sympy: sympyScript({
      names,
      comments: [...remarks, ...constants.map(({ name, value }) => `${name} is now ${value}`)],
      tables: { polynomial: byTerm(polynomial ?? []), terms: byTerm(terms), blades: [...numbers, ...blades] },
      equations: polynomial ? [] : equations.map((own) => sumOfWrittenTerms(own, parts.dimension)),
      conditions,
    }),
  };
}

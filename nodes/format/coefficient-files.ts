import Papa from 'papaparse';
import { plainLine, type Chunks } from '../../engine/export/piece';
import { implicitEquations } from '../../engine/models/equations';
import type { Coefficient } from '../../engine/models/shared/coefficient-table';
import { Entity, Versor } from '../../engine/models/shared/entity';
import type { Task } from '../../engine/numeric/task';
import { AXES, type Vector } from '../../engine/numeric/vector';
import { monomialKey } from '../../engine/polynomial/monomials';
import { expandRadialTerms } from '../../engine/polynomial/radial-terms';
import { Curve, leavesOf, List, type Value } from '../define/values';
import { valueAs } from './copied-text';
import { characterDeclarations } from './latex-characters';
import { bladesIn, equationIn, escapedForLatex, LATEX, PLAIN } from './notation';
import { reportOn } from './report';

export interface NamedValue {
  readonly name: string;
  readonly value: Value;
}

type Leaf = Exclude<Value, List>;
/** `item` counts from 1 in a list, and is absent for a single value. */
type Entry = { readonly name: string; readonly item?: number; readonly leaf: Leaf };
type Row = readonly [part: string, key: string, value: number | string];

/** Without it, Excel reads UTF-8 as the system's own encoding. */
const BYTE_ORDER_MARK = '\uFEFF';
const COLUMNS = ['name', 'item', 'part', 'key', 'value'];

function* eachEntry(values: readonly NamedValue[], write: (entry: Entry) => string): Task<string[]> {
  const entries = values.flatMap(({ name, value }) =>
    leavesOf(value).map((leaf, i) => ({ name, leaf, item: value instanceof List ? i + 1 : undefined })),
  );
  const texts: string[] = [];
  for (const entry of entries) {
    yield texts.length / entries.length;
    texts.push(write(entry));
  }
  return texts;
}

/** One number to a row. Text is quoted and cannot start a formula. Numbers are bare, so that −4 stays a number. */
export function* writeCsv(values: readonly NamedValue[]): Task<Chunks> {
  const lines = yield* eachEntry(values, ({ name, item, leaf }) => {
    const rows = rowsOf(leaf).map((row) => [PLAIN.words(name), item, ...row]);
    return rows.length ? `${Papa.unparse(rows, { quotes: (cell) => typeof cell === 'string' })}\r\n` : '';
  });
  return [`${BYTE_ORDER_MARK}${COLUMNS.join(',')}\r\n`, ...lines];
}

function rowsOf(leaf: Leaf): Row[] {
  const listed = (part: string, coefficients: readonly Coefficient[]): Row[] =>
    coefficients.map(({ key, value }) => [part, key, value]);
  const coordinates = (part: string, vector: Vector): Row[] => vector.map((value, axis) => [part, AXES[axis], value]);
  if (typeof leaf !== 'object') return [['value', '', typeof leaf === 'number' ? leaf : PLAIN.words(String(leaf))]];
  if (leaf instanceof Curve) {
    return leaf.polylines.flatMap((line, i) =>
      line.flatMap((vertex, j) => coordinates(`polyline ${i + 1} vertex ${j + 1}`, vertex)),
    );
  }
  if (!(leaf instanceof Entity || leaf instanceof Versor)) return coordinates('vector', leaf);

  const { terms, blades } = reportOn(leaf);
  const equations = leaf instanceof Entity ? implicitEquations(leaf) : [];
  const monomials = equations.flatMap((equation, i) =>
    expandRadialTerms(equation, leaf.model.dimension)
      .monomials()
      .filter(({ coefficient }) => coefficient)
      .reverse()
      .map(({ powers, coefficient }): Row => [`equation ${i + 1}`, monomialKey(powers), coefficient]),
  );
  return [...monomials, ...listed('term', terms?.coefficients ?? []), ...listed('blade', blades('null'))];
}

/** A document that compiles as it is. Its formulas are inline, where TeX may break a long sum across lines. */
export function* writeLatex(values: readonly NamedValue[], title: string): Task<Chunks> {
  const sections = yield* eachEntry(values, ({ name, item, leaf }) => {
    const heading = `\\subsection*{${prose(item ? `${name} ${item}` : name)}}`;
    return `${[heading, ...paragraphsOf(leaf, name)].join('\n\n')}\n\n`;
  });
  const preamble = [
    '\\documentclass{article}',
    '\\usepackage[T1]{fontenc}',
    '\\usepackage{amsmath}',
    '\\setlength{\\parskip}{1ex}',
    ...characterDeclarations([prose(title), ...sections]),
  ];
  const opening = [...preamble, '\\begin{document}', '\\raggedright', '', `\\section*{${prose(title)}}`];
  return [`${opening.join('\n')}\n\n`, ...sections, '\\end{document}\n'];
}

const prose = (text: string): string => escapedForLatex(plainLine(text));
const inline = (tex: string): string => `\\(${tex}\\)`;

function paragraphsOf(leaf: Leaf, name: string): string[] {
  if (leaf instanceof Curve)
    return leaf.polylines.map((line) => line.map((vertex) => inline(LATEX.vector(vertex))).join(',\n'));
  if (!(leaf instanceof Entity || leaf instanceof Versor)) return [inline(valueAs('LaTeX', leaf, plainLine(name)))];

  const { shape, model, form, terms, blades, whyUnlisted } = reportOn(leaf);
  const listed = blades('null');
  const equations = leaf instanceof Entity ? implicitEquations(leaf) : [];
  const pairs = terms?.coefficients.map(({ tex, value }) => inline(`${tex}\\colon ${LATEX.number(value)}`)) ?? [];
  return [
    `${prose(`${shape[0].toUpperCase()}${shape.slice(1)}, in ${model}${form ? `, as ${form.toUpperCase()}` : ''}`)}.`,
    ...equations.map((equation) => inline(equationIn(LATEX, equation, leaf.model.dimension))),
    ...(terms && pairs.length ? [`${prose(terms.title)}:\n${pairs.join(',\\quad\n')}`] : []),
    whyUnlisted && !listed.length ? prose(whyUnlisted) : `Blades:\n${inline(bladesIn(LATEX, listed))}`,
  ];
}

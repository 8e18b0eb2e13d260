import { implicitEquations } from '../../engine/models/equations';
import type { Coefficient } from '../../engine/models/shared/coefficient-table';
import { Entity, Versor } from '../../engine/models/shared/entity';
import { Curve, leavesOf, List, type Value } from '../define/values';
import type { Comparison } from './comparison';
import { toJson } from './json';
import { originalsOf, textLines } from './latex-labels';
import { alignedRows, PAGE_WIDTH, runsWithin, texWidth } from './latex-rows';
import { bladesIn, equationIn, LATEX, PLAIN, type Notation } from './notation';
import { reportOn } from './report';

export const COPY_FORMATS = ['LaTeX', 'Text', 'JSON'] as const;
export type CopyFormat = (typeof COPY_FORMATS)[number];

/** In points, between the columns of an array. */
const COLUMN_GAP = 10;

const jsonText = (json: unknown): string => JSON.stringify(json, undefined, 2);

/** An entity is its equations. One that has none, and a versor, is the sum of its blades. */
function linesOf(value: Exclude<Value, List>, notation: Notation): string[] {
  if (typeof value === 'number') return [notation.number(value)];
  if (typeof value !== 'object') return [notation.words(String(value))];
  if (value instanceof Curve)
    return value.polylines.flatMap((line, i) => [...(i ? [''] : []), ...line.map(notation.vector)]);
  if (!(value instanceof Entity || value instanceof Versor)) return [notation.vector(value)];
  const equations = value instanceof Entity ? implicitEquations(value) : [];
  if (!equations.length) return [bladesIn(notation, reportOn(value).blades('null'))];
  return equations.map((terms) => equationIn(notation, terms, value.model.dimension));
}

/** For math mode. Each group of lines has its label before the first. */
function labelled(name: string, groups: readonly (readonly string[])[], isList = false): string {
  const words = textLines(name);
  const rows = groups.flatMap((lines, item) => {
    const label = words.with(-1, `${words.at(-1)}${isList ? `_{${item + 1}}` : ''}\\colon\\quad`);
    return (lines.length ? lines : ['\\emptyset']).map((tex, i) => (i ? { tex } : { label, tex }));
  });
  return originalsOf([name]) + alignedRows(rows);
}

/** Plain text carries no name, so that it pastes into the Equation node or a Point table as it is. */
export function valueAs(format: CopyFormat, value: Value, name: string): string {
  if (format === 'JSON') return jsonText(toJson(value));
  const items = leavesOf(value).map((leaf) => linesOf(leaf, format === 'Text' ? PLAIN : LATEX));
  if (format === 'Text')
    return items.map((lines) => lines.join('\n')).join(items.some(({ length }) => length > 1) ? '\n\n' : '\n');
  return items.length ? labelled(name, items, value instanceof List) : labelled(name, [[]]);
}

export function bladesAs(format: CopyFormat, blades: readonly Coefficient[], name: string): string {
  if (format === 'JSON') return jsonText(Object.fromEntries(blades.map(({ key, value }) => [key, value])));
  if (format === 'Text') return bladesIn(PLAIN, blades);
  return labelled(name, [[bladesIn(LATEX, blades)]]);
}

/** In plain text the cells are parted by tabs, as a spreadsheet takes them. */
export function comparisonAs(format: CopyFormat, { rows, columns }: Comparison, names: readonly string[]): string {
  if (format === 'JSON') {
    return jsonText(
      columns.map((column, i) => ({
        name: names[i],
        coefficients: column && Object.fromEntries(column.map(({ key, value }) => [key, value])),
      })),
    );
  }
  const notation = format === 'Text' ? PLAIN : LATEX;
  const head = ['', ...names.map(notation.words)];
  const body = rows.map((row) => [
    notation.symbol(row),
    ...row.values.map((value) => (value === undefined ? '' : notation.number(value))),
  ]);
  if (format === 'Text') return [head, ...body].map((cells) => cells.join('\t')).join('\n');
  // Columns that do not fit the page go into further tables below.
  const widthOf = (column: number): number =>
    COLUMN_GAP + Math.max(...[head, ...body].map((cells) => texWidth(cells[column])));
  const tables = runsWithin(
    names.map((_, i) => i + 1),
    widthOf,
    PAGE_WIDTH - widthOf(0),
  ).map((shown) => {
    const line = (cells: readonly string[]): string => `  ${[0, ...shown].map((column) => cells[column]).join(' & ')}`;
    const top = `\\begin{array}{l|${'r'.repeat(shown.length)}}\n${line(head)} \\\\ \\hline`;
    return `${top}\n${body.map(line).join(' \\\\\n')}\n\\end{array}`;
  });
  const whole = tables.join(' \\\\[2ex]\n');
  return originalsOf(names) + (tables.length > 1 ? `\\begin{gathered}\n${whole}\n\\end{gathered}` : whole);
}

import { implicitEquations } from '../../engine/models/equations';
import type { Coefficient } from '../../engine/models/shared/coefficient-table';
import { Entity, Versor } from '../../engine/models/shared/entity';
import { Curve, leavesOf, List, type Value } from '../define/values';
import type { Comparison } from './comparison';
import { toJson } from './json';
import { bladesIn, equationIn, LATEX, PLAIN, type Notation } from './notation';
import { reportOn } from './report';

export const COPY_FORMATS = ['LaTeX', 'Text', 'JSON'] as const;
export type CopyFormat = (typeof COPY_FORMATS)[number];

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
function labelled(groups: readonly { label: string; lines: readonly string[] }[]): string {
  if (groups.length === 1 && groups[0].lines.length === 1)
    return `${groups[0].label}\\colon\\quad ${groups[0].lines[0]}`;
  const rows = groups.flatMap(({ label, lines }) =>
    (lines.length ? lines : ['\\emptyset']).map((line, i) => `  ${i ? '' : `${label}\\colon\\quad `}& ${line}`),
  );
  return `\\begin{aligned}\n${rows.join(' \\\\\n')}\n\\end{aligned}`;
}

/** Plain text carries no name, so that it pastes into the Equation node or a Point table as it is. */
export function valueAs(format: CopyFormat, value: Value, name: string): string {
  if (format === 'JSON') return jsonText(toJson(value));
  const items = leavesOf(value).map((leaf) => linesOf(leaf, format === 'Text' ? PLAIN : LATEX));
  if (format === 'Text')
    return items.map((lines) => lines.join('\n')).join(items.some(({ length }) => length > 1) ? '\n\n' : '\n');
  const label = LATEX.words(name);
  if (!items.length) return labelled([{ label, lines: [] }]);
  return labelled(items.map((lines, i) => ({ label: value instanceof List ? `${label}_{${i + 1}}` : label, lines })));
}

export function bladesAs(format: CopyFormat, blades: readonly Coefficient[], name: string): string {
  if (format === 'JSON') return jsonText(Object.fromEntries(blades.map(({ key, value }) => [key, value])));
  if (format === 'Text') return bladesIn(PLAIN, blades);
  return labelled([{ label: LATEX.words(name), lines: [bladesIn(LATEX, blades)] }]);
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
  const line = (cells: readonly string[]): string => `  ${cells.join(' & ')}`;
  const top = `\\begin{array}{l|${'r'.repeat(names.length)}}\n${line(head)} \\\\ \\hline`;
  return `${top}\n${body.map(line).join(' \\\\\n')}\n\\end{array}`;
}

import type { Graph } from '../../engine/document/graph';
import type { GraphNode } from '../../engine/document/types';
import { withInput } from '../../engine/document/wires';
import { unlessRefused } from '../../engine/error';
import { medianOf } from '../../engine/geometry/fit/cloud';
import { distance, norm, resized, type Vector } from '../../engine/numeric/vector';
import { readPointTable } from '../../engine/text/table/point-table';
import { findDefinition } from '../families/catalogue';
import { upstreamNodes } from './upstream-nodes';

/** In its own sizes. A table that is nearer to the origin gains nothing by a move. */
const FAR_TABLE = 10;

const isRow = (row: unknown): row is Vector => Array.isArray(row) && row.every(Number.isFinite);

function rowsOf({ type, inputs }: GraphNode): readonly Vector[] {
  const held = findDefinition(type)?.inputs.points?.takesAnySize ? inputs?.points : undefined;
  if (typeof held === 'string') return unlessRefused(() => readPointTable(held), []);
  return Array.isArray(held) && held.every(isRow) ? held : [];
}

/** A place amid the points, with no more digits than their spread needs. Undefined if they are about the origin already. */
function middleOf(rows: readonly Vector[]): Vector | undefined {
  const middle = [0, 1, 2].map((axis) => medianOf(rows.map((row) => row[axis] ?? 0)));
  const size = medianOf(rows.map((row) => distance(resized(row, 3), middle)));
  if (!(size && norm(middle) > FAR_TABLE * size)) return undefined;
  const step = 10 ** Math.round(Math.log10(size));
  return middle.map((value) => Number((Math.round(value / step) * step).toPrecision(15)));
}

const decimalsOf = (value: number): number => {
  const [digits, exponent] = value.toExponential().split('e');
  return Math.max(0, (digits.split('.')[1]?.length ?? 0) - Number(exponent));
};

/** In decimals, so that 512000.6 less 512000 is 0.6. */
const less = (value: number, shift: number): number =>
  Number((value - shift).toFixed(Math.min(100, Math.max(decimalsOf(value), decimalsOf(shift)))));

/** The point that centring takes to the origin: the middle of the first far table that this node rests on. */
export function centreFor(graph: Graph, id: string): Vector | undefined {
  for (const rows of upstreamNodes(graph, [id]).map(rowsOf)) {
    const middle = rows.length ? middleOf(rows) : undefined;
    if (middle) return middle;
  }
  return undefined;
}

/** Every table of the graph that is nearer to `centre` than to the origin, less `centre`. They move together, and so keep their distances. */
export function centredTables(graph: Graph, centre: Vector): GraphNode[] {
  return graph.nodes().flatMap((node) => {
    const rows = rowsOf(node);
    const nearer = rows.filter((row) => distance(resized(row, 3), centre) < norm(row));
    if (2 * nearer.length <= rows.length) return [];
    const points = rows.map((row) => row.map((value, axis) => less(value, centre[axis])));
    return withInput(node, { input: 'points' }, points);
  });
}

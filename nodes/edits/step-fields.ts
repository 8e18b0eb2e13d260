import type { Edit, Graph } from '../../engine/document/graph';
import type { Fields, Step } from '../../engine/document/lesson';
import type { GraphNode, Json } from '../../engine/document/types';
import { fileModelOf } from '../registry';
import { definitionOf } from '../runtime/groups';
import { withValue } from './node-edits';
import { isAnnotation } from './node-layout';
import { isVector, ownEntry, rowsOf, type FieldKind, type Row } from './rows';
import { isSlider } from './sliders';

const KEPT: readonly FieldKind[] = ['number', 'vector', 'boolean', 'choice', 'formula', 'code', 'table'];
/** A longer table would be copied into every step, and soon pass the limit on a file's size. */
const LONGEST_TABLE = 200;

/** Sliders have their own place in a step. */
export function keptRows(graph: Graph, node: GraphNode | undefined): Row[] {
  if (!node || isSlider(node) || isAnnotation(node)) return [];
  return rowsOf(node, fileModelOf(graph), definitionOf(graph, node)).filter(
    ({ field, value, spec }) =>
      KEPT.includes(field) &&
      value !== undefined &&
      !spec?.fixed &&
      !(Array.isArray(value) && value.length > LONGEST_TABLE),
  );
}

function tabulated(ids: readonly string[], entriesOf: (id: string) => (readonly [string, Json])[]): Fields {
  const entries = ids.map((id) => [id, entriesOf(id)] as const).filter(([, own]) => own.length);
  return Object.fromEntries(entries.map(([id, own]) => [id, Object.fromEntries(own)]));
}

export const valueIn = (fields: Fields | undefined, id: string, row: string): Json | undefined =>
  ownEntry(ownEntry(fields, id), row);
export const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** What every field of the graph holds now. */
export const fieldsOf = (graph: Graph): Fields =>
  tabulated(
    graph.nodes().map(({ id }) => id),
    (id) => keptRows(graph, graph.node(id)).map((row) => [row.id, row.value!]),
  );

/** `under`, with the values of `over` in place of its own. */
export const overlaid = (under: Fields, over: Fields = {}): Fields =>
  tabulated([...new Set([...Object.keys(under), ...Object.keys(over)])], (id) =>
    [under, over].flatMap((fields) => (Object.hasOwn(fields, id) ? Object.entries(fields[id]) : [])),
  );

/** The fields that a step sets. */
export const inputsInStep = (graph: Graph, steps: readonly Step[], index: number): Fields =>
  overlaid(differingFields(graph, steps, index), steps[index].inputs);

/** A step of version 1 sets only the fields that differ between the steps. One that did not record a field has the graph's. */
function differingFields(graph: Graph, steps: readonly Step[], index: number): Fields {
  const ids = new Set(steps.flatMap(({ fields = {} }) => Object.keys(fields)));
  return tabulated([...ids], (id) =>
    keptRows(graph, graph.node(id)).flatMap((row) => {
      const values = steps.map(({ fields }) => valueIn(fields, id, row.id) ?? row.value!);
      return values.every((value) => isSame(value, values[0])) ? [] : [[row.id, values[index]] as const];
    }),
  );
}

/** Numbers, and lists of them that match in length, glide. Anything else changes at once. */
function between(from: Json | undefined, to: Json, share: number): Json {
  if (share === 1) return to;
  if (typeof from === 'number' && typeof to === 'number') return from + share * (to - from);
  return Array.isArray(from) && Array.isArray(to) && from.length === to.length
    ? to.map((item, i) => between(from[i], item, share))
    : to;
}

/** A vector that was captured in the plane takes its z from the graph, once that is in space. */
export const completed = (captured: Json, own: Json | undefined): Json =>
  isVector(captured) && isVector(own) && (captured as number[]).length === 2
    ? [...(captured as number[]), ...(own as number[]).slice(2)]
    : captured;

/** The edits that take the fields a share of the way from their values in `from` to those in `to`. */
export function editsToFill(graph: Graph, to: Fields, from?: Fields, share = 1): Edit[] {
  return Object.keys(to).flatMap((id): Edit[] => {
    const node = graph.node(id);
    // A formula's new letters have rows only once it is in place.
    const filled = [0, 1].reduce(
      (start) =>
        keptRows(graph, start).reduce((changed, row) => {
          const end = valueIn(to, id, row.id);
          const value =
            end === undefined ? row.value : between(valueIn(from, id, row.id), completed(end, row.value), share);
          return isSame(value, row.value) ? changed : withValue(changed!, row.slot, value);
        }, start),
      node,
    );
    return filled === node ? [] : [{ kind: 'put', node: filled! }];
  });
}

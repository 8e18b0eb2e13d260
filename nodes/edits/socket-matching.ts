import type { GraphNode } from '../../engine/document/types';
import type { Model } from '../../engine/models/shared/model';
import type { NodeDefinition, SocketType } from '../define/definition';
import { fits } from '../define/values';
import { rowsOf, type FieldKind, type Row } from './rows';

const UNWIRED: readonly FieldKind[] = ['picker', 'model', 'table'];

/** The free row of a node that a wire of this type would best go to. One of unknown type goes anywhere. */
export function rowFor(
  node: GraphNode,
  definition: NodeDefinition | undefined,
  model: Model,
  type?: SocketType,
): Row | undefined {
  const rows = rowsOf(node, model, definition).filter(
    ({ spec, wire, field }) =>
      spec && !spec.fixed && !wire && !UNWIRED.includes(field) && (!type || fits(type, spec.type)),
  );
  const merit = ({ spec, slot, advanced }: Row): number =>
    4 * Number(spec!.type === type) + 2 * Number(!advanced) + Number(slot.input === definition?.supersedes);
  return rows.toSorted((a, b) => merit(b) - merit(a))[0];
}

/** The name of the first output that an input of this type takes. */
export function outputFor(definition: NodeDefinition | undefined, type?: SocketType): string | undefined {
  return Object.entries(definition?.outputs ?? {}).find(([, output]) => !type || fits(output.type, type))?.[0];
}

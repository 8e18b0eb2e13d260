import type { GraphNode } from '../../engine/document/types';
import type { Model } from '../../engine/models/shared/model';
import { supersedes, type InputSpec, type NodeDefinition, type SocketType } from '../define/definition';
import { fits, serves } from '../define/values';
import { rowsOf, type FieldKind, type Row } from './rows';

const UNWIRED: readonly FieldKind[] = ['picker', 'model', 'table'];

/** Any vector is a point, and few entities are, so only that way round is offered unasked: to a node that takes points. */
const takesFreely = (spec: InputSpec, type: SocketType): boolean =>
  fits(type, spec.type) || (type === 'curve' && serves(type, spec)) || (type === 'vector' && !!spec.wantsPoints);

/** The free row of a node that a wire of this type would best go to. One of unknown type goes anywhere. */
export function rowFor(
  node: GraphNode,
  definition: NodeDefinition | undefined,
  model: Model,
  type?: SocketType,
): Row | undefined {
  const rows = rowsOf(node, model, definition).filter(
    ({ spec, wire, field }) =>
      spec && !spec.fixed && !wire && !UNWIRED.includes(field) && (!type || takesFreely(spec, type)),
  );
  const merit = ({ spec, slot, advanced }: Row): number =>
    4 * Number(spec!.type === type) + 2 * Number(!advanced) + Number(supersedes(definition, slot.input));
  return rows.toSorted((a, b) => merit(b) - merit(a))[0];
}

/** The name of the first output that an input of this type takes. */
export function outputFor(definition: NodeDefinition | undefined, type?: SocketType): string | undefined {
  return Object.entries(definition?.outputs ?? {}).find(([, output]) => !type || fits(output.type, type))?.[0];
}

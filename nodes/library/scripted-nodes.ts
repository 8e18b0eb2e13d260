import type { NodeDefinition } from '../define/definition';
import { FAMILIES } from '../families/catalogue';
import { TRACE } from '../families/lists';
import { structure } from '../families/structure';

/** The nodes that mean something outside a graph. */
export const SCRIPTED_NODES: ReadonlyMap<string, NodeDefinition> = new Map(
  FAMILIES.flatMap((family) => (family === structure ? [] : family.nodes))
    .filter(({ id }) => id !== TRACE)
    .map((node) => [node.id, node]),
);

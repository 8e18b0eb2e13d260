import { FAMILIES } from '../catalogue';
import type { NodeDefinition } from '../definition';
import { structure } from '../families/structure';

/** The nodes that mean something outside a graph. */
export const SCRIPTED_NODES: ReadonlyMap<string, NodeDefinition> = new Map(
  FAMILIES.flatMap((family) => (family === structure ? [] : family.nodes)).map((node) => [node.id, node]),
);

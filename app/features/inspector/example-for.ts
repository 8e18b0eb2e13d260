import type { GraphDocument } from '../../../engine/document/types';

/** The shortest example that uses a type of node, with the node. One that shows the node comes before one that hides it. */
export function exampleUsing<E extends { document: GraphDocument }>(
  examples: readonly E[],
  type: string,
): { example: E; id: string } | undefined {
  const uses = examples.flatMap((example) => {
    const { nodes } = example.document;
    return nodes
      .filter((node) => node.type === type)
      .map(({ id, view }) => ({ example, id, cost: nodes.length + (view?.visible ? 0 : HIDDEN_COST) }));
  });
  return uses.sort((a, b) => a.cost - b.cost)[0];
}

/** In nodes. */
const HIDDEN_COST = 5;

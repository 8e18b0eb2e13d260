import { emptyDocument, type GraphDocument, type GraphNode } from '../../../engine/document/types';

export const documentOf = (nodes: readonly GraphNode[]): GraphDocument => ({ ...emptyDocument(), nodes });

export const torus = (id: string): GraphNode => ({ id, type: 'cyclide.torus' });

export const dualOf = (id: string, from: string): GraphNode => ({
  id,
  type: 'algebra.dual',
  inputs: { entity: { from } },
});

import type { GraphDocument } from '../../../engine/document/types';

/** The document with a position for every node. The layout library is loaded only if one has none. */
export async function withEveryPosition(document: GraphDocument): Promise<GraphDocument> {
  if (document.nodes.every(({ position }) => position)) return document;
  return (await import('../../../nodes/edits/auto-layout')).withPositions(document);
}

import { Graph } from '../../engine/document/graph';
import type { GraphDocument, GraphNode } from '../../engine/document/types';
import { isVisible } from '../runtime/visibility';

/** After Okabe and Ito's palette, which colour-blind viewers can tell apart. Grey stands in for its black. */
export const COLORS = [
  { name: 'Sky blue', hex: '#56b4e9' },
  { name: 'Orange', hex: '#e69f00' },
  { name: 'Vermilion', hex: '#d55e00' },
  { name: 'Green', hex: '#009e73' },
  { name: 'Purple', hex: '#cc79a7' },
  { name: 'Blue', hex: '#0072b2' },
  { name: 'Yellow', hex: '#f0e442' },
  { name: 'Grey', hex: '#999999' },
] as const;

/** The node's own colour, else one that depends on its id alone. */
export function colorOf({ id, view }: GraphNode): string {
  if (view?.color && /^#[0-9a-f]{6}$/i.test(view.color)) return view.color.toLowerCase();
  const hash = [...id].reduce((sum, letter) => (sum * 31 + letter.codePointAt(0)!) % 65521, 0);
  return COLORS[hash % COLORS.length].hex;
}

export function leastUsedColor(used: readonly string[]): string {
  const counts = COLORS.map(({ hex }) => used.filter((color) => color === hex).length);
  return COLORS[counts.indexOf(Math.min(...counts))].hex;
}

/** Gives another colour to each visible node whose default is taken, for as long as the palette has one free. */
export function withDistinctColors(document: GraphDocument): GraphDocument {
  const graph = new Graph(document);
  const used = new Set(document.nodes.filter((node) => node.view?.color && isVisible(graph, node.id)).map(colorOf));
  const nodes = document.nodes.map((node) => {
    if (node.view?.color || !isVisible(graph, node.id)) return node;
    const free = used.has(colorOf(node)) ? COLORS.find(({ hex }) => !used.has(hex)) : undefined;
    used.add(free?.hex ?? colorOf(node));
    return free ? { ...node, view: { ...node.view, color: free.hex } } : node;
  });
  return { ...document, nodes };
}

import type { Edit, Graph } from '../../engine/document/graph';
import type { NodeLook, Step } from '../../engine/document/lesson';
import type { GraphNode } from '../../engine/document/types';
import { withView } from './node-edits';
import { isAnnotation } from './node-layout';
import { isSlider } from './sliders';

export type Looks = NonNullable<Step['looks']>;

export const LOOK_PARTS = ['color', 'opacity', 'bypassed'] as const;

export const lookOf = ({ view, bypassed }: GraphNode): NodeLook => ({
  color: view?.color,
  opacity: view?.opacity,
  bypassed: bypassed || undefined,
});

export const looksOf = (graph: Graph): Looks =>
  Object.fromEntries(
    graph.nodes().flatMap((node) => (isSlider(node) || isAnnotation(node) ? [] : [[node.id, lookOf(node)]])),
  );

export function editsToLook(graph: Graph, looks: Looks): Edit[] {
  return Object.entries(looks).flatMap(([id, look]): Edit[] => {
    const node = graph.node(id);
    if (!node || LOOK_PARTS.every((part) => look[part] === lookOf(node)[part])) return [];
    const { color, opacity, bypassed } = look;
    return [{ kind: 'put', node: { ...withView(node, { color, opacity }), bypassed } }];
  });
}

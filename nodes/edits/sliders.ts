import type { Edit, Graph } from '../../engine/document/graph';
import type { GraphNode } from '../../engine/document/types';
import { isWire, withInput } from '../../engine/document/wires';
import { definitionOf } from '../runtime/groups';
import { isVisible } from '../runtime/visibility';

export const isSlider = (node: GraphNode): boolean => node.type === 'input.number' && !isWire(node.inputs?.value);

export function sliderValue(graph: Graph, node: GraphNode): number {
  const values = [node.inputs?.value, definitionOf(graph, node)?.inputs.value.default];
  return values.find((value) => typeof value === 'number') ?? 0;
}

export const withSliderValue = (node: GraphNode, value: number): GraphNode =>
  withInput(node, { input: 'value' }, value);

/** The edits that give sliders these values. */
export function editsToSlide(graph: Graph, values: Readonly<Record<string, number>>): Edit[] {
  return Object.entries(values).flatMap(([id, value]): Edit[] => {
    const node = graph.node(id);
    return node && isSlider(node) && value !== sliderValue(graph, node)
      ? [{ kind: 'put', node: withSliderValue(node, value) }]
      : [];
  });
}

/** The first slider outside all groups that moves the picture, or else the first at all. */
export function mainSliderOf(graph: Graph): string | undefined {
  const sliders = graph.nodesIn(undefined).filter(isSlider);
  const movesPicture = ({ id }: GraphNode): boolean =>
    [...graph.downstream([id])].some((other) => isVisible(graph, other));
  return (sliders.find(movesPicture) ?? sliders[0])?.id;
}

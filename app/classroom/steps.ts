import type { Edit, Graph } from '../../engine/document/graph';
import type { Step } from '../../engine/document/lesson';
import type { GraphNode } from '../../engine/document/types';
import { isWire, linksOf, withInput } from '../../engine/document/wires';
import { isDrawable, isVisible } from '../../nodes/display';
import { definitionOf } from '../../nodes/groups';
import { withView } from '../editor/edits';
import { nameOf } from '../editor/names';

/** Steps are made when they are reached, since a construction has one for each of its nodes. */
export interface Script {
  readonly length: number;
  at(index: number): Step;
}

const outermost = (graph: Graph): GraphNode[] => graph.nodes().filter(({ group }) => group === undefined);

export const isSlider = (node: GraphNode): boolean => node.type === 'input.number' && !isWire(node.inputs?.value);
export const slidersOf = (graph: Graph): GraphNode[] => outermost(graph).filter(isSlider);

export function sliderValue(graph: Graph, node: GraphNode): number {
  const values = [node.inputs?.value, definitionOf(graph, node)?.inputs.value.default];
  return values.find((value) => typeof value === 'number') ?? 0;
}

export const withSliderValue = (node: GraphNode, value: number): GraphNode =>
  withInput(node, { input: 'value' }, value);

/** What the graph shows now, and its sliders' values. */
export function stateOf(graph: Graph): Required<Pick<Step, 'visible' | 'values'>> {
  return {
    visible: outermost(graph).flatMap(({ id }) => (isVisible(graph, id) ? id : [])),
    values: Object.fromEntries(slidersOf(graph).map((node) => [node.id, sliderValue(graph, node)])),
  };
}

/** The edits that show just these nodes. */
export function showing(graph: Graph, ids: readonly string[]): Edit[] {
  const wanted = new Set(ids);
  return outermost(graph).flatMap((node): Edit[] => {
    const definition = definitionOf(graph, node);
    const visible = wanted.has(node.id);
    return definition && isDrawable(definition) && visible !== isVisible(graph, node.id)
      ? [{ kind: 'put', node: withView(node, { visible }) }]
      : [];
  });
}

/** The edits that give sliders these values. */
export function sliding(graph: Graph, values: Readonly<Record<string, number>>): Edit[] {
  return Object.entries(values).flatMap(([id, value]): Edit[] => {
    const node = graph.node(id);
    return node && isSlider(node) && value !== sliderValue(graph, node)
      ? [{ kind: 'put', node: withSliderValue(node, value) }]
      : [];
  });
}

/** Each node after those that it needs, and otherwise in the file's order. A cycle is cut where it is entered. */
function inBuildingOrder(graph: Graph): GraphNode[] {
  const order: GraphNode[] = [];
  const entered = new Set<string>();
  const pending = outermost(graph)
    .map((node) => ({ node, isReady: false }))
    .reverse();
  for (let next; (next = pending.pop());) {
    const { node, isReady } = next;
    if (isReady) order.push(node);
    if (entered.has(node.id)) continue;
    entered.add(node.id);
    const sources = linksOf(node)
      .flatMap(({ wire }) => graph.node(wire.from) ?? [])
      .filter(({ group }) => group === undefined);
    pending.push({ node, isReady: true });
    for (const source of sources.reverse()) pending.push({ node: source, isReady: false });
  }
  return order;
}

/** The finished figure, and then its nodes one at a time, each beside what has been built and will stay. */
function constructionOf(graph: Graph): Script {
  const final = new Set(stateOf(graph).visible);
  const hasResult = (node: GraphNode): boolean => Object.keys(definitionOf(graph, node)?.outputs ?? {}).length > 0;
  const nodes = inBuildingOrder(graph).filter(
    (node) => final.has(node.id) || (hasResult(node) && !node.type.startsWith('input.')),
  );
  const at = (index: number): Step => {
    if (!index) return { caption: graph.settings.description };
    const node = nodes[index - 1];
    const { summary, formula } = definitionOf(graph, node)!;
    const built = nodes.slice(0, index).map(({ id }) => id);
    const later = new Set(nodes.slice(index).map(({ id }) => id));
    // A hidden node stays on show for as long as a node that is still to come needs it.
    const isInPlay = (id: string): boolean =>
      final.has(id) || id === node.id || [...graph.consumers(id)].some((consumer) => later.has(consumer));
    return {
      title: nameOf(node),
      caption: formula ? `${summary}\n\n$$${formula}$$` : summary,
      visible: built.filter(isInPlay),
      highlight: [node.id],
    };
  };
  return { length: nodes.length + 1, at };
}

/** The graph's lesson, or if it has none its construction. */
export function scriptOf(graph: Graph): Script {
  const steps = graph.settings.lesson?.steps ?? [];
  if (!steps.length) return constructionOf(graph);
  const at = (index: number): Step => ({
    ...steps[index],
    cameras: steps.slice(0, index + 1).findLast(({ cameras }) => cameras)?.cameras,
  });
  return { length: steps.length, at };
}

import type { Edit, Graph } from '../../engine/document/graph';
import type { Step } from '../../engine/document/lesson';
import type { GraphNode } from '../../engine/document/types';
import { sourcesFirst } from '../../engine/document/wires';
import { helpIn } from '../families/model-help';
import { fileModelOf, registryOf } from '../registry';
import { callersOf, definitionOf, groupRunBy } from '../runtime/groups';
import { isDrawable, isVisible } from '../runtime/visibility';
import { nameOf } from './names';
import { withView } from './node-edits';
import { isSlider, sliderValue } from './sliders';
import { inputsInStep } from './step-fields';

/** Steps are made when they are reached, since a construction has one for each of its nodes. */
export interface Script {
  readonly length: number;
  at(index: number): Step;
}

const outermost = (graph: Graph): readonly GraphNode[] => graph.nodesIn(undefined);
export const slidersOf = (graph: Graph): GraphNode[] => outermost(graph).filter(isSlider);

/** The parts of a group that only this node runs. A step treats them as it did before they were grouped. */
function partsOf(graph: Graph, node: GraphNode): readonly GraphNode[] {
  const group = groupRunBy(node);
  return group !== undefined && callersOf(graph, group).length === 1 ? graph.members(group) : [];
}

function shownAmong(graph: Graph, nodes: readonly GraphNode[]): string[] {
  return nodes.flatMap((node) =>
    isVisible(graph, node.id) ? [node.id, ...shownAmong(graph, partsOf(graph, node))] : [],
  );
}

/** What the graph shows now, and its sliders' values. */
export function stateOf(graph: Graph): Required<Pick<Step, 'visible' | 'values'>> {
  const sliders = graph.nodes().filter(isSlider);
  return {
    visible: shownAmong(graph, outermost(graph)),
    values: Object.fromEntries(sliders.map((node) => [node.id, sliderValue(graph, node)])),
  };
}

/** The edits that show just these nodes. A group that is named without any of its parts shows what it does in `original`. */
export function editsToShow(graph: Graph, ids: readonly string[], original = graph): Edit[] {
  const wanted = new Set(ids);
  const isWanted = (node: GraphNode): boolean => wanted.has(node.id) || partsOf(graph, node).some(isWanted);
  const editsFor = (node: GraphNode, visible: boolean): Edit[] => {
    const definition = definitionOf(graph, node);
    const parts = visible ? partsOf(graph, node) : [];
    const isChosen = parts.some(isWanted);
    const inner = parts.flatMap((part) => editsFor(part, isChosen ? isWanted(part) : isVisible(original, part.id)));
    return definition && isDrawable(definition) && visible !== isVisible(graph, node.id)
      ? [{ kind: 'put', node: withView(node, { visible }) }, ...inner]
      : inner;
  };
  return outermost(graph).flatMap((node) => editsFor(node, isWanted(node)));
}

/** The finished figure, and then its nodes one at a time, each beside what has been built and will stay. */
function constructionOf(graph: Graph): Script {
  const final = new Set(stateOf(graph).visible);
  const hasResult = (node: GraphNode): boolean => Object.keys(definitionOf(graph, node)?.outputs ?? {}).length > 0;
  const nodes = sourcesFirst(outermost(graph)).filter(
    (node) => final.has(node.id) || (hasResult(node) && !node.type.startsWith('input.')),
  );
  const at = (index: number): Step => {
    if (!index) return { caption: graph.settings.description };
    const node = nodes[index - 1];
    const { summary, tex } = helpIn(
      definitionOf(graph, node)!,
      registryOf(graph).model(String(node.inputs?.model)) ?? fileModelOf(graph),
    );
    const built = nodes.slice(0, index).map(({ id }) => id);
    const later = new Set(nodes.slice(index).map(({ id }) => id));
    // A hidden node stays on show for as long as a node that is still to come needs it.
    const isInPlay = (id: string): boolean =>
      final.has(id) || id === node.id || [...graph.consumers(id)].some((consumer) => later.has(consumer));
    return {
      title: nameOf(node),
      caption: tex ? `${summary}\n\n$$${tex}$$` : summary,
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
    inputs: inputsInStep(graph, steps, index),
    fields: undefined,
    cameras: steps.slice(0, index + 1).findLast(({ cameras }) => cameras)?.cameras,
  });
  return { length: steps.length, at };
}

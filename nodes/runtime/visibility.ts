import type { Graph } from '../../engine/document/graph';
import { DEFAULT_OUTPUT, type GraphNode } from '../../engine/document/types';
import { linksOf } from '../../engine/document/wires';
import type { NodeDefinition, OutputSpec } from '../define/definition';
import { isDrawableType } from '../define/values';
import { findDefinition } from '../families/catalogue';
import { GROUP_OUTPUT } from '../families/structure';
import { definitionOf, groupRunBy, socketsOf } from './groups';

const canBeDrawn = (output?: OutputSpec): boolean => isDrawableType(output?.type);

const drawnNamesOf = ({ outputs }: Pick<NodeDefinition, 'outputs'>): string[] =>
  Object.keys(outputs).filter((name) => outputs[name].drawn || (name === DEFAULT_OUTPUT && canBeDrawn(outputs[name])));

export function isDrawable(definition: Pick<NodeDefinition, 'id' | 'outputs'>): boolean {
  const isGroup = groupRunBy({ type: definition.id }) !== undefined;
  return isGroup ? Object.values(definition.outputs).some(canBeDrawn) : drawnNamesOf(definition).length > 0;
}

/** A node that says nothing is shown if it is final: its entity goes into no other. */
export function isVisible(graph: Graph, id: string): boolean {
  const node = graph.node(id);
  const definition = node && definitionOf(graph, node);
  if (!definition || !isDrawable(definition)) return false;
  if (node.view?.visible !== undefined) return node.view.visible;
  const consumers = [...graph.consumers(id)].map((consumer) => graph.node(consumer)!);
  const makesEntity = (maker: GraphNode): boolean => definitionOf(graph, maker)?.outputs.out?.type === 'entity';
  if (makesEntity(node)) return !consumers.some(makesEntity);
  return !definition.outputs.out || consumers.every(({ type }) => type === GROUP_OUTPUT);
}

/** An output that is drawn, with the node that gives it its colour. */
export interface DrawnOutput {
  readonly output: string;
  readonly look: GraphNode;
}

/** What a visible node draws. A group node draws the outputs that are shown inside it, or else all. */
export function drawnOutputsOf(graph: Graph, node: GraphNode, known = new Map<string, DrawnOutput[]>()): DrawnOutput[] {
  const group = groupRunBy(node);
  if (group === undefined) {
    const outputs = Object.entries(findDefinition(node.type)?.outputs ?? { [DEFAULT_OUTPUT]: {} as OutputSpec });
    return outputs.flatMap(([output, { drawn }]) => (drawn || output === DEFAULT_OUTPUT ? { output, look: node } : []));
  }
  // Each group is looked into once, even one that is inside itself.
  if (!known.has(group)) known.set(group, []).set(group, figuresInside(graph, group, known));
  const shown = known.get(group)!;
  return shown.length === 1 ? [{ ...shown[0], look: node }] : shown;
}

function figuresInside(graph: Graph, group: string, known: Map<string, DrawnOutput[]>): DrawnOutput[] {
  const all = [...socketsOf(graph, group, GROUP_OUTPUT)].flatMap(([output, boundary]) => {
    if (!canBeDrawn(definitionOf(graph, boundary)!.inputs.value)) return [];
    const wire = linksOf(boundary).at(0)?.wire;
    const source = wire && isVisible(graph, wire.from) ? graph.node(wire.from) : undefined;
    const inner =
      source &&
      drawnOutputsOf(graph, source, known).find((figure) => figure.output === (wire!.output ?? DEFAULT_OUTPUT));
    return { output, look: inner?.look ?? boundary };
  });
  const shown = all.filter(({ look }) => look.type !== GROUP_OUTPUT);
  return shown.length ? shown : all;
}

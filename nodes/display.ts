import type { Graph } from '../engine/document/graph';
import { DEFAULT_OUTPUT, type GraphNode } from '../engine/document/types';
import { linksOf } from '../engine/document/wires';
import type { Locus } from '../engine/geometry/locus';
import { lengthOf } from '../engine/geometry/polyline';
import { pointAt } from '../engine/geometry/round';
import { shapeOf } from '../engine/geometry/shape';
import { resized } from '../engine/geometry/vector';
import { Entity, Versor } from '../engine/models/entity';
import { versorName } from '../engine/models/powers';
import { remarkOnEntity } from '../engine/models/report';
import { formatNumber, formatVector } from '../engine/text/number';
import type { NodeDefinition, OutputSpec } from './definition';
import { GROUP_OUTPUT } from './families/structure';
import { definitionOf, groupRunBy, socketsOf } from './groups';
import { Curve, leavesOf, List, typeOf, type Value } from './values';

/** Naming every item of a longer list would cost more than computing it. */
const NAMED_ITEMS = 50;

/** A few words for a value: its shape, or the value itself. */
export function summaryOf(value: Value): string {
  if (typeof value !== 'object') return typeof value === 'number' ? formatNumber(value) : String(value);
  if (value instanceof Entity) return shapeOf(value.locus).name;
  if (value instanceof Versor) return versorName(value);
  if (value instanceof Curve)
    return value.polylines.length ? `curve of length ${formatNumber(lengthOf(value.polylines), 4)}` : 'empty';
  if (!(value instanceof List)) return formatVector(value, 4);

  const leaves = leavesOf(value);
  if (!leaves.length) return 'empty list';
  const type = typeOf(leaves[0]);
  const names = new Set(/entity|versor/.test(type) && leaves.length <= NAMED_ITEMS ? leaves.map(summaryOf) : [type]);
  return `${leaves.length} × ${names.size === 1 ? [...names][0] : type}`;
}

const plainLoci = new WeakMap<object, Locus>();

/** Everything in a value that can be drawn. */
export function lociOf(value: Value): Locus[] {
  return leavesOf(value).flatMap((leaf) => {
    if (typeof leaf !== 'object' || leaf instanceof Versor) return [];
    if (leaf instanceof Entity) return leaf.locus;
    if (!plainLoci.has(leaf)) {
      plainLoci.set(
        leaf,
        leaf instanceof Curve
          ? { kind: 'polylines', polylines: leaf.polylines.map((line) => line.map((point) => resized(point, 3))) }
          : { kind: 'round', round: { ...pointAt(resized(leaf, 3)), error: 0, tilt: 0 } },
      );
    }
    return plainLoci.get(leaf)!;
  });
}

/** Why nothing of a value is to be seen, as the end of a sentence that starts with its node's name. */
export function remarkOn(value: Value): string | undefined {
  const leaves = leavesOf(value);
  if (!leaves.length) return 'has no real points';
  return leaves.every(remarkOnLeaf) ? remarkOnLeaf(leaves[0]) : undefined;
}

function remarkOnLeaf(leaf: Value): string | undefined {
  if (leaf instanceof Entity) return remarkOnEntity(leaf);
  return leaf instanceof Curve && !leaf.polylines.length ? 'has no curve inside its ball' : undefined;
}

const canBeDrawn = (output?: OutputSpec): boolean => /entity|vector|curve/.test(output?.type ?? '');

export function isDrawable(definition: NodeDefinition): boolean {
  const isGroup = groupRunBy({ type: definition.id }) !== undefined;
  return isGroup ? Object.values(definition.outputs).some(canBeDrawn) : canBeDrawn(definition.outputs.out);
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
export interface Figure {
  readonly output: string;
  readonly look: GraphNode;
}

/** What a visible node draws. A group node draws the outputs that are shown inside it, or else all. */
export function figuresOf(graph: Graph, node: GraphNode, known = new Map<string, Figure[]>()): Figure[] {
  const group = groupRunBy(node);
  if (group === undefined) return [{ output: DEFAULT_OUTPUT, look: node }];
  // Each group is looked into once, even one that is inside itself.
  if (!known.has(group)) known.set(group, []).set(group, figuresInside(graph, group, known));
  const shown = known.get(group)!;
  return shown.length === 1 ? [{ ...shown[0], look: node }] : shown;
}

function figuresInside(graph: Graph, group: string, known: Map<string, Figure[]>): Figure[] {
  const all = [...socketsOf(graph, group, GROUP_OUTPUT)].flatMap(([output, boundary]) => {
    if (!canBeDrawn(definitionOf(graph, boundary)!.inputs.value)) return [];
    const wire = linksOf(boundary).at(0)?.wire;
    const source = wire && isVisible(graph, wire.from) ? graph.node(wire.from) : undefined;
    const inner =
      source && figuresOf(graph, source, known).find((figure) => figure.output === (wire!.output ?? DEFAULT_OUTPUT));
    return { output, look: inner?.look ?? boundary };
  });
  const shown = all.filter(({ look }) => look.type !== GROUP_OUTPUT);
  return shown.length ? shown : all;
}

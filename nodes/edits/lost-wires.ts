import type { Edit, Graph } from '../../engine/document/graph';
import { DEFAULT_OUTPUT, type GraphNode, type Json } from '../../engine/document/types';
import { isWire, linksOf, LOST_WIRE, rewired, withInput, type Link } from '../../engine/document/wires';
import { Entity } from '../../engine/models/shared/entity';
import { singlePoint } from '../../engine/models/shared/points';
import { TRACE } from '../families/lists';
import { GROUP_INPUT } from '../families/structure';
import { fileModelOf } from '../registry';
import { callersOf, definitionOf, typeOnWire } from '../runtime/groups';
import type { NodeResult } from '../runtime/node-result';
import { bypassOf } from '../runtime/node-run';
import type { Port } from './node-edits';
import { isVector, rowId } from './rows';

// An input that loses its wire keeps the value that it had, or else needs a wire. It never falls back to its default.

/** A graph with its results, as the editor shows them. */
export interface GraphWithResults {
  readonly graph: Graph;
  /** The group nodes that are open, whose inputs the nodes inside them are shown with. */
  readonly path: readonly string[];
  result(id: string): NodeResult;
}

/** What to store in the place of a wire so that the input gets this literal, or with none needs a wire. */
export function inPlaceOf(graph: Graph, node: GraphNode, { input, key }: Link, literal?: Json): Json | undefined {
  const spec = definitionOf(graph, node)?.inputs[input];
  if (literal !== undefined && literal !== LOST_WIRE)
    return spec?.holds === 'list' && key === undefined && isVector(literal) ? [literal] : literal;
  // An input without a default needs a wire when it is empty.
  const isRequired = key === undefined && spec && spec.default === undefined && spec.widget !== 'model';
  return isRequired && !node.bypassed ? undefined : LOST_WIRE;
}

/** What the wire carries, if the input could have it typed in: one number, vector, text or truth value. */
function literalOn(open: GraphWithResults, node: GraphNode, link: Link): Json | undefined {
  const { graph } = open;
  const spec = definitionOf(graph, node)?.inputs[link.input];
  if (!spec || ['entity', 'versor', 'curve'].includes(spec.type)) return undefined;
  if (spec.holds === 'one' && spec.default === undefined && spec.widget !== 'model') return undefined;
  if (node.bypassed && bypassOf(graph, node).links.some((passed) => rowId(passed) === rowId(link))) return undefined;
  // An entity may be costly, so it is not computed unless it is wanted as a point.
  if (typeOnWire(graph, link.wire) === 'entity' && spec.type !== 'vector') return undefined;
  if (graph.node(link.wire.from)?.group !== node.group) return undefined;
  const value = open.result(link.wire.from).outputs?.[link.wire.output ?? DEFAULT_OUTPUT];
  if (value instanceof Entity) return spec.type === 'vector' ? singlePoint(value) : undefined;
  return typeof value !== 'object' || Array.isArray(value) ? (value as Json) : undefined;
}

/** The node without the wires that `isLost` picks. Those that `varies` picks have no one value to keep. */
export function withoutWires(
  open: GraphWithResults,
  node: GraphNode,
  isLost: (link: Link) => boolean,
  varies: (link: Link) => boolean = () => false,
): GraphNode {
  return rewired(node, (link) => {
    if (!isLost(link)) return link.wire;
    if (isUnusedParameter(open.graph, node, link)) return undefined;
    return inPlaceOf(open.graph, node, link, varies(link) ? undefined : literalOn(open, node, link));
  });
}

function isUnusedParameter(graph: Graph, node: GraphNode, { input, key }: Link): boolean {
  if (input !== 'parameters' || typeof key !== 'string') return false;
  const spec = definitionOf(graph, node)?.inputs[input];
  return spec?.keys?.(node.inputs ?? {}, fileModelOf(graph)).includes(key) === false;
}

/**
 * Tells the wires that carry more values than the one that is shown: those that a Trace sweeps, and those that differ
 * between the uses of their group. The nodes in `gone` do not count.
 */
export function varyingWires(
  open: GraphWithResults,
  gone: ReadonlySet<string>,
): (node: GraphNode, link: Link) => boolean {
  const { graph } = open;
  const sweeps = graph.nodes().flatMap(({ id, type, inputs }) => {
    const slider = type === TRACE && !gone.has(id) ? inputs?.slider : undefined;
    return isWire(slider) && !gone.has(slider.from) ? { id, moved: graph.downstream([slider.from]) } : [];
  });
  const given = new Map<string, ReadonlySet<string>>();
  const dependsOnInputs = (group: string, id: string): boolean => {
    if (!given.has(group)) {
      const inputs = graph.members(group).filter(({ type }) => type === GROUP_INPUT);
      given.set(group, graph.downstream(inputs.map((input) => input.id)));
    }
    return given.get(group)!.has(id);
  };
  const varies = (node: GraphNode, { wire }: Link): boolean => {
    if (sweeps.some(({ id, moved }) => moved.has(wire.from) && graph.downstream([node.id]).has(id))) return true;
    if (node.group === undefined || !dependsOnInputs(node.group, wire.from)) return false;
    const [caller, another] = callersOf(graph, node.group);
    if (!caller || another || !open.path.includes(caller.id)) return true;
    return linksOf(caller).some((link) => varies(caller, link));
  };
  return varies;
}

/** Takes the wire out of one slot. An item of a list goes with its wire, since that is how a list is shortened. */
export function unwiring(open: GraphWithResults, { id, slot }: Port): Edit[] {
  const node = open.graph.node(id)!;
  const unwired =
    typeof slot.key === 'number'
      ? withInput(node, slot, undefined)
      : withoutWires(open, node, (link) => rowId(link) === rowId(slot));
  return unwired === node ? [] : [{ kind: 'put', node: unwired }];
}

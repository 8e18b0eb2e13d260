import { Dataflow, type DataflowRules, type Formula } from '../../engine/dataflow/dataflow';
import type { Graph } from '../../engine/document/graph';
import { DEFAULT_OUTPUT, type GraphNode, type Wire } from '../../engine/document/types';
import { linksOf, type Link } from '../../engine/document/wires';
import { CyclideError, OverBudget } from '../../engine/error';
import type { NodeDefinition } from '../define/definition';
import { List, sameValue, type Value } from '../define/values';
import { GROUP_INPUT, GROUP_OUTPUT } from '../families/structure';
import { followWires, readInputs, type ReadInput } from './arguments';
import type { Meter } from './budget/meter';
import { payForInputs, payForMember } from './budget/payments';
import { cellOfGroup, groupOfCell } from './group-limits';
import { definitionOf, groupRunBy, socketName, socketsOf, typeOfGroup } from './groups';
import { invoke, type Outputs } from './invocation';

/** `origin` is the node where the trouble began. */
export type NodeResult =
  | { readonly outputs: Outputs; readonly error?: undefined }
  | { readonly error: string; readonly origin: string; readonly betterModel?: string; readonly outputs?: undefined };

type Read = (id: string) => NodeResult | undefined;
type Follow = (wire: Wire) => Value;

/** How many nodes of a cycle its message names. */
const CYCLE_NAMES = 6;

export const RULES: DataflowRules<NodeResult> = { equal: sameResult, inCycle };

/**
 * How a node gets its result. A group's input node takes its value from `caller`, the group node. Every error is a
 * result, but for `OverBudget`.
 */
export function formulaOf(graph: Graph, node: GraphNode, meter: Meter, caller?: GraphNode): Formula<NodeResult> {
  const group = groupRunBy(node);
  if (node.bypassed) {
    const { links, passes } = bypassOf(graph, node);
    const passing = new Passing(graph, node, links, (follow) =>
      Object.fromEntries(passes.map(([name, link]) => [name, link ? follow(link.wire) : new List([])])),
    );
    return group === undefined ? passing : afterGroup(passing, node, group);
  }
  if (node.type === GROUP_INPUT && node.group !== undefined)
    return inputFormula(graph, node, node.group, meter, caller);
  const own = new Running(graph, node, meter);
  return group === undefined ? own : afterGroup(own, node, group);
}

const memberInputs = new WeakMap<GraphNode, { definition: NodeDefinition; inputs?: ReadInput[]; error?: unknown }>();

/** A table in a group is read once, and not once for every node that runs the group. */
function inputsOfMember(definition: NodeDefinition, node: GraphNode): ReadInput[] {
  if (memberInputs.get(node)?.definition !== definition) {
    try {
      memberInputs.set(node, { definition, inputs: readInputs(definition, node.inputs) });
    } catch (error) {
      memberInputs.set(node, { definition, error });
    }
  }
  const { inputs, error } = memberInputs.get(node)!;
  if (!inputs) throw error;
  return inputs;
}

/** A group node runs again when its group changes, and not at all if the group passes a limit. */
function afterGroup(own: Formula<NodeResult>, node: GraphNode, group: string): Formula<NodeResult> {
  return {
    dependencies: [...own.dependencies, cellOfGroup(group)],
    compute: (read) => {
      const error = read(cellOfGroup(group))?.error;
      return error === undefined ? own.compute(read) : { error, origin: node.id };
    },
  };
}

/** For each output of a bypassed node, the first wire in that could stand for it. One with none gives an empty list. */
function bypassOf(graph: Graph, node: GraphNode): { links: Link[]; passes: [string, Link | undefined][] } {
  const definition = definitionOf(graph, node);
  const order = Object.keys(definition?.inputs ?? {});
  const rank = ({ input }: Link): number => (input === definition?.supersedes ? -1 : order.indexOf(input));
  const wired = linksOf(node).sort((a, b) => rank(a) - rank(b));
  const passes: [string, Link | undefined][] = definition
    ? Object.entries(definition.outputs).map(([name, { type }]) => [
        name,
        wired.find(({ input }) => order.includes(input) && definition.inputs[input].type === type),
      ])
    : [[DEFAULT_OUTPUT, wired[0]]];
  return { links: passes.flatMap(([, link]) => link ?? []), passes };
}

function inputFormula(
  graph: Graph,
  node: GraphNode,
  group: string,
  meter: Meter,
  caller?: GraphNode,
): Formula<NodeResult> {
  const name = socketName(node);
  const given = caller?.inputs && Object.hasOwn(caller.inputs, name) ? caller.inputs[name] : undefined;
  const alone: GraphNode = { ...node, group: caller?.group, inputs: Object.fromEntries([[name, given]]) };
  return new Passing(graph, alone, linksOf(alone), (follow) => {
    const whole = definitionOf(graph, { type: typeOfGroup(group) })!;
    const definition: NodeDefinition = { ...whole, inputs: Object.fromEntries([[name, whole.inputs[name]]]) };
    const given = followWires(readInputs(definition, alone.inputs), follow);
    payForInputs(meter, given);
    return { out: given[0].value };
  });
}

/**
 * Waits for the errors that come along `links`, and makes a value of the node's own. It is one object and not a nest of
 * closures, because a long chain spends its time fetching them from memory.
 */
abstract class NodeFormula implements Formula<NodeResult> {
  readonly dependencies: readonly string[];

  constructor(
    protected readonly graph: Graph,
    protected readonly node: GraphNode,
    links: readonly Link[],
  ) {
    this.dependencies = links.map(({ wire }) => wire.from);
  }

  protected abstract outputs(follow: Follow): Outputs;

  compute(read: Read): NodeResult {
    const { graph, node } = this;
    for (const id of this.dependencies) {
      const upstream = read(id);
      if (upstream && !upstream.outputs && isBeside(graph, node, id))
        return { error: `Waiting for "${upstream.origin}", which has an error.`, origin: upstream.origin };
    }
    try {
      return {
        outputs: this.outputs((wire) => valueOn(wire, isBeside(graph, node, wire.from) ? read(wire.from) : undefined)),
      };
    } catch (error) {
      if (error instanceof OverBudget) throw error;
      const message = error instanceof CyclideError ? error.message : `Cyclide has a fault here: ${String(error)}`;
      const betterModel = error instanceof CyclideError ? error.betterModel : undefined;
      return { error: message, origin: node.id, ...(betterModel && { betterModel }) };
    }
  }
}

/** A node of the catalogue, or a group node. */
class Running extends NodeFormula {
  readonly #meter: Meter;
  readonly #group: string | undefined;
  #definition?: NodeDefinition;
  #inputs?: ReadInput[];

  constructor(graph: Graph, node: GraphNode, meter: Meter) {
    super(graph, node, linksOf(node));
    this.#meter = meter;
    this.#group = groupRunBy(node);
  }

  protected outputs(follow: Follow): Outputs {
    const { graph, node } = this;
    // A group's sockets can change while its node stays the same.
    if (!this.#inputs || this.#group !== undefined) this.#readInputs();
    const given = followWires(this.#inputs!, follow);
    if (this.#group === undefined && node.type !== GROUP_OUTPUT)
      return invoke(this.#definition!, given, graph.settings.model, this.#meter);
    // Lists cross a group's edge whole.
    payForInputs(this.#meter, given);
    const values = new Map(given.map(({ input, value }) => [input, value]));
    return this.#group === undefined
      ? { out: values.get('value')! }
      : runGroup(graph, this.#group, values, this.#meter);
  }

  #readInputs(): void {
    const { graph, node } = this;
    const definition = (this.#definition = definitionOf(graph, node));
    if (!definition) {
      const missing =
        this.#group === undefined
          ? `node type "${node.type}" in this version of Cyclide`
          : `group “${this.#group}” in this file`;
      throw new CyclideError(`There is no ${missing}. The node is kept as it is.`);
    }
    this.#inputs = node.group === undefined ? readInputs(definition, node.inputs) : inputsOfMember(definition, node);
  }
}

/** A node that only hands values on. */
class Passing extends NodeFormula {
  constructor(
    graph: Graph,
    node: GraphNode,
    links: readonly Link[],
    protected readonly outputs: (follow: Follow) => Outputs,
  ) {
    super(graph, node, links);
  }
}

/** A wire stays within one group. */
const isBeside = (graph: Graph, node: GraphNode, id: string): boolean => graph.node(id)?.group === node.group;

function valueOn({ from, output = DEFAULT_OUTPUT }: Wire, source: NodeResult | undefined): Value {
  const outputs = source?.outputs;
  if (!outputs) throw new CyclideError(`its wire comes from "${from}", and there is no such node.`);
  if (typeof output !== 'string' || !Object.hasOwn(outputs, output)) {
    throw new CyclideError(
      `"${from}" has no output ${JSON.stringify(output)}. It has ${Object.keys(outputs).join(', ') || 'none'}.`,
    );
  }
  return outputs[output];
}

function runGroup(graph: Graph, group: string, given: ReadonlyMap<string, Value>, meter: Meter): Outputs {
  const flow = new Dataflow(RULES);
  const members = graph.members(group);
  for (const member of members) {
    const value = member.type === GROUP_INPUT && !member.bypassed ? given.get(socketName(member)) : undefined;
    const formula: Formula<NodeResult> =
      value === undefined
        ? formulaOf(graph, member, meter)
        : { dependencies: [], compute: () => ({ outputs: { out: value } }) };
    payForMember(meter, formula.dependencies.length);
    flow.set(member.id, formula);
  }
  return Object.fromEntries(
    [...socketsOf(graph, group, GROUP_OUTPUT)].map(([name, { id }]) => {
      const result = flow.get(id)!;
      if (result.outputs) return [name, result.outputs.out ?? new List([])];
      throw new CyclideError(`"${result.origin}" in “${group}”: ${flow.get(result.origin)!.error}`);
    }),
  );
}

function inCycle(id: string, cycle: readonly string[]): NodeResult {
  const group = groupOfCell(id);
  if (group !== undefined) return { error: `The group “${group}” is inside itself.`, origin: id };
  const names = cycle
    .slice(0, CYCLE_NAMES)
    .map((member) => `"${member}"`)
    .join(', ');
  return {
    error: `The wires make a cycle through ${names}${cycle.length > CYCLE_NAMES ? ' and more' : ''}. Remove one of them.`,
    origin: id,
  };
}

function sameResult(a: NodeResult, b: NodeResult): boolean {
  if (!a.outputs || !b.outputs) return !a.outputs && !b.outputs && a.error === b.error && a.origin === b.origin;
  // Most edits change a plain number, and need go no further.
  if (typeof a.outputs.out === 'number' && a.outputs.out !== b.outputs.out) return false;
  for (const name in a.outputs) {
    if (!Object.hasOwn(b.outputs, name) || !sameValue(a.outputs[name], b.outputs[name])) return false;
  }
  return Object.keys(a.outputs).length === Object.keys(b.outputs).length;
}

import type { Graph } from '../../engine/document/graph';
import { DEFAULT_OUTPUT, type GraphNode, type Wire } from '../../engine/document/types';
import { inputsWithLostWires, isWire, linksOf, type Link } from '../../engine/document/wires';
import { CyclideError, OverBudget, unlessRefused } from '../../engine/error';
import { isTask, type MaybeTask, type Task } from '../../engine/numeric/task';
import { supersedes, type Control, type NodeDefinition, type Results } from '../define/definition';
import { List, type Value } from '../define/values';
import { GROUP_OUTPUT } from '../families/structure';
import { followWires, readInputs, type Argument, type ReadInput } from './arguments';
import type { Meter } from './budget/meter';
import { payForInputs, payForMember } from './budget/payments';
import { cellOfGroup } from './group-limits';
import { controlOf, definitionOf, groupRunBy, socketName, socketsOf, typeOfGroup } from './groups';
import { InnerFlow } from './inner-flow';
import { invoke, type RunOnce } from './invocation';
import { settingOf, type Setting } from './node-model';
import {
  refusalOn,
  resultOf,
  valueOn,
  type NodeResult,
  type NodeWork,
  type Outputs,
  type ReadResult,
} from './node-result';
import { SliderSweep } from './slider-sweep';

/** Another kind of number. Its values travel the same wires, each in the place of the plain value that it goes with. */
export interface Domain {
  runnerOf(node: GraphNode): RunOnce;
  plain(result: NodeResult): NodeResult;
}

/** What the nodes of one run share. Without a domain, they compute in floats. */
export interface Walk {
  readonly graph: Graph;
  readonly meter: Meter;
  readonly domain?: Domain;
}

type Follow = (wire: Wire) => Value;

/**
 * How a node gets its result. A group's input node takes its value from `caller`, the group node. Every error is a
 * result, but for `OverBudget`.
 */
export function runOf(walk: Walk, node: GraphNode, caller?: GraphNode): NodeWork {
  const { graph } = walk;
  const group = groupRunBy(node);
  if (node.bypassed) {
    const { links, passes, lost } = bypassOf(graph, node);
    const passing = new Passing(graph, node, links, (follow) => {
      if (lost !== undefined) throw new CyclideError(`${lost}: needs a wire.`);
      return Object.fromEntries(passes.map(([name, link]) => [name, link ? follow(link.wire) : new List([])]));
    });
    return group === undefined ? passing : afterGroup(passing, node, group);
  }
  const control = controlOf(graph, node);
  if (control?.kind === 'group-input' && node.group !== undefined) return inputRun(walk, node, node.group, caller);
  if (control?.kind === 'sweep') return new Tracing(walk, node);
  const own = control?.kind === 'choice' ? new Choosing(walk, node, control) : new Running(walk, node);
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
function afterGroup(own: NodeWork, node: GraphNode, group: string): NodeWork {
  return {
    dependencies: [...own.dependencies, cellOfGroup(group)],
    compute: (read) => {
      const error = read(cellOfGroup(group))?.error;
      return error === undefined ? own.compute(read) : { error, origin: node.id };
    },
  };
}

export interface Bypass {
  readonly links: Link[];
  /** For each output, the first wire in that could stand for it. One with none gives an empty list. */
  readonly passes: [string, Link | undefined][];
  /** An input that would be handed on, had it not lost its wire. */
  readonly lost?: string;
}

export function bypassOf(graph: Graph, node: GraphNode): Bypass {
  const definition = definitionOf(graph, node);
  const order = Object.keys(definition?.inputs ?? {});
  const rank = (input: string): number => (supersedes(definition, input) ? -1 : order.indexOf(input));
  const standsFor = (input: string, output: string): boolean =>
    !definition ||
    (order.includes(input) && [definition.outputs[output].type, 'any'].includes(definition.inputs[input].type));
  const wired = linksOf(node).sort((a, b) => rank(a.input) - rank(b.input));
  const passes: Bypass['passes'] = (definition ? Object.keys(definition.outputs) : [DEFAULT_OUTPUT]).map((name) => [
    name,
    wired.find(({ input }) => standsFor(input, name)),
  ]);
  const lost = inputsWithLostWires(node).find((input) =>
    passes.some(([name, link]) => standsFor(input, name) && (!link || rank(input) <= rank(link.input))),
  );
  return { links: passes.flatMap(([, link]) => link ?? []), passes, lost };
}

function inputRun({ graph, meter }: Walk, node: GraphNode, group: string, caller?: GraphNode): NodeWork {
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
abstract class WiredRun implements NodeWork {
  readonly dependencies: readonly string[];

  constructor(
    protected readonly graph: Graph,
    protected readonly node: GraphNode,
    links: readonly Link[],
  ) {
    this.dependencies = links.map(({ wire }) => wire.from);
  }

  needs?(index: number, read: ReadResult): boolean;

  protected abstract outputs(follow: Follow, read: ReadResult): MaybeTask<Results>;

  compute(read: ReadResult): MaybeTask<NodeResult> {
    const { graph, node } = this;
    for (let i = 0; i < this.dependencies.length; i++) {
      const upstream = read(this.dependencies[i]);
      if (
        !upstream ||
        upstream.outputs ||
        !isBeside(graph, node, this.dependencies[i]) ||
        this.needs?.(i, read) === false
      )
        continue;
      const { origin, unfinished } = upstream;
      return unfinished
        ? { error: `Waiting for "${origin}".`, origin, unfinished }
        : { error: `Waiting for "${origin}", which has an error.`, origin };
    }
    try {
      const outputs = this.outputs(
        (wire) => valueOn(wire, isBeside(graph, node, wire.from) ? read(wire.from) : undefined),
        read,
      );
      return isTask(outputs) ? this.#awaiting(outputs) : resultOf(outputs);
    } catch (error) {
      return this.#failure(error);
    }
  }

  *#awaiting(outputs: Task<Results>): Task<NodeResult> {
    try {
      return resultOf(yield* outputs);
    } catch (error) {
      return this.#failure(error);
    }
  }

  #failure(error: unknown): NodeResult {
    if (error instanceof OverBudget) throw error;
    const message = error instanceof CyclideError ? error.message : `Cyclide has a fault here: ${String(error)}`;
    const betterModel = error instanceof CyclideError ? error.betterModel : undefined;
    return { error: message, origin: this.node.id, ...(betterModel && { betterModel }) };
  }
}

/** A node of the catalogue, or a group node. */
class Running extends WiredRun {
  readonly #walk: Walk;
  readonly #group: string | undefined;
  #definition?: NodeDefinition;
  #inputs?: ReadInput[];
  #setting?: Setting;

  constructor(walk: Walk, node: GraphNode, links = linksOf(node)) {
    super(walk.graph, node, links);
    this.#walk = walk;
    this.#group = groupRunBy(node);
  }

  protected follow(inputs: readonly ReadInput[], follow: Follow): readonly Argument[] {
    return followWires(inputs, follow);
  }

  protected outputs(follow: Follow): MaybeTask<Results> {
    const { graph, meter, domain } = this.#walk;
    // A group's sockets can change while its node stays the same.
    if (!this.#inputs || this.#group !== undefined) this.#readInputs();
    const given = this.follow(this.#inputs!, follow);
    if (this.#group === undefined && this.#definition!.control?.kind !== 'group-output')
      return invoke(this.#definition!, given, (this.#setting ??= settingOf(graph)), meter, domain?.runnerOf(this.node));
    // Lists cross a group's edge whole.
    payForInputs(meter, given);
    const values = new Map(given.map(({ input, value }) => [input, value]));
    return this.#group === undefined ? { out: values.get('value')! } : runGroup(this.#walk, this.#group, values);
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

/** A node that one input tells which of the others it needs. The rest are not computed, and their errors stay with them. */
class Choosing extends Running {
  readonly #links: readonly Link[];

  constructor(
    walk: Walk,
    node: GraphNode,
    private readonly lazy: Extract<Control, { kind: 'choice' }>,
  ) {
    const links = linksOf(node).sort((a, b) => Number(b.input === lazy.by) - Number(a.input === lazy.by));
    super(walk, node, links);
    this.#links = links;
  }

  override needs(index: number, read: ReadResult): boolean {
    const { graph, node, lazy } = this;
    const { input } = this.#links[index];
    const inputs = (): ReadInput[] => readInputs(definitionOf(graph, node)!, node.inputs);
    return (
      input === lazy.by ||
      unlessRefused(
        () =>
          lazy.needs(
            input,
            this.#decider(inputs(), (wire) => valueOn(wire, read(wire.from))),
          ),
        false,
      )
    );
  }

  protected override follow(inputs: readonly ReadInput[], follow: Follow): readonly Argument[] {
    const decider = this.#decider(inputs, follow);
    const isNeeded = ({ input }: ReadInput): boolean => input === this.lazy.by || this.lazy.needs(input, decider);
    return followWires(
      inputs.map((read) => (isNeeded(read) ? read : { ...read, value: 0 })),
      follow,
    );
  }

  #decider(inputs: readonly ReadInput[], follow: Follow): Value {
    return followWires(
      inputs.filter(({ input }) => input === this.lazy.by),
      follow,
    )[0].value;
  }
}

/** Trace runs the nodes before it for itself, so it needs none of their results, but for the inputs of its group. */
class Tracing extends WiredRun {
  readonly #sweep: SliderSweep;
  readonly #domain?: Domain;

  constructor({ graph, meter, domain }: Walk, node: GraphNode) {
    super(graph, node, linksOf(node));
    this.#sweep = new SliderSweep(graph, node, meter, (earlier) => runOf({ graph, meter }, earlier));
    this.#domain = domain;
  }

  override needs(): boolean {
    return this.node.group !== undefined;
  }

  key(read: ReadResult): readonly unknown[] {
    return [unlessRefused(() => this.#sweep.settings(read), []), this.needs() && this.dependencies.map(read)];
  }

  protected *outputs(_: Follow, read: ReadResult): Task<Results> {
    return { out: yield* this.#sweep.path((id) => this.#domain?.plain(read(id)!) ?? read(id)) };
  }
}

/** A node that only hands values on. */
class Passing extends WiredRun {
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

function* runGroup(walk: Walk, group: string, given: ReadonlyMap<string, Value>): Task<Results> {
  const { graph, meter } = walk;
  const flow = new InnerFlow(meter);
  const members = graph.members(group);
  for (const member of members) {
    const value =
      controlOf(graph, member)?.kind === 'group-input' && !member.bypassed ? given.get(socketName(member)) : undefined;
    const run: NodeWork =
      value === undefined ? runOf(walk, member) : { dependencies: [], compute: () => ({ outputs: { out: value } }) };
    payForMember(meter, run.dependencies.length);
    flow.set(member.id, run);
    if (meter.isDue()) yield 0;
  }
  const outputs: [string, Results[string]][] = [];
  for (const [name, { id, inputs }] of socketsOf(graph, group, GROUP_OUTPUT)) {
    yield* flow.settle(id);
    const [result, wire] = [flow.get(id)!, inputs?.value];
    const refusal = isWire(wire) && !result.outputs && refusalOn(wire, flow.get(wire.from));
    if (!result.outputs && !refusal)
      throw new CyclideError(`"${result.origin}" in “${group}”: ${flow.get(result.origin)!.error}`);
    outputs.push([name, refusal ? new CyclideError(refusal) : (result.outputs!.out ?? new List([]))]);
  }
  return Object.fromEntries(outputs);
}

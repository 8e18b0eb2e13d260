import { Dataflow, type Computation } from '../../engine/dataflow/dataflow';
import type { Change, Graph } from '../../engine/document/graph';
import type { GraphNode } from '../../engine/document/types';
import { linksOf, type Link } from '../../engine/document/wires';
import { OverBudget } from '../../engine/error';
import type { Model } from '../../engine/models/shared/model';
import { resultAtOnce } from '../../engine/numeric/task';
import { isMultivectorType } from '../define/values';
import { GROUP_OUTPUT } from '../families/structure';
import { fileModelOf, registryOf } from '../registry';
import { Budget } from './budget/budget';
import type { Meter } from './budget/meter';
import { cellOfGroup, groupCheck } from './group-limits';
import { controlOf, definitionOf, groupRunBy, isBoundary, socketName, socketsOf, typeOnWire } from './groups';
import { Jobs } from './jobs';
import { RULES, type NodeResult } from './node-result';
import { runOf, type Domain } from './node-run';

/** The results of a graph's nodes. It follows the graph's edits, and computes only what is asked for. */
export class Evaluation {
  /** Called for each node that is computed, as against found in the cache. */
  onCompute?: (id: string) => void;
  /** Called with the nodes whose results may have changed. */
  onInvalidate?: (ids: ReadonlySet<string>) => void;

  readonly #graph: Graph;
  readonly #known = new Map<string, GraphNode>();
  readonly #budget: Budget;
  readonly #flow = new Dataflow<NodeResult>({
    ...RULES,
    // A node in a cycle does not run, and what it spent before must not count.
    inCycle: (id, cycle) => {
      this.#jobs?.drop(id);
      return this.#metered(id, this.#budget.meterOf(id), () => RULES.inCycle(id, cycle));
    },
  });
  /** Kept between edits, so that asking about every node of a chain walks it once. */
  readonly #models = new Map<string, Model>();
  /** For each group, the id of the group node whose inputs its own nodes are shown with. */
  #callers = new Map<string, string>();
  #fileModel: string;
  /** Their results depend on all that is before them, and not only on the values that come by their wires. */
  readonly #traces = new Set<string>();
  #jobs?: Jobs;
  #borrowedJobs?: Jobs;

  constructor(
    graph: Graph,
    private readonly domain?: Domain,
  ) {
    this.#graph = graph;
    this.#budget = new Budget(graph, this.#flow);
    this.#fileModel = graph.settings.model;
    this.#follow({ ids: new Set(graph.nodes().map(({ id }) => id)), settings: false });
    graph.subscribe((change) => this.#follow(change));
  }

  /** Never throws, and returns the same object for as long as the result is unchanged. */
  result(id: string): NodeResult {
    if (!this.#budget.heavy.size) this.#flow.get(id);
    if (this.#budget.heavy.size) this.#audit(this.#graph.node(id)?.group);
    return this.#flow.get(id) ?? { error: `There is no node "${id}".`, origin: id };
  }

  /** For a copy of another's graph: long work that the other has done is not done again. */
  reuseLongWorkOf(original: Evaluation): void {
    this.#borrowedJobs = original.#jobs;
  }

  /** From now on, a node does not finish long work by itself. `onAwait` is called when some is waiting to be advanced. */
  putOffLongWork(onAwait: () => void): Jobs {
    const rerun = (id: string): void => {
      this.#flow.touch(id);
      this.result(id);
    };
    return (this.#jobs = new Jobs({ onAwait, rerun, announce: (ids) => this.#announce(ids) }));
  }

  /** The given nodes, and all that their results need. */
  upstream(ids: Iterable<string>): Set<string> {
    return this.#flow.reach(ids, 'dependencies');
  }

  /** The nodes inside these group nodes get those nodes' inputs. Inside any other group, they get the defaults. */
  enter(callers: readonly GraphNode[]): void {
    const before = [...this.#callers.keys()];
    this.#callers = new Map(callers.map((caller) => [groupRunBy(caller)!, caller.id]));
    this.#renew(new Set([...before, ...this.#callers.keys()].flatMap((group) => this.#inputsOf(group))), new Set());
  }

  /** The model whose dimension and terms the node's own inputs have. Found without computing anything. */
  modelOf(id: string): Model {
    const path = new Set<string>();
    let model: Model | undefined;
    for (let node = this.#graph.node(id); node && !path.has(node.id) && !(model = this.#models.get(node.id));) {
      path.add(node.id);
      const spec = definitionOf(this.#graph, node)?.inputs.model;
      const hasModel = spec?.widget === 'model' && (!spec.followsOperands || node.inputs?.model !== undefined);
      if (hasModel && typeof node.inputs?.model === 'string') model = registryOf(this.#graph).model(node.inputs.model);
      if (hasModel) break;
      node = this.#modelSource(node);
    }
    model ??= fileModelOf(this.#graph);
    for (const visited of path) this.#models.set(visited, model);
    return model;
  }

  /** The nodes that are shown inside a group have a budget of their own, and take their inputs from the levels above. */
  #audit(group: string | undefined): void {
    const opened = [undefined, ...this.#callers.keys()];
    for (const scope of opened.includes(group) ? opened.slice(0, opened.indexOf(group) + 1) : [group])
      this.#budget.audit(scope);
  }

  #runOf(node: GraphNode): Computation<NodeResult> {
    const { id } = node;
    const meter = this.#budget.meterOf(id);
    const run = runOf({ graph: this.#graph, meter, domain: this.domain }, node, this.#callerOf(node));
    return {
      dependencies: run.dependencies,
      needs: run.needs?.bind(run),
      compute: (read) => {
        const jobs = this.#jobs;
        if (jobs?.isUnderWay(id, run, read)) return this.#metered(id, meter, () => jobs.resume(id, meter), true);
        this.onCompute?.(id);
        meter.keep = (jobs ?? this.#borrowedJobs)?.keeperFor(id, !jobs);
        return this.#metered(id, meter, () => jobs?.start(id, run, read, meter) ?? resultAtOnce(run.compute(read)));
      },
    };
  }

  #metered(id: string, meter: Meter, compute: () => NodeResult, isResumed?: boolean): NodeResult {
    try {
      return this.#budget.spend(id, meter, compute, isResumed);
    } catch (error) {
      if (error instanceof OverBudget) return { error: error.message, origin: id };
      throw error;
    }
  }

  #modelSource(node: GraphNode): GraphNode | undefined {
    const graph = this.#graph;
    const holder = controlOf(graph, node)?.kind === 'group-input' ? this.#callerOf(node) : node;
    const inputs = holder && definitionOf(graph, holder)?.inputs;
    const carriesOperand = ({ input, wire }: Link): boolean => {
      const [wanted, given] = [inputs?.[input]?.type, typeOnWire(graph, wire)];
      return wanted === 'any' ? isMultivectorType(given) : isMultivectorType(wanted) && given !== 'vector';
    };
    const operand = linksOf(holder ?? node).find(
      (link) => (holder === node || link.input === socketName(node)) && carriesOperand(link),
    );
    if (operand) return graph.node(operand.wire.from);
    const group = groupRunBy(node);
    return group === undefined ? undefined : [...socketsOf(graph, group, GROUP_OUTPUT).values()][0];
  }

  #callerOf({ group }: GraphNode): GraphNode | undefined {
    const id = group === undefined ? undefined : this.#callers.get(group);
    return id === undefined ? undefined : this.#graph.node(id);
  }

  #inputsOf(group: string): string[] {
    return this.#graph
      .members(group)
      .flatMap((node) => (controlOf(this.#graph, node)?.kind === 'group-input' ? node.id : []));
  }

  #follow({ ids }: Change): void {
    const isAllNew = this.#budget.divide() || this.#graph.settings.model !== this.#fileModel;
    const changed = new Set(isAllNew ? this.#known.keys() : []);
    this.#fileModel = this.#graph.settings.model;
    const groups = new Set<string>();
    for (const id of ids) {
      const [node, known] = [this.#graph.node(id), this.#known.get(id)];
      if (node && known && computesAlike(node, known)) continue;
      if (node) this.#known.set(id, node);
      else this.#known.delete(id);
      changed.add(id);
      for (const group of [node?.group, known?.group]) if (group !== undefined) groups.add(group);
    }
    for (const [group, caller] of this.#callers) {
      if (changed.has(caller)) for (const id of this.#inputsOf(group)) changed.add(id);
    }
    // Which wires a bypassed group node hands on depends on the group's sockets.
    for (const id of this.#flow.reach([...groups].map(cellOfGroup), 'dependents')) {
      if (this.#graph.node(id)?.bypassed) changed.add(id);
    }
    this.#renew(changed, groups);
  }

  #renew(ids: ReadonlySet<string>, groups: ReadonlySet<string>): void {
    if (!ids.size) return;
    this.#models.clear();
    for (const id of ids) {
      const node = this.#graph.node(id);
      this.#flow.set(id, node && this.#runOf(node));
      if (node && controlOf(this.#graph, node)?.kind === 'sweep') this.#traces.add(id);
      else this.#traces.delete(id);
      this.#jobs?.drop(id, !node);
    }
    for (const group of groups) {
      this.#flow.set(
        cellOfGroup(group),
        this.#graph.members(group).length ? groupCheck(this.#graph, group) : undefined,
      );
    }
    this.#announce(ids, [...groups].map(cellOfGroup));
  }

  /** `groupCells` is given for an edit, and not for work that has ended. */
  #announce(ids: ReadonlySet<string>, groupCells?: readonly string[]): void {
    let known: Set<string> | undefined;
    const reached = (): Set<string> =>
      (known ??= this.#flow.reach([...ids, ...(groupCells ?? []), ...this.#budget.heavy], 'dependents'));
    for (const id of groupCells ? this.#traces : []) if (reached().has(id)) this.#flow.touch(id);
    this.#budget.followEdit(ids, reached);
    this.onInvalidate?.(reached());
  }
}

/** Moving, renaming or colouring a node leaves its inputs the same object, and costs nothing. */
function computesAlike(a: GraphNode, b: GraphNode): boolean {
  const isSameSocket = !isBoundary(a) || a.label === b.label;
  return a.type === b.type && a.inputs === b.inputs && a.bypassed === b.bypassed && a.group === b.group && isSameSocket;
}

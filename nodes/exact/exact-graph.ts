import type { Graph } from '../../engine/document/graph';
import { DEFAULT_OUTPUT, type GraphNode, type Wire } from '../../engine/document/types';
import { CyclideError, unlessRefused } from '../../engine/error';
import type { ExactOperand } from '../../engine/exact/models/exact-arithmetic';
import type { Exact } from '../../engine/exact/numbers/exact';
import type { Model } from '../../engine/models/shared/model';
import type { NodeDefinition } from '../define/definition';
import { List, type Value } from '../define/values';
import { nameOf } from '../edits/names';
import { TRACE } from '../families/lists';
import { GROUP_INPUT, GROUP_OUTPUT } from '../families/structure';
import { readInputs, type ReadInput } from '../runtime/arguments';
import type { Evaluation } from '../runtime/evaluation';
import { definitionOf, groupRunBy, socketName, socketsOf } from '../runtime/groups';
import { invoke } from '../runtime/invocation';
import { bypassOf } from '../runtime/node-formula';
import { ExactInputs, type Paired } from './exact-inputs';
import { exactOutput, hasExactRule } from './exact-node';
import { LENGTH_INPUTS } from './exact-rules';
import type { ExactValues, Leaf } from './exact-values';

/** A value or a list of them, each with the way to its formula. */
export type PairedTree = Paired | readonly PairedTree[];

type Outputs = Readonly<Record<string, PairedTree | undefined>>;
type TreeArgument = Pick<ReadInput, 'input' | 'key' | 'spec'> & {
  readonly isWired: boolean;
  readonly isItem?: boolean;
  readonly tree: PairedTree;
};

/** One run of a group, or the level outside all groups. */
export interface ExactScope {
  readonly given?: (socket: string) => PairedTree;
  readonly results: Map<string, Outputs>;
}

const isList = (tree: PairedTree): tree is readonly PairedTree[] => Array.isArray(tree);
export const pairedLeavesOf = (tree: PairedTree): Paired[] => (isList(tree) ? tree.flatMap(pairedLeavesOf) : [tree]);
const valueOfTree = (tree: PairedTree): Value => (isList(tree) ? new List(tree.map(valueOfTree)) : tree.value);

function paired(value: Value, exactOf: (leaf: Leaf, index: number) => ExactOperand, index = 0): PairedTree {
  if (value instanceof List) return value.items.map((item, i) => paired(item, exactOf, i));
  let exact: ExactOperand | undefined;
  return { value, exact: () => (exact ??= exactOf(value, index)) };
}

/** Runs a graph beside its numbers. Each value's formula is worked out only when it is asked for. */
export class ExactGraph {
  /** The nodes whose wired inputs have chosen a way. */
  readonly branches = new Set<string>();

  constructor(
    private readonly graph: Graph,
    private readonly evaluation: Evaluation,
    private readonly values: ExactValues,
    private readonly sliders: ReadonlyMap<string, Exact>,
    private readonly onNode: (id: string) => void,
  ) {}

  onWire({ from, output = DEFAULT_OUTPUT }: Wire, scope: ExactScope): PairedTree {
    if (!scope.results.has(from)) scope.results.set(from, this.#outputs(this.graph.node(from)!, scope));
    const tree = scope.results.get(from)![output];
    if (!tree) throw new CyclideError(`"${from}" has no value for its output "${output}".`);
    return tree;
  }

  /** The inside of a group node. */
  scopeOf(caller: GraphNode, outer: ExactScope): ExactScope {
    const inputs = readInputs(definitionOf(this.graph, caller)!, caller.inputs);
    return {
      results: new Map(),
      given: (socket) =>
        this.#treeOf(
          inputs.find(({ input }) => input === socket)!,
          outer,
        ),
    };
  }

  #outputs(node: GraphNode, scope: ExactScope): Outputs {
    const { graph, values } = this;
    const definition = definitionOf(graph, node);
    const symbol = this.sliders.get(node.id);
    if (symbol) return { out: paired(symbol.present.value, () => symbol) };
    if (node.bypassed)
      return Object.fromEntries(
        bypassOf(graph, node).passes.map(([name, link]) => [name, link ? this.onWire(link.wire, scope) : []]),
      );
    if (!definition) throw new CyclideError(`"${node.id}" is of an unknown type.`);
    if (node.type === GROUP_INPUT && scope.given) return { out: scope.given(socketName(node)) };
    const inputs = readInputs(definition, node.inputs);
    if (node.type === GROUP_OUTPUT)
      return {
        out: this.#treeOf(
          inputs.find(({ input }) => input === 'value')!,
          scope,
        ),
      };
    const group = groupRunBy(node);
    if (group !== undefined) {
      const inner = this.scopeOf(node, scope);
      return Object.fromEntries(
        [...socketsOf(graph, group, GROUP_OUTPUT)].map(([name, { id }]) => [
          name,
          unlessRefused(() => this.onWire({ from: id }, inner), undefined),
        ]),
      );
    }
    if (!hasExactRule(definition) && !scope.given) {
      const found = Object.entries(this.evaluation.result(node.id).outputs ?? {});
      return Object.fromEntries(
        found.map(([output, value]) => [
          output,
          paired(value, (leaf) => values.asConstants(leaf, sourceName(node, output))),
        ]),
      );
    }
    if (node.type === TRACE) throw new CyclideError('A Trace inside a group has no formulas.');

    // The branch that a Switch does not take may have an error.
    const treeOf = (read: ReadInput): PairedTree =>
      definition.lazy
        ? unlessRefused(
            () => this.#treeOf(read, scope),
            paired(0, () => values.symbols.zero),
          )
        : this.#treeOf(read, scope);
    const given = inputs.map((read): TreeArgument => ({
      ...read,
      isWired: read.value === undefined,
      tree: treeOf(read),
    }));
    const isEach = given.some(({ input, tree }) => input === 'each' && !isList(tree) && tree.value === true);
    const spread = (argument: TreeArgument): TreeArgument[] =>
      isEach && argument.spec.holds === 'list'
        ? (argument.tree as PairedTree[]).map((tree) => ({ ...argument, tree, isItem: true }))
        : [argument];
    return this.#mapped(node, definition, given.flatMap(spread));
  }

  #treeOf(read: ReadInput, scope: ExactScope): PairedTree {
    if (read.value !== undefined) return paired(read.value, (leaf) => this.values.literal(leaf));
    return read.wire ? this.onWire(read.wire, scope) : read.items!.map((item) => this.#treeOf(item, scope));
  }

  /** Pairs lists by index, as the graph does. */
  #mapped(node: GraphNode, definition: NodeDefinition, given: readonly TreeArgument[]): Outputs {
    const listIn = ({ tree, spec, isItem }: TreeArgument): readonly PairedTree[] | undefined =>
      isList(tree) && (spec.holds !== 'list' || isItem) ? tree : undefined;
    const lengths = given.flatMap((argument) => listIn(argument)?.length ?? []);
    if (!lengths.length) return this.#once(node, definition, given);
    const runs = Array.from({ length: lengths.find((length) => length !== 1) ?? 1 }, (_, i) =>
      this.#mapped(
        node,
        definition,
        given.map((argument) => ({
          ...argument,
          tree: listIn(argument)?.[i] ?? listIn(argument)?.[0] ?? argument.tree,
        })),
      ),
    );
    return Object.fromEntries(
      Object.keys(definition.outputs).map((name) => [
        name,
        runs.every((run) => run[name]) ? runs.map((run) => run[name]!) : undefined,
      ]),
    );
  }

  #once(node: GraphNode, definition: NodeDefinition, given: readonly TreeArgument[]): Outputs {
    const { values } = this;
    let seen: [inputs: Record<string, unknown>, model: Model] | undefined;
    const watched: NodeDefinition = {
      ...definition,
      evaluate: (inputs, model, tariff) => ((seen = [inputs, model]), definition.evaluate(inputs, model, tariff)),
    };
    const items = given.filter(({ isItem }) => isItem);
    const numeric = given.map((argument) => {
      const { input, key, spec, tree, isItem } = argument;
      return {
        input,
        key,
        spec,
        value: input === 'each' ? false : valueOfTree(tree),
        item: isItem ? items.indexOf(argument) : undefined,
      };
    });
    const results = invoke(watched, numeric, this.graph.settings.model);
    const inputs = new ExactInputs(
      values,
      seen![1],
      given.map((argument) => ({ ...argument, leaves: pairedLeavesOf(argument.tree) })),
      seen![0],
      nameOf(node),
    );
    const branchOn = (input: string): void => void (inputs.isWired(input) && this.branches.add(nameOf(node)));
    if (Object.hasOwn(LENGTH_INPUTS, definition.id)) branchOn(LENGTH_INPUTS[definition.id]);
    const exactOf =
      (output: string) =>
      (value: Leaf, index: number): ExactOperand => {
        const name = sourceName(node, output);
        const exact = hasExactRule(definition)
          ? exactOutput(definition, { inputs, values, output, value, index, branchOn }, name)
          : values.asConstants(value, name);
        this.onNode(node.id);
        return exact;
      };
    return Object.fromEntries(
      Object.entries(results).map(([output, value]) => [
        output,
        value instanceof CyclideError ? undefined : paired(value, exactOf(output)),
      ]),
    );
  }
}

export const sourceName = (node: GraphNode, output: string): string =>
  output === DEFAULT_OUTPUT ? nameOf(node) : `${nameOf(node)} ${output}`;

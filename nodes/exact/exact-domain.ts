import { DEFAULT_OUTPUT, type GraphNode } from '../../engine/document/types';
import { linksOf } from '../../engine/document/wires';
import { CyclideError } from '../../engine/error';
import type { ExactOperand } from '../../engine/exact/models/exact-arithmetic';
import type { Exact } from '../../engine/exact/numbers/exact';
import type { InputSpec, NodeDefinition } from '../define/definition';
import { exactOf, ExactRun, Paired } from '../define/exact-run';
import type { ExactValues, Leaf } from '../define/exact-values';
import { deferredList, Curve, isHandedOn, List, type Value } from '../define/values';
import { nameOf } from '../edits/names';
import { resultsOn, type RunOnce } from '../runtime/invocation';
import { modelFor } from '../runtime/node-model';
import { receivedInputs } from '../runtime/received-inputs';
import type { NodeResult } from '../runtime/node-result';
import type { Domain } from '../runtime/node-run';
import { exactOutput } from './exact-node';

function eachLeaf(value: Value, change: (leaf: Leaf, index: number) => Leaf | Paired, index = 0): Value {
  if (!(value instanceof List)) return change(value, index) as Value;
  const changed = (): List => new List(value.items.map((item, i) => eachLeaf(item, change, i)));
  return value.isDeferred ? deferredList(List, value.size, changed) : changed();
}

const plainLeaf = (leaf: Leaf | Paired): Leaf => (leaf instanceof Paired ? leaf.value : leaf);
const hasNoExactForm = (leaf: Leaf): boolean =>
  typeof leaf === 'boolean' || typeof leaf === 'string' || leaf instanceof Curve;

export const sourceName = (node: GraphNode, output: string): string =>
  output === DEFAULT_OUTPUT ? nameOf(node) : `${nameOf(node)} ${output}`;

/** Each node runs in floats, and pairs its results with their exact forms. Those are worked out only when asked for. */
export class ExactDomain implements Domain {
  /** The nodes whose wired inputs have chosen a way. */
  readonly branches = new Set<string>();

  constructor(
    private readonly values: ExactValues,
    private readonly sliders: ReadonlyMap<string, Exact>,
    private readonly onNode: (id: string) => void,
  ) {}

  plain(result: NodeResult): NodeResult {
    if (!result.outputs) return result;
    const outputs = Object.entries(result.outputs).map(([name, value]) => [name, eachLeaf(value, plainLeaf)]);
    return { ...result, outputs: Object.fromEntries(outputs) };
  }

  runnerOf(node: GraphNode): RunOnce {
    return (definition, given, setting, meter) => {
      const plain = given.map((argument) => ({ ...argument, value: eachLeaf(argument.value, plainLeaf) }));
      const model = modelFor(definition, plain, setting);
      // A list or a switch hands its items on as they are, and so needs no rule.
      const own = plain.map((argument, i) => (isHandedOn(argument.spec) ? given[i] : argument));
      const numeric = receivedInputs(definition, own, model, meter);
      const results = resultsOn(definition, plain, numeric, model, meter);
      this.#noteBranch(node, definition, 'length');

      const exactForm = (output: string, leaf: Leaf, index: number): ExactOperand => {
        this.#noteBranch(node, definition, 'choice');
        if (given.some(({ spec }) => isHandedOn(spec))) return exactOf(leaf, this.values);
        const run = new ExactRun(this.values, { name: nameOf(node), model, given, numeric }, output, leaf, index);
        return this.sliders.get(node.id) ?? exactOutput(definition, run, sourceName(node, output));
      };
      const paired = (output: string, value: Value): Value =>
        eachLeaf(value, (leaf, index) => {
          if (hasNoExactForm(leaf)) return leaf;
          return new Paired(plainLeaf(leaf), () => {
            const exact = exactForm(output, leaf, index);
            this.onNode(node.id);
            return exact;
          });
        });
      return Object.fromEntries(
        Object.entries(results).map(([output, value]) => [
          output,
          value instanceof CyclideError ? value : paired(output, value),
        ]),
      );
    };
  }

  #noteBranch(node: GraphNode, { inputs }: NodeDefinition, kind: InputSpec['decides']): void {
    if (linksOf(node).some(({ input }) => inputs[input]?.decides === kind)) this.branches.add(nameOf(node));
  }
}

import type { Graph } from '../../engine/document/graph';
import { CyclideError, withRemedy } from '../../engine/error';
import { isExactlyZero, type ExactOperand } from '../../engine/exact/models/exact-arithmetic';
import { ExactVersor } from '../../engine/exact/models/exact-versor';
import { mainOutputOf } from '../define/definition';
import { exactOf } from '../define/exact-run';
import { leavesOf } from '../define/values';
import { nameOf } from '../edits/names';
import { sliderValue } from '../edits/sliders';
import { isSymbol, upstreamNodes } from '../edits/upstream-nodes';
import { copyOfGraph } from '../registry';
import { Evaluation } from '../runtime/evaluation';
import { definitionOf } from '../runtime/groups';
import { refusalOn, valueOn } from '../runtime/node-result';
import { ExactDomain, sourceName } from './exact-domain';
import { ExactValues } from '../define/exact-values';
import { isTypedSum, unwiredLetters, withLettersWired } from './letters';

export interface DerivationRequest {
  readonly id: string;
  /** By default, the one that stands for the node. */
  readonly output?: string;
  /** Which item of a list, from 0. */
  readonly item?: number;
  /** The sliders, by id or by symbol, that are taken as the numbers that they now are. */
  readonly fixed?: readonly string[];
  /** For a node inside a group: the group nodes that lead to it. */
  readonly path?: readonly string[];
  /** Typed text is then kept as it was typed, and its unwired letters are the numbers that they now are. */
  readonly isForCode?: boolean;
}

export interface SliderSymbol {
  readonly id: string;
  readonly name: string;
  readonly label: string;
  readonly value: number;
  readonly isFixed: boolean;
  /** It is no slider, but a letter that has no wire. */
  readonly isLetter: boolean;
}

/** A node's exact value, with all that must be said beside it. */
export interface Derivation {
  /** With a slider for each letter that is a symbol. */
  readonly graph: Graph;
  /** With its output filled in. */
  readonly request: DerivationRequest;
  readonly title: string;
  readonly values: ExactValues;
  readonly value: ExactOperand;
  readonly sliders: readonly SliderSymbol[];
  readonly branches: ReadonlySet<string>;
}

type Report = (share: number) => void;

/**
 * Unwired letters are symbols wherever an identity is in question: in the formulas of a Formula or an Expression, and of
 * whatever comes to 0. Otherwise they are numbers, like any typed input. `report` is told the share that is done.
 */
export function derive(graph: Graph, request: DerivationRequest, report?: Report): Derivation {
  const { id, path = [], isForCode } = request;
  const node = graph.node(id);
  if (!node) throw new CyclideError(`There is no node "${id}".`);
  const upstream = upstreamNodes(graph, [id, ...path]);
  const letters = isForCode ? [] : unwiredLetters(graph, upstream);
  if (!letters.length || !isTypedSum(graph, node)) {
    const plain = derived(graph, request, [], report);
    if (!letters.length || !isExactlyZero(plain.value)) return plain;
  }
  const wired = copyOfGraph(graph, { nodes: withLettersWired(upstream, letters) });
  return derived(
    wired,
    request,
    letters.map(({ slider }) => slider.id),
    report,
  );
}

const isEmpty = (versor: ExactOperand): boolean =>
  versor instanceof ExactVersor && versor.steps.some((step) => 'element' in step && !step.element.size);

function derived(graph: Graph, request: DerivationRequest, letters: readonly string[], report?: Report): Derivation {
  const { id, path = [], fixed = [], isForCode } = request;
  const node = graph.node(id)!;
  const callers = path.map((caller) => graph.node(caller)!);
  const values = new ExactValues(isForCode);
  const upstream = upstreamNodes(graph, [id, ...path]);
  const sliders = upstream.filter(isSymbol).map((slider): SliderSymbol => {
    const isLetter = letters.includes(slider.id);
    const name = values.names.take(slider.label ?? slider.id, isLetter ? slider.label! : slider.id);
    return {
      id: slider.id,
      name,
      label: nameOf(slider),
      value: sliderValue(graph, slider),
      isFixed: fixed.includes(slider.id) || fixed.includes(name),
      isLetter,
    };
  });
  const symbols = new Map(
    sliders
      .filter(({ isFixed }) => !isFixed)
      .map(({ id: own, name, value }) => [own, values.symbols.add({ name, value, isFixed: false })]),
  );
  const done = new Set<string>();
  const domain = new ExactDomain(values, symbols, (own) => report?.(done.add(own).size / (upstream.length + 1)));
  const evaluation = new Evaluation(graph, domain);
  evaluation.enter(callers);
  const paired = evaluation.result(id);
  const result = domain.plain(paired);
  if (!result.outputs) throw new CyclideError(`${result.origin}: ${evaluation.result(result.origin).error}`);
  const output =
    request.output ??
    [mainOutputOf(definitionOf(graph, node), result.outputs), ...Object.keys(result.outputs)].find(
      (name) => name in result.outputs!,
    );
  const refusal = refusalOn({ from: id, output }, result);
  if (refusal) throw new CyclideError(`${id}: ${refusal}`);

  try {
    const leaves = leavesOf(valueOn({ from: id, output }, paired));
    const leaf = leaves[request.item ?? (leaves.length === 1 ? 0 : -1)];
    if (!leaves.length) throw new CyclideError(`"${id}" is an empty list.`);
    if (leaf === undefined) {
      const problem = `"${id}" is a list of ${leaves.length}. Choose one of its items, from 1 to ${leaves.length}.`;
      throw withRemedy(new CyclideError(problem), 'choose-item');
    }
    const value = exactOf(leaf, values);
    // A Formula may be a scalar only at these values, as a e1 − b e1 is at a = b, or a versor only by rounding.
    const isByChance =
      output === 'number' ? values.numericSources.has(sourceName(node, output)) : output === 'versor' && isEmpty(value);
    if (isTypedSum(graph, node) && isByChance && result.outputs.out) {
      const general = derived(graph, { ...request, output: 'out' }, letters, report);
      if (!general.values.numericSources.has(sourceName(node, 'out'))) return general;
    }
    return {
      graph,
      request: { ...request, output },
      title: nameOf(node),
      values,
      value,
      sliders,
      branches: domain.branches,
    };
  } catch (error) {
    // Firefox has a name of its own for a full stack.
    if (error instanceof RangeError || (error as Error).name === 'InternalError')
      throw new CyclideError(
        'The chain of nodes before it is too long for formulas. Try a node that is earlier in the chain.',
      );
    throw error;
  }
}

import type { Graph } from '../../engine/document/graph';
import { unlessRefused } from '../../engine/error';
import { isExactlyZero, type ExactOperand } from '../../engine/exact/models/exact-arithmetic';
import { ExactEntity } from '../../engine/exact/models/exact-entity';
import { ExactVersor } from '../../engine/exact/models/exact-versor';
import { Estimates, isSurelyNonzero, type Estimate } from '../../engine/exact/numbers/estimates';
import { Exact } from '../../engine/exact/numbers/exact';
import { seededShares } from '../../engine/geometry/fit/cloud';
import { Entity, Versor } from '../../engine/models/shared/entity';
import { formatNumber } from '../../engine/text/number';
import { leavesOf } from '../define/values';
import { editsToSlide } from '../edits/sliders';
import { copyOfGraph } from '../registry';
import { Evaluation } from '../runtime/evaluation';
import { derive, type Derivation, type SliderSymbol } from './derivation';
import { isTypedSum } from './letters';

/** Whether a node is zero for all values of its symbols. */
export type Verdict =
  | {
      readonly kind: 'proved';
      /** At some of the values that were tried, a typed text has no value. */
      readonly hasGaps: boolean;
    }
  | {
      readonly kind: 'false';
      readonly at: Readonly<Record<string, number>>;
      /** There. Of a vector or a multivector, its largest coefficient. */
      readonly value: number;
    }
  | { readonly kind: 'not proved' };

const DRAWS = 60;
/** A proof is tested at so many values, and must find the least of them within its conditions. */
const TESTS = { wanted: 20, least: 3 };
/** A smaller number of the graph's may be rounding, or what a numeric search has left. */
const CLEARLY_NONZERO = 1e-6;
/** When the symbols move by these shares, a true value stays within `KEPT` of itself, and rounding does not. */
const NUDGES = [1e-9, -2.3e-9, 3.7e-9, -5.1e-9, 7.9e-9, -9.7e-9];
const KEPT = 1e-3;

/** The present values, and then short decimals: near them, of several sizes, and whole. Some move one symbol alone. */
function* placesToTry(present: readonly number[]): Generator<readonly number[]> {
  yield present;
  const next = seededShares(1);
  const within = (low: number, high: number, places: number): number =>
    Number((low + (high - low) * next()).toFixed(places)) + 0;
  const ways: ((now: number) => number)[] = [
    () => within(0.1, 3, 1),
    () => within(-3, 3, 2),
    (now) => Number((now + (Math.abs(now) || 1) * within(-0.1, 0.1, 4)).toPrecision(4)),
    () => within(-1, 1, 2),
    () => within(-2, 4, 0),
    () => within(-10, 10, 1),
    () => within(-200, 200, 0),
  ];
  for (let draw = 0; present.length && draw < DRAWS; draw++) {
    const alone = draw % 3 === 2 ? Math.floor(next() * present.length) : undefined;
    yield present.map((now, i) => (i === (alone ?? i) ? ways[draw % ways.length](now) : now));
  }
}

const coefficientsOf = (value: ExactOperand): Exact[] =>
  value instanceof ExactVersor
    ? []
    : value instanceof ExactEntity
      ? [...(value.hasBlades ? value.blades.values() : [])]
      : [value].flat();

const largestOf = (numbers: readonly number[]): number =>
  numbers.reduce((most, number) => (Math.abs(number) > Math.abs(most) ? number : most), 0);

/** Runs a copy of the graph at other values of the symbols. */
class Trials {
  readonly symbols: readonly SliderSymbol[];
  hasGaps = false;
  readonly #graph: Graph;
  readonly #evaluation: Evaluation;
  #typed?: Derivation | false;

  constructor(private readonly derivation: Derivation) {
    this.symbols = derivation.sliders.filter(({ isFixed }) => !isFixed);
    this.#graph = copyOfGraph(derivation.graph);
    this.#evaluation = new Evaluation(this.#graph);
    this.#evaluation.enter((derivation.request.path ?? []).map((id) => this.#graph.node(id)!));
  }

  byName(place: readonly number[]): Map<string, number> {
    return new Map(this.symbols.map(({ name }, i) => [name, place[i]]));
  }

  /** The graph's largest coefficient, if it has a value there. */
  numberAt(place: readonly number[]): number | undefined {
    const { id, output, item = 0 } = this.derivation.request;
    this.#graph.apply(editsToSlide(this.#graph, Object.fromEntries(this.symbols.map((own, i) => [own.id, place[i]]))));
    const result = this.#evaluation.result(id);
    if (!result.outputs) return void (this.hasGaps ||= isTypedSum(this.#graph, this.#graph.node(result.origin)!));
    // A Formula that is a number or a versor now may be any multivector elsewhere.
    const { number, out } = result.outputs;
    const value =
      (isTypedSum(this.#graph, this.#graph.node(id)!) ? (number ?? out) : undefined) ?? result.outputs[output!];
    const leaf = value === undefined ? undefined : leavesOf(value)[item];
    if (leaf instanceof Versor) return 1;
    if (leaf instanceof Entity) return leaf.kind === 'blades' ? largestOf([...leaf.multivector.values]) : 1;
    return typeof leaf === 'number' ? leaf : Array.isArray(leaf) ? largestOf(leaf) : undefined;
  }

  /** Whether the graph's number there is more than rounding: it is steady, and beyond the error of the typed sums. */
  isClear(place: readonly number[], number: number): boolean {
    const isSteady = (share: number): boolean => {
      const nudged = this.numberAt(place.map((value, i) => value * (1 + share * (1 + i))));
      return nudged === undefined || Math.abs(Math.abs(nudged / number) - 1) < KEPT;
    };
    if (Math.abs(number) < CLEARLY_NONZERO || !NUDGES.every(isSteady)) return false;
    const { graph, request } = this.derivation;
    this.#typed ??= unlessRefused<Derivation | false>(() => derive(graph, { ...request, isForCode: true }), false);
    if (!this.#typed) return true;
    const byId = new Map(this.symbols.map(({ id }, i) => [id, place[i]]));
    const given = new Map(this.#typed.sliders.map(({ id, name, value }) => [name, byId.get(id) ?? value]));
    const estimates = new Estimates(this.#typed.values.symbols, given);
    return coefficientsOf(this.#typed.value).every((part) => isSurelyNonzero({ ...estimates.of(part), value: number }));
  }
}

/**
 * A proof needs a formula that is 0, and the graph's own numbers must bear it out at random values. A formula that is not
 * 0 shows nothing, since some relations are not known, so "false" needs values at which rounding is ruled out.
 * There is no verdict on a node that is no Formula or Expression, unless its formula is 0.
 */
export function verdictOn(derivation: Derivation): Verdict | undefined {
  const { graph, request, values, value, branches } = derivation;
  const isZero = isExactlyZero(value);
  if (!isZero && !isTypedSum(graph, graph.node(request.id)!)) return undefined;
  const isGeneral = !branches.size && !values.numericSources.size;
  const trials = new Trials(derivation);
  let tested = 0;
  for (const place of placesToTry(trials.symbols.map((symbol) => symbol.value))) {
    const given = trials.byName(place);
    const estimates = new Estimates(values.symbols, given);
    const isOutside = ({ value: own, error }: Estimate): boolean => !(own >= error);
    const applies = ![...values.symbols.conditions.values()].some((condition) => isOutside(estimates.of(condition)));
    const number = isZero && !applies ? undefined : trials.numberAt(place);
    if (number === undefined) continue;
    const falseWith = (found: number): Verdict => ({ kind: 'false', at: Object.fromEntries(given), value: found });

    const sure = applies && isGeneral ? coefficientsOf(value).map((part) => estimates.of(part)) : [];
    const exact = largestOf(sure.filter(isSurelyNonzero).map((part) => part.value));
    if (exact && Math.abs(exact - number) < CLEARLY_NONZERO * (1 + Math.abs(exact))) return falseWith(exact);
    if (trials.isClear(place, number)) return isZero && isGeneral ? { kind: 'not proved' } : falseWith(number);
    if (++tested === TESTS.wanted) break;
  }
  const isTested = tested >= (trials.symbols.length ? TESTS.least : 1);
  return isZero && isTested ? { kind: 'proved', hasGaps: trials.hasGaps } : { kind: 'not proved' };
}

/** `isQualified` says that remarks or conditions follow. */
export function verdictText(verdict: Verdict, { sliders, value }: Derivation, isQualified: boolean): string {
  if (verdict.kind === 'not proved')
    return 'Not proved: no proof was found, and no values at which it is surely not zero.';
  if (verdict.kind === 'false') {
    const at = Object.entries(verdict.at).map(([name, value]) => `${name} = ${String(value).replace('-', '−')}`);
    const result = `${value instanceof Exact ? 'it gives' : 'it has a coefficient of'} ${formatNumber(verdict.value, 5)}`;
    return `False as an identity: ${at.length ? `at ${at.join(', ')} ` : ''}${result}, not 0.`;
  }
  const free = sliders.filter(({ isFixed }) => !isFixed);
  const subject = free.some(({ isLetter }) => isLetter)
    ? ` for all numbers ${free.map(({ name }) => name).join(', ')}`
    : free.length
      ? ' for all values of its sliders'
      : '';
  const limits = `${verdict.hasGaps ? ', where it has a value' : ''}${isQualified ? ', within what follows' : ''}`;
  return `Proved: it is zero${subject}${limits}.`;
}

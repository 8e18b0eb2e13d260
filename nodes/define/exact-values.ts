import type { Multivector } from '../../engine/algebra/multivector';
import { CyclideError } from '../../engine/error';
import type { ExactOperand } from '../../engine/exact/models/exact-arithmetic';
import type { ExactBlades } from '../../engine/exact/models/exact-blades';
import { ExactEntity } from '../../engine/exact/models/exact-entity';
import { ExactFigures } from '../../engine/exact/models/exact-figures';
import { ExactVersor } from '../../engine/exact/models/exact-versor';
import { Exact } from '../../engine/exact/numbers/exact';
import { ExactFunctions } from '../../engine/exact/numbers/exact-functions';
import { Symbols } from '../../engine/exact/numbers/symbols';
import { TypedFunctions } from '../../engine/exact/numbers/typed-functions';
import { Identifiers } from '../../engine/exact/writing/identifiers';
import { asBlades, Entity, Versor } from '../../engine/models/shared/entity';
import { GeneralVersor } from '../../engine/models/shared/general-versor';
import { Meet } from '../../engine/models/shared/meet';
import type { Model } from '../../engine/models/shared/model';
import { termKey } from '../../engine/models/shared/terms';
import { EXACT_AGREEMENT } from '../../engine/numeric/tolerances';
import { AXES } from '../../engine/numeric/vector';
import { NOUNS, typeOf, type List, type Value } from './values';

export type Leaf = Exclude<Value, List>;

export interface NamedConstant {
  readonly name: string;
  readonly value: number;
  /** The name of the node that gave it. */
  readonly source: string;
}

/** The symbols of one derivation, and the ways between the graph's numbers and exact values. */
export class ExactValues {
  readonly symbols = new Symbols();
  readonly functions: ExactFunctions;
  readonly names = new Identifiers('sympy');
  readonly constants: NamedConstant[] = [];
  /** The nodes whose values were found numerically. One that is 0 has no constant. */
  readonly numericSources = new Set<string>();
  /** Those among them whose formula was found, and does not give the graph's numbers. */
  readonly disagreements = new Set<string>();
  readonly #models = new Map<Model, ExactFigures>();
  /** For the text of Expression, Equation and Formula nodes. */
  readonly typed: ExactFunctions;

  constructor(isForCode = false) {
    this.functions = new ExactFunctions(this.symbols, isForCode);
    this.typed = isForCode ? new TypedFunctions(this.symbols) : this.functions;
  }

  in(model: Model): ExactFigures {
    if (model.whyNoBlades)
      throw new CyclideError(
        `${model.name} keeps no blades, and so has no formulas. They are found in models of up to four copies of CGA.`,
      );
    return (
      this.#models.get(model) ??
      this.#models.set(model, new ExactFigures(model, this.functions, (other) => this.in(other))).get(model)!
    );
  }

  /** What was typed. */
  literal(value: Leaf): ExactOperand {
    if (typeof value === 'number') return this.symbols.number(value);
    if (Array.isArray(value)) return value.map((part) => this.symbols.number(part));
    throw withoutExactForm(value);
  }

  /** A value that was found numerically, with a name for each of its numbers. */
  asConstants(value: Leaf, source: string): ExactOperand {
    this.numericSources.add(source);
    const constant = (number: number, suffix = ''): Exact => {
      const name = this.names.take(`${source} ${suffix}`);
      this.constants.push({ name, value: number, source });
      return this.symbols.add({ name, value: number, isFixed: true });
    };
    const bladesOf = (x: Multivector): ExactBlades =>
      new Map(
        x.terms().map(([blade, number]) => [blade, constant(number, x.algebra.keyOf(blade).replaceAll('^', ''))]),
      );
    if (typeof value === 'number') return constant(value);
    if (Array.isArray(value)) return value.map((part, axis) => constant(part, AXES[axis]));
    if (value instanceof Versor) {
      const steps = value.factors.toReversed().map((factor) => ({ element: bladesOf(factor) }));
      return new ExactVersor(value.model, this.in(value.model).exact, steps, !(value instanceof GeneralVersor));
    }
    if (!(value instanceof Entity)) throw withoutExactForm(value);
    const model = this.in(value.model);
    if (value instanceof Meet) {
      const parts = value.operands.map((operand) => this.asConstants(operand, source) as ExactEntity);
      return new ExactEntity(value.model, undefined, 'ipns', () => parts);
    }
    const { multivector } = asBlades(value);
    // A surface has fewer terms than blades, and they say more.
    const terms =
      value.form === 'ipns' && value.model.polynomialOf(value)
        ? value.model.surfaceTerms(value)?.terms.filter(({ coefficient }) => coefficient)
        : undefined;
    const isSum =
      terms &&
      !asBlades(value.model.fromTerms(terms))
        .multivector.plus(multivector, -1)
        .values.some((rest) => Math.abs(rest) > EXACT_AGREEMENT.cancelled * largestIn(multivector.values));
    return isSum
      ? model.fromTerms(
          terms.map((term) => ({
            ...term,
            coefficient: constant(term.coefficient, termKey(term).replace(/[*^]/g, '')),
          })),
        )
      : new ExactEntity(value.model, bladesOf(multivector), value.form);
  }

  /**
   * The exact value, if at the sliders' present values it is the graph's. Where a node has rewritten a figure in a way
   * that the formulas do not follow, this finds out. A figure's sign is the node's to choose.
   */
  agreeing(exact: ExactOperand, value: Leaf, maySwapSign: boolean): ExactOperand | undefined {
    if (value instanceof Versor) return exact instanceof ExactVersor ? exact : undefined;
    if (value instanceof Meet) {
      const parts = exact instanceof ExactEntity ? exact.parts?.() : undefined;
      const agreed =
        parts?.length === value.operands.length
          ? parts.map((part, i) => this.agreeing(part, value.operands[i], true))
          : [undefined];
      return agreed.includes(undefined)
        ? undefined
        : new ExactEntity(value.model, undefined, 'ipns', () => agreed as ExactEntity[]);
    }
    if (!(value instanceof Entity)) {
      const [parts, numbers] = [[exact].flat(), [value].flat() as number[]];
      const areAll = parts.length >= numbers.length && parts.every((part) => part instanceof Exact);
      return areAll && signOfAgreement(numbers.map((number, i) => [parts[i] as Exact, number])) === 1
        ? Array.isArray(exact)
          ? exact.slice(0, numbers.length)
          : exact
        : undefined;
    }
    const model = this.in(value.model);
    const entity = model.entityOf(exact);
    const { zero, one } = this.symbols;
    const { multivector } = asBlades(value);
    const blades = new Set([...entity.blades.keys(), ...multivector.set.blades]);
    const sign = signOfAgreement(
      [...blades].map((blade) => [entity.blades.get(blade) ?? zero, multivector.coefficient(blade)]),
    );
    // A figure that is 0 only now cannot tell which way the node goes at other values.
    if (!sign || (maySwapSign ? multivector.isZero && entity.blades.size : sign < 0)) return undefined;
    return entity.rewritten(
      sign > 0 ? entity.blades : model.exact.combination([[one.negated(), entity.blades]]),
      value.form,
    );
  }
}

const largestIn = (values: readonly number[]): number =>
  values.reduce((most, value) => Math.max(most, Math.abs(value)), 0);

function signOfAgreement(pairs: readonly (readonly [Exact, number])[]): number | undefined {
  const found = pairs.map(([{ present }]) => present);
  const slack =
    EXACT_AGREEMENT.kept * largestIn(pairs.map(([, number]) => number)) +
    EXACT_AGREEMENT.cancelled * largestIn(found.map(({ size }) => size));
  return [1, -1].find((sign) => found.every(({ value }, i) => Math.abs(sign * value - pairs[i][1]) <= slack));
}

const withoutExactForm = (value: Leaf): CyclideError =>
  new CyclideError(`It is ${NOUNS[typeOf(value)]}, and only numbers, vectors, entities and versors have formulas.`);

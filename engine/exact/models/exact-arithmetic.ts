import { gradeOf } from '../../algebra/blades';
import { AlgebraDomain } from '../../language/domains/algebra-domain';
import type { Primitives, ProductKind } from '../../language/domains/primitives';
import { givenValue, isGivenName } from '../../language/formulas/formula-names';
import { interpret } from '../../language/interpret';
import type { SyntaxTree } from '../../language/tree';
import { DEFAULT_PARAMETER } from '../../language/vocabulary';
import { asBlades } from '../../models/shared/entity';
import type { Model } from '../../models/shared/model';
import { perform } from '../../models/shared/operations';
import { rawWedge } from '../../models/shared/raw-products';
import { Exact, NotExact } from '../numbers/exact';
import type { ExactFunctions } from '../numbers/exact-functions';
import type { ExactBlades } from './exact-blades';
import { ExactEntity } from './exact-entity';
import { exactExponential } from './exact-exponential';
import { ExactModel } from './exact-model';
import { ExactVersor } from './exact-versor';

export type ExactOperand = Exact | Exact[] | ExactEntity | ExactVersor;

/** Whatever the variables are. */
export const isExactlyZero = (x: ExactOperand): boolean =>
  x instanceof ExactEntity
    ? x.hasBlades && !x.blades.size
    : [x].flat().every((part) => part instanceof Exact && part.isZero);

/** The language's primitives in one model, on exact values. */
export class ExactArithmetic extends ExactModel implements Primitives<ExactOperand, Exact> {
  constructor(
    model: Model,
    readonly scalars: ExactFunctions,
  ) {
    super(model, scalars.symbols);
  }

  readonly isScalar = (x: ExactOperand): x is Exact => x instanceof Exact;
  readonly isVersor = (x: ExactOperand): boolean => x instanceof ExactVersor;
  readonly number = (value: number): Exact => this.symbols.number(value);
  readonly wholeOf = (x: Exact): number | undefined => x.whole;
  readonly coordinate = (axis: number): Exact => this.symbols.coordinates[axis];
  readonly refusal = (message: string): NotExact => new NotExact(message);

  /** A multivector with only a scalar part is a number. */
  readonly step = (_: SyntaxTree, work: () => ExactOperand): ExactOperand => {
    const x = work();
    return (x instanceof ExactEntity && x.hasBlades && this.exact.scalarOf(x.blades)) || x;
  };

  get domain(): AlgebraDomain<ExactOperand, Exact> {
    return new AlgebraDomain(this);
  }

  /** A Formula node's value. `typed` works out the parts that have numbers alone. */
  valueOfFormula(tree: SyntaxTree, inputs: ReadonlyMap<string, ExactOperand>, typed: ExactFunctions): ExactOperand {
    const named = (name: string): ExactOperand =>
      inputs.get(name) ?? (isGivenName(name) ? this.given(name) : this.number(DEFAULT_PARAMETER));
    return interpret(tree, new AlgebraDomain(this, named, typed));
  }

  entityOf(x: ExactOperand): ExactEntity {
    if (x instanceof ExactEntity) return x;
    if (x instanceof ExactVersor) return this.entity(x.expanded());
    const { algebra } = this.exact;
    const axisBlade = (axis: number): number => algebra.parseKey(`e${axis + 1}`).blade;
    const terms =
      x instanceof Exact
        ? [[0, x] as const]
        : x.slice(0, this.model.dimension).map((part, axis) => [axisBlade(axis), part] as const);
    return this.entity(new Map(terms.filter(([, value]) => !value.isZero)));
  }

  vectorOf(x: ExactOperand): Exact[] {
    if (Array.isArray(x)) return x;
    const { blades } = this.entityOf(x);
    return this.place.map(
      (_, axis) => blades.get(this.exact.algebra.parseKey(`e${axis + 1}`).blade) ?? this.symbols.zero,
    );
  }

  given(name: string): ExactOperand {
    const value = givenValue(name, this.model);
    return typeof value === 'number' ? this.symbols.pi : this.entity(this.exact.fixed(asBlades(value).multivector));
  }

  plus(a: ExactOperand, b: ExactOperand, sign: 1 | -1): ExactEntity {
    const { one } = this.symbols;
    const added = [sign > 0 ? one : one.negated(), this.entityOf(b).blades] as const;
    return this.#changed(a, (blades) => this.exact.combination([[one, blades], added]));
  }

  scaled(x: ExactOperand, factor: Exact): ExactEntity {
    const entity = this.entityOf(x);
    return entity.rewritten(this.exact.combination([[factor, entity.blades]]));
  }

  sandwich(left: ExactOperand, middle: ExactOperand, right: ExactOperand): ExactEntity | undefined {
    if (!(left instanceof ExactVersor && right instanceof ExactVersor) || middle instanceof ExactVersor)
      return undefined;
    if (right.inverse() !== left) return undefined;
    return this.moved(this.entityOf(middle), (part) => part.with(left.applyTo(part.blades)));
  }

  /** An intersection's parts move with it. */
  moved(entity: ExactEntity, move: (part: ExactEntity) => ExactEntity): ExactEntity {
    const { parts } = entity;
    const image = entity.hasBlades ? move(new ExactEntity(entity.model, entity.blades, entity.form)) : undefined;
    let movedParts: readonly ExactEntity[] | undefined;
    return new ExactEntity(this.model, image?.blades, image?.form, parts && (() => (movedParts ??= parts().map(move))));
  }

  multiplied(kind: ProductKind, a: ExactOperand, b: ExactOperand): ExactOperand {
    if (kind === 'geometric' && a instanceof ExactVersor && b instanceof ExactVersor) return b.followedBy(a);
    const pair = [a, b].map((x) => this.entityOf(x));
    const blades = this.exact.product(kind, pair[0].blades, pair[1].blades);
    const isWhole = ({ blades: own }: ExactEntity): boolean =>
      [...own.keys()].some((blade) => gradeOf(blade) === this.exact.algebra.names.length);
    // Only QCGA's duals depend on the form, and there a wedge of points has the outer one.
    const isOuter =
      kind === 'wedge' && this.model.hasOneWayDuals && pair.every(({ blades: own }) => own.size > 2)
        ? rawWedge(this.present(pair[0]), this.present(pair[1])).form === 'opns'
        : pair.some(({ form }) => form === 'opns') !== (kind !== 'wedge' && pair.filter(isWhole).length === 1);
    return new ExactEntity(this.model, blades, isOuter ? 'opns' : 'ipns');
  }

  primitive(name: string, [x, y]: readonly ExactOperand[]): ExactOperand {
    const { exact, scalars, model } = this;
    switch (name) {
      case 'reverse':
        return x instanceof ExactVersor && x.isMotion ? x.inverse() : this.#changed(x, (own) => exact.reversed(own));
      case 'inverse':
        return x instanceof ExactVersor ? x.inverse() : this.#changed(x, (own) => exact.inverse(own));
      case 'pow':
        return (x as ExactVersor).power(y as Exact);
      case 'exp':
        return this.entity(exactExponential(exact, scalars, this.entityOf(x).blades));
      case 'atan2':
        return scalars.angles.angleOf(x as Exact, y as Exact);
      case 'grade':
        return this.#changed(x, (own) => new Map([...own].filter(([blade]) => gradeOf(blade) === (y as Exact).whole)));
      case 'dual':
      case 'undual':
        return this.inOtherForm(this.entityOf(x), name);
      case 'bar':
        return this.#changed(x, (own) => exact.underKernelMap(own, (blade) => perform(model, 'overbar', blade)));
      default:
        throw new NotExact(`There is no exact ${name}.`);
    }
  }

  #changed(x: ExactOperand, change: (blades: ExactBlades) => ExactBlades): ExactEntity {
    const entity = this.entityOf(x);
    return entity.with(change(entity.blades));
  }
}

import { gradeOf } from '../../algebra/blades';
import type { Model } from '../../models/shared/model';
import { perform } from '../../models/shared/operations';
import { rawWedge } from '../../models/shared/raw-products';
import { givenValue } from '../../text/language/formula-names';
import { Exact, NoFormula } from '../numbers/exact';
import type { ExactFunctions } from '../numbers/exact-functions';
import { exactDot } from '../numbers/exact-roots';
import type { ExactAlgebra, ExactBlades } from './exact-blades';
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

/** The formula language's operations in one model, on exact values. */
export class ExactArithmetic extends ExactModel {
  constructor(
    model: Model,
    readonly functions: ExactFunctions,
  ) {
    super(model, functions.symbols);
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

  /** A multivector with only a scalar part is a number. */
  plain(x: ExactOperand): ExactOperand {
    return (x instanceof ExactEntity && x.hasBlades && this.exact.scalarOf(x.blades)) || x;
  }

  vectorOf(x: ExactOperand): Exact[] {
    const { blades } = this.entityOf(x);
    return this.place.map(
      (_, axis) => blades.get(this.exact.algebra.parseKey(`e${axis + 1}`).blade) ?? this.symbols.zero,
    );
  }

  given(name: string): ExactOperand {
    const value = givenValue(name, this.model);
    return typeof value === 'number' ? this.symbols.pi : this.entity(this.exact.fixed(value.multivector));
  }

  sum(a: ExactOperand, b: ExactOperand, sign: 1 | -1): ExactOperand {
    const { one, zero } = this.symbols;
    if (a instanceof Exact && b instanceof Exact) return a.plus(b, BigInt(sign));
    const factor = sign > 0 ? one : one.negated();
    if (a === zero || b === zero) return a === zero ? this.#scaled(b, factor) : a;
    if (Array.isArray(a) && Array.isArray(b))
      return [0, 1, 2].map((axis) => (a[axis] ?? zero).plus(b[axis] ?? zero, BigInt(sign)));
    const [first, second] = [a, b].map((x) => this.entityOf(x));
    return first.with(
      this.exact.combination([
        [one, first.blades],
        [factor, second.blades],
      ]),
    );
  }

  /** V X V⁻¹ is left to the versor, which does it by steps. */
  product(factors: readonly ExactOperand[]): ExactOperand {
    const stack: ExactOperand[] = [];
    for (const right of factors) {
      const [left, middle] = stack.slice(-2);
      if (
        left instanceof ExactVersor &&
        right instanceof ExactVersor &&
        middle &&
        !(middle instanceof ExactVersor) &&
        right.inverse() === left
      ) {
        const entity = this.entityOf(middle);
        stack.splice(
          -2,
          2,
          this.moved(entity, (part) => part.with(left.applyTo(part.blades))),
        );
      } else stack.push(right);
    }
    return stack.reduce((a, b) =>
      a instanceof ExactVersor && b instanceof ExactVersor ? b.followedBy(a) : this.multiplied('geometric', a, b),
    );
  }

  /** An intersection's parts move with it. */
  moved(entity: ExactEntity, move: (part: ExactEntity) => ExactEntity): ExactEntity {
    const { parts } = entity;
    const image = entity.hasBlades ? move(new ExactEntity(entity.model, entity.blades, entity.form)) : undefined;
    let movedParts: readonly ExactEntity[] | undefined;
    return new ExactEntity(this.model, image?.blades, image?.form, parts && (() => (movedParts ??= parts().map(move))));
  }

  multiplied(kind: Parameters<ExactAlgebra['product']>[0], a: ExactOperand, b: ExactOperand): ExactOperand {
    if (a instanceof Exact || b instanceof Exact)
      return kind === 'commutator'
        ? this.symbols.zero
        : a instanceof Exact
          ? this.#scaled(b, a)
          : this.#scaled(a, b as Exact);
    if (kind === 'inner' && Array.isArray(a) && Array.isArray(b)) return exactDot(a, b);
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

  inverse(x: ExactOperand): ExactOperand {
    if (x instanceof Exact || x instanceof ExactVersor) return x.inverse();
    return this.#changed(x, (blades) => this.exact.inverse(blades));
  }

  call(name: string, [x, y]: readonly ExactOperand[]): ExactOperand {
    const { exact, functions, model } = this;
    switch (name) {
      case 'reverse':
        return x instanceof ExactVersor && x.isMotion
          ? x.inverse()
          : x instanceof Exact || Array.isArray(x)
            ? x
            : this.#changed(x, (blades) => exact.reversed(blades));
      case 'inverse':
        return this.inverse(x);
      case 'dual':
      case 'undual':
        return this.inOtherForm(this.entityOf(x), name);
      case 'grade':
        return this.#changed(x, (blades) => new Map([...blades].filter(([blade]) => gradeOf(blade) === wholeIn(y))));
      case 'commutator':
        return this.multiplied(name, x, y);
      case 'pow':
        if (x instanceof Exact) return functions.power(x, y as Exact);
        if (x instanceof ExactVersor) return x.power(y as Exact);
        return this.product([
          this.symbols.one,
          ...new Array(Math.abs(wholeIn(y))).fill(wholeIn(y) < 0 ? this.inverse(x) : x),
        ]);
      case 'root':
        return functions.root(x as Exact, y as Exact);
      case 'atan2':
        return functions.angles.angleOf(x as Exact, y as Exact);
      case 'bar':
        return this.#changed(x, (blades) => exact.underKernelMap(blades, (blade) => perform(model, 'overbar', blade)));
    }
    return x instanceof Exact
      ? functions.call(name, x)
      : this.entity(exactExponential(exact, functions, this.entityOf(x).blades));
  }

  #changed(x: ExactOperand, change: (blades: ExactBlades) => ExactBlades): ExactEntity {
    const entity = this.entityOf(x);
    return entity.with(change(entity.blades));
  }

  #scaled(x: ExactOperand, factor: Exact): ExactOperand {
    if (factor.whole === 1) return x;
    if (x instanceof Exact || Array.isArray(x))
      return x instanceof Exact ? x.times(factor) : x.map((part) => part.times(factor));
    const entity = this.entityOf(x);
    return entity.rewritten(this.exact.combination([[factor, entity.blades]]));
  }
}

function wholeIn(x: ExactOperand): number {
  const whole = x instanceof Exact ? x.whole : undefined;
  if (whole === undefined) throw new NoFormula('A slider decides which grade or power it is.');
  return whole;
}

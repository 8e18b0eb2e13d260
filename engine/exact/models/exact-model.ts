import { gradeOf, vectorsOf, type Blade } from '../../algebra/blades';
import { algebraOf } from '../../language/formulas/formula-names';
import { asBlades, BladeEntity, type Entity } from '../../models/shared/entity';
import type { Model } from '../../models/shared/model';
import { perform } from '../../models/shared/operations';
import { termKey, type Term } from '../../models/shared/terms';
import { axisVector, ORIGIN, resized } from '../../numeric/vector';
import { degreeOf, POWERS, type Powers } from '../../polynomial/monomials';
import { letterCount } from '../../polynomial/radial-terms';
import { Exact, exactSum, NotExact } from '../numbers/exact';
import { exactDot } from '../numbers/exact-roots';
import { commonDivisor } from '../numbers/factoring';
import type { Symbols } from '../numbers/symbols';
import { byPowersOf, termsQuotient } from '../numbers/whole-terms';
import { ExactAlgebra, type ExactBlades } from './exact-blades';
import { ExactEntity } from './exact-entity';

export type ExactTerm = Term & { readonly coefficient: Exact };

/** A value in x, y and z as the coefficients of their monomials, the highest first. */
export function coordinateTerms({ symbols, top, scale, divisors }: Exact): ExactTerm[] {
  const terms = byPowersOf(top, 0).flatMap((withX, i) =>
    byPowersOf(withX, 1).flatMap((withY, j) =>
      byPowersOf(withY, 2).flatMap((rest, k) =>
        rest.size
          ? {
              powers: [i, j, k] as Powers,
              radial: 0,
              coefficient: new Exact(symbols, rest, scale, divisors).times(symbols.one),
            }
          : [],
      ),
    ),
  );
  return terms.sort(
    (a, b) => degreeOf(b.powers) - degreeOf(a.powers) || b.powers[0] - a.powers[0] || b.powers[1] - a.powers[1],
  );
}

/** What is linear in a model, on exact coefficients. The kernel gives each map on the basis, so none is written again. */
export class ExactModel {
  readonly exact: ExactAlgebra;
  /** The equation, the coefficients and the code each ask for them. */
  readonly #terms = new WeakMap<ExactEntity, readonly ExactTerm[] | undefined>();
  readonly #operators = new Map<string, ExactBlades>();

  constructor(
    readonly model: Model,
    readonly symbols: Symbols,
  ) {
    this.exact = new ExactAlgebra(algebraOf(model), symbols);
  }

  get place(): Exact[] {
    return this.symbols.coordinates.slice(0, this.model.dimension);
  }

  entity(blades: ExactBlades): ExactEntity {
    return new ExactEntity(this.model, blades);
  }

  present({ blades, form }: ExactEntity): BladeEntity {
    return new BladeEntity(this.model, this.exact.present(blades), form);
  }

  ipns(entity: ExactEntity): ExactEntity {
    return entity.form === 'ipns' ? entity : this.#mapped(entity, 'undual');
  }

  inOtherForm(entity: ExactEntity, map: 'dual' | 'undual'): ExactEntity {
    const suited = entity.form === 'ipns' ? 'dual' : 'undual';
    const mustSuit = map !== suited && this.model.hasOneWayDuals && this.present(entity).locus.kind !== 'unknown';
    return this.#mapped(entity, mustSuit ? suited : map);
  }

  derivative({ blades, form }: ExactEntity, direction: readonly Exact[]): ExactEntity {
    const { model, exact } = this;
    const along = (axis: number): ExactBlades =>
      exact.underKernelMap(
        blades,
        (x) =>
          asBlades(
            perform(model, 'derivative', new BladeEntity(model, x, form), resized(axisVector(axis), model.dimension)),
          ).multivector,
      );
    return new ExactEntity(
      model,
      exact.combination(direction.flatMap((share, axis) => (share.isZero ? [] : [[share, along(axis)] as const]))),
      form,
    );
  }

  /** Σ α_s T_s. */
  fromTerms(terms: readonly ExactTerm[]): ExactEntity {
    const operator = (term: Term): ExactBlades =>
      this.#operator(termKey(term), () => this.model.fromTerms([{ ...term, coefficient: 1 }]));
    return this.entity(this.exact.combination(terms.map((term) => [term.coefficient, operator(term)])));
  }

  /** With the fewest factors of t², as the kernel writes it. */
  fromPolynomial(polynomial: Exact): ExactEntity {
    const letters = Math.max(...this.model.terms.map(letterCount));
    const all = coordinateTerms(polynomial);
    const terms = [...new Set(all.map(({ powers }) => degreeOf(powers)))].flatMap((degree) => {
      const own = all.filter(({ powers }) => degreeOf(powers) === degree);
      if (degree <= letters) return own;
      const [part, radial] = [this.sumOfTerms(own), degree - letters];
      const rest = this.model.terms.some((term) => term.radial)
        ? termsQuotient(part.top, exactDot(this.place, this.place).power(radial).top)
        : undefined;
      if (!rest) throw new NotExact('The model holds it only at these values.');
      return coordinateTerms(new Exact(this.symbols, rest, part.scale, part.divisors)).map((term) => ({
        ...term,
        radial,
      }));
    });
    return this.fromTerms(terms);
  }

  sumOfTerms(terms: readonly ExactTerm[]): Exact {
    const { symbols, place } = this;
    const monomial = ({ powers, radial }: Term): Exact =>
      place.reduce(
        (product, coordinate, axis) => product.times(coordinate.power(powers[axis])),
        exactDot(place, place).power(radial),
      );
    return exactSum(
      symbols,
      terms.map((term) => [1n, term.coefficient, monomial(term)]),
    );
  }

  coefficient(entity: ExactEntity, term: Term): Exact {
    const reciprocal = this.#operator(`reciprocal ${termKey(term)}`, () => perform(this.model, 'reciprocal', term));
    return this.exact.product('inner', reciprocal, this.ipns(entity).blades).get(0) ?? this.symbols.zero;
  }

  /** The α_s that are not 0. Undefined unless T·X is a scalar. */
  termsOf(entity: ExactEntity): readonly ExactTerm[] | undefined {
    if (!this.#terms.has(entity)) this.#terms.set(entity, this.#readTerms(entity));
    return this.#terms.get(entity);
  }

  #readTerms(given: ExactEntity): ExactTerm[] | undefined {
    if (!given.hasBlades) return undefined;
    const entity = this.ipns(given);
    if ([...entity.blades.keys()].some((blade) => gradeOf(blade) !== this.model.surfaceGrade)) return undefined;
    return this.model.terms
      .map((term) => ({ ...term, coefficient: this.coefficient(entity, term) }))
      .filter(({ coefficient }) => !coefficient.isZero);
  }

  /** T·X over the sum of the terms. In Parkin's model it is −1. */
  get signOfValue(): number {
    const { model } = this;
    return Math.sign(
      perform(
        model,
        'valueAt',
        model.fromTerms([{ powers: POWERS[0], radial: 0, coefficient: 1 }]),
        resized(ORIGIN, model.dimension),
      )!,
    );
  }

  /** The first copy's part of an entity that is now standard, up to scale. */
  elementOf(given: ExactEntity): ExactBlades | undefined {
    const { model, symbols } = this;
    if (!model.elementOf || !given.hasBlades) return undefined;
    const entity = this.ipns(given);
    if (!model.elementOf(this.present(entity))) return undefined;
    const own = (4 << model.dimension) - 1;
    const isAlikeInAll = (blade: Blade): boolean =>
      Array.from({ length: model.surfaceGrade }, (_, copy) => blade >> (copy * (model.dimension + 2))).every(
        (part) => (part & own) === (blade & own),
      );
    const costOf = ({ top, present }: Exact): number =>
      Math.abs(present.value) > 1e-9 * present.size ? top.size : Infinity;
    const diagonal = [...entity.blades].filter(([blade]) => isAlikeInAll(blade));
    if (!diagonal.length) return undefined;
    const [pivot] = diagonal.reduce((best, next) => (costOf(next[1]) < costOf(best[1]) ? next : best));
    const fibre = [...entity.blades].filter(([blade]) => (blade & ~own) === (pivot & ~own));
    const common = commonDivisor(fibre.map(([, { top }]) => top));
    return new Map(
      fibre.map(([blade, value]) => [blade & own, common ? value.over(symbols.polynomial(common)) : value]),
    );
  }

  /** The same element of the first copy, in another. */
  placed(element: ExactBlades, copy: number): ExactBlades {
    return new Map([...element].map(([blade, value]) => [blade << (copy * (this.model.dimension + 2)), value]));
  }

  /** Each copy's vectors are scaled by `factor` along a unit direction, which stretches a figure by its inverse. */
  scaledAlong(x: ExactBlades, direction: readonly Exact[], factor: Exact): ExactBlades {
    const { exact, symbols, model } = this;
    const along = new Map(direction.map((share, axis): [Blade, Exact] => [1 << axis, share]));
    const gain = factor.minus(symbols.one);
    const imageOf = (axis: number): ExactBlades =>
      exact.combination([
        [symbols.one, exact.unit(1 << axis)],
        [gain.times(direction[axis]), along],
      ]);
    for (let copy = 0; copy < model.surfaceGrade; copy++) {
      const shift = copy * (model.dimension + 2);
      x = exact.mappedWithin(x, ((1 << model.dimension) - 1) << shift, (part) =>
        this.placed(
          vectorsOf(part >> shift)
            .map(imageOf)
            .reduce((a, b) => exact.product('wedge', a, b)),
          copy,
        ),
      );
    }
    return x;
  }

  #mapped(entity: ExactEntity, map: 'dual' | 'undual'): ExactEntity {
    return entity.rewritten(
      this.exact.underKernelMap(entity.blades, (x) => this.model[map](x)),
      entity.form === 'ipns' ? 'opns' : 'ipns',
    );
  }

  #operator(key: string, make: () => Entity): ExactBlades {
    return (
      this.#operators.get(key) ?? this.#operators.set(key, this.exact.fixed(asBlades(make()).multivector)).get(key)!
    );
  }
}

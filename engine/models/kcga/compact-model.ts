import { Algebra } from '../../algebra/algebra';
import { reversionSign, type Blade } from '../../algebra/blades';
import { dilated } from '../../algebra/dilation';
import { Multivector } from '../../algebra/multivector';
import { commutator, geometric, wedge } from '../../algebra/products';
import { sandwich } from '../../algebra/sandwich';
import { CyclideError } from '../../error';
import { hasSphereChart, meetOfLoci } from '../../geometry/classify/meet-of-loci';
import { contains, type Locus, type Zeros } from '../../geometry/figures/locus';
import { moved, projectOnto, wholeSpace } from '../../geometry/figures/round';
import { chartOf } from '../../geometry/trace/chart';
import { memoised } from '../../numeric/memoised';
import { POSITION_NOISE } from '../../numeric/tolerances';
import { distance, norm, ORIGIN, scale, type Vector } from '../../numeric/vector';
import { Polynomial } from '../../polynomial/polynomial';
import { letterCount, type RadialTerm } from '../../polynomial/radial-terms';
import type { Form, Versor } from '../shared/entity';
import type { Flow } from '../shared/flow';
import type { Complexity, Model } from '../shared/model';
import { kcgaId } from '../shared/model-advice';
import { namedBlades, type Basis, type NamedBlade } from '../shared/named-blades';
import { twoGeneralEntities, zeroWedge } from '../shared/no-blade';
import { shapePhrase } from '../shared/points';
import { termKey, type Term } from '../shared/terms';
import { Cga } from './cga';
import { vectorNamesOf } from './compact-blades';
import { CompactEntity } from './compact-entity';
import { CompactSurface } from './compact-surface';
import { ConformalModel } from './conformal-model';
import { kcga, KcgaModel } from './kcga-model';
import { KcgaVersor } from './kcga-versor';

/** A plane that is dragged through a surface cuts the same one at every step. */
const centredOnce = memoised((surface: CompactSurface) => surface.centred());

/** Any number of copies of CGA, with entities held as `CompactEntity`. Up to four, it agrees with `KcgaModel`. */
export class CompactModel extends ConformalModel {
  readonly algebra: Algebra;
  readonly cga: Cga;
  readonly diagonal: Model['diagonal'];
  protected readonly sectionTitle = 'Coefficients of what is cut';
  readonly #single: KcgaModel;

  constructor(dimension: number, count: number) {
    super(dimension, count);
    this.#single = kcga(dimension, 1);
    ({ cga: this.cga, diagonal: this.diagonal } = this.#single);
    this.algebra = this.cga.algebra;
  }

  get whyNoBlades(): string {
    return `${this.name} has too many blades to multiply out, and this needs them. Intersect, Apply versor and Value at a point work here, and raw products work up to ${kcgaId(this.dimension, 4)}.`;
  }

  /** The sign of rewriting (a₁ … aₖ)(b₁ … bₖ) as (a₁b₁) … (aₖbₖ), for elements of these grades. */
  regroupingSign(first: number, second: number): number {
    return (first * second) % 2 ? reversionSign(this.copyCount) : 1;
  }

  standard(element: Multivector, weight = 1, form: Form = 'ipns'): CompactEntity {
    if (form === 'ipns') return new CompactEntity(this, { blade: element, weight });
    const sign = this.regroupingSign(element.grades()[0], this.dimension + 2);
    return new CompactEntity(this, { blade: geometric(element, this.cga.pseudoscalar), weight: sign * weight }, form);
  }

  elementOf(entity: CompactEntity): Multivector | undefined {
    const { surface, blade } = entity.parts;
    return surface ? undefined : blade;
  }

  weightOf(point: CompactEntity, vector: Blade): number {
    return point.parts.weight * (this.elementOf(point)?.coefficient(vector) ?? 0) ** this.copyCount;
  }

  transformed(entity: CompactEntity, versor: Multivector, dilation = 1, width?: number): CompactEntity {
    const { surface, blade, weight } = entity.parts;
    const map = (x: Multivector): Multivector => sandwich(versor, dilated(x, dilation), width);
    // A reflection turns each copy's pseudoscalar over.
    const flips = entity.form === 'opns' ? versor.grades()[0] * this.copyCount : 0;
    return entity.withParts({
      surface: surface?.mapped(map),
      blade: blade && map(blade),
      weight: weight * (-1) ** flips,
    });
  }

  isPlain(entity: CompactEntity): boolean {
    const { surface, blade } = entity.parts;
    return (surface?.isPlain ?? true) && !blade?.terms().some(([part]) => part & this.cga.origin);
  }

  versor(motor: Multivector, dilation: number, flow: Flow | undefined): Versor {
    return new CompactVersor(this, motor, dilation, flow);
  }

  /** The same word with eo and einf exchanged, and summed over its orderings where T_s takes their mean. */
  reciprocal(term: Term): CompactEntity {
    const { powers, radial } = this.require(term);
    const ones = this.copyCount - letterCount(term);
    const factorial = (n: number): number => (n > 1 ? n * factorial(n - 1) : 1);
    const orderings = [...powers, radial, ones].reduce(
      (count, repeats) => count / factorial(repeats),
      factorial(this.copyCount),
    );
    return this.combination([
      { powers, radial: ones, coefficient: reversionSign(this.copyCount) * orderings * (-0.5) ** (radial + ones) },
    ]);
  }

  coefficient(entity: CompactEntity, term: Term): number {
    const { surface } = entity;
    if (!surface) throw this.notASurface(entity);
    const key = termKey(this.require(term));
    return surface.terms().find((own) => termKey(own) === key)?.coefficient ?? 0;
  }

  polynomialOf(entity: CompactEntity): Polynomial | undefined {
    return entity.surface?.polynomial();
  }

  valueAt(entity: CompactEntity, position: Vector): number | undefined {
    return entity.surface?.valueAt(position);
  }

  /** P·Q is the k-th power of one copy's. */
  distance(a: Vector, b: Vector): number {
    return this.#single.distance(a, b);
  }

  dual(): never {
    throw new CyclideError(this.whyNoBlades);
  }

  undual(): never {
    return this.dual();
  }

  intersect(entities: readonly CompactEntity[]): CompactEntity {
    const [first, ...others] = entities.map((entity) => entity.withParts({}, 'ipns'));
    const product = others.reduce((left, right) => this.#wedge(left, right), first);
    if (others.length && (product.isZero || containsCarrier(product.locus))) throw zeroWedge();
    return product;
  }

  derivative(entity: CompactEntity, direction: Vector): CompactEntity {
    const { surface, parts, form } = entity;
    if (surface) return new CompactEntity(this, { surface: surface.derivative(direction), weight: 1 }, form);
    if (parts.surface && commutator(this.cga.differential(direction), parts.blade!).isZero)
      return entity.withParts({ surface: parts.surface.derivative(direction) });
    throw new CyclideError(
      `entity: is ${shapePhrase(entity)}, whose derivative that way has no known geometry. Take the derivative of a surface, and then cut it.`,
    );
  }

  complexityOf(entity: CompactEntity): Complexity {
    const { parts, cuts } = entity;
    return parts.surface
      ? { dimension: Math.max(0, this.dimension - cuts - 1), degree: parts.surface.degree }
      : { dimension: 0, degree: 1 };
  }

  locusOf(entity: CompactEntity): Locus {
    const { parts, isZero } = entity;
    const { surface, blade } = parts;
    if (isZero) return { kind: 'unknown', reason: 'zero' };
    if (!surface?.made.length)
      return this.#locusOfBlade(surface && blade ? wedge(surface.filler, blade) : (blade ?? surface!.filler));

    const { origin, polynomial } = centredOnce(surface);
    const cutter: Locus = blade
      ? this.#locusOfBlade(blade)
      : { kind: 'round', round: moved(wholeSpace(this.dimension), origin) };
    if (cutter.kind !== 'round') return { kind: 'empty' };
    const round = moved(cutter.round, scale(origin, -1));
    const center = round.radius ? round.center : projectOnto(round, ORIGIN);
    const error =
      round.error + round.tilt * distance(center, round.center) + (blade ? POSITION_NOISE * norm(origin) : 0);
    const filler = surface.made.length < this.copyCount ? this.#locusOfBlade(surface.filler) : undefined;
    const handle = filler?.kind === 'round' && contains(cutter, filler.round.center) ? filler.round.center : undefined;
    const locus: Zeros = {
      kind: 'zeros',
      origin,
      polynomial,
      carrier: { ...round, center, error },
      isSection: blade !== undefined,
      handle,
    };
    return round.radius && !hasSphereChart(polynomial, this.dimension) ? meetOfLoci([locus], this.dimension) : locus;
  }

  protected readTerms(entity: CompactEntity): { terms: RadialTerm[]; isSection: boolean } | undefined {
    const { surface, parts } = entity;
    const terms = (surface ?? parts.surface?.scaled(parts.weight))?.terms();
    return terms?.length ? { terms, isSection: !surface } : undefined;
  }

  protected combination(terms: readonly RadialTerm[]): CompactEntity {
    return new CompactEntity(this, { surface: CompactSurface.ofTerms(this.cga, this.copyCount, terms), weight: 1 });
  }

  #locusOfBlade(blade: Multivector): Locus {
    return this.#single.standard(blade).locus;
  }

  #wedge(left: CompactEntity, right: CompactEntity): CompactEntity {
    const [a, b] = [left.parts, right.parts];
    if (a.surface && b.surface) throw twoGeneralEntities(this);
    const passing = b.surface ? (-1) ** (left.cuts * this.copyCount) : 1;
    return left.withParts({
      surface: a.surface ?? b.surface,
      blade: a.blade && b.blade ? wedge(a.blade, b.blade) : (a.blade ?? b.blade),
      weight: a.weight * b.weight * passing * this.regroupingSign(left.cuts, right.cuts),
    });
  }
}

/** The wedge of a surface with what it contains is zero, though neither of its parts is. */
const containsCarrier = (locus: Locus): boolean => locus.kind === 'zeros' && chartOf(locus).polynomial.degree < 0;

/** Its copies are never multiplied together. */
class CompactVersor extends KcgaVersor {
  override readonly multipliesOut = false;
  declare readonly model: CompactModel;

  /** Those of the other copies are alike. */
  override get factors(): Multivector[] {
    return [this.element];
  }

  override factorBlades(basis: Basis): NamedBlade[][] {
    const { model, element } = this;
    return Array.from({ length: model.copyCount }, (_, copy) =>
      namedBlades(model, element, basis, vectorNamesOf(model, copy, basis)),
    );
  }

  override expanded(): never {
    throw new CyclideError(this.model.whyNoBlades);
  }
}

import type { Algebra } from '../../algebra/algebra';
import type { Blade } from '../../algebra/blades';
import { dilated } from '../../algebra/dilation';
import { Multivector } from '../../algebra/multivector';
import { commutator, geometric, inner } from '../../algebra/products';
import { sandwich } from '../../algebra/sandwich';
import type { Locus } from '../../geometry/figures/locus';
import { SURELY_NOT_NULL } from '../../numeric/tolerances';
import { dot, ORIGIN, subtract, type Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import { expandRadialTerms, type RadialTerm } from '../../polynomial/radial-terms';
import { asBlades, BladeEntity, type Form, type Versor } from '../shared/entity';
import type { Flow } from '../shared/flow';
import type { Complexity, Model } from '../shared/model';
import type { Term } from '../shared/terms';
import { Weights } from '../shared/weights';
import { Cga } from './cga';
import { kcgaComplexity } from './complexity';
import { ConformalModel } from './conformal-model';
import { Copies } from './copies';
import { Extraction } from './extraction';
import { KcgaVersor } from './kcga-versor';
import { intersect } from './meet';
import { readLocus, readTerms } from './reading';
import { standardOf } from './standard';

const instances = new Map<string, KcgaModel>();

/** The model of `count` copies of CGA over a space of this dimension. */
export function kcga(dimension: number, count: number): KcgaModel {
  const key = `${dimension} ${count}`;
  if (!instances.has(key)) instances.set(key, new KcgaModel(dimension, count));
  return instances.get(key)!;
}

/** Up to four copies of CGA, whose entities are held as blades. */
export class KcgaModel extends ConformalModel {
  readonly algebra: Algebra;
  readonly cga: Cga;
  readonly diagonal: Model['diagonal'];
  readonly copies: Copies;
  readonly extraction: Extraction;
  protected readonly sectionTitle = 'Coefficients on the carrier';
  readonly #pseudoscalar: Multivector;
  readonly #inversePseudoscalar: Multivector;

  constructor(dimension: number, count: number) {
    super(dimension, count);
    this.copies = new Copies(dimension, count);
    ({ algebra: this.algebra, cga: this.cga } = this.copies);
    this.diagonal = { names: this.algebra.names.map((_, i) => `e${i + 1}`), originScale: 0.5 };
    this.extraction = new Extraction(this.copies);
    this.#pseudoscalar = this.copies.standard(this.cga.pseudoscalar);
    this.#inversePseudoscalar = this.#pseudoscalar.scaled(
      1 / geometric(this.#pseudoscalar, this.#pseudoscalar).coefficient(0),
    );
  }

  standard(element: Multivector, weight = 1, form?: Form): BladeEntity {
    return new BladeEntity(this, this.copies.standard(element).scaled(weight), form);
  }

  elementOf({ ipns }: BladeEntity): Multivector | undefined {
    return standardOf(this.copies, ipns)?.blade;
  }

  weightOf({ ipns }: BladeEntity, vector: Blade): number {
    return ipns.coefficient(this.copies.everywhere(vector));
  }

  transformed(entity: BladeEntity, versor: Multivector, dilation = 1, width?: number): BladeEntity {
    return entity.with(sandwich(versor, dilated(entity.multivector, dilation), width));
  }

  isPlain({ ipns }: BladeEntity): boolean {
    return ipns.terms().every(([blade]) => !(blade & this.algebra.origins));
  }

  versor(motor: Multivector, dilation: number, flow: Flow | undefined): Versor {
    return new KcgaVersor(this, motor, dilation, flow);
  }

  reciprocal(term: Term): BladeEntity {
    return new BladeEntity(this, this.extraction.reciprocal(this.require(term)));
  }

  coefficient(entity: BladeEntity, term: Term): number {
    const value = inner(this.reciprocal(term).multivector, entity.ipns).asScalar();
    if (value === undefined || !this.#isSurface(entity.ipns)) throw this.notASurface(entity);
    return value;
  }

  polynomialOf({ ipns }: BladeEntity): Polynomial | undefined {
    if (!this.#isSurface(ipns)) return undefined;
    return expandRadialTerms(this.extraction.coefficients(ipns, new Weights(ipns).errorOf), this.dimension);
  }

  valueAt({ ipns }: BladeEntity, position: Vector): number | undefined {
    return this.#isSurface(ipns) ? inner(asBlades(this.point(position)).multivector, ipns).coefficient(0) : undefined;
  }

  /** P·Q = ±(−d²/2)^k. Its terms cancel as the 2k-th power of the distance from the origin, so P is moved there first. */
  distance(a: Vector, b: Vector): number {
    const { count } = this.copies;
    const [p, q] = [ORIGIN.slice(0, this.dimension), subtract(b, a)].map(
      (position) => asBlades(this.point(position)).multivector,
    );
    return Math.sqrt(2 * Math.abs(inner(p, q).coefficient(0)) ** (1 / count));
  }

  dual(x: Multivector): Multivector {
    return geometric(x, this.#inversePseudoscalar);
  }

  undual(x: Multivector): Multivector {
    return geometric(x, this.#pseudoscalar);
  }

  intersect(entities: readonly BladeEntity[]): BladeEntity {
    return intersect(this, entities);
  }

  derivative(entity: BladeEntity, direction: Vector): BladeEntity {
    return entity.with(commutator(this.copies.differential(direction), entity.multivector));
  }

  complexityOf(entity: BladeEntity): Complexity {
    return kcgaComplexity(this.copies, entity);
  }

  /** A point's square is 0. */
  mayBePoint({ ipns }: BladeEntity): boolean {
    if (!this.#isSurface(ipns)) return true;
    return !(Math.abs(inner(ipns, ipns).coefficient(0)) > SURELY_NOT_NULL * dot(ipns.values, ipns.values));
  }

  locusOf(entity: BladeEntity): Locus {
    return readLocus(this, entity.ipns);
  }

  protected readTerms(entity: BladeEntity): ReturnType<typeof readTerms> {
    return readTerms(this, entity.ipns);
  }

  protected combination(terms: readonly RadialTerm[]): BladeEntity {
    return new BladeEntity(this, this.extraction.combination(terms));
  }

  #isSurface(x: Multivector): boolean {
    return x.grades().every((grade) => grade === this.copies.count);
  }
}

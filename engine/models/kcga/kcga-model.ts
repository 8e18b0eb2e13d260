import type { Algebra } from '../../algebra/algebra';
import { Multivector } from '../../algebra/multivector';
import { commutator, geometric, inner, wedge } from '../../algebra/products';
import { sandwich } from '../../algebra/sandwich';
import { CyclideError } from '../../error';
import { shapeOf } from '../../geometry/classify/shape';
import type { Locus } from '../../geometry/figures/locus';
import { dimensionOf } from '../../geometry/figures/round';
import { SURELY_NOT_NULL } from '../../numeric/tolerances';
import { dot, ORIGIN, scale, subtract, type Vector } from '../../numeric/vector';
import { monomialKey } from '../../polynomial/monomials';
import type { Polynomial } from '../../polynomial/polynomial';
import { expandRadialTerms, radialTerms, type RadialTerm } from '../../polynomial/radial-terms';
import { Entity, type Versor } from '../shared/entity';
import { dilationFlow, screwFlow, translationFlow } from '../shared/flow';
import type { Complexity, Model } from '../shared/model';
import { KCGA_NAMES, kcgaId, modelsThatHold, modelWithTerm } from '../shared/model-advice';
import { shapePhrase } from '../shared/points';
import { termKey, termTex, type Term } from '../shared/terms';
import { Weights } from '../shared/weights';
import { kcgaComplexity } from './complexity';
import { Copies } from './copies';
import { Extraction } from './extraction';
import { KcgaVersor } from './kcga-versor';
import { intersect, kcgaSpan } from './meet';
import { readLocus, readTerms } from './reading';
import { standardOf } from './standard';
import { stretch } from './stretch';

const instances = new Map<string, KcgaModel>();

/** The model of `count` copies of CGA over a space of this dimension. */
export function kcga(dimension: number, count: number): KcgaModel {
  const key = `${dimension} ${count}`;
  if (!instances.has(key)) instances.set(key, new KcgaModel(dimension, count));
  return instances.get(key)!;
}

/** CGA, DCGA and the higher models are this one construction. */
export class KcgaModel implements Model {
  readonly id: string;
  readonly family = 'kcga';
  readonly copyCount: number;
  readonly name: string;
  readonly title: string;
  readonly algebra: Algebra;
  readonly diagonal: Model['diagonal'];
  readonly terms: readonly Term[];
  readonly projectsConics: boolean;
  readonly copies: Copies;
  readonly extraction: Extraction;
  readonly #pseudoscalar: Multivector;
  readonly #inversePseudoscalar: Multivector;

  constructor(
    readonly dimension: number,
    count: number,
  ) {
    this.copyCount = count;
    this.name = KCGA_NAMES[count - 1];
    this.id = kcgaId(dimension, count);
    this.title = `${this.name}, G(${count * (dimension + 1)},${count})`;
    this.copies = new Copies(dimension, count);
    this.algebra = this.copies.algebra;
    this.diagonal = { names: this.algebra.names.map((_, i) => `e${i + 1}`), originScale: 0.5 };
    this.extraction = new Extraction(this.copies);
    this.terms = this.extraction.terms;
    this.projectsConics = count === 2 && dimension === 3;

    // Each copy's is I_E ∧ einf ∧ eo, which is minus the blade in basis order.
    const { cga, width } = this.copies;
    this.#pseudoscalar = this.copies.standard(Multivector.of(cga.algebra, [[(1 << width) - 1, -1]]));
    this.#inversePseudoscalar = this.#pseudoscalar.scaled(
      1 / geometric(this.#pseudoscalar, this.#pseudoscalar).coefficient(0),
    );
  }

  point(position: Vector): Entity {
    return this.sphere(position, 0);
  }

  infinity(): Entity {
    return this.#standard(this.copies.cga.vector([], 0, 1));
  }

  sphere(center: Vector, radius: number): Entity {
    return this.#standard(this.copies.cga.sphere(center, radius));
  }

  plane(normal: Vector, distance: number): Entity {
    return this.#standard(this.copies.cga.plane(normal, distance));
  }

  line(point: Vector, direction: Vector): Entity {
    return this.#standard(this.copies.cga.line(point, direction));
  }

  circle(center: Vector, normal: Vector, radius: number): Entity {
    const { cga } = this.copies;
    const sphere = cga.sphere(center, radius);
    return this.#standard(this.dimension === 2 ? sphere : wedge(sphere, cga.plane(normal, dot(normal, center))));
  }

  span(points: readonly Entity[], flat: boolean): Entity {
    return kcgaSpan(this, points, flat);
  }

  fromTerms(terms: readonly RadialTerm[]): Entity {
    for (const term of terms) this.#require(term);
    return new Entity(this, this.extraction.combination(terms));
  }

  fromPolynomial(polynomial: Polynomial): Entity {
    const { terms, misfits } = radialTerms(polynomial, this.copies.count, this.dimension);
    if (misfits)
      throw this.#missing(
        misfits
          .slice(0, 3)
          .map((powers) => monomialKey(powers))
          .join(' or '),
        modelsThatHold(polynomial, this.dimension),
      );
    return this.fromTerms(terms.filter(({ coefficient }) => coefficient));
  }

  reciprocal(term: Term): Entity {
    return new Entity(this, this.extraction.reciprocal(this.#require(term)));
  }

  coefficient(entity: Entity, term: Term): number {
    const value = inner(this.reciprocal(term).multivector, entity.ipns).asScalar();
    if (value === undefined || !this.#isSurface(entity.ipns)) {
      throw new CyclideError(`entity: is ${shapePhrase(entity)}, and only a single surface is a sum of the T_s.`);
    }
    return value;
  }

  polynomialOf({ ipns }: Entity): Polynomial | undefined {
    if (!this.#isSurface(ipns)) return undefined;
    return expandRadialTerms(this.extraction.coefficients(ipns, new Weights(ipns).errorOf), this.dimension);
  }

  valueAt({ ipns }: Entity, position: Vector): number | undefined {
    return this.#isSurface(ipns) ? inner(this.point(position).multivector, ipns).coefficient(0) : undefined;
  }

  /** P·Q = ±(−d²/2)^k. Its terms cancel as the 2k-th power of the distance from the origin, so P is moved there first. */
  distance(a: Vector, b: Vector): number {
    const { count } = this.copies;
    const [p, q] = [ORIGIN.slice(0, this.dimension), subtract(b, a)].map(
      (position) => this.point(position).multivector,
    );
    return Math.sqrt(2 * Math.abs(inner(p, q).coefficient(0)) ** (1 / count));
  }

  dual(x: Multivector): Multivector {
    return geometric(x, this.#inversePseudoscalar);
  }

  undual(x: Multivector): Multivector {
    return geometric(x, this.#pseudoscalar);
  }

  intersect(entities: readonly Entity[]): Entity {
    return intersect(this, entities);
  }

  derivative(entity: Entity, direction: Vector): Entity {
    return entity.with(commutator(this.copies.differential(direction), entity.multivector));
  }

  translator(offset: Vector): Versor {
    return new KcgaVersor(this, this.copies.cga.translator(offset), 1, translationFlow(offset));
  }

  translate(entity: Entity, offset: Vector): Entity {
    return this.translator(offset).applyTo(entity);
  }

  rotate(entity: Entity, axis: Vector, angle: number, center: Vector): Entity {
    return this.motor(axis, angle, 0, center).applyTo(entity);
  }

  motor(axis: Vector, angle: number, advance: number, center: Vector): Versor {
    const { cga } = this.copies;
    const rotor = cga.rotor(axis, angle, center);
    const motor = advance ? geometric(cga.translator(scale(axis, advance)), rotor).pruned() : rotor;
    return new KcgaVersor(this, motor, 1, screwFlow(axis, angle, advance, center));
  }

  dilator(factor: number, center: Vector): Versor {
    return new KcgaVersor(
      this,
      this.copies.cga.translator(scale(center, 1 - factor)),
      factor,
      dilationFlow(factor, center),
    );
  }

  reflect(entity: Entity, mirror: Entity): Entity {
    const blade = standardOf(this.copies, mirror.ipns)?.blade.pruned();
    if (!blade || !geometric(blade, blade).coefficient(0)) {
      const hasMirror = shapeOf(mirror.locus).rounds.some((round) => dimensionOf(round) === 2);
      const standard = mirror.locus.kind === 'zeros' && hasMirror ? ' made from an equation' : '';
      throw new CyclideError(
        `mirror: must be a standard plane, or a standard sphere with a radius, and this is ${shapePhrase(mirror)}${standard}.`,
      );
    }
    return entity.with(sandwich(blade, entity.multivector));
  }

  stretch(entity: Entity, direction: Vector, factor: number): Entity {
    return stretch(this, entity, direction, factor);
  }

  complexityOf(entity: Entity): Complexity {
    return kcgaComplexity(this.copies, entity);
  }

  /** A point's square is 0. */
  mayBePoint({ ipns }: Entity): boolean {
    if (!this.#isSurface(ipns)) return true;
    return !(Math.abs(inner(ipns, ipns).coefficient(0)) > SURELY_NOT_NULL * dot(ipns.values, ipns.values));
  }

  locusOf(entity: Entity): Locus {
    return readLocus(this, entity.ipns);
  }

  surfaceTerms(entity: Entity): ReturnType<Model['surfaceTerms']> {
    const reading = readTerms(this, entity.ipns);
    if (!reading) return undefined;
    const coefficients = reading.terms.map((term) => ({
      key: termKey(term),
      tex: `T_{${termTex(term)}}`,
      value: term.coefficient,
    }));
    return {
      terms: reading.terms,
      table: { title: reading.isSection ? 'Coefficients on the carrier' : 'Coefficients', coefficients },
    };
  }

  #standard(element: Multivector): Entity {
    return new Entity(this, this.copies.standard(element));
  }

  #isSurface(x: Multivector): boolean {
    return x.grades().every((grade) => grade === this.copies.count);
  }

  #require(term: Term): Term {
    if (!this.extraction.has(term)) throw this.#missing(termKey(term), modelWithTerm(term, this.dimension));
    return term;
  }

  #missing(term: string, wayOut: string): CyclideError {
    const { count } = this.copies;
    const letters = this.dimension === 3 ? 'x, y, z and t^2 = x^2+y^2+z^2' : 'x, y and t^2 = x^2+y^2';
    const own =
      count === 1 ? `Its only terms are 1, ${letters}.` : `Its terms are products of at most ${count} of ${letters}.`;
    return new CyclideError(`${this.name} has no term ${term}. ${own} ${wayOut}`);
  }
}

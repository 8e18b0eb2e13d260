import { Algebra } from '../../algebra/algebra';
import type { Blade } from '../../algebra/blades';
import { Multivector } from '../../algebra/multivector';
import { geometric, wedge } from '../../algebra/products';
import { CyclideError } from '../../error';
import type { Locus } from '../../geometry/figures/locus';
import {
  circleOrientation,
  lineOrientation,
  planeOrientation,
  sphereOrientation,
} from '../../geometry/figures/orientation';
import { dot, resized, scale, type Vector } from '../../numeric/vector';
import { monomialKey } from '../../polynomial/monomials';
import { Polynomial } from '../../polynomial/polynomial';
import { letterCount, radialTerms, type RadialTerm } from '../../polynomial/radial-terms';
import { asStandard } from '../shared/conversion';
import type { Entity, Form, HeldEntity, Versor } from '../shared/entity';
import { dilationFlow, screwFlow, translationFlow, type Flow } from '../shared/flow';
import type { Complexity, Model } from '../shared/model';
import { kcgaId, kcgaName, MOST_COPIES, unheldPolynomial, unheldTerm } from '../shared/model-advice';
import { shapePhrase } from '../shared/points';
import { termKey, termsUpTo, termTex, type Term } from '../shared/terms';
import { Cga } from './cga';
import { conformalHelp, conformalPurpose, conformalStatements } from './description';
import { kcgaSpan } from './span';
import { stretch } from './stretch';

/** k copies of CGA. Everything here is worked out in one copy, so it serves however the entities are held. */
export abstract class ConformalModel implements Model {
  readonly id: string;
  readonly name: string;
  readonly title: string;
  readonly holds: string;
  readonly isUnlisted: boolean;
  readonly cgaCopies: number;
  readonly surfaceGrade: number;
  readonly statements: Model['statements'];
  readonly help: Model['help'];
  readonly projectsConics: boolean;
  abstract readonly algebra: Algebra;
  abstract readonly cga: Cga;
  abstract readonly diagonal: Model['diagonal'];
  /** What `readTerms` gives of a section. */
  protected abstract readonly sectionTitle: string;
  #terms?: readonly Term[];

  constructor(
    readonly dimension: number,
    readonly copyCount: number,
  ) {
    this.name = kcgaName(copyCount);
    this.id = kcgaId(dimension, copyCount);
    this.title = `${this.name}, G(${copyCount * (dimension + 1)},${copyCount})`;
    this.holds = conformalPurpose(dimension, copyCount);
    this.isUnlisted = copyCount > dimension + 1 && copyCount < MOST_COPIES;
    this.cgaCopies = this.surfaceGrade = copyCount;
    this.statements = conformalStatements(dimension);
    this.help = conformalHelp(copyCount);
    this.projectsConics = copyCount === 2 && dimension === 3;
  }

  /** `weight` times the product of one CGA element in every copy. */
  abstract standard(element: Multivector, weight?: number, form?: Form): HeldEntity;
  /** That element, if the entity is such a product in IPNS form. */
  abstract elementOf(entity: HeldEntity): Multivector | undefined;
  /** A point's coefficient on the product of this vector in every copy. */
  abstract weightOf(point: HeldEntity, vector: Blade): number;
  /** The entity dilated about the origin, then under one CGA versor in every copy. Blades with a vector past `width` are dropped. */
  abstract transformed(entity: HeldEntity, versor: Multivector, dilation?: number, width?: number): HeldEntity;
  /** Whether it is written without t². */
  abstract isPlain(entity: HeldEntity): boolean;
  /** The same CGA versor in every copy. */
  abstract versor(motor: Multivector, dilation: number, flow: Flow | undefined): Versor;
  /** Σ α_s T_s, of terms that the model has. */
  protected abstract combination(terms: readonly RadialTerm[]): HeldEntity;
  /** The α_s of a surface, or of the surface that cuts a section from its carrier. */
  protected abstract readTerms(entity: HeldEntity): { terms: RadialTerm[]; isSection: boolean } | undefined;

  abstract polynomialOf(entity: HeldEntity): Polynomial | undefined;
  abstract dual(x: Multivector): Multivector;
  abstract undual(x: Multivector): Multivector;
  abstract complexityOf(entity: HeldEntity): Complexity;
  abstract locusOf(entity: HeldEntity): Locus;

  get terms(): readonly Term[] {
    return (this.#terms ??= termsUpTo(this.copyCount, this.dimension));
  }

  point(position: Vector): HeldEntity {
    return this.sphere(position, 0);
  }

  infinity(): HeldEntity {
    return this.standard(this.cga.vector([], 0, 1));
  }

  sphere(center: Vector, radius: number): HeldEntity {
    return this.standard(this.cga.sphere(center, radius)).madeWith(sphereOrientation(center, radius));
  }

  plane(normal: Vector, distance: number): HeldEntity {
    return this.standard(this.cga.plane(normal, distance)).madeWith(planeOrientation(normal));
  }

  line(point: Vector, direction: Vector): HeldEntity {
    return this.standard(this.cga.line(point, direction)).madeWith(lineOrientation(direction));
  }

  circle(center: Vector, normal: Vector, radius: number): HeldEntity {
    const sphere = this.cga.sphere(center, radius);
    const blade = this.dimension === 2 ? sphere : wedge(sphere, this.cga.plane(normal, dot(normal, center)));
    return this.standard(blade).madeWith(circleOrientation(resized(center, this.dimension), normal));
  }

  span(points: readonly Entity[], flat: boolean): HeldEntity {
    return kcgaSpan(this, points, flat);
  }

  fromTerms(terms: readonly RadialTerm[]): HeldEntity {
    for (const term of terms) this.require(term);
    return this.combination(terms);
  }

  fromPolynomial(polynomial: Polynomial): HeldEntity {
    const { terms, misfits } = radialTerms(polynomial, this.copyCount, this.dimension);
    if (terms) return this.fromTerms(terms.filter(({ coefficient }) => coefficient));
    const keys = misfits.slice(0, 3).map((powers) => monomialKey(powers));
    throw unheldPolynomial(this.#lacking(keys.join(' or ')), polynomial, this.dimension);
  }

  translator(offset: Vector): Versor {
    return this.versor(this.cga.translator(offset), 1, translationFlow(offset));
  }

  translate(entity: HeldEntity, offset: Vector): HeldEntity {
    return this.translator(offset).applyTo(entity);
  }

  rotate(entity: HeldEntity, axis: Vector, angle: number, center: Vector): HeldEntity {
    return this.motor(axis, angle, 0, center).applyTo(entity);
  }

  motor(axis: Vector, angle: number, advance: number, center: Vector): Versor {
    const rotor = this.cga.rotor(axis, angle, center);
    const motor = advance ? geometric(this.cga.translator(scale(axis, advance)), rotor).pruned() : rotor;
    return this.versor(motor, 1, screwFlow(axis, angle, advance, center));
  }

  dilator(factor: number, center: Vector): Versor {
    return this.versor(this.cga.translator(scale(center, 1 - factor)), factor, dilationFlow(factor, center));
  }

  reflect(entity: HeldEntity, mirror: Entity): HeldEntity {
    const elementOf = (given?: Entity): Multivector | undefined =>
      given && given.kind !== 'meet' ? this.elementOf(given) : undefined;
    const blade = (elementOf(mirror) ?? elementOf(asStandard(mirror)))?.pruned();
    if (!blade || !geometric(blade, blade).coefficient(0)) {
      throw new CyclideError(
        `mirror: must be a plane, a sphere, a line or a circle, and this is ${shapePhrase(mirror)}.`,
      );
    }
    return this.transformed(entity, blade);
  }

  stretch(entity: HeldEntity, direction: Vector, factor: number): Entity {
    return stretch(this, entity, direction, factor);
  }

  surfaceTerms(entity: HeldEntity): ReturnType<Model['surfaceTerms']> {
    const reading = this.readTerms(entity);
    if (!reading) return undefined;
    const coefficients = reading.terms.map((term) => ({
      key: termKey(term),
      tex: `T_{${termTex(term)}}`,
      value: term.coefficient,
    }));
    return {
      terms: reading.terms,
      table: { title: reading.isSection ? this.sectionTitle : 'Coefficients', coefficients },
    };
  }

  protected require(term: Term): Term {
    if (letterCount(term) <= this.copyCount && (this.dimension === 3 || !term.powers[2])) return term;
    throw unheldTerm(this.#lacking(termKey(term)), term, this.dimension);
  }

  protected notASurface(entity: HeldEntity): CyclideError {
    return new CyclideError(`entity: is ${shapePhrase(entity)}, and only a single surface is a sum of the T_s.`);
  }

  #lacking(term: string): string {
    const letters = this.dimension === 3 ? 'x, y, z and t^2 = x^2+y^2+z^2' : 'x, y and t^2 = x^2+y^2';
    const own =
      this.copyCount === 1
        ? `Its only terms are 1, ${letters}.`
        : `Its terms are products of at most ${this.copyCount} of ${letters}.`;
    return `${this.name} has no term ${term}. ${own}`;
  }
}

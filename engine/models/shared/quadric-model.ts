import type { Algebra } from '../../algebra/algebra';
import { gradeOf, type Blade } from '../../algebra/blades';
import { Multivector } from '../../algebra/multivector';
import { geometric, inner } from '../../algebra/products';
import { CyclideError } from '../../error';
import { locusOfQuadrics } from '../../geometry/classify/quadric-system';
import type { Locus } from '../../geometry/figures/locus';
import type { Vector } from '../../numeric/vector';
import { basisOf } from '../../polynomial/linear-basis';
import { monomialKey, type Powers } from '../../polynomial/monomials';
import { Polynomial, type Monomial } from '../../polynomial/polynomial';
import { expandRadialTerms, type RadialTerm } from '../../polynomial/radial-terms';
import { BladeEntity } from './entity';
import type { Complexity, Model } from './model';
import { unheldPolynomial } from './model-advice';
import { shapePhrase } from './points';
import { termDegree, termKey, termsUpTo, termTex, type Term } from './terms';
import { Weights } from './weights';

/** One term of a model's test point: a blade times a monomial. */
export interface Probe {
  readonly blade: Blade;
  readonly factor: number;
  readonly powers: Powers;
}

/** A model whose test point is quadratic in x, y and z, and whose quadrics have one grade. One with null vectors gives its own duals. */
export abstract class QuadricModel {
  readonly terms: readonly Term[];
  abstract readonly name: string;
  abstract readonly algebra: Algebra;
  protected abstract readonly probes: readonly Probe[];

  constructor(readonly dimension: number) {
    this.terms = termsUpTo(2, dimension).filter(({ radial }) => !radial);
  }

  get surfaceGrade(): number {
    return gradeOf(this.probes[0].blade);
  }

  get diagonal(): Model['diagonal'] {
    return { names: this.algebra.names, originScale: 1 };
  }

  /** The multivector of one monomial, in the model's canonical form. */
  protected abstract operator(powers: Powers): Multivector;
  /** The power of length in this blade's coefficient. */
  protected abstract weightOf(blade: Blade): number;
  /** How many of the surfaces whose wedge has this blade must be curved. */
  protected abstract curvedIn(blade: Blade): number;
  abstract reciprocal(term: Term): BladeEntity;

  point(this: this & Model, position: Vector): BladeEntity {
    return new BladeEntity(this, this.testPoint(position));
  }

  dual(x: Multivector): Multivector {
    return geometric(x, this.#pseudoscalar.reversed());
  }

  undual(x: Multivector): Multivector {
    return geometric(x, this.#pseudoscalar);
  }

  surfaceTerms(entity: BladeEntity): ReturnType<Model['surfaceTerms']> {
    if (!this.isSurface(entity.ipns)) return undefined;
    const terms = this.terms
      .map((term) => ({ ...term, coefficient: this.coefficient(entity, term) }))
      .filter(({ coefficient }) => coefficient);
    const coefficients = terms.map((term) => ({ key: termKey(term), tex: termTex(term), value: term.coefficient }));
    return { terms, table: { title: 'Coefficients', coefficients } };
  }

  fromPolynomial(this: this & Model, polynomial: Polynomial): BladeEntity {
    const monomials = polynomial.monomials().filter(({ coefficient }) => coefficient);
    if (polynomial.degree > 2) {
      const term = monomialKey(monomials.at(-1)!.powers);
      throw unheldPolynomial(
        `${this.name} holds only quadrics, and this has degree ${polynomial.degree}, as in ${term}.`,
        polynomial,
        this.dimension,
      );
    }
    const absent = this.dimension === 2 && monomials.find(({ powers }) => powers[2]);
    if (absent) throw this.missing({ powers: absent.powers, radial: 0 });
    return new BladeEntity(
      this,
      Multivector.sum(
        this.algebra,
        monomials.map(({ powers, coefficient }) => [coefficient, this.operator(powers)]),
      ),
    );
  }

  fromTerms(this: this & Model, terms: readonly RadialTerm[]): BladeEntity {
    const absent = terms.find((term) => termDegree(term) > 8 || (this.dimension === 2 && term.powers[2]));
    if (absent) throw this.missing(absent);
    return this.fromPolynomial(expandRadialTerms(terms, this.dimension));
  }

  coefficient(entity: BladeEntity, term: Term): number {
    if (!this.isSurface(entity.ipns))
      throw new CyclideError(`entity: is ${shapePhrase(entity)}, and only a single surface has coefficients.`);
    return inner(this.reciprocal(term).multivector, entity.ipns).coefficient(0);
  }

  polynomialOf({ ipns }: BladeEntity): Polynomial | undefined {
    return this.isSurface(ipns) ? (this.#components(ipns)[0]?.trimmed() ?? Polynomial.ZERO) : undefined;
  }

  valueAt({ ipns }: BladeEntity, position: Vector): number | undefined {
    return this.isSurface(ipns) ? inner(this.testPoint(position), ipns).coefficient(0) : undefined;
  }

  testPoint(position: Vector): Multivector {
    const monomial = (powers: Powers): number =>
      position.reduce((product, value, axis) => product * value ** powers[axis], 1);
    return Multivector.of(
      this.algebra,
      this.probes.map(({ blade, factor, powers }) => [blade, factor * monomial(powers)]),
    );
  }

  /** By Bézout's theorem, each curved surface doubles the degree. */
  complexityOf({ ipns }: BladeEntity): Complexity {
    let [surfaces, curved] = [0, 0];
    for (const [blade] of ipns.terms()) {
      surfaces = Math.max(surfaces, Math.ceil(gradeOf(blade) / this.surfaceGrade));
      curved = Math.max(curved, this.curvedIn(blade));
    }
    return { dimension: Math.max(0, this.dimension - surfaces), degree: 2 ** curved };
  }

  /** The components of T·X are the quadrics that meet there. */
  locusOf({ ipns }: BladeEntity): Locus {
    const grades = ipns.grades();
    if (grades.length !== 1 || !grades[0])
      return { kind: 'unknown', reason: ipns.isZero ? 'zero' : ipns.asScalar() ? 'scalar' : 'multivector' };
    return locusOfQuadrics(this.#components(ipns.grade(grades[0])), this.dimension);
  }

  quadricsOf({ ipns }: BladeEntity): Polynomial[] {
    return basisOf(this.#components(ipns), this.dimension);
  }

  protected isSurface(x: Multivector): boolean {
    return x.grades().every((grade) => grade === this.surfaceGrade);
  }

  protected missing(term: Term): CyclideError {
    return new CyclideError(
      `${this.name} has no term ${termKey(term)}. Its terms are ${this.terms.map(termKey).join(', ')}.`,
    );
  }

  get #pseudoscalar(): Multivector {
    return Multivector.of(this.algebra, [[2 ** this.algebra.names.length - 1, 1]]);
  }

  #components(x: Multivector): Polynomial[] {
    const weights = new Weights(x, (blade) => this.weightOf(blade));
    const components = new Map<Blade, Monomial[]>();
    for (const [blade, value] of x.terms()) {
      for (const { blade: probe, factor, powers } of this.probes) {
        this.algebra.multiplyBlades(probe, blade, (rest, sign) => {
          if (gradeOf(rest) !== Math.abs(gradeOf(blade) - gradeOf(probe))) return;
          if (!components.has(rest)) components.set(rest, []);
          components.get(rest)!.push({ powers, coefficient: sign * factor * value });
        });
      }
    }
    // A blade that is absent is as uncertain as the others of its weight.
    const errors = (rest: Blade): Monomial[] =>
      this.probes.map(({ blade, factor, powers }) => {
        const weight = this.weightOf(rest) + this.weightOf(this.algebra.partnerOf(blade));
        return { powers, coefficient: 0, error: Math.abs(factor) * weights.errorAtWeight(weight) };
      });
    return [...components].map(([rest, monomials]) => Polynomial.of([...monomials, ...errors(rest)]));
  }
}

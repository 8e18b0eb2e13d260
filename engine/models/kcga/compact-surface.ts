import { reversionSign } from '../../algebra/blades';
import { Multivector } from '../../algebra/multivector';
import { commutator } from '../../algebra/products';
import { sandwich } from '../../algebra/sandwich';
import type { Zeros } from '../../geometry/figures/locus';
import { leastSquaresStep } from '../../numeric/eigen';
import { memoised } from '../../numeric/memoised';
import { add, axisVector, dot, ORIGIN, resized, scale, type Vector } from '../../numeric/vector';
import { zeros } from '../../polynomial/coefficient-list';
import { monomialIndex, POWERS } from '../../polynomial/monomials';
import { Polynomial } from '../../polynomial/polynomial';
import { expandRadialTerms, letterCount, type RadialTerm } from '../../polynomial/radial-terms';
import { termDegree } from '../shared/terms';
import { Weights } from '../shared/weights';
import { isWorthTrying } from './centring';
import { Cga } from './cga';
import { SymmetricTensor, type LinearForm } from './symmetric-tensor';

/**
 * A general entity Σ α_s T_s of any number of copies: a symmetric tensor, times as many factors of one CGA vector as fill
 * the other copies. That vector starts as the letter 1, and inversion makes it the handle point. Kept apart, it costs no
 * time and never has to be divided out.
 */
export class CompactSurface {
  #core?: SymmetricTensor;

  /** `images` are what the versors since have made of the letters of `made`. They go in once, so a chain of versors costs few digits. */
  constructor(
    private readonly cga: Cga,
    private readonly count: number,
    readonly made: SymmetricTensor,
    readonly filler: Multivector,
    private readonly images?: readonly Multivector[],
  ) {}

  get core(): SymmetricTensor {
    return (this.#core ??= this.images ? this.#coreAbout(ORIGIN) : this.made);
  }

  static ofTerms(cga: Cga, count: number, terms: readonly RadialTerm[]): CompactSurface {
    const length = Math.max(0, ...terms.map(letterCount));
    const words = terms.map(
      (term) =>
        [[...term.powers.slice(0, cga.dimension), term.radial, length - letterCount(term)], term.coefficient] as const,
    );
    return new CompactSurface(cga, count, SymmetricTensor.of(cga.dimension + 2, length, words), cga.vector([], 0, -1));
  }

  /** The product of one vector in every copy. A T_s has the sign of a reversion. */
  static ofVector(cga: Cga, count: number, vector: Multivector): CompactSurface {
    const width = cga.dimension + 2;
    return new CompactSurface(cga, count, SymmetricTensor.of(width, 0, [[zeros(width), reversionSign(count)]]), vector);
  }

  /** With the filler multiplied in, until the words have this length. */
  tensor(length = this.count): SymmetricTensor {
    return this.core.times(formOf(this.cga, this.filler), length - this.core.length);
  }

  /** The non-zero α_s, highest degree first. */
  terms(): RadialTerm[] {
    return termsOf(this.cga, this.tensor())
      .filter(({ coefficient, error = 0 }) => Math.abs(coefficient) > error)
      .sort((a, b) => termDegree(b) - termDegree(a));
  }

  /** Of the core, at most. */
  get degree(): number {
    const { cga, made } = this;
    if (this.images?.at(-1)!.coefficient(cga.origin)) return 2 * made.length;
    return made.exponents.reduce(
      (most, word, i) => (made.values[i] ? Math.max(most, made.length - weightOfWord(word)) : most),
      0,
    );
  }

  /** Whether it is written without t². */
  get isPlain(): boolean {
    const { core, cga } = this;
    return (
      (core.length === this.count || !this.filler.coefficient(cga.origin)) &&
      core.exponents.every((word, i) => !core.values[i] || !word[cga.dimension])
    );
  }

  /** T·X, whole. */
  polynomial(): Polynomial {
    return expandRadialTerms(termsOf(this.cga, this.tensor()), this.cga.dimension);
  }

  valueAt(position: Vector): number {
    const letters = [...position, dot(position, position), 1];
    const { core } = this;
    const ofCore = core.exponents.reduce(
      (sum, word, i) => sum + word.reduce((term, power, l) => term * letters[l] ** power, core.values[i]),
      0,
    );
    return ofCore * dot(formOf(this.cga, this.filler).values, letters) ** (this.count - core.length);
  }

  /** The core's polynomial, about a point near its figure. Far from the origin, its coefficients would cancel. */
  centred(): Pick<Zeros, 'origin' | 'polynomial'> {
    const { cga } = this;
    // After an inversion it is sharpest about the centre, which is where infinity has gone.
    const infinity = this.images?.at(-1);
    const weight = infinity?.coefficient(cga.origin);
    const start = weight
      ? [0, 1, 2].map((axis) => (axis < cga.dimension ? infinity!.coefficient(1 << axis) / weight : 0))
      : ORIGIN;
    const core = weight ? this.#coreAbout(start) : this.core;
    const weights = weightsOf(cga, core);
    const second = ({ values, exponents }: SymmetricTensor): Vector =>
      values.filter((_, i) => weightOfWord(exponents[i]) === weights.leading + 1);
    const axes = Array.from({ length: cga.dimension }, (_, axis) => axisVector(axis, cga.dimension));
    const shift = resized(
      leastSquaresStep(
        axes.map((axis) => second(core.derived(slopesOfLetters(cga, axis)))),
        second(core),
      ),
      3,
    );
    const moved = isWorthTrying(shift, weights) && this.#coreAbout(add(start, shift));
    const isCloser = moved && weightsOf(cga, moved).length < weights.length;
    return {
      origin: isCloser ? add(start, shift) : start,
      polynomial: expandRadialTerms(termsOf(cga, isCloser ? moved : core), cga.dimension).trimmed(),
    };
  }

  /** Under a linear map of CGA's vectors, in every copy. */
  mapped(map: (vector: Multivector) => Multivector): CompactSurface {
    const { cga, count, made, filler, images = lettersOf(cga) } = this;
    return new CompactSurface(cga, count, made, map(filler), images.map(map));
  }

  derivative(direction: Vector): CompactSurface {
    const { cga, core, filler } = this;
    const slopes = slopesOfLetters(cga, direction);
    const [spare, change] = [this.count - core.length, slopeOf(cga, direction, filler)];
    if (!spare || change.isZero) return this.#with(core.derived(slopes));
    return this.#with(
      core
        .derived(slopes)
        .times(formOf(cga, filler))
        .plus(core.times(formOf(cga, change)), spare),
    );
  }

  scaled(factor: number): CompactSurface {
    const { cga, count, made, filler, images } = this;
    return factor === 1 ? this : new CompactSurface(cga, count, made.scaled(factor), filler, images);
  }

  plus(other: CompactSurface, factor: number): CompactSurface {
    const isAlike = this.filler.plus(other.filler, -1).isZero;
    const length = isAlike ? Math.max(this.core.length, other.core.length) : this.count;
    return this.#with(this.tensor(length).plus(other.tensor(length), factor));
  }

  equals(other: CompactSurface): boolean {
    const [own, theirs] = [this, other].map(({ cga, images = lettersOf(cga), filler }) => [...images, filler]);
    return this.made.equals(other.made) && own.every((vector, i) => vector.equals(theirs[i]));
  }

  #with(core: SymmetricTensor): CompactSurface {
    return new CompactSurface(this.cga, this.count, core, this.filler);
  }

  /** The core, translated by −origin. */
  #coreAbout(origin: Vector): SymmetricTensor {
    const { cga, made, images = lettersOf(cga) } = this;
    const back = cga.translator(scale(origin, -1));
    return made.substituted(images.map((image) => formOf(cga, sandwich(back, image))));
  }
}

/** The vectors whose inner products with a point are x, y, z, t² and 1. */
export const lettersOf = memoised((cga: Cga): Multivector[] => [
  ...Array.from({ length: cga.dimension }, (_, axis) => cga.vector(axisVector(axis, cga.dimension))),
  cga.vector([], -2),
  cga.vector([], 0, -1),
]);

/** A vector as a sum of those. */
function formOf(cga: Cga, { set, values, drifts }: Multivector): LinearForm {
  const form = { values: zeros(cga.dimension + 2), drifts: zeros(cga.dimension + 2) };
  set.blades.forEach((blade, i) => {
    const [letter, factor] = [31 - Math.clz32(blade), blade === cga.origin ? -0.5 : blade === cga.infinity ? -1 : 1];
    form.values[letter] = factor * values[i];
    form.drifts[letter] = factor * drifts[i];
  });
  return form;
}

const slopeOf = (cga: Cga, direction: Vector, vector: Multivector): Multivector =>
  commutator(cga.differential(direction), vector).grade(1);

const slopesOfLetters = (cga: Cga, direction: Vector): LinearForm[] =>
  lettersOf(cga).map((letter) => formOf(cga, slopeOf(cga, direction, letter)));

/** Each 1 is an einf, and each t² an eo. */
const weightOfWord = (word: readonly number[]): number => word.at(-1)! - word.at(-2)!;

const weightsOf = ({ algebra }: Cga, { exponents, values, drifts }: SymmetricTensor): Weights =>
  new Weights({ algebra, set: { blades: exponents.map(weightOfWord) }, values, drifts }, (weight) => weight);

/** Every word that has a value, or that rounding has reached. */
function termsOf(cga: Cga, tensor: SymmetricTensor): RadialTerm[] {
  const weights = weightsOf(cga, tensor);
  return tensor.exponents.flatMap((word, i) => {
    if (!tensor.values[i] && !tensor.drifts[i]) return [];
    const powers = POWERS[monomialIndex(word[0], word[1], cga.dimension === 3 ? word[2] : 0)];
    return {
      powers,
      radial: word[cga.dimension],
      coefficient: tensor.values[i],
      error: weights.errorAtWeight(weightOfWord(word)),
    };
  });
}

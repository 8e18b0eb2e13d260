import { Tally } from '../../algebra/multivector';
import { axisVector } from '../../numeric/vector';
import { zeros } from '../../polynomial/coefficient-list';

/** A coefficient for each letter, with its drift. */
export interface LinearForm {
  readonly values: readonly number[];
  readonly drifts: readonly number[];
}

/** The words of one length, as their letters' exponents. `longer[i * width + l]` is the index of word i with one more l. */
interface Words {
  readonly exponents: readonly (readonly number[])[];
  readonly indices: ReadonlyMap<string, number>;
  longer?: Uint16Array;
}

const WORDS: Words[][] = [];

function exponentsOf(width: number, length: number): number[][] {
  if (width === 1) return [[length]];
  return Array.from({ length: length + 1 }, (_, rest) =>
    exponentsOf(width - 1, rest).map((tail) => [length - rest, ...tail]),
  ).flat();
}

function wordsOf(width: number, length: number): Words {
  if (!(WORDS[width] ??= [])[length]) {
    const exponents = exponentsOf(width, length);
    WORDS[width][length] = { exponents, indices: new Map(exponents.map((word, i) => [String(word), i])) };
  }
  return WORDS[width][length];
}

function longerWords(width: number, length: number): Uint16Array {
  const words = wordsOf(width, length);
  return (words.longer ??= Uint16Array.from(
    words.exponents.flatMap((word) =>
      word.map((power, letter) => wordsOf(width, length + 1).indices.get(String(word.with(letter, power + 1)))!),
    ),
  ));
}

/** Sums in the making: for each word its value, the magnitude of its terms, and its drift. */
type Sums = number[];

const blank = (width: number, length: number): Sums =>
  new Array<number>(3 * wordsOf(width, length).exponents.length).fill(0);

function addTerm(to: Sums, at: number, from: Sums, source: number, factor: number, drift: number): void {
  to[at] += factor * from[source];
  to[at + 1] += Math.abs(factor) * from[source + 1];
  to[at + 2] += factor * from[source + 2] + drift * from[source];
}

/** Adds the product of some words of this length and a linear form to `to`. */
function addProduct(to: Sums, from: Sums, length: number, { values, drifts }: LinearForm): Sums {
  const width = values.length;
  const longer = longerWords(width, length);
  for (let i = 0; 3 * i < from.length; i++) {
    if (from[3 * i + 1] === 0 && from[3 * i + 2] === 0) continue;
    for (let letter = 0; letter < width; letter++)
      if (values[letter] !== 0 || drifts[letter] !== 0)
        addTerm(to, 3 * longer[i * width + letter], from, 3 * i, values[letter], drifts[letter]);
  }
  return to;
}

/**
 * A symmetric tensor over the vectors of CGA, as a form of degree `length` in their letters: x, y, z, t² and 1. Its
 * coefficients are the α_s. They carry drifts, and are settled, as the kernel's are.
 */
export class SymmetricTensor {
  private constructor(
    readonly width: number,
    readonly length: number,
    readonly values: readonly number[],
    readonly drifts: readonly number[],
  ) {}

  static of(
    width: number,
    length: number,
    terms: readonly (readonly [exponents: readonly number[], value: number])[],
  ): SymmetricTensor {
    const sums = blank(width, length);
    for (const [word, value] of terms)
      addTerm(sums, 3 * wordsOf(width, length).indices.get(String(word))!, [1, 1, 0], 0, value, 0);
    return SymmetricTensor.#settled(width, length, sums);
  }

  static #settled(width: number, length: number, sums: Sums): SymmetricTensor {
    const tally = new Tally(sums.length / 3);
    for (let i = 0; 3 * i < sums.length; i++) tally.put(i, sums[3 * i], sums[3 * i + 1], sums[3 * i + 2]);
    return new SymmetricTensor(width, length, tally.values, tally.drifts);
  }

  get exponents(): Words['exponents'] {
    return wordsOf(this.width, this.length).exponents;
  }

  get isZero(): boolean {
    return !this.values.some(Boolean);
  }

  get #sums(): Sums {
    const sums = blank(this.width, this.length);
    for (let i = 0; i < this.values.length; i++) {
      sums[3 * i] = this.values[i];
      sums[3 * i + 1] = Math.abs(this.values[i]);
      sums[3 * i + 2] = this.drifts[i];
    }
    return sums;
  }

  scaled(factor: number): SymmetricTensor {
    return this.plus(this, factor, 0);
  }

  plus(other: SymmetricTensor, factor = 1, ownFactor = 1): SymmetricTensor {
    const [sums, own, added] = [blank(this.width, this.length), this.#sums, other.#sums];
    for (let at = 0; at < sums.length; at += 3) {
      addTerm(sums, at, own, at, ownFactor, 0);
      addTerm(sums, at, added, at, factor, 0);
    }
    return SymmetricTensor.#settled(this.width, this.length, sums);
  }

  times(form: LinearForm, count = 1): SymmetricTensor {
    let sums = this.#sums;
    for (let i = 0; i < count; i++)
      sums = addProduct(blank(this.width, this.length + i + 1), sums, this.length + i, form);
    return count ? SymmetricTensor.#settled(this.width, this.length + count, sums) : this;
  }

  /** Σ c_l ∂/∂l, which has one letter fewer. */
  contracted(covector: LinearForm): SymmetricTensor {
    return SymmetricTensor.#settled(this.width, this.length - 1, this.#contraction(covector));
  }

  /** The derivation that takes each letter to its image. */
  derived(images: readonly LinearForm[]): SymmetricTensor {
    const sums = blank(this.width, this.length);
    for (let letter = 0; this.length && letter < this.width; letter++) {
      const partial = this.#contraction({ values: axisVector(letter, this.width), drifts: zeros(this.width) });
      addProduct(sums, partial, this.length - 1, images[letter]);
    }
    return SymmetricTensor.#settled(this.width, this.length, sums);
  }

  /** With each letter's image in its place: the symmetric power of their matrix, by Horner's rule in each letter. */
  substituted(images: readonly LinearForm[]): SymmetricTensor {
    const { width, values, drifts } = this;
    const lastPowers = [[1, 1, 0]];
    for (let power = 0; power < this.length; power++)
      lastPowers.push(addProduct(blank(width, power + 1), lastPowers[power], power, images[width - 1]));
    // The words are met in their own order.
    let index = 0;
    const horner = (letter: number, length: number): Sums | undefined => {
      if (letter === width - 1) {
        const [value, drift] = [values[index], drifts[index++]];
        if (value === 0 && drift === 0) return undefined;
        const [sums, power] = [blank(width, length), lastPowers[length]];
        for (let at = 0; at < sums.length; at += 3) addTerm(sums, at, power, at, value, drift);
        return sums;
      }
      let sums: Sums | undefined;
      for (let rest = 0; rest <= length; rest++) {
        const inner = horner(letter + 1, rest);
        sums = sums ? addProduct(inner ?? blank(width, rest), sums, rest - 1, images[letter]) : inner;
      }
      return sums;
    };
    return SymmetricTensor.#settled(width, this.length, horner(0, this.length) ?? blank(width, this.length));
  }

  equals(other: SymmetricTensor): boolean {
    return (
      this.length === other.length &&
      this.values.every((value, i) => value === other.values[i] && this.drifts[i] === other.drifts[i])
    );
  }

  #contraction({ values, drifts }: LinearForm): Sums {
    const { width } = this;
    const [own, sums, longer] = [this.#sums, blank(width, this.length - 1), longerWords(width, this.length - 1)];
    wordsOf(width, this.length - 1).exponents.forEach((word, i) => {
      for (let letter = 0; letter < width; letter++)
        addTerm(
          sums,
          3 * i,
          own,
          3 * longer[i * width + letter],
          (word[letter] + 1) * values[letter],
          (word[letter] + 1) * drifts[letter],
        );
    });
    return sums;
  }
}

import { CyclideError } from '../error';
import { BladeSets } from './blade-set';
import { gradeOf, reorderingSign, vectorsOf, type Blade } from './blades';

/** An orthogonal unit vector, or a pair of null vectors whose inner product is −1. */
export type BasisPart = { readonly name: string; readonly square: 1 | -1 } | { readonly nullPair: [string, string] };

/** Products in a null pair's own algebra, as [blade, sign] terms. Blades 0 to 3 are 1, eo, einf and eo∧einf. */
// prettier-ignore
const NULL_PAIR_PRODUCTS: readonly (readonly (readonly [Blade, number])[])[][] = [
  [[[0, 1]], [[1, 1]],           [[2, 1]],          [[3, 1]]],
  [[[1, 1]], [],                 [[0, -1], [3, 1]], [[1, 1]]],
  [[[2, 1]], [[0, -1], [3, -1]], [],                [[2, -1]]],
  [[[3, 1]], [[1, -1]],          [[2, 1]],          [[0, 1]]],
];

/** A Clifford algebra as data: named basis vectors and their inner products. */
export class Algebra {
  readonly names: string[] = [];
  readonly bladeSets = new BladeSets();
  /** The first vector of every null pair. Its partner is the next bit. */
  readonly origins: Blade = 0;
  readonly #negatives: Blade = 0;

  constructor(parts: readonly BasisPart[]) {
    for (const part of parts) {
      const bit = 1 << this.names.length;
      if ('nullPair' in part) {
        this.origins |= bit;
        this.names.push(...part.nullPair);
      } else {
        if (part.square < 0) this.#negatives |= bit;
        this.names.push(part.name);
      }
    }
  }

  /** Calls `emit` for each term of the geometric product of two blades. The product factors over the null pairs. */
  multiplyBlades(a: Blade, b: Blade, emit: (blade: Blade, sign: number) => void): void {
    const shared = (a | (a >> 1)) & (b | (b >> 1)) & this.origins;
    // The table already has the sign of moving an einf past its own eo.
    const flips = gradeOf(a & b & this.#negatives) + gradeOf((a >> 1) & b & this.origins);
    const expand = (pairs: Blade, blade: Blade, sign: number): void => {
      if (!pairs) return emit(blade, sign);
      const shift = 31 - Math.clz32(pairs);
      for (const [part, factor] of NULL_PAIR_PRODUCTS[(a >> shift) & 3][(b >> shift) & 3]) {
        expand(pairs ^ (1 << shift), blade | (part << shift), sign * factor);
      }
    };
    expand(shared, (a ^ b) & ~(shared * 3), reorderingSign(a, b) * (flips & 1 ? -1 : 1));
  }

  /** The blade of the vectors that this one's do not annihilate: each null vector trades places with its partner. */
  partnerOf(blade: Blade): Blade {
    return (blade & ~(this.origins * 3)) | ((blade & this.origins) << 1) | ((blade >> 1) & this.origins);
  }

  /** One for each einf, less one for each eo. In a conformal model it is the power of length in the coefficient. */
  weightOf(blade: Blade): number {
    return gradeOf(blade & (this.origins << 1)) - gradeOf(blade & this.origins);
  }

  keyOf(blade: Blade): string {
    return blade
      ? vectorsOf(blade)
          .map((i) => this.names[i])
          .join('^')
      : '1';
  }

  /** Reads a key such as `e1^einf2`. Vectors out of order change the sign. */
  parseKey(key: string): { blade: Blade; sign: number } {
    let [blade, sign] = [0, 1];
    for (const name of key.trim() === '1' ? [] : key.split(/[\^∧]/)) {
      const index = this.names.indexOf(name.trim().toLowerCase().replace('∞', 'inf'));
      if (index < 0) throw new CyclideError(`"${name.trim()}" is no basis vector. Use ${this.names.join(', ')}`);
      sign *= blade & (1 << index) ? 0 : reorderingSign(blade, 1 << index);
      blade |= 1 << index;
    }
    return { blade, sign };
  }
}

import { BOX_FACE } from '../../numeric/tolerances';
import { dot, type Vector } from '../../numeric/vector';
import { zeros } from '../../polynomial/coefficient-list';
import type { Expansion } from './expansion';

/** Each step must shrink distances to this share at most, so that a few dozen reach any root. */
export const CONTRACTION = 0.7;
const MAX_STEPS = 100;

/** Fills `inverse`, row by row, from the linear terms of two or three series. It runs for every box, so it makes no arrays. */
function invertSlopes(all: readonly (readonly number[])[], inverse: number[]): void {
  const count = all.length;
  let determinant = 0;
  for (let i = 0; i < count; i++) {
    for (let j = 0; j < count; j++) {
      const next = all[(j + 1) % count];
      const last = all[(j + 2) % count];
      const p = 1 + ((i + 1) % count);
      const q = 1 + ((i + 2) % count);
      inverse[i * count + j] = count === 2 ? (i === j ? next[p] : -next[p]) : next[p] * last[q] - next[q] * last[p];
    }
    determinant += all[0][1 + i] * inverse[i * count];
  }
  for (let i = 0; i < count * count; i++) inverse[i] /= determinant;
}

/**
 * Krawczyk's test, for as many equations as unknowns. They are mixed so that each reads u + a small rest. If a mixture
 * keeps one sign, the box has no root. If the rests are nearly level, it has one at most, and iteration finds it.
 */
export class KrawczykTest {
  readonly #mixtures: number[][] = [];
  readonly #series: (readonly number[])[] = [];
  readonly #inverse = zeros(9);
  readonly #monomials: number[] = [];

  constructor(
    private readonly expansion: Expansion,
    private readonly indices: readonly number[],
  ) {}

  /** The one root in the expansion's present box, in the box's own coordinates. Undefined if the box is too large to tell. */
  run(): Vector | 'none' | undefined {
    const { expansion, indices } = this;
    const all = this.#series;
    for (let i = 0; i < indices.length; i++) all[i] = expansion.series(indices[i]);
    invertSlopes(all, this.#inverse);
    let isRegular = true;
    for (let i = 0; i < indices.length; i++) {
      const mixture = (this.#mixtures[i] ??= zeros(all[0].length)).fill(0);
      let error = 0;
      for (let j = 0; j < indices.length; j++) {
        const share = this.#inverse[i * indices.length + j];
        const series = all[j];
        error += Math.abs(share) * expansion.error(indices[j]);
        for (let k = 0; k < series.length; k++) mixture[k] += share * series[k];
      }
      if (expansion.signOf(mixture, error)) return 'none';
      isRegular &&= expansion.curvatureOf(mixture) + error < CONTRACTION;
    }
    return isRegular ? this.#fixedPoint() : undefined;
  }

  /** Kept inside the box, the steps still contract. They end on the root, or else pressed against a face. */
  #fixedPoint(): Vector | 'none' {
    const u = this.indices.map(() => 0);
    let push = 0;
    for (let step = 0, moved = 1; step < MAX_STEPS && moved > Number.EPSILON * 4; step++) {
      this.expansion.monomialsAt(u, this.#monomials);
      moved = push = 0;
      for (let i = 0; i < u.length; i++) {
        const free = u[i] - dot(this.#mixtures[i], this.#monomials);
        const kept = Math.max(-1, Math.min(1, free));
        moved = Math.max(moved, Math.abs(kept - u[i]));
        push = Math.max(push, Math.abs(free));
        u[i] = kept;
      }
    }
    return push <= BOX_FACE ? u : 'none';
  }
}

import { cross, dot, type Vector } from '../../numeric/vector';
import { zeros } from '../../polynomial/coefficient-list';
import type { Expansion } from './expansion';

/** Each step must shrink distances to this share at most, so that a few dozen reach any root. */
const CONTRACTION = 0.7;
const MAX_STEPS = 100;
/** A root on the face between two boxes must not be passed over by both. */
const FACE = 1 + 1e-9;

function inverseOf(rows: readonly Vector[]): Vector[] {
  const [a, b, c] = rows;
  const columns = c
    ? [cross(b, c), cross(c, a), cross(a, b)]
    : [
        [b[1], -b[0]],
        [-a[1], a[0]],
      ];
  const determinant = dot(a, columns[0]);
  return rows.map((_, i) => columns.map((column) => column[i] / determinant));
}

/**
 * Krawczyk's test, for as many equations as unknowns. They are mixed so that each reads u + a small rest. If a mixture
 * keeps one sign, the box has no root. If the rests are nearly level, it has one at most, and iteration finds it.
 */
export class KrawczykTest {
  readonly #mixtures: number[][] = [];
  #monomials: number[] = [];

  constructor(
    private readonly expansion: Expansion,
    private readonly indices: readonly number[],
  ) {}

  /** The one root in the expansion's present box, in the box's own coordinates. Undefined if the box is too large to tell. */
  run(): Vector | 'none' | undefined {
    const { expansion, indices } = this;
    const all = indices.map((index) => expansion.series(index));
    const inverse = inverseOf(all.map((series) => series.slice(1, 1 + indices.length)));
    let isRegular = true;
    for (let i = 0; i < indices.length; i++) {
      const mixture = (this.#mixtures[i] ??= zeros(all[0].length));
      let error = 0;
      for (let j = 0; j < indices.length; j++) {
        const share = inverse[i][j];
        const series = all[j];
        error += Math.abs(share) * expansion.error(indices[j]);
        for (let k = 0; k < series.length; k++) mixture[k] = (j && mixture[k]) + share * series[k];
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
    return push <= FACE ? u : 'none';
  }
}

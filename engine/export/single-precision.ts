import { CyclideError } from '../error';
import type { Ball } from '../geometry/figures/figure';
import { areaVector } from '../geometry/mesh/patchwork';
import { counting, during, type Task } from '../numeric/task';
import { norm } from '../numeric/vector';
import { tripleAt } from './piece';

/** The widest gap between neighbouring 32-bit numbers, as a share of their size. */
const GRAIN = 2 ** -23;
/** A figure whose radius is fewer grains than this would be stored as a heap of blocks. */
const FEWEST_GRAINS = 200;
/** 32-bit numbers reach further, but a reader must be able to square them. */
const [SMALLEST, LARGEST] = [1e-17, 1e18];
const MOST_PASSES = 20;

/** Refuses a figure that 32-bit coordinates cannot hold. */
export function checkSinglePrecision({ center, radius }: Ball): void {
  if (norm(center) + radius > LARGEST || (radius > 0 && radius < SMALLEST))
    throw new CyclideError('Its size is beyond the 32-bit numbers of this format. Scale it, or export OBJ.');
  if (radius > 0 && radius < FEWEST_GRAINS * GRAIN * norm(center))
    throw new CyclideError(
      'It is too far from the origin, for its size, for 32-bit numbers. Move it nearer, or export glTF or OBJ.',
    );
}

/**
 * Rounds to 32 bits, and then moves vertices by a last bit until no two coincide and no triangle is flat. A reader
 * that joins triangles by position therefore finds the mesh as it was. `taken` holds the places of other meshes.
 */
export function* roundedApart(
  exact: Float64Array,
  triangles: Uint32Array,
  taken = new Set<string>(),
): Task<Float32Array<ArrayBuffer>> {
  const positions = new Float32Array(exact.length);
  // Adding 0 turns −0 into 0, for readers that compare bytes.
  for (let i = 0; i < exact.length; i++) positions[i] = Math.fround(exact[i]) + 0;
  const halves = new Uint16Array(positions.buffer);
  const placeOf = (vertex: number): string => String.fromCharCode(...halves.subarray(6 * vertex, 6 * vertex + 6));

  // A fixed sequence, so that the same graph gives the same file.
  let seed = 1;
  function nudge(vertex: number): void {
    seed = (seed * 48271) % 2147483647;
    const step = GRAIN * Math.max(norm(tripleAt(positions, vertex)), SMALLEST);
    positions[3 * vertex + (seed % 3)] += seed & 64 ? step : -step;
  }
  function settle(vertex: number): void {
    while (taken.size === taken.add(placeOf(vertex)).size) nudge(vertex);
  }
  yield* during(0, 0.6, counting(positions.length / 3, settle));

  for (let [pass, isSound] = [0, false]; !isSound; pass++) {
    if (pass === MOST_PASSES) throw new CyclideError('Its triangles are too small for 32-bit numbers. Export OBJ.');
    isSound = true;
    const checking = counting(triangles.length / 3, (i) => {
      const corners = tripleAt(triangles, i);
      for (let turn = 0; isFlat(positions, corners); turn++) {
        isSound = false;
        nudge(corners[turn % 3]);
        settle(corners[turn % 3]);
      }
    });
    yield* during(pass ? 1 : 0.6, 1, checking);
  }
  return positions;
}

function isFlat(positions: Float32Array, [a, b, c]: readonly number[]): boolean {
  return !norm(areaVector(tripleAt(positions, a), tripleAt(positions, b), tripleAt(positions, c)));
}

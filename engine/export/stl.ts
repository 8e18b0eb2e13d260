import { about } from '../error';
import { areaVector } from '../geometry/mesh/patchwork';
import { counting, during, type Task } from '../numeric/task';
import { unit } from '../numeric/vector';
import { tripleAt, type Chunks, type MeshPiece } from './piece';
import { checkSinglePrecision, roundedApart } from './single-precision';

const HEADER_BYTES = 80;
const FACET_BYTES = 50;

/** Binary STL. Its header holds no user's text, since one that starts with "solid" would pass for the ASCII form. */
export function* writeStl(pieces: readonly MeshPiece[]): Task<Chunks> {
  for (const { name, mesh } of pieces) about(name, () => checkSinglePrecision(mesh.ball));
  const total = pieces.reduce((sum, { mesh }) => sum + mesh.triangles.length / 3, 0);
  const bytes = new Uint8Array(HEADER_BYTES + 4 + FACET_BYTES * total);
  const view = new DataView(bytes.buffer);
  new TextEncoder().encodeInto('Binary STL from Cyclide'.padEnd(HEADER_BYTES), bytes);
  view.setUint32(HEADER_BYTES, total, true);

  const taken = new Set<string>();
  let written = 0;
  for (const { mesh } of pieces) {
    const count = mesh.triangles.length / 3;
    const [start, middle, end] = [0, 0.5, 1].map((share) => (written + share * count) / total);
    const positions = yield* during(start, middle, roundedApart(mesh.positions, mesh.triangles, taken));
    const writing = counting(count, (i) => {
      const [a, b, c] = tripleAt(mesh.triangles, i).map((vertex) => tripleAt(positions, vertex));
      const offset = HEADER_BYTES + 4 + FACET_BYTES * written++;
      [unit(areaVector(a, b, c)), a, b, c].forEach((vector, row) =>
        vector.forEach((value, axis) => view.setFloat32(offset + 12 * row + 4 * axis, value, true)),
      );
    });
    yield* during(middle, end, writing);
  }
  return [bytes];
}

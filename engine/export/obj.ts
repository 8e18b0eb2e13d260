import type { Ball } from '../geometry/figures/figure';
import { ballAround } from '../geometry/figures/polyline';
import { BATCH, during, type Task } from '../numeric/task';
import { norm, type Vector } from '../numeric/vector';
import { chordsOf, plainLine, tripleAt, type Chunks, type LinePiece, type MeshPiece, type Piece } from './piece';

/** Significant digits of a figure's own size. One that is far from the origin gets more. */
const DIGITS = 9;
const NORMAL_DIGITS = 6;

/** Wavefront OBJ, with one object for each piece. */
export function* writeObj(pieces: readonly Piece[]): Task<Chunks> {
  const writer = new ObjWriter();
  for (const [i, piece] of pieces.entries()) {
    // A backslash would join the next line to this one, and # would start a comment.
    writer.chunks.push(`o ${plainLine(piece.name).replace(/[\\#]/g, '_').trim() || 'unnamed'}\n`);
    yield* during(
      i / pieces.length,
      (i + 1) / pieces.length,
      piece.kind === 'mesh' ? writer.mesh(piece) : writer.lines(piece),
    );
  }
  return writer.chunks;
}

const digitsFor = ({ center, radius }: Ball): number =>
  radius ? Math.min(17, DIGITS + Math.round(Math.log10(1 + norm(center) / radius))) : 17;

const written = (vector: Vector, digits: number): string =>
  vector.map((value) => Number(value.toPrecision(digits))).join(' ');

class ObjWriter {
  readonly chunks: Chunks = ['# Wavefront OBJ from Cyclide\n'];
  /** OBJ counts from 1, through the whole file. */
  #nextVertex = 1;
  #nextNormal = 1;

  *mesh({ mesh: { positions, normals, triangles, ball } }: MeshPiece): Task<void> {
    const [count, digits] = [positions.length / 3, digitsFor(ball)];
    const corner = (vertex: number): string => `${this.#nextVertex + vertex}//${this.#nextNormal + vertex}`;
    yield* during(
      0,
      0.35,
      this.#rows(count, (i) => `v ${written(tripleAt(positions, i), digits)}`),
    );
    yield* during(
      0.35,
      0.7,
      this.#rows(count, (i) => `vn ${written(tripleAt(normals, i), NORMAL_DIGITS)}`),
    );
    yield* during(
      0.7,
      1,
      this.#rows(triangles.length / 3, (i) => `f ${tripleAt(triangles, i).map(corner).join(' ')}`),
    );
    this.#nextVertex += count;
    this.#nextNormal += count;
  }

  /** One statement for each chord, since some readers take a longer one as pairs. */
  *lines(piece: LinePiece): Task<void> {
    const { vertices, ends } =
      piece.kind === 'curve' ? chordsOf(piece.polylines) : { vertices: piece.points, ends: undefined };
    const [first, digits] = [this.#nextVertex, digitsFor(ballAround(vertices))];
    yield* during(
      0,
      0.5,
      this.#rows(vertices.length, (i) => `v ${written(vertices[i], digits)}`),
    );
    const elements = ends
      ? this.#rows(ends.length / 2, (i) => `l ${first + ends[2 * i]} ${first + ends[2 * i + 1]}`)
      : this.#rows(vertices.length, (i) => `p ${first + i}`);
    yield* during(0.5, 1, elements);
    this.#nextVertex += vertices.length;
  }

  *#rows(count: number, rowAt: (index: number) => string): Task<void> {
    for (let start = 0; start < count; start += BATCH) {
      yield start / count;
      const rows = Array.from({ length: Math.min(BATCH, count - start) }, (_, i) => `${rowAt(start + i)}\n`);
      this.chunks.push(rows.join(''));
    }
  }
}

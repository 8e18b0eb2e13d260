import type { Figure, SurfaceFigure } from '../geometry/figures/figure';
import type { Mesh } from '../geometry/mesh/mesh';
import type { Vector } from '../numeric/vector';
import type { PlacedText } from '../text/label-lines';

/** The name is a user's text, which each format must make harmless. */
export interface Look {
  readonly name: string;
  /** As #rrggbb. */
  readonly color: string;
  readonly opacity?: number;
}

export type MeshPiece = Look & { readonly kind: 'mesh'; readonly mesh: Mesh };
export type LinePiece = Look & Exclude<Figure, SurfaceFigure> & { readonly texts?: readonly PlacedText[] };
/** One object of a file. */
export type Piece = MeshPiece | LinePiece;

/** A file's contents, in order. Text is written as UTF-8. */
export type Chunks = (string | Uint8Array<ArrayBuffer>)[];

export function verticesOfPiece(piece: LinePiece): readonly Vector[] {
  return piece.kind === 'curve' ? piece.polylines.flat() : piece.points;
}

/** The ends of each chord of a curve, as indices into its vertices. A closed one comes back to its first index. */
export function chordsOf(polylines: readonly (readonly Vector[])[]): { vertices: Vector[]; ends: number[] } {
  const vertices: Vector[] = [];
  const ends: number[] = [];
  for (const line of polylines.filter(({ length }) => length > 1)) {
    const [start, count] = [vertices.length, isLoop(line) ? line.length - 1 : line.length];
    for (let i = 0; i < count; i++) vertices.push(line[i]);
    for (let i = 1; i < line.length; i++) ends.push(start + i - 1, start + (i % count));
  }
  return { vertices, ends };
}

export function isLoop(line: readonly Vector[]): boolean {
  return line.length > 3 && line[0].every((value, axis) => value === line.at(-1)![axis]);
}

export function tripleAt(numbers: ArrayLike<number>, index: number): Vector {
  return [numbers[3 * index], numbers[3 * index + 1], numbers[3 * index + 2]];
}

/** Without line breaks, other control characters, and code points that are not text. */
export function plainLine(text: string): string {
  return text.replace(/[\p{Cc}\p{Cs}\p{Noncharacter_Code_Point}\u2028\u2029]+/gu, ' ');
}

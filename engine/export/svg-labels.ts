import type { Vector } from '../numeric/vector';
import { labelsOf, wrapped } from '../text/label-lines';
import { verticesOfPiece, type LinePiece } from './piece';

/** In pixels. No font is at hand to measure, so a character is given a generous width. */
export const TYPE = { size: 16, line: 20, character: 10, offset: 8 };

/** In pixels, with y down. */
export interface SvgLabel {
  readonly lines: readonly string[];
  readonly left: number;
  readonly top: number;
  readonly right: number;
  readonly bottom: number;
}

/** The Labels' texts, and with `showsNames` each figure's name. Each stands above and right of its place, clear of the others. */
export function svgLabelsOf(
  pieces: readonly LinePiece[],
  showsNames: boolean,
  pixelOf: (point: Vector) => Vector,
): SvgLabel[] {
  const upperRight = (piece: LinePiece): Vector =>
    verticesOfPiece(piece)
      .map(pixelOf)
      .reduce((best, pixel) => (pixel[0] - pixel[1] > best[0] - best[1] ? pixel : best));
  const written = pieces.flatMap(({ texts = [] }) =>
    labelsOf(texts).map(({ lines, at }) => ({ lines, pixel: pixelOf(at) })),
  );
  const names = pieces.flatMap((piece, i) => {
    const { texts, name, kind } = piece;
    // A figure's points come straight after its curves, and one name serves both.
    const isNamed = kind === 'points' && pieces[i - 1]?.kind === 'curve' && pieces[i - 1].name === name;
    return showsNames && !texts && !isNamed ? [{ lines: wrapped(name), pixel: upperRight(piece) }] : [];
  });

  const labels: SvgLabel[] = [];
  for (const { lines, pixel } of [...written, ...names]) {
    const [left, height] = [pixel[0] + TYPE.offset, lines.length * TYPE.line];
    const right = left + TYPE.character * Math.max(0, ...lines.map(({ length }) => length));
    let bottom = pixel[1] - TYPE.offset;
    const beside = labels.filter((other) => left < other.right && other.left < right);
    for (const other of beside.sort((a, b) => b.bottom - a.bottom))
      if (bottom > other.top && bottom - height < other.bottom) bottom = other.top;
    labels.push({ lines, left, right, top: bottom - height, bottom });
  }
  return labels;
}

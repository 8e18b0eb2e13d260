import { CyclideError } from '../error';
import type { Polyline } from '../geometry/figures/figure';
import { dot, type Vector } from '../numeric/vector';
import { planeAxesOf } from './flattening';
import { isLoop, plainLine, verticesOfPiece, type LinePiece } from './piece';
import { svgLabelsOf, TYPE, type SvgLabel } from './svg-labels';

/** The longer side, in pixels. The next three are in the same pixels. */
const SIDE = 800;
const MARGIN = 24;
const STROKE = 2.5;
const DOT = 4.5;
/** Viewers draw in 32 bits, so the graph's own coordinates serve only for sizes in this range, and near the origin. */
const [SMALLEST, LARGEST, FAR] = [0.1, 1e5, 100];
const DIGITS = 8;

const escaped = (text: string): string => plainLine(text).replace(/[<>&"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
const written = (value: number): string => String(Number(value.toPrecision(DIGITS)));

/** The curves, points and labels, laid flat in the plane that they share. */
export function writeSvg(pieces: readonly LinePiece[], title: string, showsNames = false): string {
  const vertices = pieces.flatMap(verticesOfPiece);
  // A label may stand off the plane of the figures.
  const figures = pieces.filter(({ texts }) => !texts);
  const axes = planeAxesOf(vertices) ?? (figures.length ? planeAxesOf(figures.flatMap(verticesOfPiece)) : undefined);
  if (!axes) throw new CyclideError(whyNotFlat(pieces));
  // SVG's y runs down.
  const flattened = (point: Vector): Vector => [dot(point, axes[0]), -dot(point, axes[1])];
  const flat = vertices.map(flattened);
  const [low, high] = [Math.min, Math.max].map((pick) =>
    [0, 1].map((axis) => flat.reduce((extreme, point) => pick(extreme, point[axis]), flat[0][axis])),
  );

  const size = Math.max(high[0] - low[0], high[1] - low[1]) || 1;
  const zoom = size < SMALLEST || size > LARGEST ? 10 ** (1 - Math.floor(Math.log10(size))) : 1;
  const origin = Math.hypot(...low) > FAR * size ? low : [0, 0];
  const onPage = (point: Vector): Vector => point.map((value, axis) => zoom * (value - origin[axis]));
  const pixel = (zoom * size) / (SIDE - 2 * MARGIN);
  const labels = svgLabelsOf(pieces, showsNames, (point) => onPage(flattened(point)).map((value) => value / pixel));
  const [start, end] = [onPage(low), onPage(high)];
  const corner = (['left', 'top'] as const).map(
    (edge, axis) => labels.reduce((least, label) => Math.min(least, label[edge] * pixel), start[axis]) - MARGIN * pixel,
  );
  const sides = (['right', 'bottom'] as const).map(
    (edge, axis) =>
      labels.reduce((most, label) => Math.max(most, label[edge] * pixel), end[axis]) + MARGIN * pixel - corner[axis],
  );

  const placed = (point: Vector): string[] => onPage(flattened(point)).map(written);
  function path(line: Polyline): string {
    const steps = (isLoop(line) ? line.slice(0, -1) : line).map((point) => placed(point).join(' '));
    return `<path d="M${steps.join('L')}${isLoop(line) ? 'Z' : ''}"/>`;
  }
  function circle(point: Vector): string {
    const [x, y] = placed(point);
    return `<circle cx="${x}" cy="${y}" r="${written(DOT * pixel)}"/>`;
  }
  function group(piece: LinePiece): string[] {
    const color = escaped(piece.color);
    const [paint, shapes] =
      piece.kind === 'curve'
        ? [`fill="none" stroke="${color}" stroke-width="${written(STROKE * pixel)}"`, piece.polylines.map(path)]
        : [`fill="${color}"`, piece.points.map(circle)];
    return [`<g ${paint}>`, ...[`<title>${escaped(piece.name)}</title>`, ...shapes].map((row) => `  ${row}`), '</g>'];
  }
  // Type is set in pixels and scaled, since viewers mangle a font size that is far below 1.
  function text({ lines, left, top }: SvgLabel): string[] {
    const place = `translate(${written(left * pixel)} ${written(top * pixel)}) scale(${written(pixel)})`;
    const style = `font-family="sans-serif" font-size="${TYPE.size}"`;
    const rows = lines.map((line, i) => `  <text y="${i * TYPE.line + TYPE.size}">${escaped(line)}</text>`);
    return [`<g transform="${place}" ${style}>`, ...rows, '</g>'];
  }

  const [width, height] = sides.map((side) => written(side / pixel));
  const box = [...corner, ...sides].map(written).join(' ');
  const body = [
    `<title>${escaped(title)}</title>`,
    `<desc>One unit of the graph is ${written(zoom)} in this drawing's coordinates.</desc>`,
    ...pieces.flatMap(group),
    ...labels.flatMap(text),
  ];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="${box}" stroke-linecap="round" stroke-linejoin="round">`,
    ...body.map((row) => `  ${row}`),
    '</svg>\n',
  ].join('\n');
}

function whyNotFlat(pieces: readonly LinePiece[]): string {
  const twisted = pieces.find((piece) => !planeAxesOf(verticesOfPiece(piece)));
  return twisted
    ? `${twisted.name} does not lie in a plane, so it cannot be an SVG drawing. Export OBJ or glTF.`
    : 'These figures do not lie in one plane, so they cannot be one SVG drawing. Export them one at a time, or as OBJ or glTF.';
}

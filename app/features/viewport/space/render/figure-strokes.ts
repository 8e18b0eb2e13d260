import { isHighlighted } from '../../../../state/scene-item';
import { channelsOf, curveInk } from '../../shared/palette';
import type { Drawing } from '../../shared/scene-content';
import type { Segment } from './guides';
import type { Picture } from './picture';
import type { StrokeSet } from './strokes';

/** In CSS pixels. */
const CURVE_WIDTH = 3.5;
const DOT_WIDTH = 11;
const HALO_MARGIN = 4.5;

const dotsOf = ({ points }: Drawing, every = 1): Segment[] =>
  points.filter((_, i) => i % every === 0).map((point) => [point, point]);

/** A picture that cannot keep up with the pointer shows about this many of its clouds' points. */
const DOTS_IN_MOTION = 8000;

/** One in how many points of a cloud such a picture shows. */
export const cloudStride = ({ content: { drawings } }: Picture): number =>
  Math.ceil(drawings.reduce((sum, { item, points }) => sum + (item.dotScale ? points.length : 0), 1) / DOTS_IN_MOTION);

export function figureStrokes({ content: { drawings }, palette }: Picture, stride: number): StrokeSet[] {
  // The first stroke drawn wins a tie, so the last item goes first: a result covers what it was made from.
  return drawings.toReversed().flatMap((drawing) => [
    { shape: 'LINE', color: curveInk(drawing.item.color, palette), width: CURVE_WIDTH, lines: drawing.polylines },
    {
      shape: 'DOT',
      color: channelsOf(drawing.item.color),
      width: DOT_WIDTH * (drawing.item.dotScale ?? 1),
      lines: dotsOf(drawing, drawing.item.dotScale ? stride : 1),
    },
  ]);
}

/** A band about each selected curve and point. */
export function haloStrokes({ content: { drawings }, selected }: Picture): StrokeSet[] {
  return drawings
    .filter(({ item }) => isHighlighted(item, selected))
    .flatMap((drawing) => {
      const pen = { shape: 'LINE', color: channelsOf(drawing.item.color) } as const;
      return [
        { ...pen, width: CURVE_WIDTH + 2 * HALO_MARGIN, lines: drawing.polylines },
        { ...pen, width: DOT_WIDTH + 3 * HALO_MARGIN, lines: dotsOf(drawing) },
      ];
    });
}

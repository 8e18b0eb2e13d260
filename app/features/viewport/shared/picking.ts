import type { SurfaceFigure } from '../../../../engine/geometry/figures/figure';
import { distinctRoots } from '../../../../engine/numeric/roots';
import { addScaled, dot, scale, subtract, type Vector } from '../../../../engine/numeric/vector';
import { Polynomial } from '../../../../engine/polynomial/polynomial';
import { coefficientsOf } from '../../../../engine/polynomial/univariate';
import type { SceneItem } from '../../../state/scene-item';
import { NEAR, project, rayThrough, toViewSpace, type Ray, type ScreenPoint, type View } from './camera';
import type { Drawing } from './scene-content';
import type { DrawnView } from './viewer';

/** How near a click must come, in CSS pixels. */
const POINT_REACH = 10;
const CURVE_REACH = 7;
/** Nothing can be seen through a surface as dense as this. */
const OPAQUE = 0.9;
/** Of the largest coefficient. With it, a doubled surface has a root, and not a near miss. */
const COEFFICIENT_ERROR = 1e-12;

export interface PictureHit {
  readonly item: SceneItem;
  readonly isPoint?: boolean;
  readonly isPlane?: boolean;
  readonly depth: number;
  /** From the click, in pixels. */
  readonly gap: number;
}

/** The points at which a ray meets what is drawn of a surface, the nearest first. */
export function crossings({ ball, terms }: SurfaceFigure, { origin, direction }: Ray): Vector[] {
  const from = scale(subtract(origin, ball.center), 1 / ball.radius);
  const atOrigin = dot(from, direction);
  const nearest = addScaled(from, direction, -atOrigin);
  const halfChord = Math.sqrt(1 - dot(nearest, nearest));
  if (!(halfChord > 0)) return [];
  const polynomial = Polynomial.of(terms.map((term) => ({ ...term, error: COEFFICIENT_ERROR })));
  const { values, errors } = coefficientsOf(polynomial.inFrame(nearest, [direction]));
  return distinctRoots(values, errors)
    .filter((t) => Math.abs(t) <= halfChord && t > atOrigin)
    .map((t) => addScaled(ball.center, addScaled(nearest, direction, t), ball.radius));
}

function nearestOnScreen(a: ScreenPoint, b: ScreenPoint, x: number, y: number): ScreenPoint {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const share = Math.max(0, Math.min(1, ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy) || 0));
  return { x: a.x + share * dx, y: a.y + share * dy, depth: 1 / ((1 - share) / a.depth + share / b.depth) };
}

/** The part of a chord that is in front of the eye, on the screen. */
function chordInView(view: View, from: Vector, to: Vector): [ScreenPoint, ScreenPoint] | undefined {
  const [a, b] = [project(view, from), project(view, to)];
  if (Math.max(a.depth, b.depth) <= NEAR) return undefined;
  const cut = (): ScreenPoint =>
    project(view, addScaled(from, subtract(to, from), (NEAR - a.depth) / (b.depth - a.depth)));
  return [a.depth < NEAR ? cut() : a, b.depth < NEAR ? cut() : b];
}

function placesNear(view: View, { polylines }: Drawing, x: number, y: number): ScreenPoint[] {
  return polylines.flatMap((line) =>
    line.slice(1).flatMap((end, i) => {
      const chord = chordInView(view, line[i], end);
      return chord ? nearestOnScreen(...chord, x, y) : [];
    }),
  );
}

/**
 * All that can be seen at a pixel. Points come first and then curves, since they are small and show through
 * clear surfaces. Surfaces follow, from the front. `slack` widens the reach, for a finger.
 */
export function hitsAt({ view, content }: DrawnView, x: number, y: number, slack = 1): PictureHit[] {
  const ray = rayThrough(view, x, y);
  const surfaces = content.surfaces
    .flatMap(({ item, figure, opacity }) =>
      crossings(figure, ray).map((point) => ({
        item,
        depth: toViewSpace(view, point)[2],
        gap: 0,
        isPlane: figure.degree === 1,
        opacity,
      })),
    )
    .sort((a, b) => a.depth - b.depth);
  const wall = surfaces.find(({ opacity }) => opacity >= OPAQUE)?.depth ?? Infinity;

  const marks = (reach: number, placesOf: (drawing: Drawing) => ScreenPoint[]): PictureHit[] => {
    // A curve on a solid surface may be a little behind the ray's own hit, where the surface slopes.
    const limit = wall * (1 + (4 * reach) / view.focalLength);
    // The last item is drawn on top, so it wins a tie.
    return content.drawings
      .toReversed()
      .flatMap((drawing) =>
        placesOf(drawing).flatMap((place) => {
          const gap = Math.hypot(place.x - x, place.y - y);
          return gap <= reach && place.depth > 0 && place.depth <= limit
            ? { item: drawing.item, depth: place.depth, gap }
            : [];
        }),
      )
      .sort((a, b) => Math.round(a.gap) - Math.round(b.gap) || Math.round((a.depth - b.depth) * view.focalLength));
  };
  return [
    ...marks(slack * POINT_REACH, ({ points }) => points.map((point) => project(view, point))).map((hit) => ({
      ...hit,
      isPoint: true,
    })),
    ...marks(slack * CURVE_REACH, (drawing) => placesNear(view, drawing, x, y)),
    ...surfaces.filter(({ depth }) => depth <= wall),
  ];
}

export const idsAt = (drawnView: DrawnView, x: number, y: number, slack = 1): string[] => [
  ...new Set(hitsAt(drawnView, x, y, slack).map(({ item }) => item.id)),
];

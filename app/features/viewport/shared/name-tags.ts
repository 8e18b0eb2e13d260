import type { Polyline, SurfaceFigure } from '../../../../engine/geometry/figures/figure';
import { arcsOf } from '../../../../engine/geometry/figures/polyline';
import {
  addScaled,
  dot,
  norm,
  ORIGIN,
  perpendiculars,
  subtract,
  unit,
  type Vector,
} from '../../../../engine/numeric/vector';
import { Polynomial } from '../../../../engine/polynomial/polynomial';
import { labelsOf } from '../../../../engine/text/label-lines';
import type { SceneItem } from '../../../state/scene-item';
import { NEAR, project, type View } from './camera';
import { crossings } from './picking';
import type { SceneContent } from './scene-content';
import type { DrawnView } from './viewer';

/** An item's name or a label's text, beside a place on it. In CSS pixels. */
export interface NameTag {
  readonly item: SceneItem;
  readonly lines: readonly string[];
  readonly x: number;
  readonly y: number;
  /** Of its box. A label gives way to the picture's edges and to other labels. */
  readonly left: number;
  readonly bottom: number;
}

/** More could not be read, and would cost time in every frame. */
const MAX_TAGS = 40;
const PLACES_ON_CURVES = 96;
/** In CSS pixels. A tag stands above and to the right of its place, and keeps clear of the tools along the top. */
export const TAG = { offset: 9, line: 20, border: 1.5, character: 7.5, padding: 16 };
/** A name, unlike a label, may be cut short. */
const LONGEST_NAME = 26;
const MARGIN = { top: 72, side: 8, bottom: 8 };

/** Items favour these sides in turn. They are fixed in space, so that tags hold still while the camera orbits. */
const SIDES = [
  [0.1, 0.8, 0.6],
  [0.2, -0.7, 0.7],
  [0.7, 0.6, -0.3],
  [-0.7, 0.2, 0.7],
];
const CHORDS = [-1, 0, 1]
  .flatMap((x) => [-1, 0, 1].flatMap((y) => [-1, 0, 1].map((z) => [x + 0.07, y + 0.03, z + 0.05])))
  .map(unit);

function rimOf({ ball, terms }: SurfaceFigure): Polyline[] {
  const plane = Polynomial.of(terms);
  const gradient = plane.gradientAt(ORIGIN);
  const [normal, height] = [unit(gradient), -plane.constant / norm(gradient)];
  const center = addScaled(ball.center, normal, height * ball.radius);
  const radius = ball.radius * Math.sqrt(1 - height ** 2);
  return radius > 0 ? arcsOf({ center, directions: perpendiculars(normal), radius }) : [];
}

/** A plane is named at its rim, clear of what it cuts. Another surface is named where a chord of its ball meets it. */
function placesOnSurface(figure: SurfaceFigure): Vector[] {
  if (figure.degree === 1) return rimOf(figure).flatMap((rim) => placesOnCurve(rim, PLACES_ON_CURVES));
  const { center, radius } = figure.ball;
  return CHORDS.flatMap((direction, i) => {
    const through = addScaled(center, CHORDS[(7 * i + 3) % CHORDS.length], (i % 3 ? 0.75 : 0.1) * radius);
    return crossings(figure, { origin: addScaled(through, direction, -2 * radius), direction });
  });
}

function placesOnCurve(line: Polyline, count: number): Vector[] {
  return Array.from({ length: line.length > 1 ? count : 0 }, (_, i) => {
    const along = ((i + 0.5) / count) * (line.length - 1);
    const vertex = Math.floor(along);
    return addScaled(line[vertex], subtract(line[vertex + 1], line[vertex]), along - vertex);
  });
}

const known = new WeakMap<SceneContent, (readonly [SceneItem, Vector[]])[]>();

/** For each item, the places where its name could go, the best first. */
function placesIn(content: SceneContent): (readonly [SceneItem, Vector[]])[] {
  if (!known.has(content)) {
    // The first drawing of an item that has two is its profile, which is all that can be seen of it.
    const firsts = new Map(content.drawings.toReversed().map((drawing) => [drawing.item, drawing]));
    const drawings = [...firsts.values()]
      .filter(({ item }) => !item.incidental && !item.isShade && !item.texts)
      .slice(0, MAX_TAGS);
    const found = drawings.map(({ item, points, polylines }, index) => {
      const lines = polylines.slice(0, PLACES_ON_CURVES);
      const surface = content.surfaces.find((other) => other.item === item);
      const places = [
        ...points.slice(0, PLACES_ON_CURVES),
        ...lines.flatMap((line) => placesOnCurve(line, Math.ceil(PLACES_ON_CURVES / lines.length))),
        ...(surface && !lines.length ? placesOnSurface(surface.figure) : []),
      ];
      return [item, places.sort((a, b) => dot(subtract(b, a), SIDES[index % SIDES.length]))] as const;
    });
    // Those with the fewest places choose first.
    known.set(
      content,
      found.sort(([, a], [, b]) => a.length - b.length),
    );
  }
  return known.get(content)!;
}

const widthOf = ({ lines }: NameTag): number =>
  Math.max(...lines.map(({ length }) => length)) * TAG.character + TAG.padding;
export const heightOf = ({ lines }: NameTag): number => lines.length * TAG.line + 2 * TAG.border;

function fitsIn({ width, height }: View, tag: NameTag): boolean {
  const { x, y, left } = tag;
  return x > MARGIN.side && left + widthOf(tag) < width - MARGIN.side && y > MARGIN.top && y < height - MARGIN.bottom;
}

function overlap(a: NameTag, b: NameTag): boolean {
  const isLevel = a.bottom - heightOf(a) < b.bottom && b.bottom - heightOf(b) < a.bottom;
  return isLevel && a.left < b.left + widthOf(b) && b.left < a.left + widthOf(a);
}

/** A label has only one place, so its box moves: into the picture, and then down past those that it would cover. */
function madeReadable({ width }: View, tag: NameTag, others: readonly NameTag[]): NameTag {
  const left = Math.max(0, Math.min(tag.left, width - widthOf(tag)));
  let moved = { ...tag, left, bottom: Math.max(tag.bottom, heightOf(tag)) };
  for (const other of others.toSorted((a, b) => a.bottom - b.bottom))
    if (overlap(moved, other)) moved = { ...moved, bottom: other.bottom + heightOf(tag) + 1 };
  return moved;
}

function shortened(name: string): string {
  const letters = [...name.replace(/\s+/g, ' ')];
  return letters.length > LONGEST_NAME ? `${letters.slice(0, LONGEST_NAME - 1).join('')}…` : letters.join('');
}

/** The labels that are in view. With `showsNames`, a tag for each item too, clear of the others where it can be. */
export function nameTags({ view, content }: DrawnView, showsNames = true): NameTag[] {
  const tagsAt = (item: SceneItem, lines: readonly string[], places: readonly Vector[]): NameTag[] =>
    places
      .map((place) => project(view, place))
      .filter(({ x, y, depth }) => depth > NEAR && x > 0 && x < view.width && y > 0 && y < view.height)
      .map(({ x, y }) => ({ item, lines, x, y, left: x + TAG.offset, bottom: y - TAG.offset }));
  const tags: NameTag[] = [];
  for (const { item } of content.drawings)
    for (const { lines, at } of labelsOf(item.texts ?? []).slice(0, MAX_TAGS))
      for (const tag of tagsAt(item, lines, [at])) tags.push(madeReadable(view, tag, tags));
  for (const [item, places] of showsNames ? placesIn(content) : []) {
    const inView = tagsAt(item, [shortened(item.name)], places);
    const clear = inView.filter((tag) => !tags.some((other) => overlap(tag, other)));
    const chosen = clear.find((tag) => fitsIn(view, tag)) ?? clear[0] ?? inView[0];
    if (chosen) tags.push(chosen);
  }
  return tags;
}

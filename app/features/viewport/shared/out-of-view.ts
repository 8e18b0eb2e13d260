import { extentOf } from '../../../../engine/geometry/draw/figures-of-locus';
import { soFar } from '../../../../engine/geometry/draw/preview';
import type { Ball, Polyline, SurfaceFigure } from '../../../../engine/geometry/figures/figure';
import { distance } from '../../../../engine/numeric/vector';
import type { SceneItem } from '../../../state/scene-item';
import { NEAR, pixelSizeAt, project, rayThrough, type ScreenPoint, type View } from './camera';
import { crossings } from './picking';
import type { DrawnView } from './viewer';

const RAYS = 400;
/** Steps of these shares of the width and height spread the rays evenly, and in no rows that a thin figure could lie between. */
const RAY_STEPS = [0.7548776662, 0.569840291];

export function isInView(view: View, { center, radius }: Ball): boolean {
  const { x, y, depth } = project(view, center);
  return depth > NEAR && Math.min(x, y, view.width - x, view.height - y) >= radius / pixelSizeAt(view, center);
}

function crossesPicture({ width, height }: View, a: ScreenPoint, b: ScreenPoint): boolean {
  // A chord that passes the eye has no projection to judge by.
  if (a.depth <= NEAR || b.depth <= NEAR) return a.depth > NEAR || b.depth > NEAR;
  if (Math.max(a.x, b.x) < 0 || Math.min(a.x, b.x) > width) return false;
  if (Math.max(a.y, b.y) < 0 || Math.min(a.y, b.y) > height) return false;
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const aside = dx * (height / 2 - a.y) - dy * (width / 2 - a.x);
  return 2 * Math.abs(aside) <= Math.abs(dx) * height + Math.abs(dy) * width;
}

const showsCurve = (view: View, line: Polyline): boolean =>
  line.some((end, i) => i > 0 && crossesPicture(view, project(view, line[i - 1]), project(view, end)));

function showsSurface(view: View, figure: SurfaceFigure): boolean {
  for (let i = 0; i < RAYS; i++) {
    const [x, y] = RAY_STEPS.map((step) => (0.5 + i * step) % 1);
    if (crossings(figure, rayThrough(view, x * view.width, y * view.height)).length) return true;
  }
  return false;
}

/** The names of the items that have real points, and none in the picture. */
export function namesOutOfView({ view, content }: DrawnView, items: readonly SceneItem[]): string[] {
  const isSeen = ({ id, name, loci }: SceneItem): boolean => {
    const isOwn = ({ item }: { item: SceneItem }): boolean => item.id === id && item.name === name;
    const surfaces = content.surfaces.filter(isOwn).map(({ figure }) => figure);
    // Rays can miss a small or thin surface, but not one whose middle is known to be in the picture.
    const isWhole = (extent?: Ball): boolean =>
      !!extent &&
      isInView(view, extent) &&
      surfaces.some(({ ball }) => distance(ball.center, extent.center) + extent.radius <= ball.radius);
    return (
      content.drawings
        .filter(isOwn)
        .some(
          ({ points, polylines }) =>
            points.some((center) => isInView(view, { center, radius: 0 })) ||
            polylines.some((line) => showsCurve(view, line)),
        ) ||
      loci.some((locus) => isWhole(extentOf(soFar(locus)))) ||
      surfaces.some((figure) => showsSurface(view, figure))
    );
  };
  const hasNotice = ({ name }: SceneItem): boolean => content.notices.some((notice) => notice.startsWith(`${name} `));
  const real = items.filter((item) => !item.incidental && item.loci.some((locus) => extentOf(soFar(locus))));
  return [...new Set(real.filter((item) => !hasNotice(item) && !isSeen(item)).map(({ name }) => name))];
}

export function outOfViewHint([first, ...others]: readonly string[]): string | undefined {
  if (first === undefined) return undefined;
  if (!others.length) return `${first} is out of view`;
  return `${first} and ${others.length > 1 ? `${others.length} more` : others[0]} are out of view`;
}

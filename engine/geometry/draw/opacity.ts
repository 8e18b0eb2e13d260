import { distance } from '../../numeric/vector';
import type { SurfaceFigure } from '../figures/figure';
import type { Locus } from '../figures/locus';
import { shapeOf } from '../classify/shape';
import { dimensionOf } from '../figures/round';
import { figuresOf } from './figures-of-locus';
import { framingOf } from './framing';
import { soFar } from './preview';

const PLANE_OPACITY = 0.22;
const SURFACE_OPACITY = 0.56;

/** The more of one item's surfaces lie in the same place, the clearer each must be for the inner ones to show. */
export function defaultOpacity({ ball, degree }: SurfaceFigure, siblings: readonly SurfaceFigure[]): number {
  // Each counts by how much it overlaps, so that nothing jumps as a slider moves them apart.
  const crowd = siblings.reduce((sum, { ball: other }) => {
    return sum + Math.max(0, 1 - distance(ball.center, other.center) / Math.max(ball.radius, other.radius));
  }, 0);
  return (degree === 1 ? PLANE_OPACITY : SURFACE_OPACITY) / Math.sqrt(crowd);
}

function hasSurface(locus: Locus): boolean {
  const { surfaces, rounds } = shapeOf(locus);
  return surfaces.length > 0 || rounds.some((round) => dimensionOf(round) === 2);
}

/** That of the first surface among one item's loci. Curves and points are solid. */
export function automaticOpacityOf(loci: readonly Locus[]): number {
  const shown = loci.map(soFar).filter(hasSurface);
  const clip = framingOf(shown)?.clip;
  const surfaces = clip ? shown.flatMap((locus) => figuresOf(locus, clip)).filter((one) => one.kind === 'surface') : [];
  return surfaces.length ? defaultOpacity(surfaces[0], surfaces) : 1;
}

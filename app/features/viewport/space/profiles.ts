import { figuresOf } from '../../../../engine/geometry/draw/figures-of-locus';
import type { Polyline, SurfaceFigure } from '../../../../engine/geometry/figures/figure';
import { addScaled, ORIGIN, type Vector } from '../../../../engine/numeric/vector';
import { Polynomial } from '../../../../engine/polynomial/polynomial';
import type { View } from '../shared/camera';
import type { SceneContent } from '../shared/scene-content';

/** Of the largest coefficient. A surface that changes less than this along the line of sight is thinner than a pixel. */
const EDGE_ON = 1e-4;
const TRUST = 1e-12;

/** The curve that a surface is seen as, if it is a plane or a cylinder along the line of sight. */
function profileOf({ ball, clipped, terms }: SurfaceFigure, { right, up, forward }: View): Polyline[] {
  if (!clipped) return [];
  const polynomial = Polynomial.of(terms.map((term) => ({ ...term, error: TRUST })));
  const change = polynomial.derivativeAlong(forward).monomials();
  if (change.some(({ coefficient }) => Math.abs(coefficient) > EDGE_ON)) return [];
  const carrier = { center: ORIGIN, directions: [right, up], error: TRUST, tilt: TRUST };
  const inSpace = (point: Vector): Vector => addScaled(ball.center, point, ball.radius);
  return figuresOf({ kind: 'zeros', origin: ORIGIN, polynomial, carrier }, { center: ORIGIN, radius: 1 })
    .flatMap((figure) => (figure.kind === 'curve' ? figure.polylines : []))
    .map((line) => line.map(inSpace));
}

const known = new WeakMap<SceneContent, { bearing: string; content: SceneContent }>();

/** Parallel rays miss a surface that they all run along, so an orthographic view draws it as a curve. */
export function withProfiles(content: SceneContent, view: View): SceneContent {
  if (!view.camera.orthographic) return content;
  const bearing = String(view.forward);
  if (known.get(content)?.bearing !== bearing) {
    const profiles = content.surfaces
      .map(({ item, figure }) => ({ item, polylines: profileOf(figure, view), points: [] }))
      .filter(({ polylines }) => polylines.length);
    known.set(content, {
      bearing,
      content: profiles.length ? { ...content, drawings: [...profiles, ...content.drawings] } : content,
    });
  }
  return known.get(content)!.content;
}

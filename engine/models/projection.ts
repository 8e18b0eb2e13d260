import { inner } from '../algebra/products';
import { CyclideError } from '../error';
import { shapeOf } from '../geometry/classify/shape';
import { meetOrientation } from '../geometry/figures/orientation';
import { distanceTo, moved, normalsOf, type Round } from '../geometry/figures/round';
import { DEGENERATE_PROJECTION } from '../numeric/tolerances';
import { distance, dot, norm, type Vector } from '../numeric/vector';
import { asFlatSection, asStandard } from './shared/conversion';
import { asBlades, asHeld, BladeEntity, type Entity } from './shared/entity';
import { lacking, perform } from './shared/operations';
import { shapePhrase } from './shared/points';

export interface Projection {
  readonly image: Entity;
  /** The cylinder or cone that the rays make. */
  readonly rays: Entity;
}

/** The cylinder κ·Π through a conic and normal to a plane, and its section. Easter and Hitzer 2017, (66). */
export function orthographic(conic: Entity, screen: Entity): Projection {
  const { section, carrier } = conicOf(conic);
  const plane = asStandard(screen) ?? screen;
  const [own, view] = [carrier, planeOf(plane)].map(({ directions }) => normalsOf(directions, 3)[0]);
  if (Math.abs(dot(own, view)) <= DEGENERATE_PROJECTION) {
    throw new CyclideError(
      'The conic is seen edge-on, so its image is only a piece of a line. Tilt one of the planes.',
    );
  }
  return project(section, plane, plane);
}

/** The cone κ·S through a conic from the centre of S, and its section. Easter and Hitzer 2017, (67). */
export function perspective(conic: Entity, screen: Entity, eye: Vector): Projection {
  const { section, carrier } = conicOf(conic);
  const plane = asStandard(screen) ?? screen;
  const holdsEye = (flat: Round): boolean =>
    distanceTo(flat, eye) <= DEGENERATE_PROJECTION * Math.max(norm(eye), distance(eye, flat.center));
  if (holdsEye(carrier))
    throw new CyclideError("eye: is in the conic's plane, and sees it edge-on. Move it off that plane.");
  if (holdsEye(planeOf(plane)))
    throw new CyclideError('eye: is in the view plane, where no image forms. Move it off that plane.');
  return project(section, conic.model.point(eye), plane);
}

/** The radius of the sphere S does not matter, so a point serves. */
function project(section: Entity, source: Entity, plane: Entity): Projection {
  const rays = new BladeEntity(section.model, inner(asBlades(section).ipns, asBlades(source).ipns));
  const orientation = meetOrientation([rays.orientation, plane.orientation], 3);
  return { rays, image: perform(section.model, 'intersect', [rays, asHeld(plane)]).oriented(orientation) };
}

function planeOf(entity: Entity): Round {
  const { locus } = entity;
  if (locus.kind !== 'round' || shapeOf(locus).kind !== 'plane') {
    throw new CyclideError(`plane: must be a plane, and this is ${shapePhrase(entity)}.`);
  }
  return locus.round;
}

function conicOf(conic: Entity): { section: Entity; carrier: Round } {
  const { model, locus } = conic;
  if (!model.projectsConics) throw lacking({ name: model.name, dimension: 3 }, 'projection of conics');
  const carrier =
    locus.kind === 'zeros' && !locus.carrier.radius
      ? moved(locus.carrier, locus.origin)
      : shapeOf(locus).rounds.find(({ radius }) => radius);
  // The formulas hold for a quadric written without t². A standard circle has t², and is rewritten first.
  const isPlain = conic.kind === 'blades' && conic.ipns.terms().every(([blade]) => !(blade & model.algebra.origins));
  const section = carrier?.directions.length === 2 ? (isPlain ? conic : asFlatSection(model, locus, 2)) : undefined;
  if (!section || !carrier)
    throw new CyclideError(`conic: must be a quadric cut by a plane, or a circle, and this is ${shapePhrase(conic)}.`);
  return { section, carrier: { center: carrier.center, directions: carrier.directions } };
}

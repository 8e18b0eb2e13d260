import { CyclideError } from '../error';
import { shapeOf } from '../geometry/classify/shape';
import {
  FIXED_DIRECTION,
  lineOrientation,
  planeOrientation,
  steadyPerpendiculars,
} from '../geometry/figures/orientation';
import { dimensionOf, equationsOf } from '../geometry/figures/round';
import { curvatureVector } from '../geometry/local/curvature';
import { jetAt, tangentsOf, type LocalJet } from '../geometry/local/jets';
import { nearestOn } from '../geometry/local/nearest';
import { memoised } from '../numeric/memoised';
import { FINE_BOX, NO_BEND } from '../numeric/tolerances';
import { addScaled, AXES, axisVector, cross, dot, norm, resized, scale, unit, type Vector } from '../numeric/vector';
import { Polynomial } from '../polynomial/polynomial';
import { bearingsOf } from './oriented-shape';
import { asStandard, roundEntity } from './shared/conversion';
import { asHeld, type Entity } from './shared/entity';
import { perform } from './shared/operations';
import { shapePhrase } from './shared/points';
import { termDegree } from './shared/terms';

/** A smooth point of an entity, with the one function that is zero on its surface there, or the two of its curve. */
export interface Contact {
  readonly point: Vector;
  readonly size: number;
  readonly jets: readonly LocalJet[];
}

/** The entities D_i × Ω and D_i × (D_j × Ω), for the differential operators along the axes. Easter and Hitzer 2017, (62) and (63). */
const derivativesOf = memoised((surface: Entity) => {
  const { model } = surface;
  const slopesOf = (entity: Entity): Entity[] =>
    AXES.slice(0, model.dimension).map((_, axis) =>
      perform(model, 'derivative', asHeld(entity), axisVector(axis, model.dimension)),
    );
  const first = slopesOf(surface);
  return { first, second: first.map(slopesOf) };
});

function jetInAlgebra(surface: Entity, point: Vector): LocalJet {
  const { model } = surface;
  const { first, second } = derivativesOf(surface);
  const valuesOf = (entities: readonly Entity[] = []): Vector =>
    resized(
      entities.map((entity) => perform(model, 'valueAt', asHeld(entity), resized(point, model.dimension)) ?? 0),
      3,
    );
  return { value: 0, gradient: valuesOf(first), hessian: AXES.map((_, axis) => valuesOf(second[axis])) };
}

/** At the point of the entity that is nearest to `position`. The gradient of a closed figure points outward, and any other to its positive side. */
export function contactWith(entity: Entity, position: Vector): Contact {
  const { model, locus } = entity;
  const { point, size, equations } = nearestOn(locus, resized(position, 3));
  if (!equations) {
    const place = formatPlace(resized(point, model.dimension), size);
    throw new CyclideError(
      `is singular at its nearest point, (${place}): it ends, crosses itself or has a corner there, so it has no one tangent. Move the position.`,
    );
  }
  const jets = equations.map((equation) => jetAt(equation, point));
  // A plane's z comes last, and a round's sphere after its planes.
  const own = model.dimension === 2 ? jets.findIndex(({ gradient }) => gradient[0] || gradient[1]) : 0;
  const { polynomial } = equations[own];
  // A standard sphere is a power of its equation, and has no gradient. Nor has a section one function.
  const isOwn =
    locus.kind === 'zeros' && !entity.cutFrom && model.polynomialOf(asHeld(entity))?.degree === polynomial.degree;
  const jet = isOwn ? jetInAlgebra(entity, point) : jets[own];
  const wanted = isClosed(entity, polynomial)
    ? scale(jets[own].gradient, Math.sign(polynomial.part(polynomial.degree).at(FIXED_DIRECTION)))
    : bearingsOf(entity).normal(unit(jet.gradient), point);
  const signed =
    dot(jet.gradient, wanted) < 0
      ? { ...jet, gradient: scale(jet.gradient, -1), hessian: jet.hessian.map((row) => scale(row, -1)) }
      : jet;
  return { point, size, jets: [signed, ...jets.toSpliced(own, 1)] };
}

/** Of the part that has this equation. */
const isClosed = ({ locus }: Entity, { degree }: Polynomial): boolean =>
  degree > 1 && [...shapeOf(locus).surfaces, ...shapeOf(locus).curves].every(({ extent }) => extent?.bounded);

const formatPlace = (point: Vector, size: number): string =>
  point.map((value) => (Math.abs(value) < FINE_BOX * size ? 0 : Number(value.toPrecision(4)))).join(', ');

/** The standard plane or line that touches there. The normal of a curve in space points to its centre of curvature. */
export function tangentAt(entity: Entity, contact: Contact): { flat: Entity; normal: Vector } {
  const { model } = entity;
  const { point, jets } = contact;
  const directions = tangentsOf(jets);
  const along = bearingsOf(entity).tangent(directions[0], point);
  const isHypersurface = jets.length === 1 || model.dimension === 2;
  const normal = isHypersurface ? jets[0].gradient : (bendAt(contact) ?? steadyPerpendiculars(along)[0]);
  const orientation = jets.length === 1 ? planeOrientation(normal) : lineOrientation(resized(along, model.dimension));
  return {
    flat: roundEntity(model, { center: point, directions }).oriented(orientation),
    normal: resized(unit(normal), model.dimension),
  };
}

/** The curvature vector of a curve. Undefined where it runs straight. */
export function bendAt({ jets, size }: Contact): Vector | undefined {
  const bend = curvatureVector(jets);
  return norm(bend) * size > NO_BEND ? bend : undefined;
}

export function osculatingCircle(entity: Entity, contact: Contact): Entity {
  const { model } = entity;
  const bend = bendAt(contact);
  if (!bend) throw new CyclideError('The curve runs straight there, so its circle is a line. Tangent gives that.');
  const radius = 1 / norm(bend);
  const center = resized(addScaled(contact.point, bend, radius ** 2), model.dimension);
  const along = bearingsOf(entity).tangent(tangentsOf(contact.jets)[0], contact.point);
  return perform(model, 'circle', center, unit(cross(along, bend)), radius);
}

/** n F + (p − x)·∇F for F of degree n. Euler's operator x·∇ multiplies each term by its degree, and p·∇ is the papers' D. */
export function firstPolar(entity: Entity, position: Vector): Entity {
  const { model } = entity;
  const polynomial = leastEquationOf(entity);
  const surface = model.fromPolynomial(polynomial);
  const terms = model
    .surfaceTerms(surface)!
    .terms.map((term) => ({ ...term, coefficient: term.coefficient * (polynomial.degree - termDegree(term)) }));
  const rest = model.fromTerms(terms.filter(({ coefficient }) => coefficient));
  const polar = norm(position)
    ? rest.plus(perform(model, 'derivative', surface, unit(position)), norm(position))
    : rest;
  return (polynomial.degree === 2 && asStandard(polar)) || polar;
}

/** Without the repeated factors, and the handle point, that the model may have given it. */
function leastEquationOf(entity: Entity): Polynomial {
  const { model, locus } = entity;
  const { rounds, surfaces, curves } = shapeOf(locus);
  const isOnePart = rounds.length + surfaces.length + curves.length === 1;
  if (isOnePart && rounds.length && dimensionOf(rounds[0]) === model.dimension - 1)
    return equationsOf(rounds[0], model.dimension)[0];
  const whole = model.polynomialOf(asHeld(entity))?.trimmed();
  if (isOnePart && surfaces.length && surfaces[0].polynomial.degree !== whole?.degree)
    return surfaces[0].polynomial.around(scale(surfaces[0].origin, -1)).trimmed();
  if (whole && whole.degree > 0) return whole;
  throw new CyclideError(
    `is ${shapePhrase(entity)}, and a polar needs one equation. Take the polar of a surface, and cut it afterwards.`,
  );
}

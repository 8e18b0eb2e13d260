import { unlessRefused } from '../../error';
import { FIXED_DIRECTION, sidesOfRound } from '../../geometry/figures/orientation';
import { affineMap, AXIS_VECTORS, isLeftHanded, type Image, type PointMap } from '../../geometry/figures/point-map';
import { inDimension, type Round } from '../../geometry/figures/round';
import { normalAt, oppositeSide, polynomialSide, type Side } from '../../geometry/figures/side';
import { memoised } from '../../numeric/memoised';
import { addScaled, dot, ORIGIN, resized, scale, type Vector } from '../../numeric/vector';
import { Polynomial } from '../../polynomial/polynomial';
import { asBlades, asHeld, type BladeEntity, type Entity, type HeldEntity } from './entity';
import type { Model } from './model';
import { perform } from './operations';

/** The entities whose equations are 1, x, y and z. */
const coordinatesOf = memoised((model: Model) =>
  [Polynomial.ONE, ...Array.from({ length: model.dimension }, (_, axis) => Polynomial.variable(axis))].map(
    (polynomial) => model.fromPolynomial(polynomial),
  ),
);

/** In Parkin's model, T·X is minus the equation that X was made from. */
const signOfEquations = memoised((model: Model) => Math.sign(model.polynomialOf(coordinatesOf(model)[0])!.constant));

/** What the multivector alone tells, of an entity that was given no orientation. */
export function readSides(entity: Entity): Side[] {
  const { model } = entity;
  return unlessRefused(() => {
    if (entity.kind === 'meet' || !entity.grades().length) return [];
    const { locus } = entity;
    // A standard entity of several copies is a power, and has no gradient.
    const isPower = locus.kind === 'round' && (model.cgaCopies ?? 1) > 1;
    const polynomial = isPower ? undefined : model.polynomialOf(entity);
    if (polynomial) return [polynomialSide(polynomial.scaled(signOfEquations(model)))];
    if (locus.kind !== 'round') return [];
    const sides = sidesOfRound(locus.round, model.dimension);
    const hasSign = sides.length > 0 && entity.kind === 'blades' && model.surfaceGrade % 2 === 1;
    return hasSign && isOpposed(entity, locus.round, sides) ? sides.with(0, oppositeSide(sides[0])) : sides;
  }, []);
}

/** Whether the entity is a negative multiple of the wedge of these sides of its round. */
function isOpposed({ model, ipns }: BladeEntity, round: Round, sides: readonly Side[]): boolean {
  const { center, radius } = inDimension(round, model.dimension);
  const surfaces = sides.map((side) => {
    const normal = resized(normalAt(side, ORIGIN), model.dimension);
    return side.isFlat
      ? perform(model, 'plane', normal, dot(normal, center))
      : perform(model, 'sphere', center, radius!).scaled(-1);
  });
  const wedge = asBlades(perform(model, 'intersect', surfaces)).ipns;
  return wedge.terms().reduce((sum, [blade, value]) => sum + value * ipns.coefficient(blade), 0) < 0;
}

/** The map that undoes a move. The moved x, y and z, over the moved 1, are the coordinates that a point came from. */
export function undoingOf(move: (part: HeldEntity) => Entity, model: Model): PointMap | undefined {
  const moved = unlessRefused(() => coordinatesOf(model).map((entity) => model.polynomialOf(asHeld(move(entity)))), []);
  if (!moved.length || !moved.every((polynomial) => polynomial !== undefined)) return undefined;
  const [one, ...coordinates] = moved;
  const at = (point: Vector): Image => {
    const [weight, slope] = [one.at(point), one.gradientAt(point)];
    const image = point.map((value, axis) => (coordinates[axis] ? coordinates[axis].at(point) / weight : value));
    const gradients = AXIS_VECTORS.map((along, axis) =>
      coordinates[axis]
        ? scale(addScaled(coordinates[axis].gradientAt(point), slope, -image[axis]), 1 / weight)
        : along,
    );
    return { point: image, gradients };
  };
  if (one.degree === 0) return affineMap(at(ORIGIN));
  return {
    isAffine: false,
    mirrors: isLeftHanded(at(FIXED_DIRECTION).gradients),
    at: (point) => (Math.abs(one.at(point)) > one.errorAt(point) ? at(point) : undefined),
  };
}

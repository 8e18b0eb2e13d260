import { shapeOf } from '../../geometry/classify/shape';
import { previewOf } from '../../geometry/draw/preview';
import { isPreview, type Locus } from '../../geometry/figures/locus';
import { affineMap, AXIS_VECTORS, type PointMap } from '../../geometry/figures/point-map';
import { moved, type Carrier } from '../../geometry/figures/round';
import { shapeName } from '../../geometry/figures/shape-words';
import { add, distance, norm, resized, scale, subtract, type Vector } from '../../numeric/vector';
import { roundEntity } from './conversion';
import { asHeld, type Entity } from './entity';
import { perform } from './operations';
import { singlePoint } from './points';
import { inFormOf } from './raw-products';

// The coefficients of a small figure far from the origin cannot hold its size: a circle's r² is lost beside its centre's
// square. So such an entity keeps a twin about the origin, from which its points are read.

export interface Anchor {
  /** The entity, translated by −origin. */
  readonly near: Entity;
  readonly origin: Vector;
  /** About how large the figure is. */
  readonly size: number;
}

/** What is known of an entity that its multivector does not tell. */
export interface Provenance {
  readonly anchor?: Anchor;
  /** With an anchor: what the entity's own coefficients are read as. */
  readonly plainLocus?: Locus;
  /** It was computed from coefficients that had lost their digits. */
  readonly isBlurred?: boolean;
  /** Why the fit that it comes from may be wrong. */
  readonly doubt?: string;
}

/** In a figure's sizes. Nearer to the origin, it needs no twin. */
const NEAR = 20;
/** Of a figure's size. A greater loss could show in the six digits of a measure. */
export const VISIBLE_LOSS = 1e-7;

export const BLURRED =
  'Digits were lost so far from the origin, and the figure may be wrong. Centre the table, or work nearer to the origin.';

const NONE: Provenance = {};

export const provenanceOf = (entity: Entity): Provenance => entity.provenance ?? NONE;

/** A copy that has these as well. The entity itself may be another node's result. */
export function withProvenance(entity: Entity, more: Provenance, locus = entity.locus): Entity {
  const copy = entity.readAs(locus === entity.locus ? { ...locus } : locus);
  copy.provenance = { ...entity.provenance, ...more };
  return copy;
}

export function haveSameProvenance(a: Entity, b: Entity): boolean {
  const [first, second] = [provenanceOf(a), provenanceOf(b)];
  const [own, other] = [first.anchor, second.anchor];
  return (
    first.doubt === second.doubt &&
    first.isBlurred === second.isBlurred &&
    (own && other ? own.near.equals(other.near) && !distance(own.origin, other.origin) : own === other)
  );
}

const nameOf = (locus: Locus): string => shapeName(shapeOf(locus).kind);

/** Whether coefficients are bound to lose digits at this distance. The loss grows as the power that is the figure's degree. */
export function isTooFar({ near: { locus, complexity }, origin, size }: Anchor): boolean {
  const degree = locus.kind === 'round' && !locus.round.radius ? 1 : Math.max(2, complexity.degree);
  return Number.EPSILON * (norm(origin) / size) ** degree > VISIBLE_LOSS;
}

/** Whether it has a twin, and its own coefficients no longer fix it. In some models that comes sooner than it must. */
export function hasLostDigits(entity: Entity): boolean {
  const { anchor, plainLocus } = provenanceOf(entity);
  return !!anchor && (isTooFar(anchor) || nameOf(previewOf(plainLocus!)) !== nameOf(previewOf(anchor.near.locus)));
}

const backBy = (offset: Vector) => (): PointMap =>
  affineMap({ point: scale(resized(offset, 3), -1), gradients: AXIS_VECTORS });

const shifted = (entity: Entity, offset: Vector): Entity =>
  norm(offset) ? entity.moved((part) => perform(entity.model, 'translate', part, offset), backBy(offset)) : entity;

/** `near`, translated to `origin`. */
export function anchored(anchor: Anchor): Entity {
  const { near, origin, size } = anchor;
  const far = shifted(near, origin);
  return norm(origin) > NEAR * size
    ? withProvenance(far, { anchor, plainLocus: far.locus }, movedLocus(near.locus, resized(origin, 3)))
    : far;
}

/** The entity as it is seen from `origin`, and whether it has all its digits there. */
export function seenFrom(entity: Entity, origin: Vector): { near: Entity; isSharp: boolean } {
  const { model } = entity;
  const { anchor } = provenanceOf(entity);
  const inward = scale(origin, -1);
  if (anchor && !distance(anchor.origin, origin)) return { near: anchor.near, isSharp: true };
  // A round is made again where it is needed. A point or a flat has no size to have lost.
  const { locus } = entity;
  const point = singlePoint(entity);
  if (point) return { near: model.point(subtract(point, origin)), isSharp: true };
  if (locus.kind === 'round') {
    const { center, radius } = locus.round;
    const isSharp = !!anchor || !radius || !isTooFar({ near: entity, origin: center, size: radius });
    const near = inFormOf(entity, roundEntity(model, moved(locus.round, resized(inward, 3))));
    const weighted = asHeld(near).scaled(ratioOf(entity, shifted(near, origin)));
    return { near: weighted.oriented(entity.orientation.moved(backBy(inward))), isSharp };
  }
  if (!anchor) return { near: shifted(entity, inward), isSharp: locus.kind === 'empty' };
  const offset = subtract(anchor.origin, origin);
  return { near: shifted(anchor.near, offset), isSharp: !isTooFar({ ...anchor, origin: offset }) };
}

/** The weight and sign of one blade beside another of the same points. Its largest coefficients are sharp, however far it is. */
function ratioOf(entity: Entity, unit: Entity): number {
  if (entity.kind !== 'blades' || unit.kind !== 'blades') return 1;
  const [blade, largest] = unit.multivector.terms().reduce((a, b) => (Math.abs(b[1]) > Math.abs(a[1]) ? b : a), [0, 0]);
  return entity.multivector.coefficient(blade) / largest || 1;
}

/** Whether its name and measures cannot be trusted. Far out, even the parts of a sharp figure can be too close to tell apart. */
export function isBlurred(entity: Entity): boolean {
  const { anchor, isBlurred = false } = provenanceOf(entity);
  const { locus } = entity;
  if (isBlurred || !anchor || locus.kind === 'round' || locus.kind === 'unknown' || isPreview(locus)) return isBlurred;
  const [far, near] = [locus, anchor.near.locus].map(shapeOf);
  return shapeName(far.kind) !== shapeName(near.kind) || near.doubts.length > far.doubts.length;
}

function movedLocus(given: Locus, offset: Vector): Locus {
  const locus = { ...given, sources: given.sources?.map((source) => movedLocus(source, offset)) };
  const carried = (round: Carrier): Carrier => ({
    ...moved(round, offset),
    error: round.error + Number.EPSILON * norm(offset),
  });
  switch (locus.kind) {
    case 'round':
      return { ...locus, round: carried(locus.round) };
    case 'zeros':
      return { ...locus, origin: add(locus.origin, offset), handle: locus.handle && add(locus.handle, offset) };
    case 'system':
      return { ...locus, origin: add(locus.origin, offset) };
    case 'common':
      return { ...locus, flat: carried(locus.flat) };
    case 'union':
      return { ...locus, parts: locus.parts.map((part) => movedLocus(part, offset)) };
    default:
      return locus;
  }
}

/** How many leading digits all of a far figure's points share. A position needs them, and the usual number after them. */
export function sharedDigits(entity: Entity): number {
  const { anchor } = provenanceOf(entity);
  return anchor ? Math.min(10, Math.max(0, Math.floor(Math.log10(norm(anchor.origin) / anchor.size)))) : 0;
}

/** Nearer to the origin than this, a figure that is typed or moved there is left to its coefficients. */
const FAR = 1e4;

export const isFar = (place: unknown): boolean => Array.isArray(place) && norm(place) > FAR;

/** False where a point's coefficients are too alike for it to be far, so that its locus need not be read. */
export function mayBeFar(point: Entity): boolean {
  if (point.kind !== 'blades') return true;
  const sizes = point.multivector.values.filter(Boolean).map(Math.abs);
  return Math.max(...sizes) > FAR * Math.min(...sizes);
}

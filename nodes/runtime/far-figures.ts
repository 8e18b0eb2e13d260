import { CyclideError } from '../../engine/error';
import { extentOf } from '../../engine/geometry/draw/figures-of-locus';
import { previewOf } from '../../engine/geometry/draw/preview';
import { Entity } from '../../engine/models/shared/entity';
import { singlePoint } from '../../engine/models/shared/points';
import {
  anchored,
  BLURRED,
  hasLostDigits,
  isBlurred,
  isTooFar,
  provenanceOf,
  seenFrom,
  VISIBLE_LOSS,
  withProvenance,
  type Anchor,
  type Provenance,
} from '../../engine/models/shared/provenance';
import { rotated } from '../../engine/numeric/rotation';
import { add, addScaled, distance, norm, scale, subtract, type Vector } from '../../engine/numeric/vector';
import type { NodeDefinition, Results } from '../define/definition';
import { leavesOf, List, type Value } from '../define/values';
import type { Argument } from './arguments';
import { groupRunBy } from './groups';

// Runs a node on figures that are far from the origin for their size. If a shift of all its inputs only shifts its
// results, it is run beside the figure. Otherwise what it makes is marked as blurred, and is not measured.

type Inputs = Record<string, unknown>;
type Run = (inputs: Inputs) => Results;

/** Nearer to the origin than this, a figure that is typed or moved there is left to its coefficients. */
const FAR = 1e4;

/** Of their inputs, only `position` is a place. */
const SHIFTING_NODES = new Set([
  'meet.intersect',
  'meet.union',
  'span.points',
  'model.convert',
  'calculus.derivative',
  'algebra.dual',
  'algebra.undual',
  'algebra.scale',
  'local.tangent',
  'local.curvature',
  'local.polar',
  'measure.value',
  'measure.points',
]);

interface MotionInputs {
  readonly offset: Vector;
  readonly center: Vector;
  readonly axis: Vector;
  readonly angle: number;
  readonly factor: number;
}

/** Where each takes a point. */
const MOTIONS = new Map<string, (point: Vector, inputs: MotionInputs) => Vector>([
  ['transform.translate', (point, { offset }) => add(point, offset)],
  ['transform.rotate', (point, { axis, angle, center }) => rotated(point, axis, angle, center)],
  ['transform.scale', (point, { factor, center }) => addScaled(center, subtract(point, center), factor)],
]);

const isFar = (place: unknown): boolean => Array.isArray(place) && norm(place) > FAR;

const hasFarNumber = ({ equation, parameters }: Inputs): boolean =>
  /(?<![.\d])\d{5}|\d[eE]\+?\d|10\^/.test(equation as string) ||
  [...(parameters as Map<string, number>).values()].some((value) => Math.abs(value) > FAR);

const TYPED_FAR =
  'So far from the origin, an equation loses the digits of its size. Type it about the origin, and translate it.';

/** A typed equation has no twin, and its size may be gone before it is read. A figure that shows none is given a size of 1. */
function isTypedTooFar(entity: Entity): boolean {
  const extent = extentOf(previewOf(entity.locus));
  if (!extent || !isFar(extent.center)) return false;
  const polynomial = entity.model.polynomialOf(entity)!;
  const size = (extent.bounded && extent.radius) || 1;
  const ownScale = polynomial.sizeOf(polynomial.degree).size * size ** polynomial.degree;
  return Number.EPSILON * Math.abs(polynomial.constant) > VISIBLE_LOSS * ownScale;
}

function isMarked(value: Value): boolean {
  if (typeof value !== 'object' || Array.isArray(value)) return false;
  return value instanceof Entity ? !!value.provenance : value instanceof List && value.items.some(isMarked);
}

/** Lists and switches only hand an entity on. */
const isUsed = ({ spec }: Argument): boolean => spec.type !== 'any' || spec.holds === 'map';

/** It is asked of every run, and is seldom true. */
export function needsCare({ id }: NodeDefinition, given: readonly Argument[], inputs: Inputs): boolean {
  let isNeeded = id === 'span.points' || (id === 'extract.equation' && hasFarNumber(inputs));
  for (const argument of given) {
    const { input, value } = argument;
    isNeeded ||= input === 'center' || input === 'offset' || input === 'point' ? isFar(inputs[input]) : false;
    isNeeded ||= isMarked(value) && isUsed(argument);
  }
  // A group's own nodes see to it.
  return isNeeded && groupRunBy({ type: id }) === undefined;
}

export function runWithCare(definition: NodeDefinition, given: readonly Argument[], inputs: Inputs, run: Run): Results {
  const operands = given
    .filter(isUsed)
    .flatMap(({ value }) => leavesOf(value))
    .filter((leaf) => leaf instanceof Entity);
  const doubt = operands.map((operand) => provenanceOf(operand).doubt).find(Boolean);
  const makesFigures = Object.values(definition.outputs).some(({ type }) => type === 'entity');
  const isGivenBlur = operands.some((operand) => provenanceOf(operand).isBlurred);
  const beside = isGivenBlur ? undefined : runBeside(definition, inputs, run);
  const isLost = beside
    ? !beside.isSharp
    : operands.some((operand) => isBlurred(operand) || (makesFigures && hasLostDigits(operand)));
  if (isLost && definition.outputs.out?.type !== 'entity' && !definition.outputs.versor)
    throw new CyclideError(`Its input cannot be measured. ${BLURRED}`);
  const results = beside?.results ?? run(inputs);
  if (definition.id === 'extract.equation' && isTypedTooFar(results.out as Entity))
    return marked(results, { doubt: TYPED_FAR });
  return isLost || doubt ? marked(results, { ...(isLost && { isBlurred: true }), ...(doubt && { doubt }) }) : results;
}

function marked(results: Results, provenance: Provenance): Results {
  return eachResult(results, (value) => {
    if (value instanceof Entity) return withProvenance(value, provenance);
    return provenance.isBlurred ? new CyclideError(BLURRED) : value;
  });
}

function eachResult(results: Results, change: (value: Value) => Value | CyclideError): Results {
  return Object.fromEntries(
    Object.entries(results).map(([name, value]) => [name, value instanceof CyclideError ? value : change(value)]),
  );
}

/** Undefined if the node cannot be run so, or need not be. */
function runBeside(
  definition: NodeDefinition,
  inputs: Inputs,
  run: Run,
): { results: Results; isSharp: boolean } | undefined {
  if (SHIFTING_NODES.has(definition.id)) return runShifted(definition, inputs, run);
  const place = inputs[placeOf(inputs)];
  const anchor = MOTIONS.has(definition.id)
    ? movedAnchor(definition, inputs, run)
    : /^(standard|quadric|conic)\./.test(definition.id) && isFar(place)
      ? anchorAt(place as Vector, run(aboutOrigin(inputs)).out as Entity)
      : undefined;
  return anchor && { results: { out: anchored(anchor) }, isSharp: true };
}

const placeOf = (inputs: Inputs): string => (inputs.center ? 'center' : inputs.point ? 'point' : 'offset');

const aboutOrigin = (inputs: Inputs): Inputs => ({
  ...inputs,
  [placeOf(inputs)]: scale(inputs[placeOf(inputs)] as Vector, 0),
});

/** Undefined for a point, and for a figure that is large for its distance. A cone or a flat is given a size of 1. */
function anchorAt(origin: Vector, near: Entity): Anchor | undefined {
  const extent = extentOf(previewOf(near.locus));
  if (!extent || (extent.bounded && !extent.radius)) return undefined;
  const anchor = { near, origin, size: extent.radius || 1 };
  return !extent.radius || isTooFar(anchor) ? anchor : undefined;
}

function movedAnchor({ id }: NodeDefinition, inputs: Inputs, run: Run): Anchor | undefined {
  const entity = inputs.entity as Entity;
  const { anchor } = provenanceOf(entity);
  if (!anchor) return isFar(inputs.offset) ? anchorAt(inputs.offset as Vector, entity) : undefined;
  return {
    near: run({ ...aboutOrigin(inputs), entity: anchor.near }).out as Entity,
    origin: MOTIONS.get(id)!(anchor.origin, inputs as unknown as MotionInputs),
    size: anchor.size * Math.abs((inputs.factor as number | undefined) ?? 1),
  };
}

function runShifted({ id }: NodeDefinition, inputs: Inputs, run: Run): ReturnType<typeof runBeside> {
  const operands = Object.values(inputs)
    .flat()
    .filter((value) => value instanceof Entity);
  const anchors = operands.flatMap((operand) => provenanceOf(operand).anchor ?? []);
  const anchor =
    id === 'span.points'
      ? anchorOfPoints(operands)
      : anchors.sort((a, b) => Number(isTooFar(b)) - Number(isTooFar(a)))[0];
  if (!anchor) return undefined;

  const { origin, size } = anchor;
  let isSharp = true;
  const shifted = (value: unknown): unknown => {
    if (!(value instanceof Entity)) return Array.isArray(value) ? value.map(shifted) : value;
    const seen = seenFrom(value, origin);
    isSharp &&= seen.isSharp || !isTooFar({ near: value, origin, size });
    return seen.near;
  };
  const near = Object.entries(inputs).map(([name, value]) => [
    name,
    name === 'position' ? subtract(value as Vector, origin) : shifted(value),
  ]);
  const results = eachResult(run(Object.fromEntries(near)), (value) => {
    if (value instanceof Entity) return anchored({ near: value, origin, size });
    return value instanceof List ? new List(value.items.map((point) => add(point as Vector, origin))) : value;
  });
  return { results, isSharp };
}

function anchorOfPoints(points: readonly Entity[]): Anchor | undefined {
  const origin = points.length > 1 ? singlePoint(points[0]) : undefined;
  if (!origin || !isFar(origin)) return undefined;
  const size = Math.max(...points.map((point) => distance(singlePoint(point) ?? origin, origin)));
  return size ? { near: points[0], origin, size } : undefined;
}

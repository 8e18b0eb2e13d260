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
  isFar,
  isTooFar,
  mayBeFar,
  provenanceOf,
  seenFrom,
  withProvenance,
  type Anchor,
  type Provenance,
} from '../../engine/models/shared/provenance';
import type { Task } from '../../engine/numeric/task';
import { add, distance, scale, subtract, type Vector } from '../../engine/numeric/vector';
import { hasTrait, type NodeDefinition, type Results } from '../define/definition';
import { isHandedOn, leavesOf, List, type Value } from '../define/values';
import type { Argument } from './arguments';

// Runs a node on figures that are far from the origin for their size. If a shift of all its inputs only shifts its
// results, it is run beside the figure. Otherwise what it makes is marked as blurred, and is not measured.

export type Inputs = Record<string, unknown>;
type Run = (inputs: Inputs) => Task<Results>;
type RunBeside = Task<{ results: Results; isSharp: boolean } | undefined>;

function isMarked(value: Value): boolean {
  if (typeof value !== 'object' || Array.isArray(value)) return false;
  return value instanceof Entity ? !!value.provenance : value instanceof List && value.items.some(isMarked);
}

/** It is asked of every run, and is seldom true. */
export function needsCare(definition: NodeDefinition, given: readonly Argument[], inputs: Inputs): boolean {
  let isNeeded =
    definition.doubtOf !== undefined ||
    (hasTrait(definition, 'spans') && (inputs.points as Entity[]).slice(0, 1).some(mayBeFar));
  for (const argument of given) {
    const { input, value } = argument;
    isNeeded ||= input === 'center' || input === 'offset' || input === 'point' ? isFar(inputs[input]) : false;
    isNeeded ||= isMarked(value) && !isHandedOn(argument.spec);
  }
  return isNeeded;
}

export function* runWithCare(
  definition: NodeDefinition,
  given: readonly Argument[],
  inputs: Inputs,
  run: Run,
): Task<Results> {
  const operands = given
    .filter(({ spec }) => !isHandedOn(spec))
    .flatMap(({ value }) => leavesOf(value))
    .filter((leaf) => leaf instanceof Entity);
  const makesFigures = Object.values(definition.outputs).some(({ type }) => type === 'entity');
  const isGivenBlur = operands.some((operand) => provenanceOf(operand).isBlurred);
  const beside = isGivenBlur ? undefined : yield* runBeside(definition, inputs, run);
  const isLost = beside
    ? !beside.isSharp
    : operands.some((operand) => isBlurred(operand) || (makesFigures && hasLostDigits(operand)));
  if (isLost && definition.outputs.out?.type !== 'entity' && !definition.outputs.versor)
    throw new CyclideError(`Its input cannot be measured. ${BLURRED}`);
  const results = beside?.results ?? (yield* run(inputs));
  const doubt =
    definition.doubtOf?.(inputs, results) ?? operands.map((operand) => provenanceOf(operand).doubt).find(Boolean);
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
function* runBeside(definition: NodeDefinition, inputs: Inputs, run: Run): RunBeside {
  if (hasTrait(definition, 'follows-shifts')) return yield* runShifted(definition, inputs, run);
  const place = inputs[placeOf(inputs)];
  const anchor = definition.imageOf
    ? yield* movedAnchor(definition, inputs, run)
    : hasTrait(definition, 'placed') && isFar(place)
      ? anchorAt(place as Vector, (yield* run(aboutOrigin(inputs))).out as Entity)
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

function* movedAnchor(definition: NodeDefinition, inputs: Inputs, run: Run): Task<Anchor | undefined> {
  const entity = inputs.entity as Entity;
  const { anchor } = provenanceOf(entity);
  if (!anchor) return isFar(inputs.offset) ? anchorAt(inputs.offset as Vector, entity) : undefined;
  return {
    near: (yield* run({ ...aboutOrigin(inputs), entity: anchor.near })).out as Entity,
    origin: definition.imageOf!(anchor.origin, inputs),
    size: anchor.size * Math.abs((inputs.factor as number | undefined) ?? 1),
  };
}

function* runShifted(definition: NodeDefinition, inputs: Inputs, run: Run): RunBeside {
  const operands = Object.values(inputs)
    .flat()
    .filter((value) => value instanceof Entity);
  const anchors = operands.flatMap((operand) => provenanceOf(operand).anchor ?? []);
  const anchor = hasTrait(definition, 'spans')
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
  const results = eachResult(yield* run(Object.fromEntries(near)), (value) => {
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

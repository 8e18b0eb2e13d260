import { CyclideError, OverBudget } from '../../engine/error';
import { MODELS } from '../../engine/models/registry';
import { Versor, type Entity } from '../../engine/models/shared/entity';
import type { Model } from '../../engine/models/shared/model';
import { AXES, norm, resized, unit, type Vector } from '../../engine/numeric/vector';
import type { InputSpec, OutputSpec, SocketType } from './definition';
import { Curve, type Value } from './values';

type Options = Partial<Omit<InputSpec, 'type' | 'holds' | 'read' | 'received'>>;

function input<Given, T>(
  type: SocketType,
  help: string,
  read: (value: Given, model: Model) => T,
  options: Options,
): InputSpec<T> {
  return { type, holds: 'one', help, read, ...options };
}

function limited(help: string, holds: (value: number) => boolean, limit: string, options: Options): InputSpec<number> {
  const read = (value: number): number => {
    if (!holds(value)) throw new CyclideError(`must be ${limit}, not ${value}`);
    return value;
  };
  return input('number', help, read, options);
}

export function number(initial: number, help: string, options: Options = {}): InputSpec<number> {
  return limited(help, Number.isFinite, 'finite', {
    default: initial,
    range: { min: -10, max: 10, step: 0.1 },
    ...options,
  });
}

export function positive(initial: number, help: string): InputSpec<number> {
  return limited(help, (value) => value > 0, 'greater than 0', {
    default: initial,
    range: { min: 0.1, max: 10, step: 0.1 },
  });
}

export function nonNegative(initial: number, help: string): InputSpec<number> {
  return limited(help, (value) => value >= 0, '0 or more', { default: initial, range: { min: 0, max: 10, step: 0.1 } });
}

export function wholeNumber(initial: number, help: string, min: number, max: number): InputSpec<number> {
  const holds = (value: number): boolean => Number.isInteger(value) && value >= min && value <= max;
  return limited(help, holds, `a whole number from ${min} to ${max}`, {
    default: initial,
    range: { min, max: Math.min(max, 24), step: 1 },
  });
}

/** Typed in degrees, and received in radians. */
export function angle(initial: number, help: string): InputSpec<number> {
  const read = (degrees: number): number => (degrees * Math.PI) / 180;
  return input('number', help, read, { default: initial, unit: '°', range: { min: -180, max: 180, step: 1 } });
}

export function boolean(initial: boolean, help: string, options: Options = {}): InputSpec<boolean> {
  return input('boolean', help, (value: boolean) => value, { default: initial, ...options });
}

export function text(initial: string, help: string, options: Options = {}): InputSpec<string> {
  return input('text', help, (value: string) => value, { default: initial, ...options });
}

export function choice(initial: string, choices: readonly string[], help: string): InputSpec<string> {
  const read = (value: string): string => {
    const chosen = choices.find((option) => option.toLowerCase() === value.trim().toLowerCase());
    if (!chosen) throw new CyclideError(`must be one of ${choices.join(', ')}, not "${value}"`);
    return chosen;
  };
  return input('text', help, read, { default: initial, choices });
}

/** A vector of space serves in the plane, without its z, so that one dropdown can move a construction there. */
export function sized(value: Vector, size: number): Vector {
  if (value.length !== size && value.length !== 3)
    throw new CyclideError(`needs ${size} components, and has ${value.length}`);
  return resized(value, size);
}

export function vector(initial: Vector, help: string, options: Options = {}): InputSpec<Vector> {
  const read = (value: Vector, model: Model): Vector => sized(value, options.components ?? model.dimension);
  return input('vector', help, read, { default: initial, ...options });
}

/** Of the plane or of space, as it is given. */
export function anyVector(help: string): InputSpec<Vector> {
  return input('vector', help, (value: Vector) => sized(value, value.length === 2 ? 2 : 3), {
    default: [0, 0, 0],
    takesAnySize: true,
  });
}

export function center(help = 'The centre.', options: Options = {}): InputSpec<Vector> {
  return vector([0, 0, 0], help, options);
}

/** Any length but 0, and received as a unit vector. */
export function direction(initial: Vector, help: string): InputSpec<Vector> {
  const read = (value: Vector, model: Model): Vector => {
    const along = sized(value, model.dimension);
    if (!norm(value)) throw new CyclideError('must not be zero, which has no direction');
    if (!norm(along)) throw new CyclideError('points along z, which a model of the plane lacks. Give it an x or a y');
    return unit(along);
  };
  return input('vector', help, read, { default: initial, isDirection: true });
}

/** A direction that only space has room for. In the plane it is z. */
export function spaceDirection(help: string): InputSpec<Vector> {
  const spec = direction([0, 0, 1], help);
  const read = (value: Vector, model: Model): Vector =>
    model.dimension === 3 ? (spec.read(value as never, model) as Vector) : [0, 0, 1];
  return { ...spec, read, spaceOnly: true };
}

/** `x`, `y` or `z`, received as 0, 1 or 2. */
export function axisName(help: string): InputSpec<number> {
  const spec = choice('z', AXES, help);
  return {
    ...spec,
    received: undefined,
    read: (value, model) => AXES.findIndex((axis) => axis === spec.read(value, model)),
  };
}

export function entity(help: string): InputSpec<Entity> {
  return input('entity', help, (value: Entity | Versor) => (value instanceof Versor ? value.expanded() : value), {});
}

export function pointEntity(help: string): InputSpec<Entity> {
  return { ...entity(help), wantsPoints: true };
}

/** An entity or a curve, for a node that needs only its points. */
export function figure(help: string): InputSpec<Entity | Curve> {
  return { ...entity(help), takesCurves: true };
}

/** An input that takes a value as it comes. */
export function anyOf(type: SocketType, help: string, options: Options = {}): InputSpec<Value> {
  return input(type, help, (value: Value) => value, options);
}

export function versor(help: string): InputSpec<Versor> {
  return input('versor', help, (value: Versor) => value, {});
}

/** `evaluate` gets the model itself as its second argument. */
export function model(options: Options = {}): InputSpec<string> {
  const choices = MODELS.map(({ id }) => id);
  return input('text', "The algebra. By default, the file's.", (id: string) => id, {
    choices,
    widget: 'model',
    advanced: true,
    ...options,
  });
}

/** An input marked `[]`. */
export function several<T>(spec: InputSpec<T>, options: Options = {}): InputSpec<readonly T[]> {
  return { ...spec, holds: 'list', default: undefined, received: undefined, ...options };
}

/** For a node with an input marked `[]`. The runtime reads it, and the node need not. */
export const each = boolean(
  false,
  'Runs once for each item of a wired list, in place of taking all its items together.',
  { advanced: true },
);

/** An input marked `{}`. */
export function namedNumbers(help: string, options: Options): InputSpec<ReadonlyMap<string, number>> {
  return { ...number(0, help), holds: 'map', default: {}, received: undefined, ...options };
}

/** The output of a node that hands on what one of these inputs was given, whatever its type. */
export function outLike(sources: readonly string[], help: string, list?: boolean): { out: OutputSpec } {
  const typeFrom: OutputSpec['typeFrom'] = (inputs, typeOn) =>
    sources.reduce<SocketType | undefined>((type, name) => type ?? typeOn(inputs?.[name]), undefined);
  return { out: { type: 'any', help, list, typeFrom } };
}

/** One output of several, which the others do not need. */
export function orRefusal<T>(work: () => T): T | CyclideError {
  try {
    return work();
  } catch (error) {
    if (error instanceof CyclideError && !(error instanceof OverBudget)) return error;
    throw error;
  }
}

/** The outputs of a node that has only one. */
export function out(type: SocketType, help: string, list?: boolean): { out: OutputSpec } {
  return { out: { type, help, list } };
}

import type { Json, Wire } from '../../engine/document/types';
import { isRecord, isWire, LOST_WIRE } from '../../engine/document/wires';
import { about, concerning, CyclideError } from '../../engine/error';
import { memoised } from '../../engine/numeric/memoised';
import { readPointTable } from '../../engine/text/table/point-table';
import type { InputSpec, NodeDefinition } from '../define/definition';
import { isOperand, List, type Value } from '../define/values';

interface Place {
  readonly input: string;
  /** The key within a `{}` input. */
  readonly key?: string;
  readonly spec: InputSpec;
  /** Where its value comes from, unless that is typed. */
  readonly wire?: Wire;
}

/** One value of a node's inputs. A list is spread into a `[]` input, and mapped over in any other. */
export interface Argument extends Place {
  /** Its place in a `[]` input whose lists are paired by index. */
  readonly item?: number;
  readonly value: Value;
}

/** One input with its literals read. It has no value yet if it is a wire, or a `[]` input with wires among its `items`. */
export type ReadInput = Argument | (Place & { readonly value: undefined; readonly items?: readonly ReadInput[] });

export const subjectOf = ({ input, key }: Place): string => (key === undefined ? input : `${input}: ${key}`);

export function followWires(inputs: readonly ReadInput[], follow: (wire: Wire) => Value): readonly Argument[] {
  if (inputs.every(hasValue)) return inputs;
  return inputs.map((read) => {
    if (hasValue(read)) return read;
    const { input, key, spec, wire, items } = read;
    try {
      const value = wire ? follow(wire) : new List(items!.map((item) => item.value ?? follow(item.wire!)));
      return { input, key, spec, wire, value };
    } catch (error) {
      throw concerning(subjectOf(read), error);
    }
  });
}

const hasValue = (read: ReadInput): read is Argument => read.value !== undefined;

/** A group's socket may have any name, such as `constructor`, which every object seems to hold. */
const specsOf = memoised(({ inputs }: NodeDefinition) =>
  Object.entries(inputs).map(([input, spec]) => ({ input, spec, isInherited: input in {} })),
);

function isAmong(specs: readonly Place[], name: string): boolean {
  for (let i = 0; i < specs.length; i++) if (specs[i].input === name) return true;
  return false;
}

function checkNames({ id, inputs }: NodeDefinition, given: Readonly<Record<string, unknown>>): void {
  const stray = Object.keys(given).find(
    (name) => given[name] !== undefined && name !== 'model' && !Object.hasOwn(inputs, name),
  );
  if (stray !== undefined)
    throw new CyclideError(`${stray}: ${id} has no such input. It has ${Object.keys(inputs).join(', ')}.`);
}

/** Reads a node's literals, and fills in its defaults. `asJson` checks and copies what does not come from a file. */
export function readInputs(
  definition: NodeDefinition,
  given: Readonly<Record<string, unknown>> = {},
  asJson = (held: unknown): Json => held as Json,
): ReadInput[] {
  const specs = specsOf(definition);
  for (const name in given) if (!isAmong(specs, name)) checkNames(definition, given);
  const inputs: ReadInput[] = [];
  for (let i = 0; i < specs.length; i++) {
    const { input, spec, isInherited } = specs[i];
    const held = isInherited && !Object.hasOwn(given, input) ? undefined : given[input];
    try {
      const json = held === undefined ? spec.default : asJson(held);
      if (json === undefined) {
        if (spec.widget !== 'model')
          throw new CyclideError(`needs ${spec.holds === 'list' ? 'at least one wire' : 'a wire'}.`);
      } else if (spec.holds === 'one') inputs.push(readOne(input, undefined, spec, json));
      else if (spec.holds === 'list') inputs.push(readList(input, spec, json));
      else for (const entry of readMap(input, spec, json)) inputs.push(entry);
    } catch (error) {
      throw concerning(input, error);
    }
  }
  return inputs;
}

function readOne(input: string, key: string | undefined, spec: InputSpec, json: Json): ReadInput {
  if (json === LOST_WIRE) throw new CyclideError('needs a wire.');
  return isWire(json)
    ? { input, key, spec, wire: json, value: undefined }
    : { input, key, spec, wire: undefined, value: literal(spec, json) };
}

function readList(input: string, spec: InputSpec, json: Json): ReadInput {
  const isTable = spec.widget === 'table' && typeof json === 'string';
  const rows: readonly Json[] = isTable ? readPointTable(json) : Array.isArray(json) ? json : [json];
  if (!rows.length && spec.default === undefined) throw new CyclideError('needs at least one wire.');
  // A scan has too many rows to wrap each one, and a script's entities need no reading.
  if (rows.every(spec.type === 'vector' ? isFiniteVector : isOperand))
    return { input, key: undefined, spec, wire: undefined, value: new List(rows as readonly Value[]) };
  const items = rows.map((row) => readOne(input, undefined, spec, row));
  if (!items.every(hasValue)) return { input, spec, value: undefined, items };
  return { input, key: undefined, spec, wire: undefined, value: new List(items.map(({ value }) => value)) };
}

function isFiniteVector(json: Json): json is number[] {
  if (!Array.isArray(json)) return false;
  for (let i = 0; i < json.length; i++) if (typeof json[i] !== 'number' || json[i] - json[i] !== 0) return false;
  return json.length > 0;
}

function readMap(input: string, spec: InputSpec, json: Json): ReadInput[] {
  if (!isRecord(json) || isWire(json) || isOperand(json))
    throw new CyclideError('must be an object of names with their numbers or wires.');
  return Object.entries(json).map(([key, item]) => about(key, () => readOne(input, key, spec, item)));
}

function literal(spec: InputSpec, json: Json, inList = false): Value {
  // A script gives entities and versors themselves, where a file has wires.
  if (isOperand(json)) return json;
  if (Array.isArray(json)) {
    if ((spec.type === 'vector' || spec.type === 'entity') && json.length && json.every(Number.isFinite))
      return json as number[];
    if (spec.type === 'any' && (json.length === 2 || json.length === 3) && json.every(Number.isFinite))
      return json as number[];
    if (json.some(isWire))
      throw new CyclideError(
        `takes one wire${spec.type === 'vector' ? '. A Vector node joins wired components' : ''}.`,
      );
    if (spec.type === 'vector' && !json.every(Array.isArray))
      throw new CyclideError('every component must be a finite number.');
    if (!inList) return new List(json.map((item) => literal(spec, item, true)));
  } else if (json !== null && typeof json !== 'object') {
    return json;
  }
  throw new CyclideError(`${JSON.stringify(json).slice(0, 60)} is neither a value nor a wire.`);
}

import type { GraphNode, Json, Wire } from '../../engine/document/types';
import { isRecord, isWire } from '../../engine/document/wires';
import { about, concerning, CyclideError } from '../../engine/error';
import { memoised } from '../../engine/numeric/memoised';
import { readPointTable } from '../../engine/text/table/point-table';
import type { InputSpec, NodeDefinition } from '../define/definition';
import { List, type Value } from '../define/values';

/** A literal that has been read, or a wire. */
type Source =
  { readonly wire: Wire; readonly value?: undefined } | { readonly wire?: undefined; readonly value: Value };

interface Place {
  readonly input: string;
  /** The key within a `{}` input. */
  readonly key?: string;
  readonly spec: InputSpec;
}

/** One input with its literals read, and its wires still to be followed. A `[]` input has `items`. */
export type ReadInput = Place & (Source | { readonly wire?: undefined; readonly items: readonly Source[] });

/** One value of a node's inputs. A list is spread into a `[]` input, and mapped over in any other. */
export interface Argument extends Place {
  /** Where it came from, unless it was typed. */
  readonly wire?: Wire;
  readonly value: Value;
}

export const subjectOf = ({ input, key }: Place): string => (key === undefined ? input : `${input}: ${key}`);

export function followWires(inputs: readonly ReadInput[], follow: (wire: Wire) => Value): Argument[] {
  const given = new Array<Argument>(inputs.length);
  for (let i = 0; i < inputs.length; i++) {
    const read = inputs[i];
    const { input, key, spec, wire } = read;
    try {
      const value = wire
        ? follow(wire)
        : 'items' in read
          ? new List(read.items.map((item) => (item.wire ? follow(item.wire) : item.value)))
          : read.value;
      given[i] = { input, key, spec, wire, value };
    } catch (error) {
      throw concerning(subjectOf(read), error);
    }
  }
  return given;
}

const specsOf = memoised(({ inputs }: NodeDefinition) =>
  Object.entries(inputs).map(([input, spec]) => ({ input, spec })),
);

/** Reads a node's literals, and fills in its defaults. */
export function readInputs(definition: NodeDefinition, given: GraphNode['inputs'] = {}): ReadInput[] {
  for (const name of Object.keys(given)) {
    if (name !== 'model' && !Object.hasOwn(definition.inputs, name)) {
      throw new CyclideError(
        `${name}: ${definition.id} has no such input. It has ${Object.keys(definition.inputs).join(', ')}.`,
      );
    }
  }
  const inputs: ReadInput[] = [];
  for (const { input, spec } of specsOf(definition)) {
    const held = given[input];
    // A group's socket may have any name, such as `constructor`.
    const json = held !== undefined && Object.hasOwn(given, input) ? held : spec.default;
    try {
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

function readOne(input: string, key: string | undefined, spec: InputSpec, json: Json): Place & Source {
  return isWire(json)
    ? { input, key, spec, wire: json, value: undefined }
    : { input, key, spec, wire: undefined, value: literal(spec, json) };
}

function readList(input: string, spec: InputSpec, json: Json): ReadInput {
  const isTable = spec.widget === 'table' && typeof json === 'string';
  const rows: readonly Json[] = isTable ? readPointTable(json) : Array.isArray(json) ? json : [json];
  if (!rows.length && spec.default === undefined) throw new CyclideError('needs at least one wire.');
  return { input, spec, items: rows.map((row) => readOne(input, undefined, spec, row)) };
}

function readMap(input: string, spec: InputSpec, json: Json): ReadInput[] {
  if (!isRecord(json) || isWire(json))
    throw new CyclideError('must be an object of names with their numbers or wires.');
  return Object.entries(json).map(([key, item]) => about(key, () => readOne(input, key, spec, item)));
}

function literal(spec: InputSpec, json: Json, inList = false): Value {
  if (Array.isArray(json)) {
    if (spec.type === 'vector' && json.length && json.every(Number.isFinite)) return json as number[];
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

import type { GraphNode, Json, Wire } from '../engine/document/types';
import { isRecord, isWire } from '../engine/document/wires';
import { about, CyclideError, concerning } from '../engine/error';
import { readPointTable } from '../engine/text/point-table';
import type { InputSpec, NodeDefinition } from './definition';
import { Meter, type Cost } from './meter';
import { ITEM, priceOfParsing } from './prices';
import { leavesOf, List, sizeOf, type Value } from './values';

interface Place {
  readonly input: string;
  /** The key within a `{}` input. */
  readonly key?: string;
  readonly spec: InputSpec;
}

/** One value of a node's inputs. A list here is mapped over. */
export interface Argument extends Place {
  readonly value: Value;
}

export interface Arguments {
  readonly single: readonly Argument[];
  /** The `[]` inputs, with any lists spread into them. */
  readonly spread: ReadonlyMap<string, readonly Value[]>;
}

type Source =
  { readonly wire: Wire; readonly value?: undefined } | { readonly wire?: undefined; readonly value: Value };

/** A node's inputs with the literals read, and the wires still to be followed. Its typed lists and formulas cost. */
export interface Form extends Cost {
  readonly single: readonly (Place & Source)[];
  readonly spread: readonly (Place & { readonly sources: readonly Source[] })[];
}

const NO_SPREAD: Arguments['spread'] = new Map();

export const subjectOf = ({ input, key }: Place): string => (key === undefined ? input : `${input}: ${key}`);

/** Turns a node's literals, wires and defaults into values. */
export function gatherArguments(definition: NodeDefinition, node: GraphNode, follow: (wire: Wire) => Value): Arguments {
  return filledIn(formOf(definition, node), follow, new Meter());
}

export function filledIn(form: Form, follow: (wire: Wire) => Value, meter: Meter): Arguments {
  meter.count(form.items);
  meter.pay(form.work);
  let place: Place | undefined;
  try {
    const single = form.single.map((slot): Argument => {
      place = slot;
      return slot.wire ? { input: slot.input, key: slot.key, spec: slot.spec, value: follow(slot.wire) } : slot;
    });
    if (!form.spread.length) return { single, spread: NO_SPREAD };
    const spread = form.spread.map((slot): [string, Value[]] => {
      place = slot;
      meter.pay(ITEM * slot.sources.length);
      const values = slot.sources.map(({ wire, value }) => (wire ? follow(wire) : value));
      meter.pay(ITEM * values.reduce<number>((sum, value) => sum + sizeOf(value), 0));
      return [slot.input, leavesOf(new List(values))];
    });
    return { single, spread: new Map(spread) };
  } catch (error) {
    throw concerning(subjectOf(place!), error);
  }
}

export function formOf(definition: NodeDefinition, node: GraphNode): Form {
  const given = node.inputs ?? {};
  const stray = Object.keys(given).find((name) => !Object.hasOwn(definition.inputs, name) && name !== 'model');
  if (stray !== undefined) {
    throw new CyclideError(
      `${stray}: ${definition.id} has no such input. It has ${Object.keys(definition.inputs).join(', ')}.`,
    );
  }

  const single: Form['single'][number][] = [];
  const spread: Form['spread'][number][] = [];
  let [items, work] = [0, 0];
  for (const [input, spec] of Object.entries(definition.inputs)) {
    // A group's socket may have any name, such as `constructor`.
    const json = Object.hasOwn(given, input) && given[input] !== undefined ? given[input] : spec.default;
    const sourceOf = (item: Json): Source => (isWire(item) ? { wire: item } : { value: literal(spec, item) });
    const addSingle = (key: string | undefined, item: Json): void => {
      const { wire, value } = sourceOf(item);
      if (value instanceof List) items += value.size;
      if (spec.widget === 'formula' && value !== undefined)
        for (const text of leavesOf(value)) work += priceOfParsing(String(text));
      single.push({ input, key, spec, wire, value } as Place & Source);
    };
    about(input, () => {
      if (json === undefined) {
        if (spec.widget !== 'model')
          throw new CyclideError(`needs ${spec.holds === 'list' ? 'at least one wire' : 'a wire'}.`);
      } else if (spec.holds === 'one') {
        addSingle(undefined, json);
      } else if (spec.holds === 'list') {
        const rows: readonly Json[] =
          spec.widget === 'table' && typeof json === 'string'
            ? readPointTable(json)
            : Array.isArray(json)
              ? json
              : [json];
        if (!rows.length && spec.default === undefined) throw new CyclideError('needs at least one wire.');
        spread.push({ input, spec, sources: rows.map(sourceOf) });
      } else {
        if (!isRecord(json) || isWire(json))
          throw new CyclideError('must be an object of names with their numbers or wires.');
        for (const [key, item] of Object.entries(json)) about(key, () => addSingle(key, item));
      }
    });
  }
  return { single, spread, items, work };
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

import type { GraphNode, Json, Wire } from '../engine/document/types';
import { isRecord, isWire } from '../engine/document/wires';
import { about, CyclideError } from '../engine/error';
import { readPointTable } from '../engine/text/point-table';
import type { InputSpec, NodeDefinition } from './definition';
import { leavesOf, List, type Value } from './values';

/** One value of a node's inputs. A list here is mapped over. */
export interface Argument {
  readonly input: string;
  /** The key within a `{}` input. */
  readonly key?: string;
  readonly value: Value;
}

export interface Arguments {
  readonly single: readonly Argument[];
  /** The `[]` inputs, with any lists spread into them. */
  readonly spread: ReadonlyMap<string, readonly Value[]>;
}

/** Turns a node's literals, wires and defaults into values. */
export function gatherArguments(definition: NodeDefinition, node: GraphNode, follow: (wire: Wire) => Value): Arguments {
  const given = node.inputs ?? {};
  const stray = Object.keys(given).find((name) => !Object.hasOwn(definition.inputs, name) && name !== 'model');
  if (stray !== undefined) {
    throw new CyclideError(
      `${stray}: ${definition.id} has no such input. It has ${Object.keys(definition.inputs).join(', ')}.`,
    );
  }

  const single: Argument[] = [];
  const spread = new Map<string, Value[]>();
  for (const [input, spec] of Object.entries(definition.inputs)) {
    // A group's socket may have any name, such as `constructor`.
    const json = Object.hasOwn(given, input) && given[input] !== undefined ? given[input] : spec.default;
    const valueOf = (item: Json): Value => (isWire(item) ? follow(item) : literal(spec, item));
    about(input, () => {
      if (json === undefined) {
        if (spec.widget !== 'model')
          throw new CyclideError(`needs ${spec.holds === 'list' ? 'at least one wire' : 'a wire'}.`);
      } else if (spec.holds === 'one') {
        single.push({ input, value: valueOf(json) });
      } else if (spec.holds === 'list') {
        const items: readonly Json[] =
          spec.widget === 'table' && typeof json === 'string'
            ? readPointTable(json)
            : Array.isArray(json)
              ? json
              : [json];
        if (!items.length && spec.default === undefined) throw new CyclideError('needs at least one wire.');
        spread.set(
          input,
          items.flatMap((item) => leavesOf(valueOf(item))),
        );
      } else {
        if (!isRecord(json) || isWire(json))
          throw new CyclideError('must be an object of names with their numbers or wires.');
        for (const [key, item] of Object.entries(json))
          single.push({ input, key, value: about(key, () => valueOf(item)) });
      }
    });
  }
  return { single, spread };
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

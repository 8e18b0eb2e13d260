import { concerning, CyclideError } from '../../engine/error';
import type { Results } from '../define/definition';
import { List, type Value } from '../define/values';
import type { NodeTypes } from './node-types.js';
import { published } from './public-values';
import { resultsOf } from './run-node';
import { SCRIPTED_NODES } from './scripted-nodes';
import type { PublicValue } from './types';

/** The name of the output, for each node that has only one. */
const ONLY_OUTPUTS = new Map(
  [...SCRIPTED_NODES].map(([id, { outputs }]) => [
    id,
    Object.keys(outputs).length > 1 ? undefined : Object.keys(outputs)[0],
  ]),
);

/** Each is copied when it is first read, since a fit has lists as long as its cloud. One that was refused throws then. */
function publishedByName(type: string, outputs: Results): object {
  const fields = Object.entries(outputs).map(([name, value]): [string, PropertyDescriptor] => {
    let copy: PublicValue | undefined;
    const get = (): PublicValue => {
      if (value instanceof CyclideError) throw concerning(type, value);
      return (copy ??= published(value));
    };
    return [
      name,
      value instanceof List || value instanceof CyclideError
        ? { get, enumerable: value instanceof List }
        : { value: get(), enumerable: true, writable: true, configurable: true },
    ];
  });
  return Object.defineProperties({}, Object.fromEntries(fields));
}

/**
 * Runs one node. An input that is left out takes its default, and the model's is `dcga-3d`. A node with several outputs
 * returns them by name. Throws a `CyclideError` where the node would show an error.
 */
export function build<Type extends keyof NodeTypes>(
  type: Type,
  inputs?: NodeTypes[Type]['inputs'],
): NodeTypes[Type]['result'] {
  const outputs = resultsOf(type, inputs);
  const only = ONLY_OUTPUTS.get(type);
  return (only ? published(outputs[only] as Value) : publishedByName(type, outputs)) as NodeTypes[Type]['result'];
}

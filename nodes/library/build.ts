import { emptyDocument, type Json } from '../../engine/document/types';
import { concerning, CyclideError } from '../../engine/error';
import { followWires, readInputs } from '../runtime/arguments';
import { invoke } from '../runtime/invocation';
import type { NodeTypes } from './node-types.js';
import { published } from './public-values';
import { asJson } from './script-inputs';
import { SCRIPTED_NODES } from './scripted-nodes';

const DEFAULT_MODEL = emptyDocument().model;
/** Each with the name of its output, if it has only one. */
const NODES = new Map(
  [...SCRIPTED_NODES].map(([id, definition]) => {
    const [first, second] = Object.keys(definition.outputs);
    return [id, { definition, only: second ? undefined : first }];
  }),
);

const asInput = (given: unknown): Json => asJson(given, asItself);
const asItself = (operand: object): Json => operand as Json;

function refuseWire(): never {
  throw new CyclideError('takes values here, and wires only in a graph.');
}

/**
 * Runs one node. An input that is left out takes its default, and the model's is `dcga-3d`. A node with several outputs
 * returns them by name. Throws a `CyclideError` where the node would show an error.
 */
export function build<Type extends keyof NodeTypes>(
  type: Type,
  inputs?: NodeTypes[Type]['inputs'],
): NodeTypes[Type]['result'] {
  const known = NODES.get(type);
  if (!known) throw new CyclideError(`There is no node type "${type}".`);
  const { definition, only } = known;
  try {
    const given: Readonly<Record<string, unknown>> = inputs ?? {};
    const model = typeof given.model === 'string' ? given.model : DEFAULT_MODEL;
    const outputs = invoke(definition, followWires(readInputs(definition, given, asInput), refuseWire), model);
    const result = only
      ? published(outputs[only])
      : Object.fromEntries(Object.entries(outputs).map(([name, value]) => [name, published(value)]));
    return result as NodeTypes[Type]['result'];
  } catch (error) {
    throw concerning(type, error);
  }
}

import { emptyDocument, type Json, type Wire } from '../../engine/document/types';
import { concerning, CyclideError } from '../../engine/error';
import type { Value } from '../define/values';
import { followWires, readInputs } from '../runtime/arguments';
import { invoke } from '../runtime/invocation';
import type { NodeTypes } from './node-types.js';
import { published } from './public-values';
import { asJson } from './script-inputs';
import { SCRIPTED_NODES } from './scripted-nodes';

const DEFAULT_MODEL = emptyDocument().model;

/** Stands where a file would have a wire, and holds what that would carry. */
class Operand implements Wire {
  readonly from = '';
  constructor(readonly value: Value) {}
}

const wireTo = (value: Value): Wire => new Operand(value);

function follow(wire: Wire): Value {
  if (!(wire instanceof Operand)) throw new CyclideError('takes values here, and wires only in a graph.');
  return wire.value;
}

function asInputs(given: Readonly<Record<string, unknown>>): Record<string, Json> {
  const inputs = { ...given };
  for (const name in inputs) {
    try {
      if (inputs[name] === undefined) delete inputs[name];
      else inputs[name] = asJson(inputs[name], wireTo);
    } catch (error) {
      throw concerning(name, error);
    }
  }
  return inputs as Record<string, Json>;
}

/**
 * Runs one node. An input that is left out takes its default, and the model's is `dcga-3d`. A node with several outputs
 * returns them by name. Throws a `CyclideError` where the node would show an error.
 */
export function build<Type extends keyof NodeTypes>(
  type: Type,
  inputs?: NodeTypes[Type]['inputs'],
): NodeTypes[Type]['result'] {
  const definition = SCRIPTED_NODES.get(type);
  if (!definition) throw new CyclideError(`There is no node type "${type}".`);
  try {
    const literals = asInputs(inputs ?? {});
    const model = typeof literals.model === 'string' ? literals.model : DEFAULT_MODEL;
    const outputs = invoke(definition, followWires(readInputs(definition, literals), follow), model);
    const names = Object.keys(outputs);
    const result =
      names.length === 1
        ? published(outputs[names[0]])
        : Object.fromEntries(names.map((name) => [name, published(outputs[name])]));
    return result as NodeTypes[Type]['result'];
  } catch (error) {
    throw concerning(type, error);
  }
}

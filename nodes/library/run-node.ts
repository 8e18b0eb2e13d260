import { emptyDocument, type Json } from '../../engine/document/types';
import { concerning, CyclideError } from '../../engine/error';
import { resultAtOnce } from '../../engine/numeric/task';
import type { Results } from '../define/definition';
import { BUILT_IN } from '../registry';
import { followWires, readInputs } from '../runtime/arguments';
import { invoke } from '../runtime/invocation';
import { asJson } from './script-inputs';
import { SCRIPTED_NODES } from './scripted-nodes';

const DEFAULT_MODEL = emptyDocument().model;

const asInput = (given: unknown): Json => asJson(given, asItself);
const asItself = (operand: object): Json => operand as Json;

function refuseWire(): never {
  throw new CyclideError('takes values here, and wires only in a graph.');
}

/** Runs one node on what a script gave. */
export function resultsOf(type: string, inputs?: Readonly<Record<string, unknown>>): Results {
  const definition = SCRIPTED_NODES.get(type);
  if (!definition) throw new CyclideError(`There is no node type "${type}".`);
  try {
    const given = inputs ?? {};
    const fileModel = typeof given.model === 'string' ? given.model : DEFAULT_MODEL;
    const read = followWires(readInputs(definition, given, asInput), refuseWire);
    return resultAtOnce(invoke(definition, read, { registry: BUILT_IN, fileModel }));
  } catch (error) {
    throw concerning(type, error);
  }
}

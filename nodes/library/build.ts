import { emptyDocument, type Wire } from '../../engine/document/types';
import { about, CyclideError } from '../../engine/error';
import { gatherArguments } from '../arguments';
import { invoke } from '../invocation';
import type { Value } from '../values';
import { published } from './facades';
import type { NodeTypes } from './node-types.js';
import { asJson } from './script-inputs';
import { SCRIPTED_NODES } from './scripted-nodes';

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
  const wired = new Map<string, Value>();
  const wireTo = (value: Value): Wire => {
    const from = String(wired.size);
    wired.set(from, value);
    return { from };
  };
  const follow = ({ from }: Wire): Value => {
    if (!wired.has(from)) throw new CyclideError('takes values here, and wires only in a graph.');
    return wired.get(from)!;
  };

  return about(type, () => {
    const given = Object.entries(inputs ?? {}).filter(([, value]) => value !== undefined);
    const literals = Object.fromEntries(given.map(([name, value]) => [name, about(name, () => asJson(value, wireTo))]));
    const model = typeof literals.model === 'string' ? literals.model : emptyDocument().model;
    const outputs = invoke(
      definition,
      gatherArguments(definition, { id: type, type, inputs: literals }, follow),
      model,
    );
    const results = Object.entries(outputs).map(([name, value]) => [name, published(value)]);
    return results.length === 1 ? results[0][1] : Object.fromEntries(results);
  });
}

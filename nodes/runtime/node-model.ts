import type { Graph } from '../../engine/document/graph';
import { CyclideError } from '../../engine/error';
import type { Model } from '../../engine/models/shared/model';
import type { NodeDefinition } from '../define/definition';
import { isOperand, List, type Value } from '../define/values';
import { registryOf, type Registry } from '../registry';
import type { Argument } from './arguments';

/** Where a node finds its model, if it has none from its inputs. */
export interface Setting {
  readonly registry: Registry;
  readonly fileModel: string;
}

export const settingOf = (graph: Graph): Setting => ({ registry: registryOf(graph), fileModel: graph.settings.model });

function modelNamed(id: unknown, registry: Registry): Model {
  const model = typeof id === 'string' ? registry.model(id) : undefined;
  if (!model)
    throw new CyclideError(
      `model: there is no model ${JSON.stringify(id)}. Choose from ${registry.models.map((known) => known.id).join(', ')}.`,
    );
  return model;
}

export function modelFor(
  definition: NodeDefinition,
  given: readonly Argument[],
  { registry, fileModel }: Setting,
): Model {
  let chosen: Value | undefined;
  let first: Model | undefined;
  for (const { input, spec, value } of given) {
    if (input === 'model') chosen = value;
    // A point that serves as a vector is only a place, and may be of any model.
    if (spec.type !== 'vector') first ??= modelOtherThan(undefined, value);
  }
  if (!first) return modelNamed(chosen ?? fileModel, registry);
  const follows = !definition.inputs.model || definition.inputs.model.followsOperands;
  const model = chosen === undefined && follows ? first : modelNamed(chosen ?? fileModel, registry);
  for (const { spec, value } of definition.mixesModels ? [] : given) {
    const other = spec.type !== 'vector' && modelOtherThan(model, value);
    if (other)
      throw new CyclideError(
        `The inputs are in different models, ${model.id} and ${other.id}. Put a Convert node before one of them.`,
      );
  }
  return model;
}

/** That of the first entity or versor in a value that is not of this model. */
function modelOtherThan(model: Model | undefined, value: Value): Model | undefined {
  if (Array.isArray(value)) return undefined;
  if (isOperand(value)) return value.model === model ? undefined : value.model;
  if (!(value instanceof List)) return undefined;
  for (const item of value.items) {
    const other = modelOtherThan(model, item);
    if (other) return other;
  }
  return undefined;
}

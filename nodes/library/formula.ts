import { CyclideError } from '../../engine/error';
import type { Value } from '../define/values';
import { formulaInputsOf, formulaNode } from '../families/formula';
import { resultOf } from '../runtime/node-result';
import type { ModelId } from './node-types.js';
import { published } from './public-values';
import { resultsOf } from './run-node';
import type { PublicEntity, PublicVector, PublicVersor } from './types.js';

/**
 * Works out a formula of geometric algebra, as the Formula node does. It gives a number for a scalar, a versor for one
 * that is no figure, and otherwise an entity. The model is by default that of the values, or else `dcga-3d`.
 */
export function formula<T extends number | PublicEntity | PublicVersor = number | PublicEntity | PublicVersor>(
  source: string,
  values: Readonly<Record<string, number | PublicVector | PublicEntity | PublicVersor>> = {},
  model?: ModelId,
): T {
  const outputs = resultsOf('algebra.formula', { formula: source, parameters: values, model });
  const unset = formulaInputsOf({ formula: source }).find((name) => !Object.hasOwn(values, name));
  if (unset !== undefined) throw new CyclideError(`algebra.formula: ${unset} has no value.`);
  return published(outputs[formulaNode.mainOutput!(resultOf(outputs).outputs!)] as Value) as T;
}

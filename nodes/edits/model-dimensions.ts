import type { GraphNode, Json } from '../../engine/document/types';
import { withInput } from '../../engine/document/wires';
import { CyclideError } from '../../engine/error';
import type { Model } from '../../engine/models/shared/model';
import { axisVector, ORIGIN, resized, type Vector } from '../../engine/numeric/vector';
import type { InputSpec, NodeDefinition } from '../define/definition';
import { findDefinition } from '../families/catalogue';
import { isVector, ownEntry } from './rows';

type Inputs = Record<string, Json>;

function takes(spec: InputSpec, value: Json, model: Model): boolean {
  try {
    spec.read(value as never, model);
    return true;
  } catch (error) {
    if (error instanceof CyclideError) return false;
    throw error;
  }
}

/** What to store in a new node, where its defaults do not serve the file's model. */
export function startingInputs({ inputs }: NodeDefinition, model: Model): Inputs {
  if (model.dimension === 3) return {};
  const start: Inputs = {};
  for (const [name, spec] of Object.entries(inputs)) {
    if (spec.startInPlane !== undefined) start[name] = spec.startInPlane;
    if (spec.type !== 'vector' || spec.default === undefined) continue;
    if (spec.widget === 'table') start[name] = (spec.default as Vector[]).map((point) => resized(point, 2));
    else if (spec.holds === 'one' && !takes(spec, spec.default, model)) start[name] = axisVector(1, 2);
  }
  return start;
}

/** The item that a list gains when it is lengthened by hand. Absent where items can only be wired. */
export function blankItem(spec: InputSpec, model: Model): Json | undefined {
  if (spec.type === 'number') return 0;
  if (spec.type !== 'vector') return undefined;
  const zero = resized(ORIGIN, model.dimension);
  return takes(spec, zero, model) ? zero : axisVector(0, model.dimension);
}

/** The value with `z` after each vector of the plane. The same object if it has none. */
function lifted(value: Json, z: number): Json {
  if (!Array.isArray(value)) return value;
  if (isVector(value)) return value.length === 2 ? [...value, z] : value;
  const items = value.map((item) => lifted(item, z));
  return items.every((item, i) => item === value[i]) ? value : items;
}

/** The node with three components in every vector that follows the model. The same object if it had them. */
export function inSpace(node: GraphNode): GraphNode {
  return Object.entries(findDefinition(node.type)?.inputs ?? {}).reduce((result, [input, spec]) => {
    const stored = ownEntry(node.inputs, input);
    if (spec.type !== 'vector' || spec.components || stored === undefined) return result;
    // Places and directions stay in the plane z = 0, but a radius of 0 would be no shape at all.
    const next = lifted(stored, input === 'radii' ? (spec.default as Vector)[2] : 0);
    return next === stored ? result : withInput(result, { input }, next);
  }, node);
}

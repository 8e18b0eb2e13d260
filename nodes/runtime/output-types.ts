import { DEFAULT_OUTPUT, type GraphNode, type Json } from '../../engine/document/types';
import { isWire } from '../../engine/document/wires';
import { memoised } from '../../engine/numeric/memoised';
import type { NodeDefinition, SocketType } from '../define/definition';
import { typeOf } from '../define/values';

type Inputs = Pick<GraphNode, 'inputs'>;
type FindSource = (id: string) => { node: Inputs; definition?: NodeDefinition } | undefined;

/** How many wires are followed. Beyond that, and round a cycle, the type stays `any`. */
const MOST_WIRES = 32;

const variantsOf = memoised<NodeDefinition, Map<SocketType, NodeDefinition>>(() => new Map());

/** A node that hands on any value, with the type of output that its wires give it. */
export function withOutputType(definition: NodeDefinition, node: Inputs, find: FindSource): NodeDefinition {
  const { out } = definition.outputs;
  if (!out?.typeFrom) return definition;
  let wires = 0;
  const typeOn = (held?: Json): SocketType | undefined => {
    if (!isWire(held)) {
      if (typeof held !== 'object') return held === undefined ? undefined : typeOf(held);
      return Array.isArray(held) && typeof held[0] === 'object'
        ? Array.isArray(held[0])
          ? 'vector'
          : typeOn(held[0])
        : undefined;
    }
    const source = ++wires > MOST_WIRES ? undefined : find(held.from);
    const output = source?.definition?.outputs[held.output ?? DEFAULT_OUTPUT];
    return output?.typeFrom ? output.typeFrom(source!.node.inputs, typeOn) : output?.type;
  };
  const type = out.typeFrom(node.inputs, typeOn);
  if (!type) return definition;
  const variants = variantsOf(definition);
  if (!variants.has(type))
    variants.set(type, { ...definition, outputs: { ...definition.outputs, out: { ...out, type } } });
  return variants.get(type)!;
}

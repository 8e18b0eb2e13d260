import type { Graph } from '../../engine/document/graph';
import { DEFAULT_OUTPUT, type Wire } from '../../engine/document/types';
import type { NodeDefinition, SocketType } from '../define/definition';
import { fits, NOUNS } from '../define/values';
import { definitionOf } from '../runtime/groups';

const BRIDGES: Partial<Record<`${SocketType} ${SocketType}`, string>> = {
  'vector entity': 'A Point node turns a vector into an entity.',
  'entity vector': 'A Position node turns a point into a vector.',
  'number vector': 'A Vector node joins numbers into a vector.',
  'entity versor': 'To use a plane or a sphere as a mirror, add a Reflect node.',
};

/** Why this wire may not go to that input, or undefined if it may. */
export function refusalToWire(graph: Graph, wire: Wire, target: string, input: string): string | undefined {
  const definitionAt = (id: string): NodeDefinition | undefined => definitionOf(graph, graph.node(id) ?? { type: '' });
  const given = definitionAt(wire.from)?.outputs[wire.output ?? DEFAULT_OUTPUT]?.type;
  const { type: wanted, fixed } = definitionAt(target)?.inputs[input] ?? {};
  if (fixed) return `“${input}” is a setting, and takes no wire.`;
  if (given && wanted && !fits(given, wanted)) {
    return `“${input}” takes ${NOUNS[wanted]}, and this wire carries ${NOUNS[given]}. ${BRIDGES[`${given} ${wanted}`] ?? ''}`.trim();
  }
  if (wire.from === target) return 'A node cannot feed itself: that would be a cycle.';
  if (graph.downstream([target]).has(wire.from)) {
    const name = (id: string): string => graph.node(id)?.label ?? id;
    return `That would make a cycle: “${name(wire.from)}” already depends on “${name(target)}”.`;
  }
  return undefined;
}

import type { Graph } from '../../engine/document/graph';
import type { Wire } from '../../engine/document/types';
import type { SocketType } from '../define/definition';
import { NOUNS, serves } from '../define/values';
import { definitionOf, typeOnWire } from '../runtime/groups';
import { isTable, ownEntry } from './rows';

const BRIDGES: Partial<Record<`${SocketType} ${SocketType}`, string>> = {
  'number vector': 'Drop it on one of the components, or join numbers with a Vector node.',
  'vector number': 'A Split vector node gives its components.',
  'entity versor': 'To use a plane or a sphere as a mirror, add a Reflect node.',
};

/** Why this wire may not go to that input, or undefined if it may. `part` is the type of the component that it goes to. */
export function refusalToWire(
  graph: Graph,
  wire: Wire,
  target: string,
  input: string,
  part?: SocketType,
): string | undefined {
  const given = typeOnWire(graph, wire);
  const whole = definitionOf(graph, graph.node(target) ?? { type: '' })?.inputs[input];
  const spec = whole && { ...whole, type: part ?? whole.type };
  const { type: wanted, fixed } = spec ?? {};
  if (fixed) return `“${input}” is a setting, and takes no wire.`;
  if (given && wanted && !serves(given, spec!)) {
    return `“${input}” takes ${NOUNS[wanted]}, and this wire carries ${NOUNS[given]}. ${BRIDGES[`${given} ${wanted}`] ?? ''}`.trim();
  }
  const held = ownEntry(graph.node(target)?.inputs, input);
  if (whole && isTable(whole, held) && (held as string | unknown[]).length)
    return `“${input}” holds a table, which a wire would replace. A Join node puts two lists together.`;
  if (wire.from === target) return 'A node cannot feed itself: that would be a cycle.';
  if (graph.downstream([target]).has(wire.from)) {
    const name = (id: string): string => graph.node(id)?.label ?? id;
    return `That would make a cycle: “${name(wire.from)}” already depends on “${name(target)}”.`;
  }
  return undefined;
}

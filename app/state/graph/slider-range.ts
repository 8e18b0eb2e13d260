import { DEFAULT_OUTPUT, type GraphNode } from '../../../engine/document/types';
import { isWire } from '../../../engine/document/wires';
import { ownEntry } from '../../../nodes/edits/rows';
import { findDefinition } from '../../../nodes/families/catalogue';
import type { Range } from '../../ui/fields/ranges';
import type { ReactiveGraph } from './reactive-graph';

/** The node's own min, max and step, whether typed or wired. */
export function sliderRange(open: ReactiveGraph, node: GraphNode): Range {
  const [min, max, step] = ['min', 'max', 'step'].map((name) => {
    const held = ownEntry(node.inputs, name);
    const wired =
      isWire(held) && open.node(held.from) && open.result(held.from).outputs?.[held.output ?? DEFAULT_OUTPUT];
    const fallback = findDefinition(node.type)?.inputs[name]?.default;
    return [wired, held, fallback].find((value) => typeof value === 'number') ?? 0;
  });
  return { min, max, step };
}

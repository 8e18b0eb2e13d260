import type { Graph } from '../../engine/document/graph';
import type { Look } from '../../engine/export/piece';
import { figuresOf } from '../../nodes/display';
import type { Value } from '../../nodes/values';
import { colorOf } from '../editor/colors';
import { nameOf } from '../editor/names';

/** One value to export, with the name and colour that it has in the picture. */
export interface Subject extends Look {
  readonly id: string;
  readonly value: Value;
}

/** The outputs that the node draws, or else all that it has. */
export function subjectsOf(graph: Graph, id: string, outputs: Readonly<Record<string, Value>>): Subject[] {
  const node = graph.node(id)!;
  const drawn = figuresOf(graph, node).filter(({ output }) => Object.hasOwn(outputs, output));
  const figures = drawn.length ? drawn : Object.keys(outputs).map((output) => ({ output, look: node }));
  return figures.map(({ output, look }) => ({
    id,
    name: figures.length > 1 ? `${nameOf(node)}: ${output}` : nameOf(node),
    color: colorOf(look),
    opacity: node.view?.opacity ?? look.view?.opacity,
    value: outputs[output],
  }));
}

import type { Graph } from '../../../engine/document/graph';
import type { ViewportSettings } from '../../../engine/document/viewports';
import type { Look } from '../../../engine/export/piece';
import type { Value } from '../../define/values';
import { drawnOutputsOf } from '../../runtime/visibility';
import { colorOf } from '../colors';
import { nameOf } from '../names';

/** One value to export, with the name and colour that it has in the picture. */
export interface Subject extends Look {
  readonly id: string;
  readonly value: Value;
}

/** Of the nodes whose eyes are on, those that some viewport draws. They are what is exported unless others are asked for. */
export function inSomeViewport(
  visible: readonly string[],
  viewports: readonly ViewportSettings[] | undefined,
  isOfPlane: (id: string) => boolean,
): string[] {
  const draws = ({ hidden, planeOnly }: ViewportSettings, id: string): boolean =>
    !hidden?.includes(id) && (!planeOnly || isOfPlane(id));
  return visible.filter((id) => !viewports?.length || viewports.some((settings) => draws(settings, id)));
}

export const showsNames = (viewports: readonly ViewportSettings[] = []): boolean =>
  viewports.some(({ labels }) => labels);

/** The outputs that the node draws, or else all that it has. */
export function subjectsOf(graph: Graph, id: string, outputs: Readonly<Record<string, Value>>): Subject[] {
  const node = graph.node(id)!;
  const drawn = drawnOutputsOf(graph, node).filter(({ output }) => Object.hasOwn(outputs, output));
  const figures = drawn.length ? drawn : Object.keys(outputs).map((output) => ({ output, look: node }));
  return figures.map(({ output, look }) => ({
    id,
    name: figures.length > 1 ? `${nameOf(node)}: ${output}` : nameOf(node),
    color: colorOf(look),
    opacity: node.view?.opacity ?? look.view?.opacity,
    value: outputs[output],
  }));
}

import { readdirSync, readFileSync } from 'node:fs';
import { readGraphFile } from '../../../engine/document/file';
import { Graph } from '../../../engine/document/graph';
import { isWire } from '../../../engine/document/wires';
import { isVisible } from '../../../nodes/runtime/visibility';

const FOLDER = new URL('../../../examples/', import.meta.url);

export const exampleNames = (): string[] => readdirSync(FOLDER).map((file) => file.replace('.graph.json', ''));

export const exampleText = (name: string): string => readFileSync(new URL(`${name}.graph.json`, FOLDER), 'utf8');

/** The id of the first slider outside all groups that moves the picture, or else of the first at all. */
export function sliderIn(text: string): string | undefined {
  const graph = new Graph(readGraphFile(text).document);
  const sliders = graph
    .nodes()
    .filter(({ type, group, inputs }) => type === 'input.number' && group === undefined && !isWire(inputs?.value));
  const movesPicture = ({ id }): boolean => [...graph.downstream([id])].some((other) => isVisible(graph, other));
  return (sliders.find(movesPicture) ?? sliders[0])?.id;
}

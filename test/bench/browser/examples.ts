import { readdirSync, readFileSync } from 'node:fs';

const FOLDER = new URL('../../../examples/', import.meta.url);

export const exampleNames = (): string[] => readdirSync(FOLDER).map((file) => file.replace('.graph.json', ''));

export const exampleText = (name: string): string => readFileSync(new URL(`${name}.graph.json`, FOLDER), 'utf8');

/** The id of the first number node that is outside all groups and has no wire in place of its slider. */
export function sliderIn(text: string): string | undefined {
  return JSON.parse(text).nodes.find(
    ({ type, group, inputs }) => type === 'input.number' && group === undefined && typeof inputs?.value !== 'object',
  )?.id;
}

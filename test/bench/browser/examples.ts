import { readdirSync, readFileSync } from 'node:fs';
import { readGraphFile } from '../../../engine/document/file';
import { Graph } from '../../../engine/document/graph';
import { mainSliderOf } from '../../../nodes/edits/sliders';

const FOLDER = new URL('../../../examples/', import.meta.url);

export const exampleNames = (): string[] => readdirSync(FOLDER).map((file) => file.replace('.graph.json', ''));

export const exampleText = (name: string): string => readFileSync(new URL(`${name}.graph.json`, FOLDER), 'utf8');

export const sliderIn = (text: string): string | undefined => mainSliderOf(new Graph(readGraphFile(text).document));

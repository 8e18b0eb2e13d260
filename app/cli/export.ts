import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';
import { Graph } from '../../engine/document/graph';
import { pageFor } from '../../engine/document/html-page';
import { CyclideError } from '../../engine/error';
import { CODE_LANGUAGES, type CodeExtension } from '../../engine/exact/writing/code-languages';
import type { Ball } from '../../engine/geometry/figures/figure';
import { QUALITIES, type QualityName } from '../../engine/geometry/mesh/quality';
import { ORIGIN, resized } from '../../engine/numeric/vector';
import { withDistinctColors } from '../../nodes/edits/colors';
import { checkedRadius, EXPORT_FORMATS, type Extension } from '../../nodes/edits/export/formats';
import { inSomeViewport, showsNames, subjectsOf } from '../../nodes/edits/export/subjects';
import { nodeCode } from '../../nodes/exact/node-code';
import { Evaluation } from '../../nodes/runtime/evaluation';
import { isVisible } from '../../nodes/runtime/visibility';
import { builtApp } from '../build/built-app';
import { PLAYER_FILE } from '../build/built-files';
import { withDerivation, type NodeChoice } from './formulas';
import { loadGraph } from './graph-file';
import { checkDestination, writeWhole } from './output-file';
import { printable } from './printable';
import { runInterruptibly } from './progress';
import { tellUnsetLetters } from './unset-letters';

export interface ExportOptions extends NodeChoice {
  readonly out: string;
  readonly quality?: string;
  readonly radius?: string;
  readonly center?: string;
}

const QUALITY_WORDS = 'coarse/draft, normal, fine';
const APP_ONLY = ['png', 'webm', 'mp4'];

const tell = (message: string): void => console.error(`cyclide: ${printable(message)}`);

/** Writes the named nodes, or those that the graph shows, and returns the exit status. */
export async function exportGraph(file: string, options: ExportOptions): Promise<number> {
  const extension = extensionOf(options.out);
  if (extension === 'html') return exportPage(file, options);
  if (isCode(extension)) return exportCode(file, options, extension);
  refuseOptions(options, ['output', 'item', 'fix'], 'applies only to code');
  const [quality, ball] = [qualityOf(options), ballOf(options)];
  const document = loadGraph(file);
  checkDestination(options.out, file);

  const graph = new Graph(withDistinctColors(document));
  const evaluation = new Evaluation(graph);
  const shown = (ids: string[]): string[] =>
    inSomeViewport(ids, document.viewports, (id) => evaluation.modelOf(id).dimension === 2);
  const results = idsToExport(graph, file, options.node, shown).map((id) => ({ id, ...evaluation.result(id) }));
  tellUnsetLetters(
    graph,
    evaluation,
    results.map(({ id }) => id),
  );
  const failed = results.filter(({ outputs }) => !outputs);
  for (const { id, error } of failed) tell(`${id}: error: ${error}`);
  if (failed.length === results.length) return 1;

  const subjects = results.flatMap(({ id, outputs }) => (outputs ? subjectsOf(graph, id, outputs) : []));
  const order = {
    subjects,
    title: document.title || 'Untitled',
    quality,
    ball,
    needsAll: options.node !== undefined,
    showsNames: showsNames(document.viewports),
  };
  const interruption = await runInterruptibly(
    EXPORT_FORMATS[extension].write(order),
    async ({ chunks, remarks }, signal) => {
      await writeWhole(options.out, chunks, signal);
      remarks.forEach(tell);
    },
  );
  if (interruption) tell('Cancelled. No file was written.');
  return interruption ?? (failed.length ? 1 : 0);
}

const isCode = (extension: string): extension is CodeExtension => Object.hasOwn(CODE_LANGUAGES, extension);

function refuseOptions(options: ExportOptions, names: readonly (keyof ExportOptions)[], reason: string): void {
  const given = names.find((name) => options[name] !== undefined);
  if (given) throw new CyclideError(`--${given} ${reason}.`);
}

function exportCode(file: string, options: ExportOptions, extension: CodeExtension): Promise<number> {
  refuseOptions(options, ['quality', 'radius', 'center'], 'does not apply to code');
  checkDestination(options.out, file);
  return withDerivation(file, { ...options, isForCode: true }, (derivation) => {
    const { text, remarks } = nodeCode(derivation, extension);
    remarks.forEach(tell);
    return writeWhole(options.out, [text]);
  });
}

async function exportPage(file: string, { out, ...others }: ExportOptions): Promise<number> {
  const [option] = Object.keys(others);
  if (option) throw new CyclideError(`An HTML page holds the whole graph, so --${option} does not apply to it.`);
  const document = loadGraph(file);
  checkDestination(out, file);
  const template = await readFile(join(await builtApp(), PLAYER_FILE), 'utf8');
  await writeWhole(out, [pageFor(template, document)]);
  return 0;
}

function idsToExport(
  graph: Graph,
  file: string,
  named: readonly string[] | undefined,
  shown: (visible: string[]) => string[],
): string[] {
  const unknown = named?.find((id) => !graph.node(id));
  if (unknown !== undefined) throw new CyclideError(`${file} has no node "${unknown}".`);
  const ids =
    named ?? shown(graph.nodes().flatMap(({ id, group }) => (group === undefined && isVisible(graph, id) ? id : [])));
  if (!ids.length) throw new CyclideError(`${file} shows nothing. Name a node with --node.`);
  return [...new Set(ids)];
}

function extensionOf(path: string): Extension | CodeExtension | 'html' {
  const extension = extname(path).slice(1).toLowerCase();
  const known = [...Object.keys(EXPORT_FORMATS), 'html', ...Object.keys(CODE_LANGUAGES)].map((name) => `.${name}`);
  if (known.includes(`.${extension}`)) return extension as Extension | CodeExtension | 'html';
  const advice = APP_ONLY.includes(extension) ? ' Pictures and video are exported in the app.' : '';
  throw new CyclideError(`The extension of "${path}" must be one of ${known.join(', ')}.${advice}`);
}

function qualityOf({ quality }: ExportOptions): QualityName | undefined {
  if (quality === 'draft') return 'coarse';
  if (quality === undefined || Object.hasOwn(QUALITIES, quality)) return quality as QualityName | undefined;
  throw new CyclideError(`--quality takes one of ${QUALITY_WORDS}, not "${quality}".`);
}

function ballOf({ radius, center }: ExportOptions): Ball | undefined {
  if (radius === undefined) {
    if (center !== undefined) throw new CyclideError('--center needs a --radius.');
    return undefined;
  }
  const coordinates = center?.split(',').map((text) => (text.trim() ? Number(text) : NaN)) ?? ORIGIN;
  if (coordinates.length < 2 || coordinates.length > 3 || !coordinates.every(Number.isFinite))
    throw new CyclideError(`--center takes two or three numbers, such as 1,0,2.5, not "${center}".`);
  return { center: resized(coordinates, 3), radius: checkedRadius(Number(radius)) };
}

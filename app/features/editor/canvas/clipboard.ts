import { readGraphFile, writeGraphFile } from '../../../../engine/document/file';
import type { GraphNode } from '../../../../engine/document/types';
import { CyclideError } from '../../../../engine/error';
import { quoted } from '../../../../engine/text/quoting';
import { clippingOf, copiesOf, fragmentToPaste, insertion, type Clipping } from '../../../../nodes/edits/fragments';
import { withContents } from '../../../../nodes/edits/frames';
import { deletion } from '../../../../nodes/edits/group-sockets';
import { boundsOf, centreOf, estimatedBox, type Point } from '../../../../nodes/edits/node-layout';
import { pastedNodes } from '../../../../nodes/edits/pasted-nodes';
import { freePlace, grown } from '../../../../nodes/edits/placement';
import { useFiles } from '../../../state/files';
import { withEveryPosition } from '../../../state/graph/placing';
import { remodel } from '../../../state/graph/remodel';
import { warnOfLesson } from '../../../state/lesson-warning';
import { pasteInModel } from '../../../state/model-growth';
import { useNodeRequests } from '../../../state/node-requests';
import { useNotices } from '../../../state/notices';
import { isForOpening } from '../../../state/storage/pasted-text';
import { isForPage } from '../../../ui/keys';
import { addTyped } from './adding';
import type { GraphView } from './graph-view';
import { tryEdit } from './try-edit';

/** What was last copied in this tab, with its wires. It also serves where a menu may not read the clipboard. */
let lastCopied: { readonly text: string; readonly clipping: Clipping } | undefined;

/** The selected nodes, with all that the selected frames hold. */
export function selectionOf({ open, workspace, canvas }: GraphView): Set<string> {
  return withContents(
    [...workspace.selected].map((id) => open.node(id)!),
    canvas.boxes(),
  );
}

/** Adds copies of the nodes in a free place near `at`, and selects them. */
export function insertNodes(view: GraphView, nodes: readonly GraphNode[], at: Point): void {
  const { open } = view;
  const bounds = boundsOf(nodes.flatMap((node) => (node.group === undefined ? estimatedBox(open.graph, node) : [])));
  const room = grown(boundsOf([view.canvas.view(), { ...bounds, ...at }]), 1);
  const { x, y } = freePlace(bounds, at, room, view.obstacles());
  const { edits, ids } = insertion(open.graph, nodes, open.scope, { x: x - bounds.x, y: y - bounds.y });
  remodel(open, edits);
  view.present(ids);
}

/** Copies the selection, with its incoming wires, as the first part of a gesture that then moves the copies. */
export function duplicateInPlace(view: GraphView, offset: Point, gesture: unknown): void {
  const { open, workspace } = view;
  const duplicate = (): void => {
    const { edits, ids } = insertion(open.graph, copiesOf(open.graph, selectionOf(view)), open.scope, offset);
    open.perform(edits);
    workspace.selectAll(ids);
  };
  tryEdit(open, 'Could not duplicate', duplicate, gesture);
}

function copied(view: GraphView, cut: boolean): string {
  const ids = selectionOf(view);
  const clipping = clippingOf(view.open, ids);
  lastCopied = { text: writeGraphFile(clipping.fragment), clipping };
  if (cut) {
    warnOfLesson(view.open, ids, 'removal');
    view.open.perform(deletion(view.open, ids));
  }
  return lastCopied.text;
}

function refusePaste(...lines: string[]): void {
  useNotices().show({ tone: 'error', title: 'Could not paste', lines, passing: true });
}

async function pasteNodes(view: GraphView, text: string, at: Point): Promise<void> {
  try {
    const { document, notices: lines } = readGraphFile(text);
    const { open } = view;
    // A system's clipboard may change the line ends.
    const own = lastCopied?.text.trim() === text.replaceAll('\r', '').trim() ? lastCopied.clipping : undefined;
    const fragment = await withEveryPosition(own ? fragmentToPaste(open.graph, open.scope, own) : document);
    if (lines.length) useNotices().show({ tone: 'info', title: 'Pasted, with remarks', lines });
    tryEdit(open, 'Could not paste', () => pasteInModel(open, fragment, (nodes) => insertNodes(view, nodes, at)));
  } catch (error) {
    if (!(error instanceof CyclideError)) throw error;
    refusePaste(error.message);
  }
}

async function pasteTable({ pointer }: GraphView, text: string): Promise<void> {
  const { adder } = useNodeRequests();
  if (adder) await (await import('../../../state/add-points')).addPointTable(text, adder, pointer);
}

/** Takes copied nodes, a number, a vector, an equation or a table, and says why if it cannot. A whole graph is left to Open. */
function pasteText(view: GraphView, text: string): boolean {
  const at = view.pointed() ?? centreOf(view.canvas.view());
  if (/^\s*\{/.test(text) && /"fragment"\s*:\s*true/.test(text)) {
    void pasteNodes(view, text, at);
    return true;
  }
  if (/^\s*\{\s*"/.test(text)) return false;
  const typed = pastedNodes(text);
  if (typed !== 'table' && typed.length) addTyped(view, typed, { at });
  else if (/^\s*\{/.test(text)) return false;
  else if (typed === 'table') void pasteTable(view, text);
  else
    refusePaste(
      text.trim() ? `${quoted(text.trim())} is no number, vector, equation or table.` : 'The clipboard holds no text.',
    );
  return true;
}

export function copyByMenu(view: GraphView, cut: boolean): void {
  const text = copied(view, cut);
  navigator.clipboard?.writeText(text).catch(() => undefined);
}

export async function pasteByMenu(view: GraphView): Promise<void> {
  const { pointer } = view;
  const text = (await navigator.clipboard?.readText?.().catch(() => undefined)) ?? lastCopied?.text ?? '';
  view.pointer = pointer;
  if (!text) refusePaste('The clipboard holds no nodes, or the browser will not show it to a menu. Try Ctrl+V.');
  else if (isForOpening(text) || !pasteText(view, text)) await useFiles().openPasted(text.trimStart());
}

/** The keys come as the browser's own events, which need no permission. Selected text on the page is left to it. */
export function listenToClipboard(view: GraphView, signal: AbortSignal): void {
  const copy = (event: ClipboardEvent): void => {
    if (!isForPage(event) || !view.workspace.selected.size || getSelection()?.toString()) return;
    event.clipboardData?.setData('text/plain', copied(view, event.type === 'cut'));
    event.preventDefault();
  };
  const paste = (event: ClipboardEvent): void => {
    // Files are left to Open. A spreadsheet puts a picture of its cells beside their text.
    const text = event.clipboardData?.getData('text/plain') ?? '';
    const isFile = event.clipboardData?.files.length && !text.includes('\t');
    if (isForPage(event) && !isFile && pasteText(view, text)) event.preventDefault();
  };
  document.addEventListener('copy', copy, { signal });
  document.addEventListener('cut', copy, { signal });
  document.addEventListener('paste', paste, { signal });
}

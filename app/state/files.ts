import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { MAX_FILE_BYTES, readGraphFile, readGraphOfAnySize } from '../../engine/document/file';
import { hasSteps } from '../../engine/document/lesson';
import { emptyDocument, type GraphDocument } from '../../engine/document/types';
import { wiringFaults } from '../../engine/document/wiring-faults';
import { useAutosave } from './autosave';
import { withEveryPosition } from './graph/placing';
import { useNotices, type Notice } from './notices';
import { usePresentation } from './presentation';
import { keepStepInHistory, visitInHistory } from './step-history';
import {
  asksFor,
  draftInHistory,
  example,
  linkedSource,
  pointAddressAt,
  sourceInLink,
  stepInAddress,
  type GraphSource,
} from './storage/address';
import { withDraftStore } from './storage/database';
import { downloadDraft } from './storage/download-draft';
import { isWorthListing, type Draft } from './storage/draft';
import { newestFirst } from './storage/draft-store';
import type { DraftStart } from './storage/draft-writer';
import { FIRST_EXAMPLE } from './storage/examples';
import { recover, storeRescues, type Recovered } from './storage/recovery';
import { forgetRescue } from './storage/tab-storage';
import { useWorkspace } from './workspace';

export type Answer = 'save' | 'discard' | 'cancel';

const TABLE_ADVICE = 'To import points, drop the file on the canvas, or add a Point table node and choose Edit table.';
const SIZE_ADVICE = `The limit is ${MAX_FILE_BYTES / 1e6} MB. Your draft is kept. Delete a table or a note, and save again.`;

const reasonFor = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** New, Open and Save. A graph is read in full, and the open one stored, before it takes the open one's place. */
export const useFiles = defineStore('files', () => {
  const workspace = useWorkspace();
  const notices = useNotices();
  const autosave = useAutosave();
  /** Set while the user is being asked about edits that could not be stored. */
  const answer = shallowRef<(answer: Answer) => void>();

  function save(): void {
    const { draft } = autosave.writer.snapshot();
    downloadDraft(draft);
    autosave.writer.markDownloaded();
    if (new Blob([draft.text]).size > MAX_FILE_BYTES)
      notices.show({ tone: 'error', title: 'This file is too large to open again', lines: [SIZE_ADVICE] });
  }

  async function mayReplace(): Promise<boolean> {
    if (await autosave.finish()) return true;
    answer.value?.('cancel');
    const given = await new Promise<Answer>((resolve) => (answer.value = resolve));
    answer.value = undefined;
    if (given === 'save') save();
    return given !== 'cancel';
  }

  async function replace(document: GraphDocument, start: DraftStart, isLinked = false): Promise<boolean> {
    const placed = await withEveryPosition(document);
    if (!(await mayReplace())) return false;
    const { draft: earlier } = autosave.writer.snapshot();
    workspace.load(placed);
    autosave.begin(start, isLinked);
    notices.dismiss();
    if (earlier.state === 'edited' && isWorthListing(earlier) && !autosave.trouble && start.id === undefined) {
      const title = `${earlier.title ? `“${earlier.title}”` : 'Your earlier graph'} is in Recent`;
      notices.show({
        tone: 'info',
        title,
        lines: [],
        action: { label: 'Go back to it', run: () => void reopen(earlier.id) },
        passing: true,
      });
    }
    return true;
  }

  async function reopen(id: string): Promise<void> {
    const draft = await withDraftStore('readonly', (store) => store.get(id)).catch(() => undefined);
    if (draft) await openDraft(draft);
  }

  /** An example from the gallery. A lesson starts at its first step. */
  async function showExample(name: string): Promise<void> {
    if ((await openExample(name)) && hasSteps(workspace.open.settings)) usePresentation().beginInWindow();
  }

  function placeholders({ nodes }: GraphDocument): string[] {
    return nodes
      .filter(({ id }) => !workspace.open.definitionOf(id))
      .map(({ id, type }) => `Node "${id}" has the unknown type "${type}". It is kept as a placeholder.`);
  }

  /** `isLinked` leaves the link in the address until the first change. */
  async function open({ name, read, state, fileName, link }: GraphSource, isLinked = false): Promise<boolean> {
    try {
      const { document, notices: repairs } = readGraphFile(await read());
      const origin = link && `${link} ${document.title ?? ''}`;
      if (!(await replace(document, { state, fileName, origin }, isLinked))) return false;
      const lines = [...repairs, ...wiringFaults(document.nodes), ...placeholders(document)];
      if (lines.length) notices.show({ tone: 'info', title: `Opened ${name}, with remarks`, lines });
      else if (isLinked || (link && state === 'opened')) void offerEditedCopy(origin);
      return true;
    } catch (error) {
      const advice = /\.(csv|tsv|xyz|ply|pcd|obj)$/i.test(name) ? [TABLE_ADVICE] : [];
      notices.show({ tone: 'error', title: `Could not open ${name}`, lines: [reasonFor(error), ...advice] });
      return false;
    }
  }

  /** Someone who comes back by the same link may be looking for their work. */
  async function offerEditedCopy(origin: string | undefined): Promise<void> {
    // Storage that fails has a warning of its own.
    const drafts = await withDraftStore('readonly', (store) => store.all()).catch((): Draft[] => []);
    const copy = drafts.sort(newestFirst).find((draft) => draft.origin === origin && draft.state === 'edited');
    if (!copy || copy.id === autosave.writer.id) return;
    const lines = ['You have edited it before, and your copy is in Recent.'];
    const action = { label: 'Open my copy', run: () => void openDraft(copy) };
    notices.show({ tone: 'info', title: 'This is the original', lines, action, passing: true });
  }

  function openFile(file: File): Promise<boolean> {
    const fileName = /\.json$/i.test(file.name) ? file.name : undefined;
    return open({
      name: file.name,
      state: 'opened',
      fileName,
      read: async () => (await import('../../engine/document/graph-in-file')).graphInFile(file),
    });
  }

  /** The last stays open, and the others are in Recent. It stops at one that fails, so that its message is seen. */
  async function openFiles(files: readonly File[]): Promise<void> {
    for (const file of files) if (!(await openFile(file))) return;
  }

  function openPasted(text: string): Promise<boolean> {
    const link = text.startsWith('{') ? undefined : sourceInLink(text);
    return open(link ?? { name: 'the pasted graph', state: 'opened', read: async () => text });
  }

  /** A link that differs from the address only after its # loads no new page. */
  async function followLink({ newURL }: HashChangeEvent): Promise<void> {
    const link = sourceInLink(newURL);
    // Back and Forward come here too, and the history sees to those.
    if (!link || visitInHistory() !== undefined) return;
    const presents = new URL(newURL).searchParams.has('present');
    if (!(await open(link))) pointAddressAt(autosave.writer.id);
    else if (presents) usePresentation().begin();
  }

  const openExample = (name: string): Promise<boolean> => open(example(name));
  const startNew = (model?: string): Promise<boolean> => replace(emptyDocument(model), { state: 'untouched' });

  async function openDraft(draft: Draft, start: DraftStart = draft): Promise<boolean> {
    try {
      const { document, notices: lines } = readGraphOfAnySize(draft.text);
      if (!(await replace(document, { ...start, isOutdated: lines.length > 0 }))) return false;
      if (lines.length) notices.show({ tone: 'info', title: 'Opened the draft, with remarks', lines });
      return true;
    } catch (error) {
      notices.show({
        tone: 'error',
        title: `Could not open the draft${draft.title ? ` “${draft.title}”` : ''}`,
        lines: [reasonFor(error), 'It is kept as it is.'],
        action: { label: 'Download it', run: () => downloadDraft(draft) },
      });
      return false;
    }
  }

  async function resume({ draft, stranded }: Recovered): Promise<boolean> {
    if (!stranded) return openDraft(draft);
    const opened = await openDraft(draft, { ...draft, id: undefined, stamp: undefined });
    if (opened) forgetRescue(stranded.draft.stamp.writer);
    return opened;
  }

  function tellSlow(error: unknown): false {
    const lines = [reasonFor(error), 'If you were working on a graph, it is in Recent.'];
    notices.show({ tone: 'info', title: 'Started without your drafts', lines });
    return false;
  }

  /** Opens what the address links to, else what was open before, else the first example. A failure stays on show. */
  async function openAtStart(): Promise<void> {
    const stranded = await storeRescues();
    const [link, presents] = [linkedSource(), asksFor('present')];
    // A step is of the graph that the address names, and not of whichever was open last.
    const step = link || draftInHistory() ? stepInAddress() : undefined;
    const isExample = link?.state === 'untouched' && !asksFor('edit');
    const attempts = [
      async () => link !== undefined && open(link, true),
      () => recover(stranded).then((recovered) => recovered !== undefined && resume(recovered), tellSlow),
      () => openExample(FIRST_EXAMPLE),
      startNew,
    ];
    let failure: Notice | undefined;
    for (const attempt of attempts) {
      if (await attempt()) break;
      failure ??= notices.current;
    }
    if (failure) notices.show(failure);
    else if (step !== undefined) usePresentation().beginInWindow(step);
    else if (presents) usePresentation().begin();
    else if (isExample && hasSteps(workspace.open.settings)) usePresentation().beginInWindow();
    autosave.install();
    keepStepInHistory();
    addEventListener('hashchange', (event) => void followLink(event));
  }

  return {
    answer,
    save,
    mayReplace,
    openFile,
    openFiles,
    openPasted,
    openExample,
    showExample,
    openDraft,
    startNew,
    openAtStart,
  };
});

import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { wiringFaults } from '../../engine/document/faults';
import { checkFileSize, readGraphFile } from '../../engine/document/file';
import { emptyDocument, type GraphDocument } from '../../engine/document/types';
import { example, linkedSource, type Source } from '../drafts/address';
import { withShelf } from '../drafts/database';
import type { Draft } from '../drafts/draft';
import type { Beginning } from '../drafts/draft-writer';
import { forgetRescue } from '../drafts/handover';
import { recover, storeRescues, type Recovered } from '../drafts/recovery';
import { newestFirst } from '../drafts/shelf';
import { FIRST_EXAMPLE } from '../gallery/examples';
import { downloadDraft } from '../shell/download';
import { useAutosave } from './autosave';
import { useNotices, type Notice } from './notices';
import { useWorkspace } from './workspace';

export type Answer = 'save' | 'discard' | 'cancel';

const reasonFor = (error: unknown): string => (error instanceof Error ? error.message : String(error));

/** New, Open and Save. A graph is read in full, and the open one stored, before it takes the open one's place. */
export const useFiles = defineStore('files', () => {
  const workspace = useWorkspace();
  const notices = useNotices();
  const autosave = useAutosave();
  /** Set while the user is being asked about edits that could not be stored. */
  const answer = shallowRef<(answer: Answer) => void>();

  function save(): void {
    downloadDraft(autosave.writer.snapshot().draft);
    autosave.writer.markDownloaded();
  }

  async function mayReplace(): Promise<boolean> {
    if (await autosave.finish()) return true;
    answer.value?.('cancel');
    const given = await new Promise<Answer>((resolve) => (answer.value = resolve));
    answer.value = undefined;
    if (given === 'save') save();
    return given !== 'cancel';
  }

  async function replace(document: GraphDocument, beginning: Beginning, isLinked = false): Promise<boolean> {
    if (!(await mayReplace())) return false;
    workspace.load(document);
    autosave.begin(beginning, isLinked);
    notices.dismiss();
    return true;
  }

  function placeholders({ nodes }: GraphDocument): string[] {
    return nodes
      .filter(({ id }) => !workspace.open.definitionOf(id))
      .map(({ id, type }) => `Node "${id}" has the unknown type "${type}". It is kept as a placeholder.`);
  }

  async function open({ name, read, state, fileName, link }: Source, isLinked = false): Promise<boolean> {
    try {
      const { document, notices: repairs } = readGraphFile(await read());
      const origin = link && `${link} ${document.title ?? ''}`;
      if (!(await replace(document, { state, fileName, origin }, isLinked))) return false;
      const lines = [...repairs, ...wiringFaults(document.nodes), ...placeholders(document)];
      if (lines.length) notices.show({ tone: 'info', title: `Opened ${name}, with remarks`, lines });
      else if (isLinked) void offerEditedCopy(origin);
      return true;
    } catch (error) {
      notices.show({ tone: 'error', title: `Could not open ${name}`, lines: [reasonFor(error)] });
      return false;
    }
  }

  /** Someone who comes back by the same link may be looking for their work. */
  async function offerEditedCopy(origin: string | undefined): Promise<void> {
    // Storage that fails has a warning of its own.
    const drafts = await withShelf('readonly', (shelf) => shelf.all()).catch((): Draft[] => []);
    const copy = drafts.sort(newestFirst).find((draft) => draft.origin === origin && draft.state === 'edited');
    if (!copy || copy.id === autosave.writer.id) return;
    const lines = ['You have edited it before, and your copy is in Recent.'];
    const action = { label: 'Open my copy', run: () => void openDraft(copy) };
    notices.show({ tone: 'info', title: 'This is the original', lines, action, passing: true });
  }

  function openFile(file: File): Promise<boolean> {
    const read = async (): Promise<Uint8Array> => {
      checkFileSize(file.size);
      return new Uint8Array(await file.arrayBuffer());
    };
    const fileName = /\.json$/i.test(file.name) ? file.name : undefined;
    return open({ name: file.name, state: 'opened', fileName, read });
  }

  /** The last stays open, and the others are in Recent. It stops at one that fails, so that its message is seen. */
  async function openFiles(files: readonly File[]): Promise<void> {
    for (const file of files) if (!(await openFile(file))) return;
  }

  function openPasted(text: string): Promise<boolean> {
    return open({ name: 'the pasted graph', state: 'opened', read: async () => text });
  }

  const openExample = (name: string): Promise<boolean> => open(example(name));
  const startNew = (): Promise<boolean> => replace(emptyDocument(), { state: 'untouched' });

  async function openDraft(draft: Draft, beginning: Beginning = draft): Promise<boolean> {
    try {
      return await replace(readGraphFile(draft.text).document, beginning);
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

  /** Opens what the address links to, else what was open before, else the first example. A failure stays on show. */
  async function openAtStart(): Promise<void> {
    const stranded = await storeRescues();
    const link = linkedSource();
    const attempts = [
      async () => link !== undefined && open(link, true),
      () => recover(stranded).then((recovered) => recovered !== undefined && resume(recovered)),
      () => openExample(FIRST_EXAMPLE),
      startNew,
    ];
    let failure: Notice | undefined;
    for (const attempt of attempts) {
      if (await attempt()) break;
      failure ??= notices.current;
    }
    if (failure) notices.show(failure);
    autosave.install();
  }

  return { answer, save, openFiles, openPasted, openExample, openDraft, startNew, openAtStart };
});

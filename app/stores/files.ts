import { defineStore } from 'pinia';
import { shallowRef } from 'vue';
import { readGraphFile, writeGraphFile } from '../../engine/document/file';
import { emptyDocument } from '../../engine/document/types';
import { CyclideError } from '../../engine/error';
import { exampleSource, FIRST_EXAMPLE } from '../gallery/examples';
import { download, fileNameFor } from '../shell/download';
import { useNotices } from './notices';
import { useWorkspace } from './workspace';

export type Answer = 'save' | 'discard' | 'cancel';
type Source = string | Uint8Array;

/** The only file that the page ever fetches: the one that `cyclide serve FILE` offers. */
const SERVED_FILE = 'graph.json';

async function servedSource(): Promise<Source> {
  const response = await fetch(SERVED_FILE);
  if (!response.ok) throw new CyclideError(`The server has no such file (status ${response.status}).`);
  return new Uint8Array(await response.arrayBuffer());
}

/** New, Open and Save. A graph is read in full before it takes the open one's place. */
export const useFiles = defineStore('files', () => {
  const workspace = useWorkspace();
  const notices = useNotices();
  /** Set while the user is being asked about unsaved edits. */
  const answer = shallowRef<(answer: Answer) => void>();
  let openedAs: string | undefined;

  function save(): void {
    const { graph } = workspace.open;
    download(openedAs ?? fileNameFor(graph.settings.title), writeGraphFile(workspace.open.toDocument()));
    workspace.open.markSaved();
  }

  async function mayReplace(): Promise<boolean> {
    if (!workspace.open.edited) return true;
    answer.value?.('cancel');
    const given = await new Promise<Answer>((resolve) => (answer.value = resolve));
    answer.value = undefined;
    if (given === 'save') save();
    return given !== 'cancel';
  }

  async function open(name: string, read: () => Promise<Source>, saveAs?: string): Promise<boolean> {
    try {
      const { document, notices: lines } = readGraphFile(await read());
      if (!(await mayReplace())) return false;
      workspace.load(document);
      openedAs = saveAs;
      if (lines.length) notices.show({ tone: 'info', title: `Opened ${name}, with remarks`, lines });
      else notices.dismiss();
      return true;
    } catch (error) {
      const reason = error instanceof Error ? error.message : String(error);
      notices.show({ tone: 'error', title: `Could not open ${name}`, lines: [reason] });
      return false;
    }
  }

  function openFile(file: File): Promise<boolean> {
    const read = async (): Promise<Source> => new Uint8Array(await file.arrayBuffer());
    return open(file.name, read, /\.json$/i.test(file.name) ? file.name : undefined);
  }

  function openExample(name: string): Promise<boolean> {
    return open(`the example “${name}”`, () => exampleSource(name));
  }

  async function startNew(): Promise<void> {
    if (!(await mayReplace())) return;
    workspace.load(emptyDocument());
    openedAs = undefined;
    notices.dismiss();
  }

  /** Opens what the address asks for. Failing that, the first example stands behind the message. */
  async function openAtStart(query: URLSearchParams): Promise<void> {
    const opened =
      query.get('open') === SERVED_FILE
        ? await open(SERVED_FILE, servedSource)
        : await openExample(query.get('example') ?? FIRST_EXAMPLE);
    if (opened) return;
    const failure = notices.current;
    await openExample(FIRST_EXAMPLE);
    if (failure) notices.show(failure);
  }

  return { answer, save, openFile, openExample, startNew, openAtStart };
});

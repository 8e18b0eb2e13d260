import { readGraphFile } from '../../../engine/document/file';
import { pageFor } from '../../../engine/document/html-page';
import { CyclideError } from '../../../engine/error';
import { PLAYER_FILE } from '../../build/built-files';
import { downloadBlob, fileNameFor } from '../../ui/download';

/** Downloads a graph file's text as a page that presents it. */
export async function downloadPage(text: string): Promise<void> {
  const { document } = readGraphFile(text);
  const response = await fetch(PLAYER_FILE).catch(() => undefined);
  if (!response?.ok)
    throw new CyclideError(
      `The server did not send ${PLAYER_FILE}, which the file is made from. Try again when online.`,
    );
  const page = pageFor(await response.text(), document);
  downloadBlob(new Blob([page], { type: 'text/html' }), fileNameFor(document.title, 'html'));
}

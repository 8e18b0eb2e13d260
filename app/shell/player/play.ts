import { createPinia } from 'pinia';
import { createApp } from 'vue';
import { readGraphFile } from '../../../engine/document/file';
import { hasSteps } from '../../../engine/document/lesson';
import { CyclideError } from '../../../engine/error';
import { withEveryPosition } from '../../state/graph/placing';
import { usePresentation } from '../../state/presentation';
import { keepStepInHistory } from '../../state/step-history';
import { editorAddress, linkedSource, stepInAddress, type GraphSource } from '../../state/storage/address';
import { useTheme } from '../../state/theme';
import { useWorkspace } from '../../state/workspace';
import PlayerFailure from './PlayerFailure.vue';
import PlayerView from './PlayerView.vue';

/** Presents one graph, with no editor and no drafts. */
async function play(read: GraphSource['read'], isLinked = false): Promise<void> {
  const pinia = createPinia();
  useTheme(pinia).install();
  try {
    const graph = readGraphFile(await read()).document;
    useWorkspace(pinia).load(await withEveryPosition(graph));
    usePresentation(pinia).begin(true, stepInAddress());
    keepStepInHistory();
    if (graph.title) document.title = graph.title;
    createApp(PlayerView, { graph, editorLink: isLinked ? editorAddress(hasSteps(graph)) : undefined })
      .use(pinia)
      .mount('#app');
  } catch (error) {
    createApp(PlayerFailure, { reason: (error as Error).message }).mount('#app');
  }
}

export function playExported(text: string): Promise<void> {
  return play(async () => text);
}

/** Presents what the address links to. */
export function playLinked(): Promise<void> {
  // A page may point its frame at another graph. Nothing here is kept, so starting afresh loses nothing.
  addEventListener('hashchange', () => location.reload());
  const missing = (): never => {
    throw new CyclideError('The link is incomplete: it names no graph. Copy the whole of it again from Share.');
  };
  return play(linkedSource()?.read ?? missing, true);
}

import { expect, type BrowserContext, type Locator } from '@playwright/test';
import { EditorPage } from './editor-page';

/** Two nodes and nothing to ray-cast, so that a test with many page loads stays quick. */
export const smallGraph = (title: string, more: object = {}): string =>
  JSON.stringify({
    format: 'cyclide-graph',
    version: 1,
    model: 'cga-2d',
    title,
    nodes: [
      { id: 'size', type: 'input.number', inputs: { value: 2, min: 1, max: 9, step: 0.01 } },
      { id: 'ball', type: 'standard.sphere', inputs: { radius: 1 } },
    ],
    ...more,
  });

export const titleOf = ({ page }: EditorPage): Locator => page.getByLabel('Graph title');
export const stateOf = ({ page }: EditorPage): Locator => page.getByTestId('saved-state');
export const radiusOf = (editor: EditorPage): Locator => editor.field('ball', 'radius');

export async function openSmall(editor: EditorPage, title: string): Promise<void> {
  await editor.openText(smallGraph(title), `${title}.json`);
  await expect(titleOf(editor)).toHaveValue(title);
}

export async function setRadius(editor: EditorPage, radius: string): Promise<void> {
  await editor.type('ball', 'radius', radius);
  await expect(stateOf(editor)).toHaveText('Draft saved');
}

export async function newTab(context: BrowserContext, query = ''): Promise<EditorPage> {
  const editor = new EditorPage(await context.newPage());
  await editor.visit(query);
  return editor;
}

export async function showRecent(editor: EditorPage): Promise<Locator> {
  await editor.button('Recent').click();
  await expect(editor.page.getByRole('dialog', { name: 'Recent graphs' })).toBeVisible();
  return editor.page.getByTestId('recent');
}

/** The graph files in IndexedDB. */
export function storedTexts({ page }: EditorPage): Promise<string[]> {
  return page.evaluate(
    () =>
      new Promise<string[]>((resolve) => {
        const opening = indexedDB.open('cyclide');
        opening.onsuccess = () => {
          const reading = opening.result.transaction('drafts').objectStore('drafts').getAll();
          reading.onsuccess = () => resolve(reading.result.flatMap((record) => record.text ?? []));
        };
      }),
  );
}

/** Changes the text of every stored draft, as a newer version or a failing disk might. */
export function rewriteStored({ page }: EditorPage, from: string, to: string): Promise<void> {
  return page.evaluate(
    ([from, to]) =>
      new Promise<void>((resolve) => {
        const opening = indexedDB.open('cyclide');
        opening.onsuccess = () => {
          const store = opening.result.transaction('drafts', 'readwrite').objectStore('drafts');
          const reading = store.getAll();
          reading.onsuccess = () => {
            for (const draft of reading.result.filter(({ text }) => text))
              store.put({ ...draft, text: draft.text.replace(from, to) }, draft.id);
          };
          store.transaction.oncomplete = () => resolve();
        };
      }),
    [from, to],
  );
}

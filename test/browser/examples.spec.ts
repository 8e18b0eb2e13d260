import { expect, type Page } from '@playwright/test';
import { PNG } from 'pngjs';
import { exampleText, sliderIn } from '../bench/browser/examples';
import { EXAMPLE_NAMES, readExample } from '../examples/example-files';
import { EditorPage, faultsOf, nextFrame, test } from './editor-page';
import { FLAT_START } from './graph-nodes';
import { limitDrawing } from './setup/drawing';
import { CANVASES_ONLY, viewportOf } from './setup/photograph';

type Channels = readonly number[];

/** Axes, grid and background all have less chroma than this, out of 255. So do grey entities, which go uncounted. */
const LEAST_CHROMA = 40;
/** Shading keeps a hue, but a clear surface in front shifts it a little. */
const HUE_TOLERANCE = 12;
/** About one point's marker. */
const LEAST_PIXELS = 25;

const channelsOf = (color: string): Channels => [...Buffer.from(color.slice(1), 'hex')];
const hasHue = (color: Channels): boolean => Math.max(...color) - Math.min(...color) >= LEAST_CHROMA;
const hueOf = ([r, g, b]: Channels): number => (180 / Math.PI) * Math.atan2(Math.sqrt(3) * (g - b), 2 * r - g - b);
const isNear = (a: number, b: number): boolean => Math.abs(((a - b + 540) % 360) - 180) <= HUE_TOLERANCE;

/** The hue of every coloured pixel of the finished picture, without the buttons over it. */
async function huesInPicture(page: Page): Promise<number[]> {
  for (const viewport of await viewportOf(page).all()) await expect(viewport).toHaveAttribute('data-settled', 'true');
  const clip = (await page.getByTestId('stage').boundingBox())!;
  const { data } = PNG.sync.read(await page.screenshot({ clip, style: CANVASES_ONLY }));
  const hues = [];
  for (let i = 0; i < data.length; i += 4) {
    const pixel = [data[i], data[i + 1], data[i + 2]];
    if (hasHue(pixel)) hues.push(hueOf(pixel));
  }
  return hues;
}

/** One page opens them all in turn, as in a lecture, and so compiles each shader once. */
const inOnePage = test.extend<object, { lecture: { editor: EditorPage; faults: string[] } }>({
  lecture: [
    async ({ browser }, use, { project }) => {
      const { baseURL, serviceWorkers } = project.use;
      const context = await browser.newContext({ baseURL, viewport: { width: 1366, height: 768 }, serviceWorkers });
      await limitDrawing(context, 'one sample');
      const editor = new EditorPage(await context.newPage());
      const faults = faultsOf(editor.page, baseURL!);
      await editor.visit(FLAT_START.query);
      await use({ editor, faults });
      await context.close();
    },
    { scope: 'worker' },
  ],
});

for (const name of EXAMPLE_NAMES) {
  inOnePage(
    `the example ${name} opens from the gallery with no error, and has its picture`,
    async ({ lecture: { editor, faults } }) => {
      const { page } = editor;
      const { title, model, nodes, lesson } = readExample(name);
      // From an empty graph, so that no pixel can be left over from the first one.
      await editor.button('New').click();
      await editor.button('Examples').click();
      await page.locator(`[data-example="${name}"]`).click();
      if (lesson) await editor.button('Stop presenting').click();
      await expect(page.getByLabel('Graph title')).toHaveValue(title!);
      const cards = nodes.filter(({ type, group }) => group === undefined && !type.startsWith('note.'));
      await expect(page.getByTestId('node-result')).toHaveCount(cards.length);
      await expect(page.getByTestId('node-error')).toHaveCount(0);
      await expect(editor.inspector.locator('.katex').first()).toBeVisible();
      await expect(page.locator('.katex-error')).toHaveCount(0);
      await expect(editor.notice).toHaveCount(0);
      await expect(page.locator('body')).not.toContainText('NaN');

      await nextFrame(page);
      const titleSize = (text: HTMLElement) =>
        (parseFloat(getComputedStyle(text).fontSize) * text.getBoundingClientRect().height) /
        parseFloat(getComputedStyle(text).height);
      expect(await page.locator('[data-node] .name').first().evaluate(titleSize)).toBeGreaterThanOrEqual(11);
      const slider = sliderIn(exampleText(name));
      if (slider) {
        const track = editor.node(slider).getByRole('slider');
        await expect(track).toBeInViewport({ ratio: 0.99 });
        const isUncovered = (own: Element) => {
          const { right, top, height } = own.getBoundingClientRect();
          return document.elementFromPoint(right - 2, top + height / 2) === own;
        };
        expect(await track.evaluate(isUncovered)).toBe(true);
      }

      const view = new RegExp(`^${model.endsWith('2d') ? 2 : 3}D view of`);
      await expect(viewportOf(page).first()).toHaveAttribute('aria-label', view);
      const hues = await huesInPicture(page);
      await expect(page.locator('.notices p')).toHaveCount(0);
      const coloured = nodes.filter(({ view }) => view?.visible && hasHue(channelsOf(view.color!)));
      expect(coloured).not.toEqual([]);
      for (const { id, view } of coloured) {
        const hue = hueOf(channelsOf(view!.color!));
        expect(hues.filter((other) => isNear(hue, other)).length, `pixels in the colour of ${id}`).toBeGreaterThan(
          LEAST_PIXELS,
        );
      }
      expect(faults).toEqual([]);
    },
  );
}

test('the gallery goes to a topic, and searches from the keyboard', async ({ editor, page }) => {
  const cards = page.locator('[data-example]');
  await editor.button('Examples').click();
  await expect(cards).toHaveCount(EXAMPLE_NAMES.length);
  await expect(cards.first()).toHaveAttribute('data-example', 'lesson-1-embedding');
  await expect(page.getByRole('searchbox')).toBeFocused();

  await page.keyboard.type('unknot');
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText('No example matches “unknot”.');
  await page.keyboard.press('Enter');
  await page.getByRole('searchbox').clear();

  const firstOfTopic = page.locator('[data-example="parkin-1-spheres"]');
  await expect(firstOfTopic).not.toBeInViewport();
  await page.getByRole('navigation', { name: 'Topics' }).getByRole('button', { name: 'Parkin’s model' }).click();
  await expect(firstOfTopic).toBeInViewport();

  await page.getByRole('searchbox').fill('27 lines');
  await expect(cards).toHaveCount(1);
  await page.keyboard.press('Enter');
  await expect(editor.result('lines')).toHaveText('27 × line');
});

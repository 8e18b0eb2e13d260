import { expect } from '@playwright/test';
import { emptyDocument } from '../../engine/document/types';
import { nextFrame, test } from './editor-page';
import { FLAT_START, SMALL_GRAPH } from './graph-nodes';

test.use(FLAT_START);

test('text being composed filters the search, and its keys add nothing', async ({ editor, page }) => {
  await editor.openNodes(SMALL_GRAPH, 'dcga-2d');
  await editor.canvas.focus();
  await page.keyboard.press('Shift+A');
  const search = page.getByRole('combobox', { name: /^Search/ });
  await expect(search).toBeFocused();
  const session = await page.context().newCDPSession(page);
  await session.send('Input.imeSetComposition', { text: 'ellipse', selectionStart: 7, selectionEnd: 7 });
  await expect(page.getByRole('listbox').getByRole('option').first()).toContainText('Ellipse');

  for (const key of ['Enter', 'Escape']) {
    await search.dispatchEvent('keydown', { key, isComposing: true });
    await search.dispatchEvent('keydown', { key, keyCode: 229 });
  }
  await expect(search).toBeFocused();
  await expect(editor.nodes).toHaveCount(SMALL_GRAPH.length);
  await session.send('Input.insertText', { text: 'ellipse' });
  await page.keyboard.press('Enter');
  await expect(editor.nodes).toHaveCount(SMALL_GRAPH.length + 1);
});

test('G shows the graph of a presentation on a Russian layout', async ({ editor, page }) => {
  await editor.openNodes(SMALL_GRAPH, 'dcga-2d');
  await editor.button('Present').click();
  await expect(page.getByTestId('presentation')).toBeVisible();
  await expect(editor.node('meet')).toBeHidden();
  await page.locator('body').dispatchEvent('keydown', { key: 'п', code: 'KeyG' });
  await expect(editor.node('meet')).toBeVisible();
});

test('a note grows as it is typed, and shrinks again', async ({ editor, page }) => {
  await editor.openNodes([{ id: 'note', type: 'note.text', position: [0, 0] }], 'dcga-2d');
  await page.getByText('Double-click to write.').dblclick();
  const field = page.getByRole('textbox', { name: 'Note text' });
  const heights = () => field.evaluate(({ clientHeight, scrollHeight }) => [clientHeight, scrollHeight]);
  const [empty] = await heights();
  await field.fill('line\n'.repeat(20));
  const [shown, whole] = await heights();
  expect(shown).toBeGreaterThan(2 * empty);
  expect(shown).toBe(whole);
  await field.fill('line');
  expect((await heights())[0]).toBe(empty);
});

test('the plane is drawn alike without context.reset()', async ({ editor, page }) => {
  const viewport = page.getByTestId('viewport');
  // A camera that is placed does not follow the edit, so both pictures have the same view.
  const file = {
    ...emptyDocument('dcga-2d'),
    nodes: SMALL_GRAPH,
    viewports: [{ camera: { target: [0, 0], reach: 5 } }],
  };
  async function picture(title: string) {
    await editor.openText(JSON.stringify({ ...file, title }));
    await expect(page.getByLabel('Graph title')).toHaveValue(title);
    await expect(viewport).toHaveAttribute('data-settled', 'true');
    await editor.type('size', 'value', '3');
    await nextFrame(page);
    await expect(viewport).toHaveAttribute('data-settled', 'true');
    return viewport.evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  }
  const usual = await picture('With it');
  await page.evaluate(() => delete CanvasRenderingContext2D.prototype.reset);
  expect((await picture('Without it')) === usual).toBe(true);
});

test('the picture of space follows a move to a denser screen', async ({ editor, page }) => {
  await editor.openNodes([{ id: 'dot', type: 'point.embed', position: [0, 0] }]);
  await expect(page.getByTestId('viewport')).toHaveAttribute('data-settled', 'true');
  const density = () =>
    page.evaluate(() => {
      const canvas = [...document.querySelectorAll('canvas')].find((each) => each.dataset.engine)!;
      return Math.round(canvas.width / canvas.clientWidth);
    });
  expect(await density()).toBe(1);
  const session = await page.context().newCDPSession(page);
  await session.send('Emulation.setDeviceMetricsOverride', {
    ...page.viewportSize()!,
    deviceScaleFactor: 2,
    mobile: false,
  });
  // Emulation leaves media queries as they were until some other medium changes.
  await page.emulateMedia({ reducedMotion: 'reduce', media: 'screen' });
  await expect.poll(density).toBe(2);
});

test('the bar has two rows on a phone', async ({ editor, page }) => {
  for (const width of [360, 390, 430]) {
    await page.setViewportSize({ width, height: 780 });
    expect((await page.locator('.top-bar').boundingBox())!.height).toBeLessThan(80);
    for (const name of ['Examples', 'Present', 'Commands'])
      await expect(editor.button(name)).toBeInViewport({ ratio: 1 });
  }
});

test('nodes of one family share a colour that other families lack', async ({ editor }) => {
  await editor.openNodes(SMALL_GRAPH, 'dcga-2d');
  const colourOf = (id) =>
    editor
      .node(id)
      .locator('header')
      .evaluate((header) => getComputedStyle(header).backgroundColor);
  const [size, disc, edge, meet] = await Promise.all(['size', 'disc', 'edge', 'meet'].map(colourOf));
  expect(disc).toBe(edge);
  expect(new Set([size, disc, meet]).size).toBe(3);
});

test('strokes take their flat values from the first vertex, where the browser can choose', async ({ editor, page }) => {
  await page.evaluate(() => {
    const { prototype } = WebGL2RenderingContext;
    const { getExtension } = prototype;
    const extension = {
      FIRST_VERTEX_CONVENTION_WEBGL: 0x8e4d,
      provokingVertexWEBGL: (chosen) => (window.convention = chosen),
    };
    prototype.getExtension = function (name) {
      return name === 'WEBGL_provoking_vertex' ? extension : getExtension.call(this, name);
    };
  });
  await editor.openNodes(SMALL_GRAPH, 'dcga-3d');
  await expect.poll(() => page.evaluate(() => window.convention)).toBe(0x8e4d);
});

import { expect, type Download } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { centreOf, EditorPage, test } from './editor-page';
import {
  newTab,
  openSmall,
  radiusOf,
  rewriteStored,
  setRadius,
  showRecent,
  smallGraph,
  stateOf,
  storedTexts,
  titleOf,
} from './storage';

const textOf = async (download: Promise<Download>): Promise<string> =>
  readFileSync(await (await download).path(), 'utf8');

test('a drag is stored as it goes, and an edit survives a reload or a closing that follows at once', async ({
  editor,
  page,
  context,
}) => {
  await openSmall(editor, 'Disc');
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  const start = await centreOf(radiusOf(editor));
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  for (let step = 1; step <= 5; step++) {
    await page.mouse.move(start.x + 12 * step, start.y);
    await page.clock.runFor(150);
  }
  await expect.poll(async () => (await storedTexts(editor)).join()).toMatch(/"radius":(?!1})/);
  await page.mouse.up();

  // The clock stands still, so no timer saves these.
  await editor.type('ball', 'radius', '7');
  await expect(stateOf(editor)).toHaveText('Saving');
  await page.reload();
  await page.clock.runFor(1000);
  await expect(radiusOf(editor)).toHaveValue('7');
  await editor.type('ball', 'radius', '8');
  await page.close({ runBeforeUnload: true });
  await expect.poll(() => page.isClosed()).toBe(true);
  await context.clock.resume();
  const next = await newTab(context);
  await expect(radiusOf(next)).toHaveValue('8');
  await expect(await showRecent(next)).toHaveCount(1);
});

test('what is being typed in a field survives a reload, and is in a saved file', async ({ editor, page }) => {
  await openSmall(editor, 'Rings');
  await titleOf(editor).fill('Half a title');
  await page.reload();
  await expect(titleOf(editor)).toHaveValue('Half a title');
  await radiusOf(editor).fill('7');
  await page.reload();
  await expect(radiusOf(editor)).toHaveValue('7');
  await editor.name('ball').dblclick();
  await page.getByLabel('Node name').fill('Moon');
  await page.reload();
  await expect(editor.name('ball')).toHaveText('Moon');
  await titleOf(editor).fill('Saved');
  expect((await editor.save()).title).toBe('Saved');
});

test('a crash and a restart bring back what was open, a file just opened included', async ({
  playwright,
  launchOptions,
  baseURL,
}, testInfo) => {
  const launch = () =>
    playwright.chromium.launchPersistentContext(testInfo.outputPath('profile'), { ...launchOptions, baseURL });
  let browser = await launch();
  const first = await newTab(browser);
  await openSmall(first, 'Disc');
  await expect(stateOf(first)).toHaveText('Draft saved');
  const crash = first.page.waitForEvent('crash');
  (await browser.newCDPSession(first.page)).send('Page.crash').catch(() => 'A crashed page cannot answer.');
  await crash;

  const second = await newTab(browser);
  await expect(titleOf(second)).toHaveValue('Disc');
  await setRadius(second, '5');
  await browser.close();
  browser = await launch();
  await expect(radiusOf(await newTab(browser))).toHaveValue('5');
  await browser.close();
});

test('a reload keeps the edits of a linked graph, and the link still opens the original', async ({ editor, page }) => {
  await page.route('**/graph.json', (route) =>
    route.request().isNavigationRequest() ? route.fallback() : route.fulfill({ body: smallGraph('Served') }),
  );
  for (const [query, id, field, original] of [
    ['?open=graph.json', 'ball', 'radius', '1'],
    ['?example=torus-section', 'ring', 'major', '3'],
  ]) {
    await editor.visit(query);
    await editor.type(id, field, '7');
    await page.reload();
    await expect(editor.field(id, field)).toHaveValue('7');
    await editor.visit(query);
    await expect(editor.field(id, field)).toHaveValue(original);
    await editor.button('Open my copy').click();
    await expect(editor.field(id, field)).toHaveValue('7');
  }
});

test('New, Open and an example leave earlier graphs in Recent, to open, download or delete', async ({
  editor,
  page,
}) => {
  await editor.type('ring', 'major', '7');
  await editor.button('New').click();
  await expect(editor.nodes).toHaveCount(0);
  await openSmall(editor, 'Disc');
  await openSmall(editor, '<b>Bold');
  await openSmall(editor, 'Disc');
  await editor.button('Examples').click();
  await page.locator('[data-example="plane-2-lemniscate"]').click();
  await expect(editor.node('ball')).toHaveCount(0);

  const rows = await showRecent(editor);
  await expect(rows.locator('strong')).toHaveText(['Disc', '<b>Bold', 'Torus cut by a plane']);
  await expect(rows.last()).toContainText('5 nodes');
  const download = page.waitForEvent('download');
  await editor.button('Download Torus cut by a plane').click();
  expect(await textOf(download)).toContain('"major":7');
  await editor.button('Delete Torus cut by a plane').click();
  await editor.button('Undo deleting Torus cut by a plane').click();
  await editor.button('Delete Disc').click();
  await expect(rows.first()).toContainText('Deleted');
  await rows.getByText('Torus cut by a plane').click();
  await expect(editor.field('ring', 'major')).toHaveValue('7');
  await showRecent(editor);
  await expect(rows.locator('strong')).toHaveText(['<b>Bold', 'Torus cut by a plane']);
  await expect(editor.button('Delete Torus cut by a plane')).toBeDisabled();
});

test('tabs that share a draft never overwrite each other, a duplicated tab included', async ({
  editor,
  page,
  context,
}) => {
  await openSmall(editor, 'Disc');
  await setRadius(editor, '2');
  const second = await newTab(context);
  // A window that the page opens starts with a copy of its session storage, as a duplicated tab does.
  const popup = context.waitForEvent('page');
  await page.evaluate(() => void open(location.href));
  const duplicate = new EditorPage(await popup);
  for (const tab of [second, duplicate]) await expect(radiusOf(tab)).toHaveValue('2');

  await setRadius(second, '3');
  await expect(editor.notice).toContainText('Another tab has changed this graph');
  await setRadius(duplicate, '4');
  for (const [i, tab] of [editor, second, duplicate].entries()) {
    await tab.page.reload();
    await expect(radiusOf(tab)).toHaveValue(String(i + 2));
  }
  const radii = (await storedTexts(editor)).flatMap((text) => /"radius":(\d)/.exec(text)?.[1] ?? []);
  expect(radii.sort()).toEqual(['2', '3', '4']);
});

test('full storage warns, asks before an edit is left behind, and recovers', async ({ editor, page, context }) => {
  await openSmall(editor, 'Disc');
  await setRadius(editor, '2');
  await context.addInitScript(fillStorage);
  await page.evaluate(fillStorage);
  await editor.type('ball', 'radius', '3');
  const warning = page.getByTestId('storage-warning');
  await expect(warning).toContainText('storage is full');
  await expect(stateOf(editor)).toHaveText('Not saved');
  await editor.button('New').click();
  await editor.button('Cancel').click();

  const asked = page.waitForEvent('dialog').then((dialog) => dialog.accept().then(() => dialog.type()));
  await page.reload();
  expect(await asked).toBe('beforeunload');
  await expect(radiusOf(editor)).toHaveValue('3');
  const download = page.waitForEvent('download');
  await editor.button('Download this graph').click();
  expect(await textOf(download)).toContain('"radius":3');
  await expect(stateOf(editor)).toHaveText('Downloaded');

  await page.evaluate(() => dispatchEvent(new Event('make room')));
  await expect(warning).toHaveCount(0);
  await expect(stateOf(editor)).toHaveText('Draft saved');
  expect((await storedTexts(editor)).join()).toContain('"radius":3');
});

function fillStorage(): void {
  const { put } = IDBObjectStore.prototype;
  IDBObjectStore.prototype.put = () => {
    throw new DOMException('No room.', 'QuotaExceededError');
  };
  addEventListener('make room', () => (IDBObjectStore.prototype.put = put));
}

test('with all storage blocked the editor works, and offers a download before New', async ({ editor, page }) => {
  await page.addInitScript(() => {
    const get = (): never => {
      throw new DOMException('Blocked.', 'SecurityError');
    };
    for (const name of ['indexedDB', 'localStorage', 'sessionStorage']) Object.defineProperty(window, name, { get });
  });
  await page.reload();
  await expect(page.getByTestId('storage-warning')).toContainText('blocked');
  await editor.type('ring', 'major', '7');
  await editor.button('New').click();
  const download = page.waitForEvent('download');
  await editor.button('Download and continue').click();
  expect(await textOf(download)).toContain('"major":7');
  await expect(editor.nodes).toHaveCount(0);
});

test('a draft from a newer version is kept, and can be downloaded', async ({ editor, context }) => {
  await openSmall(editor, 'Disc');
  await setRadius(editor, '2');
  await rewriteStored(editor, '"version": 2', '"version": 9');
  const next = await newTab(context);
  await expect(next.notice).toContainText('newer Cyclide');
  await expect(next.node('tilt')).toBeVisible();
  const download = next.page.waitForEvent('download');
  await next.button('Download it').click();
  expect(await textOf(download)).toMatch(/"version": 9[^]*"radius":2/);
  await expect(await showRecent(next)).toContainText(['Disc']);
});

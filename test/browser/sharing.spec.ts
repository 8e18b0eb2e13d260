import { expect, type FrameLocator, type Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { deflateRawSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { withGraph } from '../../engine/document/png';
import { EditorPage } from './editor-page';
import { FLAT_START, SMALL_GRAPH } from './graph-nodes';
import { test as base } from './setup/drawing';
import { StaticSite } from './static-site';

const MARKUP = '</title></script><!--<script>document.title="run"</script><img src="x.png">';

const graph = (title: string): string =>
  JSON.stringify({ format: 'cyclide-graph', version: 1, model: 'cga-2d', title, nodes: SMALL_GRAPH });
const fragment = (text: string): string => `#graph=${deflateRawSync(text).toString('base64url')}`;
const titleOf = (page: Page) => page.getByLabel('Graph title');

const test = base.extend<{ site: StaticSite; editor: EditorPage }>({
  site: async ({ context }, use, { project }) => {
    const site = new StaticSite(join(project.outputDir, '..', 'app'));
    await site.start();
    const faults: string[] = [];
    context.on('weberror', (error) => faults.push(String(error.error())));
    context.on('request', (request) => {
      if (/^https?:/.test(request.url()) && !request.url().startsWith(site.url)) faults.push(request.url());
    });
    await use(site);
    site.stop();
    expect(faults).toEqual([]);
  },
  editor: ({ page }, use) => use(new EditorPage(page)),
});

async function retitle(page: Page, title: string): Promise<void> {
  await titleOf(page).fill(title);
  await titleOf(page).press('Enter');
}

async function downloadBy(page: Page, button: string, path: string): Promise<string> {
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: button }).click();
  await (await download).saveAs(path);
  return readFile(path, 'utf8');
}

async function expectPresentation(view: Page | FrameLocator): Promise<void> {
  await expect(view.getByTestId('viewport')).toHaveAttribute('data-settled', 'true');
  await expect(view.getByTestId('presentation')).toBeVisible();
}

test('a copied link opens in a clean profile', async ({ page, context, browser, editor, site }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto(site.url + FLAT_START.query);
  await retitle(page, 'Größe ∧ 円');
  const shared = await editor.save();
  await editor.button('Share').click();
  await editor.button('Copy link').click();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await expect(page.getByTestId('link-length')).toHaveText(`${link.length.toLocaleString('en')} characters`);
  await expect(page.getByTestId('link-warning')).toContainText('this computer only');
  await page.getByLabel('Open as a presentation').check();
  await expect(page.getByLabel('Link', { exact: true })).toHaveValue(link.replace('#', '?present#'));

  const student = new EditorPage(await browser.newPage());
  await student.page.goto(link);
  await expect(titleOf(student.page)).toHaveValue('Größe ∧ 円');
  expect(await student.save()).toEqual(shared);

  await student.page.goto(link.replace('#', '?present#'));
  await expectPresentation(student.page);
  await student.button('Stop presenting').click();
  await expect(titleOf(student.page)).toHaveValue('Größe ∧ 円');
  await student.page.close();
});

test('a link followed in an open tab keeps the draft, and a bad one changes nothing', async ({
  page,
  editor,
  site,
}) => {
  await page.goto(site.url + fragment(graph('First')));
  await retitle(page, 'My work');
  await expect(page).toHaveURL(site.url);

  await page.goto(site.url + fragment(graph('Second')).slice(0, -20));
  await expect(editor.notice).toContainText('The link is incomplete');
  await page.goto(site.url + fragment(' '.repeat(21e6)));
  await expect(editor.notice).toContainText('larger than the limit');
  await expect(titleOf(page)).toHaveValue('My work');

  await page.goto(site.url + fragment(graph('Second')));
  await expect(titleOf(page)).toHaveValue('Second');
  await page.reload();
  await expect(titleOf(page)).toHaveValue('Second');

  await page.goto(site.url + fragment(graph('First')));
  await expect(titleOf(page)).toHaveValue('First');
  await editor.button('Open my copy').click();
  await expect(titleOf(page)).toHaveValue('My work');
});

test('a PNG opens if it holds a graph', async ({ page, editor, site }) => {
  await page.goto(site.url + FLAT_START.query);
  const picture = PNG.sync.write(new PNG({ width: 2, height: 2 }));
  const open = (bytes: Uint8Array) =>
    page.getByTestId('open-graph').setInputFiles({ name: 'a.png', mimeType: 'image/png', buffer: Buffer.from(bytes) });
  await open(picture);
  await expect(editor.notice).toContainText('This picture has no graph in it');
  await open(withGraph(picture, graph('Pictured')));
  await expect(titleOf(page)).toHaveValue('Pictured');
});

test.describe('with service workers', () => {
  // Playwright's way of blocking them throws in a sandboxed frame.
  test.use({ serviceWorkers: 'allow' });

  const keptOffline = (page: Page) => page.waitForFunction(() => navigator.serviceWorker.controller);

  test('an embed runs in an iframe, sandboxed or not, and stores nothing', async ({ page, site }) => {
    const held = fragment(graph('Embedded'));
    const example = FLAT_START.query.replace('?', '?embed&');
    const frames = [
      `src="./?embed${held}"`,
      `src="./?embed${held}" sandbox="allow-scripts"`,
      `src="./${example}" sandbox="allow-scripts"`,
      `src="./?embed${held.slice(0, -9)}"`,
    ];
    const course = frames.map((frame) => `<iframe width="680" height="420" ${frame}></iframe>`).join('');
    site.files.set('course.html', `<!doctype html><link rel="icon" href="data:,">${course}`);
    await page.goto(`${site.url}course.html`);

    for (const [i, address] of [held, held, FLAT_START.query].entries()) {
      const frame = page.frameLocator('iframe').nth(i);
      await expectPresentation(frame);
      await expect(frame.getByRole('link', { name: 'Open in Cyclide' })).toHaveAttribute('href', site.url + address);
    }
    await expect(page.frameLocator('iframe').last().getByRole('alert')).toContainText('The link is incomplete');
    expect(await page.evaluate(async () => [...(await indexedDB.databases()), ...(await caches.keys())])).toEqual([]);
  });

  test('a host that serves no pictures or Markdown still works offline', async ({ page, editor, site }) => {
    const refused = [...site.files.keys()].filter((name) => /\.(md|webp)$/.test(name));
    expect(refused).not.toEqual([]);
    for (const name of refused) site.files.delete(name);
    await page.goto(site.url + FLAT_START.query);
    await keptOffline(page);
    site.stop();
    await page.goto(`${site.url}?example=lesson-7-plane-curves&edit`);
    await expect(editor.nodes.first()).toBeVisible();
  });

  test('a missing script is said to prevent offline use', async ({ page, editor, site }) => {
    expect(site.files.delete([...site.files.keys()].find((name) => /ShareDialog.*\.js$/.test(name))!)).toBe(true);
    await page.goto(site.url + FLAT_START.query);
    await expect(editor.notice).toContainText('will not work offline yet');
  });

  test('after one visit all works offline, and the exported page runs from disk', async ({
    page,
    editor,
    site,
  }, info) => {
    await page.goto(site.url + fragment(graph('Before')));
    await keptOffline(page);
    site.stop();
    await page.goto(`${site.url}?example=lesson-7-plane-curves&edit`);
    await retitle(page, MARKUP);
    await page.reload();
    await expect(titleOf(page)).toHaveValue(MARKUP);
    await expect(editor.inspector.locator('.katex').first()).toBeVisible();
    const shared = await editor.save();
    await editor.button('Share').click();
    const path = info.outputPath('page.html');
    await downloadBy(page, 'Download HTML', path);

    const student = await page.context().newPage();
    const seen: string[] = [];
    student.on('request', (request) => /^(data|blob):/.test(request.url()) || seen.push(request.url()));
    student.on('console', (message) => message.type() === 'error' && seen.push(message.text()));
    await student.goto(pathToFileURL(path).href);
    await expectPresentation(student);
    await expect(student).toHaveTitle(MARKUP);
    const cubic = student.locator('[data-inspector=cubic]');
    await expect(cubic.locator('.katex').first()).toBeVisible();
    const before = await cubic.textContent();
    await student.locator('[data-slider=b]').getByRole('slider').fill('2');
    await expect(cubic).not.toHaveText(before!);
    await student.keyboard.press('PageDown');
    await expect(student.getByText('A crossing is born')).toBeVisible();
    expect(await student.evaluate(async () => (await document.fonts.load('1em KaTeX_Main')).length)).toBe(1);
    expect(JSON.parse(await downloadBy(student, 'Graph file', info.outputPath('graph.json')))).toEqual(shared);
    expect(seen).toEqual([pathToFileURL(path).href]);
    await student.close();

    await page.keyboard.press('Escape');
    await retitle(page, 'Another');
    await page.getByTestId('open-graph').setInputFiles(path);
    await expect(titleOf(page)).toHaveValue(MARKUP);
  });

  test('an update is offered, and leaves an open tab working', async ({ page, editor, site }) => {
    const script = page.locator('script[src*="/editor-"]');
    site.files.set('graph.json', graph('Served'));
    await page.goto(`${site.url}?open=graph.json`);
    await keptOffline(page);
    await page.reload();
    await retitle(page, 'My work');

    site.update();
    site.files.set('graph.json', graph('Served anew'));
    const later = await page.context().newPage();
    await later.goto(`${site.url}?open=graph.json`);
    await expect(titleOf(later)).toHaveValue('Served anew');
    await expect(later.locator('script[src*="/editor-"]')).toHaveAttribute('src', /\.next\.js$/);
    await expect(later.locator('script[type=module]:not([src$=".next.js"])')).toHaveCount(0);

    await expect(editor.notice).toContainText('A new version');
    await expect(later.getByTestId('notice')).toHaveCount(0);
    await later.close();
    await expect(script).not.toHaveAttribute('src', /\.next\.js$/);
    await editor.button('Recent').click();
    await expect(page.getByTestId('recent').first()).toBeVisible();
    await page.keyboard.press('Escape');

    await retitle(page, 'My latest work');
    await editor.button('Reload').click();
    await expect(script).toHaveAttribute('src', /\.next\.js$/);
    await expect(titleOf(page)).toHaveValue('My latest work');
    await expect.poll(() => page.evaluate(() => caches.keys())).toEqual([expect.stringContaining(' next')]);
  });
});

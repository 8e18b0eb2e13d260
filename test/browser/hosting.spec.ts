import { expect } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { EditorPage, faultsOf, test } from './editor-page';
import { FLAT_START } from './graph-nodes';
import { StaticSite } from './static-site';

test.use(FLAT_START);

/** Each package's entry, by its name. */
const entriesIn = (notices: string): Record<string, string> =>
  Object.fromEntries(
    notices
      .split(/^## /m)
      .slice(1)
      .map((entry) => [entry.split(' ')[0], entry]),
  );
const TERMS = /Permission is hereby granted|Permission to use, copy|TERMS AND CONDITIONS|Mozilla Public License/;

test('the editor works under a host’s default-src ‘self’', async ({ page }, info) => {
  const site = new StaticSite(join(info.project.outputDir, '..', 'app'));
  site.headers['Content-Security-Policy'] = "default-src 'self'";
  await site.start();
  try {
    const faults = faultsOf(page, site.url);
    const editor = new EditorPage(page);
    await page.goto(site.url);
    await expect(editor.inspector.locator('.katex').first()).toBeVisible();
    await editor.openNodes([
      { id: 'f', type: 'algebra.formula', inputs: { formula: 'up(a e_1) ^ ni' }, position: [0, 0] },
      {
        id: 'g',
        type: 'input.expression',
        inputs: { expression: 'theta + b', parameters: { b: 2 } },
        position: [300, 0],
      },
    ]);
    await expect(editor.node('f').locator('.cm-editor')).toHaveCSS('height', '58px');
    await expect(editor.node('f').locator('.cm-content')).toHaveCSS('white-space', 'break-spaces');
    for (const id of ['f', 'g']) await expect(editor.node(id).getByText('unset')).toHaveCount(1);
    await editor.node('f').locator('.cm-content').click();
    await page.keyboard.press('ControlOrMeta+End');
    await page.keyboard.type(' + e1e2 und');
    await expect(page.getByRole('option', { name: /^undual/ })).toHaveCSS('cursor', 'pointer');
    await expect(editor.node('f').locator('.cm-lintRange-error')).toHaveText('e1e2');
    await expect(editor.node('f').locator('.cm-lintRange-error')).toHaveCSS('text-decoration-style', 'wavy');
    await page.keyboard.press('Escape');
    await editor.button('Export').click();
    await expect(page.getByRole('tab').first()).toBeVisible();
    await page.keyboard.press('Escape');
    await editor.button('Examples').click();
    await expect(page.getByRole('dialog').locator('img').first()).toBeVisible();
    await page.evaluate(() => document.fonts.ready);
    // The page's own small script only explains a failed start, and must not depend on another file.
    expect(faults).toEqual([expect.stringMatching(/inline script/)]);
  } finally {
    site.stop();
  }
});

test('the site gives the terms and the source of each library', async ({ request }) => {
  const { cyclide, ...entries } = entriesIn(await (await request.get('third-party-licenses.md')).text());
  expect(cyclide).toMatch(TERMS);
  for (const entry of Object.values(entries)) {
    expect(entry).toMatch(TERMS);
    expect(entry).toMatch(/^Source code: https:\/\/\S+$/m);
  }
  for (const name of ['rete', 'rete-area-plugin']) expect(entries[name]).toMatch(/Copyright \(c\) \d+ \w/);
  expect(entries.mediabunny).toContain('https://github.com/Vanilagy/mediabunny');
});

test('an exported page carries the notices of what it bundles', async ({ editor, page }) => {
  await editor.button('Share').click();
  const download = page.waitForEvent('download');
  await editor.button('Download HTML').click();
  const html = await readFile(await (await download).path(), 'utf8');
  const comment = await page.evaluate(
    (html) => new DOMParser().parseFromString(html, 'text/html').lastChild!.textContent!,
    html,
  );
  const entries = entriesIn(comment);
  for (const name of ['cyclide', 'three', '@vue/runtime-core', 'katex', 'pinia', 'ml-matrix', '@lucide/vue'])
    expect(entries[name], name).toMatch(TERMS);
  for (const name of ['katex', '@fontsource-variable/inter']) expect(entries[name]).toContain('SIL OPEN FONT LICENSE');
  expect(entries.katex).toContain('Design Science');
  expect(comment.trimEnd()).toMatch(/SOFTWARE\.$/);
});

test('a WebM file declares the level that its size needs', async ({ editor, page }) => {
  await editor.openNodes(
    [
      { id: 'round', type: 'standard.sphere' },
      { id: 'n', type: 'input.number' },
    ],
    'cga-2d',
  );
  await editor.button('Export').click();
  await page.getByRole('tab', { name: 'Video' }).click();
  await page.getByLabel('Seconds').fill('1');
  for (const [side, level] of [
    [96, 20],
    [1920, 50],
  ]) {
    for (const label of ['Width', 'Height']) await page.getByLabel(label).fill(String(side));
    const download = page.waitForEvent('download');
    await editor.button('Export WebM').click();
    const file = await readFile(await (await download).path());
    // The track's private data: its profile, and then its level.
    const at = file.indexOf(Buffer.from([0x63, 0xa2])) + 3;
    expect([...file.subarray(at, at + 6)]).toEqual([1, 1, 0, 2, 1, level]);
  }
});

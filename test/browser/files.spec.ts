import { expect } from '@playwright/test';
import { readFileSync } from 'node:fs';
import { test } from './editor-page';

test('a broken file gets a message, and never replaces the open graph', async ({ editor }) => {
  await editor.type('ring', 'major', '7');
  for (const [i, text] of ['{"format": "cyclide-graph", "nodes": [', '[1, 2]', ''].entries()) {
    await editor.openText(text, `broken-${i}.json`);
    await expect(editor.notice).toContainText(`Could not open broken-${i}.json`);
    await expect(editor.field('ring', 'major')).toHaveValue('7');
  }
});

test('an odd file opens, keeps its wires, and is saved back as it was', async ({ editor }) => {
  const nodes = [
    { id: '__proto__', type: 'cyclide.torus' },
    { id: 'constructor', type: 'future.node', inputs: { of: [{ from: '__proto__' }], size: 3 }, extra: true },
    { id: 'after', type: 'algebra.dual', inputs: { entity: { from: 'constructor', output: 'side' } } },
    { id: 'dangling', type: 'algebra.dual', inputs: { entity: { from: 'nowhere' } } },
    { id: 'a', type: 'algebra.dual', inputs: { entity: { from: 'b' } } },
    { id: 'b', type: 'algebra.dual', inputs: { entity: { from: 'a' } } },
    { id: 'mistyped', type: 'standard.sphere', inputs: { center: 'here', radius: null } },
    { id: 'letters', type: 'extract.equation', inputs: { equation: 7, parameters: [1] } },
    { id: 'slider', type: 'input.number', inputs: { value: 1, min: 'low', max: {}, step: 0 } },
  ];
  await editor.openNodes(nodes);
  await expect(editor.nodes).toHaveCount(nodes.length);
  await expect(editor.wires).toHaveCount(4);
  await expect(editor.result('__proto__')).toHaveText('torus');
  await expect(editor.error('constructor')).toContainText('future.node');
  await expect(editor.error('dangling')).toContainText('nowhere');
  for (const id of ['after', 'a', 'b', 'mistyped', 'letters']) await expect(editor.error(id)).toBeVisible();
  expect((await editor.save()).nodes).toMatchObject(nodes);

  await editor.node('mistyped').getByRole('button', { name: 'Remove center' }).click();
  await editor.node('mistyped').getByRole('button', { name: 'Remove radius' }).click();
  await expect(editor.result('mistyped')).toHaveText('sphere');
});

test('asks before New, Open, an example or leaving loses an edit', async ({ editor, page }) => {
  await editor.type('ring', 'major', '7');
  await editor.button('New').click();
  await editor.button('Cancel').click();
  await editor.openText('{"format": "cyclide-graph", "version": 1, "model": "dcga-3d", "nodes": []}');
  await editor.button('Cancel').click();
  await editor.button('Examples').click();
  await page.locator('[data-example]').last().click();
  await editor.button('Cancel').click();

  const warning = page.waitForEvent('dialog');
  await page.close({ runBeforeUnload: true });
  expect((await warning).type()).toBe('beforeunload');
  await (await warning).dismiss();
  await expect(editor.field('ring', 'major')).toHaveValue('7');

  await editor.button('New').click();
  const download = page.waitForEvent('download');
  await editor.button('Save and continue').click();
  expect(readFileSync(await (await download).path(), 'utf8')).toMatch(/"major": ?7/);
  await expect(editor.nodes).toHaveCount(0);
});

test('does not ask once the edit is undone', async ({ editor }) => {
  await editor.type('ring', 'major', '7');
  await editor.button('Undo').click();
  await editor.button('New').click();
  await expect(editor.nodes).toHaveCount(0);
});

test('the address opens the served file or an example, and nothing else', async ({ editor, page }) => {
  const nodes = [{ id: 'served', type: 'cyclide.torus' }];
  const json = { format: 'cyclide-graph', version: 1, model: 'dcga-3d', nodes };
  await page.route(
    ({ pathname }) => pathname.endsWith('.json'),
    (route) => route.fulfill({ json }),
  );
  await editor.visit('?open=graph.json');
  await expect(editor.result('served')).toHaveText('torus');
  await editor.visit('?open=other.json');
  await expect(editor.node('tilt')).toBeVisible();
  await editor.visit('?example=nothing');
  await expect(editor.notice).toContainText('no example of that name');
  await expect(editor.node('tilt')).toBeVisible();
});

test('the theme follows the system until one is chosen, and is remembered', async ({ editor, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await editor.button('Use the light theme').click();
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
});

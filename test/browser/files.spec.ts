import { expect } from '@playwright/test';
import { writeFileSync } from 'node:fs';
import { fragmentFor } from '../../engine/document/link';
import { test } from './editor-page';
import { radiusOf, setRadius, smallGraph, titleOf } from './storage';

test('a broken file gets a message, and never replaces the open graph', async ({ editor }) => {
  await editor.type('ring', 'major', '7');
  const newer = smallGraph('Newer', { version: 3 });
  for (const [i, text] of ['{"format": "cyclide-graph", "nodes": [', '[1, 2]', '', newer].entries()) {
    await editor.openText(text, `broken-${i}.json`);
    await expect(editor.notice).toContainText(`Could not open broken-${i}.json`);
    await expect(editor.field('ring', 'major')).toHaveValue('7');
  }
  await expect(editor.notice).toContainText('from a newer Cyclide');
});

test('a graph that grows past the size of a file warns on saving, and its draft still opens', async ({
  editor,
  page,
}) => {
  const padding = 'x'.repeat(20_000_000 - smallGraph('Full', { padding: '' }).length);
  await editor.openText(smallGraph('Full', { padding }));
  await expect(titleOf(editor)).toHaveValue('Full');
  await setRadius(editor, '2.5');
  await editor.button('Save').click();
  await expect(editor.notice).toContainText('too large to open again');
  await page.reload();
  await expect(radiusOf(editor)).toHaveValue('2.5');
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
  await editor.openNodes([...nodes, { id: 'slider', type: 'input.number' }]);
  await expect(editor.notice.locator('p')).toHaveText([
    /Two nodes have the id "slider"/,
    /"dangling": its input "entity" is wired from "nowhere"/,
    /"a", "b" are wired in a cycle/,
    /"constructor" has the unknown type "future.node"/,
  ]);
  await editor.button('Dismiss').click();
  await expect(editor.nodes).toHaveCount(nodes.length + 1);
  await expect(editor.wires).toHaveCount(4);
  await expect(editor.result('__proto__')).toHaveText('torus');
  await expect(editor.error('constructor')).toContainText('future.node');
  await expect(editor.error('dangling')).toContainText('nowhere');
  for (const id of ['after', 'a', 'b', 'mistyped', 'letters']) await expect(editor.error(id)).toBeVisible();
  const saved = (await editor.save()).nodes;
  expect(saved).toMatchObject([...nodes, { id: 'slider-2' }]);
  expect(saved[1]).toEqual({ ...nodes[1], position: expect.anything() });

  await editor.node('mistyped').getByRole('button', { name: 'Remove center' }).click();
  await editor.node('mistyped').getByRole('button', { name: 'Remove radius' }).click();
  await expect(editor.result('mistyped')).toHaveText('sphere');
});

test('opens by Ctrl+O, by a dropped file and by pasting', async ({ editor, page, context }, testInfo) => {
  const fileOf = (title: string): string => {
    writeFileSync(testInfo.outputPath(`${title}.json`), smallGraph(title));
    return testInfo.outputPath(`${title}.json`);
  };
  const chooser = page.waitForEvent('filechooser');
  await editor.select('ring');
  await page.keyboard.press('ControlOrMeta+o');
  await (await chooser).setFiles(fileOf('Chosen'));
  await expect(titleOf(editor)).toHaveValue('Chosen');

  const input = await context.newCDPSession(page);
  const drag = { x: 900, y: 400, data: { items: [], files: [fileOf('Dropped')], dragOperationsMask: 1 } };
  for (const type of ['dragEnter', 'dragOver'] as const) await input.send('Input.dispatchDragEvent', { type, ...drag });
  await expect(page.getByTestId('drop-hint')).toBeVisible();
  await input.send('Input.dispatchDragEvent', { type: 'drop', ...drag });
  await expect(titleOf(editor)).toHaveValue('Dropped');
  await expect(page.getByTestId('drop-hint')).toHaveCount(0);

  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  const paste = async (text: string): Promise<void> => {
    await page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await page.keyboard.press('ControlOrMeta+v');
  };
  await paste('{"format": "cyclide-graph",');
  await expect(editor.notice).toContainText(/Could not open the pasted graph.*line 1, column 28/);
  await paste(`${page.url()}${fragmentFor(smallGraph('Linked'))}`);
  await expect(titleOf(editor)).toHaveValue('Linked');
  await page.evaluate((link) => navigator.clipboard.writeText(link), page.url() + fragmentFor(smallGraph('By menu')));
  await editor.menu(await editor.emptySpot(), 'Paste');
  await expect(titleOf(editor)).toHaveValue('By menu');
  await paste(`\n${smallGraph('Pasted')}`);
  await expect(titleOf(editor)).toHaveValue('Pasted');
  await titleOf(editor).fill('');
  await paste(smallGraph('In a field'));
  await expect(titleOf(editor)).toHaveValue(smallGraph('In a field'));
});

test('the address opens the served file or an example, and nothing else', async ({ editor, page }) => {
  const nodes = [{ id: 'served', type: 'cyclide.torus' }];
  const json = { format: 'cyclide-graph', version: 1, model: 'dcga-3d', nodes };
  await page.route(
    ({ pathname }) => pathname.endsWith('.json'),
    (route) => route.fulfill({ json }),
  );
  await editor.visit('?open=other.json');
  await expect(editor.node('tilt')).toBeVisible();
  await editor.visit('?example=nothing');
  await expect(editor.notice).toContainText('no example of that name');
  await expect(editor.node('tilt')).toBeVisible();
  await editor.visit('?open=graph.json');
  await expect(editor.result('served')).toHaveText('torus');
});

test('the theme follows the system until one is chosen, and is remembered', async ({ editor, page }) => {
  await page.emulateMedia({ colorScheme: 'dark' });
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'dark');
  await editor.button('Use the light theme').click();
  await page.reload();
  await expect(page.locator('html')).toHaveAttribute('data-theme', 'light');
});

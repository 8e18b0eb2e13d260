import { expect } from '@playwright/test';
import { test } from './editor-page';
import { FLAT_START, SMALL_GRAPH } from './graph-nodes';

test.use(FLAT_START);

test('a selection becomes a group that is opened, edited, used again, saved and undone', async ({ editor, page }) => {
  await editor.openNodes(SMALL_GRAPH, 'dcga-2d');
  await editor.name('disc').click({ modifiers: ['Shift'] });
  await editor.name('edge').click({ modifiers: ['Shift'] });
  const last = (await editor.save()).nodes.find(({ id }) => id === 'meet')!;
  await page.keyboard.press('ControlOrMeta+g');
  await expect(editor.nodes).toHaveCount(2);
  expect((await editor.save()).nodes.find(({ id }) => id === 'group')!.position).toEqual(last.position);
  await expect(editor.result('group')).toHaveText('point pair');
  await expect(editor.input('group', 'radius')).toHaveClass(/filled/);
  await editor.undoOnlyStep();
  await editor.button('Redo').click();
  await editor.select('group');
  await page.keyboard.press('F2');
  await page.keyboard.type('Chord\n');

  await editor.node('group').locator('.kind').dblclick();
  await expect(page.getByRole('textbox', { name: 'Group name' })).toHaveValue('Chord');
  await expect(editor.result('group-input')).toHaveText('2');
  await editor.input('edge', 'distance').click();
  await editor.search('group input');
  await expect(editor.result('group-input-2')).toHaveText('1');
  await page.keyboard.press('Escape');
  await editor.type('group', 'distance', '2');
  await expect(editor.result('group')).toHaveText('point');

  await editor.button('Add node').click();
  await editor.search('chord');
  await editor.type('group-2', 'distance', '3');
  await expect(editor.result('group-2')).toHaveText('empty');
  await expect(editor.result('group')).toHaveText('point');

  const saved = await editor.save();
  await editor.button('New').click();
  await expect(editor.nodes).toHaveCount(0);
  await editor.openText(JSON.stringify(saved));
  await expect(editor.result('group')).toHaveText('point');
  await editor.menu(editor.name('group'), 'Ungroup');
  await expect(editor.result('meet-2')).toHaveText('point');
  await expect(editor.result('group-2')).toHaveText('empty');
});

test('nodes with another between them are not grouped, and the reason is given', async ({ editor, page }) => {
  await editor.openNodes(SMALL_GRAPH, 'dcga-2d');
  await editor.name('size').click({ modifiers: ['Shift'] });
  await page.keyboard.press('ControlOrMeta+g');
  await expect(editor.notice).toContainText('“disc” comes between');
  await expect(editor.button('Undo')).toBeDisabled();
});

import { expect } from '@playwright/test';
import { test } from './editor-page';
import { FLAT_START } from './graph-nodes';

test.use(FLAT_START);

test('a very long list is drawn in part, and another is refused until there is room', async ({ editor, page }) => {
  await editor.openNodes([
    { id: 'radii', type: 'input.range', position: [0, 0], inputs: { start: 3, end: 9, count: 20_000 } },
    { id: 'rings', type: 'cyclide.torus', position: [300, 0], inputs: { major: { from: 'radii' } } },
    { id: 'more', type: 'input.range', position: [0, 260], inputs: { count: 90_000 } },
  ]);
  await expect(page.getByText(/rings is too much to draw: showing \d+ of 20000/)).toBeVisible({ timeout: 60_000 });
  await expect(editor.error('more')).toContainText('limit of 100000 list items');

  await editor.type('radii', 'count', '3');
  await expect(editor.result('more')).toHaveText('90000 × number');
  await expect(page.getByText('too much to draw')).toHaveCount(0);
});

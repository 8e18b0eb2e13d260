import { expect } from '@playwright/test';
import { dropFile } from './drop-file';
import { test } from './picture-page';

/** A wall at z = 2, with normals: over the 20 MB that a graph may have. */
const FRAME = Array.from(
  { length: 640 * 480 },
  (_, i) => `${(i % 640) / 100} ${Math.floor(i / 640) / 100} 2${' 0.123456789012345678'.repeat(3)}\n`,
).join('');
const MESH = 'OFF\n3 1 0\n1 0 0\n0 1 0\n0 0 1\n3 0 1 2\n';

test('a dropped mesh is read, another format is named, and a whole frame is thinned', async ({ editor, page }) => {
  await editor.button('New').click();
  await dropFile(page, 'site.e57', 'ASTM-E57');
  await expect(editor.notice).toContainText('It is an E57 scan');
  await dropFile(page, 'mesh.off', MESH);
  await expect(editor.result('point-table')).toHaveText('3 × vector');
  await editor.undoOnlyStep();

  await dropFile(page, 'frame.xyz', FRAME);
  await expect(editor.notice).toContainText('Thinned 307200 rows to 90000');
  await expect(editor.result('point-table')).toHaveText('90000 × vector');
});

test('a table at survey coordinates is centred in one step, and the picture follows', async ({
  editor,
  page,
  picture,
}) => {
  const points = [0, 1, 2, 3].map((turn) => [512000 + 0.6 * Math.cos(turn), 5403000 + 0.6 * Math.sin(turn), 120]);
  await editor.openNodes([
    { id: 'table', type: 'input.points', inputs: { points } },
    { id: 'fit', type: 'fit.points', inputs: { points: [{ from: 'table' }], shape: 'circle' } },
  ]);
  const target = async () => (await picture.camera()).target[0];
  await editor.button('Centre the table').click();
  await expect(editor.button('Centre the table')).toBeHidden();
  await expect(editor.result('fit')).toHaveText('circle');
  await expect.poll(target).toBeCloseTo(0, -1);
  await page.keyboard.press('Control+z');
  await expect(editor.button('Centre the table')).toBeVisible();
  await expect.poll(target).toBeCloseTo(512000, -1);

  // A camera that was moved for figures that are all gone does not hold for the next.
  await page.getByTestId('viewport').press('ArrowLeft');
  await expect.poll(async () => (await editor.save()).viewports?.[0].camera?.reach).toBeDefined();
  await editor.select('fit');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('Delete');
  await expect(editor.nodes).toHaveCount(0);
  await dropFile(page, 'next.xyz', '299 0 0\n301 0 0\n300 1 0\n300 0 1');
  await expect.poll(target).toBeCloseTo(300, -1);
});

test('the table’s dialog imports a mesh and a whole frame', async ({ editor, page }) => {
  await editor.openNodes([{ id: 'table', type: 'input.points' }]);
  await editor
    .node('table')
    .getByRole('button', { name: /Edit table/ })
    .click();
  const dialog = page.getByRole('dialog');
  const choose = (name: string, content: string): Promise<void> =>
    page.getByTestId('import-points').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(content) });
  await choose('plan.dxf', '0\nSECTION\n');
  await expect(dialog.getByRole('alert')).toContainText('It is a DXF drawing');
  await choose('mesh.off', MESH);
  await expect(dialog.getByRole('status')).toHaveText(/3 points\s+in space/);
  await choose('frame.txt', `x y z nx ny nz\n${FRAME}`);
  await expect(dialog).toContainText('Thinned 307200 rows to 89999');
  await editor.button('Use these points').click();
  await expect(editor.result('table')).toHaveText('89999 × vector');
});

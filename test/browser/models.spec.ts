import { expect, type Locator, type Page } from '@playwright/test';
import { MODELS } from '../../engine/models/registry';
import { test } from './editor-page';

const fileModel = (page: Page): Locator => page.getByRole('combobox', { name: 'Model of the file' });
const expectView = (page: Page, kind: '2D' | '3D'): Promise<void> =>
  expect(page.getByTestId('viewport')).toHaveAttribute('aria-label', new RegExp(`^${kind} view`));
const ellipsoid = { id: 'egg', type: 'quadric.ellipsoid', inputs: { radii: [1, 2, 4] } };

test('a sphere goes through every model on offer, and the view, the fields and the inspector follow', async ({
  page,
  editor,
}) => {
  await editor.openNodes([{ id: 'ball', type: 'standard.sphere', inputs: { center: [1, 2, 3] } }]);
  await expect(fileModel(page).locator('option')).toHaveCount(12);
  const offered = await fileModel(page)
    .locator('option')
    .evaluateAll((options) => options.map((option) => option.textContent!.trim()));
  for (const label of offered) {
    const { id, title, dimension } = MODELS.find((model) => label.startsWith(`${model.dimension}D · ${model.name}:`))!;
    await fileModel(page).selectOption({ label });
    await expectView(page, dimension === 2 ? '2D' : '3D');
    await expect(editor.result('ball')).toHaveText(dimension === 2 ? 'circle' : 'sphere');
    await expect(editor.field('ball', 'center z')).toHaveCount(dimension - 2);
    await expect(editor.inspector).toContainText(title);
    const isParkin = id.startsWith('parkin');
    await expect(page.getByTestId('matrix').locator('mtr')).toHaveCount(isParkin ? dimension + 1 : 0);
    await expect(editor.inspector.getByRole('group', { name: 'Basis' })).toHaveCount(isParkin ? 0 : 1);
    await expect(editor.inspector.locator('.katex-error')).toHaveCount(0);
  }
});

test('the view is flat only when all that is shown is', async ({ page, editor }) => {
  await editor.openNodes([
    { id: 'flat', type: 'standard.circle', inputs: { model: 'cga-2d' } },
    { id: 'solid', type: 'standard.sphere' },
  ]);
  await expectView(page, '3D');
  await editor.eye('solid').click();
  await expectView(page, '2D');
  await editor.eye('flat').click();
  await expectView(page, '3D');
  await fileModel(page).selectOption('dcga-2d');
  await expectView(page, '2D');
});

test('vectors of the plane gain a z on the way to space, in the same undo step', async ({ page, editor }) => {
  await editor.openNodes([{ id: 'ring', type: 'standard.circle', inputs: { center: [1, 2] } }], 'tcga-2d');
  await editor.node('ring').getByRole('button', { name: 'More inputs' }).click();
  await expect(editor.input('ring', 'normal')).toHaveCount(0);
  await fileModel(page).selectOption('dcga-3d');
  await expect(editor.result('ring')).toHaveText('circle');
  await expect(editor.input('ring', 'normal')).toHaveCount(1);
  await editor.button('Undo').click();
  await expect(editor.button('Undo')).toBeDisabled();
  expect(await editor.save()).toMatchObject({ model: 'tcga-2d', nodes: [{ inputs: { center: [1, 2] } }] });

  await editor.node('ring').getByRole('combobox', { name: 'model' }).selectOption('cga-3d');
  await expect(editor.result('ring')).toHaveText('circle');
  await expect(editor.field('ring', 'center z')).toHaveValue('0');
});

test('a plane added to a file of the plane is a line, and a named curve brings its own model', async ({
  page,
  editor,
}) => {
  await editor.openNodes([], 'dcga-2d');
  await expect(editor.result(await editor.add('standard.plane'))).toHaveText('line');
  await expect(editor.result(await editor.add('curve.named'))).toContainText('cubic');
  await expectView(page, '2D');
});

test('QCGA shows a to j', async ({ page, editor }) => {
  await editor.openNodes([ellipsoid], 'qcga-3d');
  const value = async (key: string): Promise<number> =>
    Number(await page.getByTestId('terms').locator(`[data-key="${key}"] dd`).getAttribute('title'));
  const constant = await value('1');
  const squares = await Promise.all(['x^2', 'y^2', 'z^2'].map(value));
  expect(squares.map((square) => square / constant)).toEqual([-1, -1 / 4, -1 / 16]);
  await expect(page.getByTestId('terms').locator('dt')).toHaveText(
    [...'abcdefghij'].map((letter) => new RegExp(`^${letter}`)),
  );
});

test('the lists of a generalised spheroid can be edited, lengthened and shortened', async ({ editor }) => {
  await editor.openNodes([{ id: 'form', type: 'quadric.generalised-spheroid' }], 'parkin-3d');
  await editor.type('form', 'lambdas 2', '-3');
  await expect(editor.result('form')).toContainText('hyperboloid');
  await editor.button('Add to axes').click();
  await editor.button('Add to lambdas').click();
  await editor.button('Remove axes 2').click();
  await editor.button('Remove lambdas 2').click();
  await expect(editor.result('form')).toContainText(/spheroid|ellipsoid/);
  expect((await editor.save()).nodes[0].inputs).toEqual({
    axes: [
      [1, 1, 0],
      [1, 0, 0],
    ],
    lambdas: [2, 0],
  });
});

test('a combination of 70 terms lists only those that are picked', async ({ editor }) => {
  await editor.openNodes([], '4cga-3d');
  const id = await editor.add('extract.combination');
  const picker = editor.node(id).getByRole('combobox', { name: 'Add a term' });
  await expect(picker.locator('optgroup option')).toHaveCount(70);
  for (const term of ['t^2', '1', 'x^4']) await picker.selectOption(term);
  await editor.type(id, '1', '-4');
  await editor.button('Remove x^4').click();
  await expect(editor.result(id)).toHaveText('sphere');
  await expect(editor.node(id).getByRole('textbox')).toHaveCount(2);
  await expect(picker).toHaveValue('');
});

test('thousands of blades come a page at a time, and can be filtered', async ({ page, editor }) => {
  await editor.openNodes(
    [{ id: 'line', type: 'standard.circle', inputs: { center: [1, 2, 3], normal: [1, 2, 2] } }],
    '4cga-3d',
  );
  await editor.button('diagonal').click();
  const rows = page.getByTestId('blades').locator('[data-key]');
  await expect(rows).toHaveCount(72);
  // The circle of CGA has 9 of its 10 blades, and there are four copies.
  await expect(page.getByRole('button', { name: `Show more of the ${9 ** 4}` })).toBeVisible();
  const last = (await rows.last().getAttribute('data-key'))!;
  await page.getByLabel('Filter the blades').fill(last);
  await expect(rows).toHaveCount(1);
  await expect(rows).toHaveAttribute('data-key', last);
});

test('a table and one moving point make a nine-point quadric in two drags', async ({ editor }) => {
  // On x² + y² + z² = 81.
  const points = [
    [9, 0, 0],
    [0, 9, 0],
    [0, 0, 9],
    [-1, 4, 8],
    [4, -4, 7],
    [-3, -6, -6],
    [8, 1, -4],
    [-7, 4, -4],
  ];
  await editor.openNodes(
    [
      { id: 'table', type: 'input.points', inputs: { points }, position: [0, 0] },
      { id: 'free', type: 'point.embed', inputs: { position: [6, -3, -6] }, position: [0, 200] },
      { id: 'quadric', type: 'span.points', position: [420, 100] },
    ],
    'qcga-3d',
  );
  await editor.drag(editor.output('table'), editor.node('quadric').locator('.name'));
  await editor.drag(editor.output('free'), editor.node('quadric').locator('.name'));
  await expect(editor.nodes).toHaveCount(3);
  await expect(editor.result('quadric')).toHaveText('sphere');
  await editor.type('free', 'position z', '-6.1');
  await expect(editor.result('quadric')).toHaveText('ellipsoid');
  await editor.button('Undo').click();
  await editor.button('Undo').click();
  await editor.undoOnlyStep();
  await expect(editor.wires).toHaveCount(0);
});

test('a large graph has cards only near the view', async ({ page, editor }) => {
  const nodes = Array.from({ length: 1000 }, (_, i) => ({
    id: `n${i}`,
    type: 'input.number',
    inputs: { value: i ? { from: `n${i - 1}` } : 7 },
  }));
  await editor.openNodes(nodes);
  await expect(page.getByTestId('node-outline')).toHaveCount(1000);
  for (let i = 0; i < 12; i++) await editor.button('Zoom the graph in').click();
  await expect(editor.result('n500')).toHaveText('7');
  expect(await editor.nodes.count()).toBeLessThan(20);
  await expect(editor.wires).toHaveCount(999);
});

test('an outline is dragged like a card, and its wires and the minimap follow', async ({ page, editor }) => {
  const nodes = Array.from({ length: 200 }, (_, i) => ({
    id: `n${i}`,
    type: 'input.number',
    position: [400 * (i % 20), 400 * Math.floor(i / 20)],
    inputs: { value: i === 51 ? { from: 'n50' } : 7 },
  }));
  await editor.openNodes(nodes);
  await expect(page.getByTestId('node-outline')).toHaveCount(200);
  const wire = (await editor.wires.boundingBox())!;

  await editor.dragBy(page.locator('[data-host=n50]'), 0, 14);
  await expect(editor.result('n50')).toHaveText('7');
  await expect(page.getByTestId('node-outline')).toHaveCount(199);
  expect((await editor.wires.boundingBox())!.height).toBeGreaterThan(wire.height + 8);
  const [x, y] = (await editor.save()).nodes[50].position!;
  expect(y).toBeGreaterThan(900);

  await editor.canvas.press('.');
  await expect(page.getByTestId('minimap').locator('.chosen')).toHaveAttribute('d', new RegExp(`^M${x} ${y}h`));
  await editor.canvas.press('Delete');
  await editor.canvas.press('Home');
  await expect(page.getByTestId('node-outline')).toHaveCount(199);
  await expect(editor.wires).toHaveCount(0);
});

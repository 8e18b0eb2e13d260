import { expect, type Page } from '@playwright/test';
import { cloudOf } from '../support/clouds';
import { dropFile } from './drop-file';
import { centreOf, type EditorPage } from './editor-page';
import { COLORS, hidden, shown, test } from './picture-page';
import { Photograph, viewportOf } from './setup/photograph';

const near = (value: number, slack = 0.08): unknown => expect.closeTo(value, -Math.log10(2 * slack));
const numbersIn = (text: string | null): number[] =>
  text!
    .replaceAll('−', '-')
    .match(/-?[\d.]+/g)!
    .map(Number);
const from = (id: string): object => ({ from: id });

async function spotAt(editor: EditorPage, across: number, down: number): Promise<{ x: number; y: number }> {
  const { x, y, width, height } = (await editor.canvas.boundingBox())!;
  return { x: x + across * width, y: y + down * height };
}

async function startWith(editor: EditorPage, text?: string): Promise<void> {
  await editor.button('New').click();
  await expect(editor.nodes).toHaveCount(0);
  const { x, y } = await spotAt(editor, 0.1, 0.15);
  await editor.page.mouse[text ? 'dblclick' : 'click'](x, y);
  if (text) await editor.search(text);
}

const pasteText = (page: Page, text: string): Promise<void> =>
  page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.activeElement!.dispatchEvent(
      new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
    );
  }, text);

test('a circle’s centre and radius become nodes, by a drag of a row and by its button', async ({ editor, page }) => {
  await startWith(editor, 'circle');
  await editor.drag(page.getByTestId('measures').getByText('centre'), await spotAt(editor, 0.55, 0.15));
  await expect(editor.result('centre')).toHaveText('(0, 0, 0)');
  await editor.select('circle');
  await editor.button('Make a node for radius').click();
  await expect(editor.result('radius')).toHaveText('2');
  await editor.type('circle', 'radius', '3');
  await expect(editor.result('radius')).toHaveText('3');
  await expect(viewportOf(page)).toHaveAttribute('aria-label', '3D view of Circle, Centre');
});

test('a double-click puts a point on an ellipsoid, which slides over it with its tangent plane', async ({
  editor,
  page,
  picture,
}) => {
  await picture.open([shown('egg', 'quadric.ellipsoid', { radii: [2, 3, 1.5] })]);
  const level = async (radii = [2, 3, 1.5]): Promise<number> =>
    Math.hypot(...numbersIn(await editor.result('nearest-point').textContent()).map((value, i) => value / radii[i]));
  const { x, y } = (await Photograph.of(page)).placeOf([1.2, 0, 1.2]);
  await page.mouse.dblclick(x, y);
  expect(numbersIn(await editor.result('nearest-point').textContent())).toEqual([near(1.2), near(0), near(1.2)]);

  await editor.drag(editor.output('nearest-point'), await spotAt(editor, 0.6, 0.85));
  await editor.search('tangent');
  await expect(editor.result('tangent')).toHaveText('plane');
  const before = await page.getByTestId('equations').textContent();
  await editor.drag(picture.handle('Nearest point: position'), (await Photograph.of(page)).placeOf([0, 1.8, 1.2]));
  expect(numbersIn(await editor.result('nearest-point').textContent())).toEqual([near(0), near(1.8), near(1.2)]);
  await expect(page.getByTestId('equations')).not.toHaveText(before!);

  await editor.dragBy(picture.handle('Nearest point: position'), 0, -250);
  expect(await level()).toBeCloseTo(1, 2);
  await editor.type('egg', 'radii z', '1');
  expect(await level([2, 3, 1])).toBeCloseTo(1, 2);
});

test('a point on a curve of the plane follows the pointer and the keys along it', async ({ editor, page, picture }) => {
  await picture.open([shown('c', 'standard.circle', { radius: 2 })], { model: 'dcga-2d' });
  const at = await picture.flatPlaces();
  await page.mouse.dblclick(at(1.2, 1.6).x, at(1.2, 1.6).y);
  await editor.drag(picture.handle('Nearest point: position'), at(-0.9, 1.2));
  const place = async (): Promise<number[]> => numbersIn(await editor.result('nearest-point').textContent());
  const dragged = await place();
  expect(dragged).toEqual([near(-1.2), near(1.6)]);
  await picture.handle('Nearest point: position').press('Shift+ArrowRight');
  expect((await place())[0]).toBeGreaterThan(dragged[0]);
  expect(Math.hypot(...(await place()))).toBeCloseTo(2, 2);
});

test('a pasted table is fitted by a sphere, with its RMS and its worst point', async ({ editor, page }) => {
  await startWith(editor);
  await pasteText(
    page,
    cloudOf('sphere', 40)[0]
      .with(6, [0, 0, 2.5])
      .map((row) => row.join('\t'))
      .join('\n'),
  );
  await editor.drag(editor.output('point-table'), await spotAt(editor, 0.6, 0.4));
  await editor.search('fit');
  await expect(editor.result('fit')).toHaveText('sphere');
  await expect(page.getByTestId('facts')).toContainText(/RMS0\.0\d+worst0\.4\d+, for point 7 at \(0, 0, 2\.5\)/);
  const photograph = await Photograph.of(page);
  expect(photograph.hueAt(photograph.pixelOf([0, 0, 2.5]))).toBe('red');
  await editor.node('fit').getByRole('checkbox', { name: 'robust' }).check();
  await expect(page.getByTestId('facts')).toContainText('39, and 1 outlier left out');
});

test('a dropped scan is fitted between frames, and the fit can be cancelled and taken up again', async ({
  editor,
  page,
}) => {
  const rows = cloudOf('cyclide', 60_000, { noise: 0.02 })[0].map((row) =>
    row.map((value) => value.toFixed(3)).join(' '),
  );
  const scan = `FIELDS x y z\nPOINTS ${rows.length + 1}\nDATA ascii\nnan nan nan\n${rows.join('\n')}\n`;
  await startWith(editor);
  await dropFile(page, 'half.pcd', scan.slice(0, 5000));
  await expect(editor.notice).toContainText('cut off');
  await dropFile(page, 'part.pcd', scan);
  await expect(editor.notice).toContainText('Left out 1 row of NaN');
  await expect(editor.result('point-table')).toHaveText('60000 × vector');
  await expect(viewportOf(page)).toHaveAccessibleDescription(/cloud of points/);
  await editor.eye('point-table').click();

  await editor.drag(editor.output('point-table'), await spotAt(editor, 0.6, 0.4));
  await editor.search('fit cyclide');
  await expect(editor.node('fit').getByRole('progressbar')).toBeVisible();
  await editor.button('Cancel').click();
  await expect(editor.node('fit')).toContainText('Cancelled');
  await editor.button('Go on').click();
  await expect(editor.result('fit')).toHaveText('Darboux cyclide', { timeout: 30_000 });
});

test('a slow list can be cancelled, and the rest of the graph stays live', async ({ editor }) => {
  const at = (column: number, row: number): object => ({ position: [260 * column, 230 * row] });
  await editor.openNodes([
    { id: 'count', type: 'input.number', inputs: { value: 20, max: 1000, step: 1 }, ...at(0, 0) },
    { id: 'xs', type: 'input.range', inputs: { start: -5, end: 5, count: { from: 'count' } }, ...at(1, 0) },
    {
      id: 'places',
      type: 'input.vector',
      inputs: { x: { from: 'xs' }, y: 1, z: 2 },
      ...at(0, 1),
      view: { visible: false },
    },
    { id: 'ring', type: 'cyclide.torus', ...at(1, 1) },
    {
      id: 'feet',
      type: 'local.nearest',
      inputs: { entity: { from: 'ring' }, position: { from: 'places' } },
      ...at(2, 1),
    },
    { id: 'other', type: 'input.number', ...at(2, 0) },
  ]);
  await expect(editor.result('feet')).toHaveText('20 × vector');
  await editor.node('count').getByRole('slider').fill('1000');
  await editor.node('feet').getByRole('button', { name: 'Cancel' }).click();
  await expect(editor.node('feet')).toContainText('Cancelled');
  await editor.node('other').getByRole('slider').fill('7');
  await expect(editor.result('other')).toHaveText('7');
  await editor.button('Go on').click();
  await expect(editor.result('feet')).toHaveText('1000 × vector');
});

test('a long table is read away from the page, on the canvas and in its dialog, and can be called off', async ({
  editor,
  page,
}) => {
  const table = Array.from({ length: 30_000 }, (_, i) => `${i % 200}\t${Math.floor(i / 200)}\t7`).join('\n');
  await startWith(editor);
  // While the reader is kept from starting, nothing can have been read but by the page itself.
  let release = (): void => {};
  const released = new Promise<void>((resolve) => (release = resolve));
  await page.route('**/point-reader-*.js', (route) => released.then(() => route.continue()).catch(() => {}));
  await pasteText(page, table);
  await expect(editor.notice).toContainText('Reading the pasted table…');
  await editor.button('Cancel').click();
  await expect(editor.notice).toHaveCount(0);
  await expect(editor.nodes).toHaveCount(0);
  release();
  await pasteText(page, table);
  await expect(editor.result('point-table')).toHaveText('30000 × vector');

  await editor.node('point-table').getByRole('button', { name: /Edit/ }).click();
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText('30000 points in space');
  await page.getByLabel('Columns of x, y, z').fill('3,1');
  await expect(page.getByRole('dialog').getByRole('status')).toHaveText('30000 points in the plane');
  await editor.button('Use these points').click();
  expect((await editor.save()).nodes[0].inputs!.points![201].slice(0, 2)).toEqual([7, 1]);
});

test('a slider is dropped on one component, and a point that it moves is traced and labelled', async ({
  editor,
  page,
  picture,
}) => {
  await picture.open(
    [
      { id: 't', type: 'input.number', inputs: { value: 1, min: -2, max: 2 }, position: [0, 0] },
      { ...shown('p', 'point.embed', { position: [0, 1.5] }), position: [460, 0] },
      {
        ...shown('tag', 'measure.label', { value: from('t'), position: from('p'), text: 't =' }),
        position: [460, 220],
      },
      { ...shown('frame', 'standard.circle', { radius: 3 }, COLORS.blue), position: [0, 220] },
    ],
    { model: 'dcga-2d' },
  );
  await editor.drag(editor.output('t'), editor.field('p', 'position x'));
  expect(await picture.inputs()).toMatchObject({ p: { position: from('vector') }, vector: { x: from('t'), y: 1.5 } });
  await expect(page.getByTestId('name-tag')).toHaveText('t = 1');
  expect((await centreOf(page.getByTestId('name-tag'))).x).toBeGreaterThan((await picture.flatPlaces())(1, 1.5).x);

  await editor.menu(editor.name('p'), 'Trace');
  await expect(editor.result('trace')).toHaveText('curve of length 4');
  await editor.button('Undo').click();
  await editor.undoOnlyStep();
});

test('a formula is coloured, completed, corrected and typeset, and its names become sockets', async ({
  editor,
  page,
  picture,
}) => {
  await picture.open([
    { ...hidden('ring', 'cyclide.torus'), label: 'X' },
    shown('f', 'algebra.formula', { formula: 'T_1' }),
  ]);
  const field = editor.node('f').locator('.cm-content');
  await field.click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('X - r^2 T_');
  await expect(editor.error('f')).toContainText('write **');
  await expect(field.locator('.cm-lintRange-error')).toHaveText('^');
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('und');
  await expect(page.getByRole('option', { name: /^undual/ })).toBeVisible();
  await page.keyboard.press('Tab');
  await expect(field).toHaveText('undual(');
  await page.keyboard.type('X) g');
  await page.keyboard.press('Enter');
  await expect(field.locator('.token-function')).toHaveText('undual');
  await expect(editor.result('f')).toHaveText('torus');
  await expect(editor.input('f', 'g')).toBeVisible();
  await expect(editor.node('f').getByTestId('reading').locator('annotation')).toContainText('undual');
  await editor.undoOnlyStep();
  await expect(field).toHaveText('T_1');
});

test('the search finds either spelling', async ({ editor, page }) => {
  await editor.button('Add node').click();
  for (const [query, title] of [
    ['center', 'Centre'],
    ['centre', 'Centre'],
    ['color', 'Colour'],
    ['tangent', 'Tangent'],
    ['fit', 'Fit'],
  ]) {
    await page.getByRole('combobox', { name: /^Search the/ }).fill(query);
    await expect(page.getByRole('listbox').getByRole('option').first()).toContainText(title);
  }
});

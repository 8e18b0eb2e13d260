import { expect } from '@playwright/test';
import { test } from './editor-page';
import { FLAT_START } from './graph-nodes';

test('a number field reads what people type, and a bad entry loses nothing', async ({ editor, page }) => {
  await editor.openNodes([{ id: 'ring', type: 'cyclide.torus', inputs: { major: 4, minor: 1 } }]);
  await editor.type('ring', 'minor', '1,5');
  await expect(editor.field('ring', 'minor')).toHaveValue('1.5');
  await editor.type('ring', 'major', '5+');
  await expect(editor.node('ring').getByRole('alert')).toBeVisible();
  await expect(editor.field('ring', 'major')).toHaveValue('5+');
  await expect(editor.result('ring')).toHaveText('torus');
  await page.keyboard.press('Escape');
  await expect(editor.field('ring', 'major')).toHaveValue('4');

  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type('2pi');
  expect((await editor.save()).nodes[0].inputs).toEqual({ major: 2 * Math.PI, minor: 1.5 });
});

test('dragging a number scrubs it, as one undo step', async ({ editor }) => {
  const before = await editor.field('ring', 'major').inputValue();
  await editor.dragBy(editor.field('ring', 'major'), 40, 0);
  expect(Number(await editor.field('ring', 'major').inputValue())).toBeGreaterThan(Number(before));
  await editor.button('Undo').click();
  await expect(editor.field('ring', 'major')).toHaveValue(before);
  await expect(editor.button('Undo')).toBeDisabled();
});

test('a zero radius fails where it is, and the rest keeps working', async ({ editor, page }) => {
  await editor.type('ring', 'minor', '0');
  await expect(editor.error('ring')).toContainText('minor');
  await expect(editor.result('cut')).toHaveText('plane');
  await expect(page.locator('body')).not.toContainText('NaN');
  await editor.inspector.getByRole('button', { name: /^Inspect/ }).click();
  await expect(editor.inspector.getByTestId('inspector-error')).toContainText('minor');
});

test('an equation is live while it is typed, and its letters become inputs', async ({ editor, page }) => {
  await editor.button('New').click();
  const id = await editor.add('extract.equation');
  const field = editor.field(id, 'equation');
  const original = await field.inputValue();
  await field.fill('x^2 + y^2 +');
  await expect(editor.error(id)).toContainText('equation');
  await page.keyboard.type(' z^2 = k');
  await expect(field).toHaveValue('x^2 + y^2 + z^2 = k');
  await editor.type(id, 'k', '4');
  await expect(editor.result(id)).toHaveText('sphere');
  await editor.type(id, 'k', '-4');
  await expect(editor.result(id)).toHaveText('empty');
  for (let steps = 0; steps < 3; steps++) await editor.button('Undo').click();
  await expect(field).toHaveValue(original);
});

test('a table of points is pasted or imported, and stepped through', async ({ editor, page }) => {
  await editor.button('New').click();
  const id = await editor.add('input.points');
  await editor.button('Edit table').click();
  await page.getByRole('textbox', { name: 'Points' }).fill('1\t2\t3\n4\tfive\t6');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('five');
  await expect(editor.button('Use these points')).toBeDisabled();
  await page.keyboard.press('Escape');
  await expect(editor.button('Keep editing')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('textbox', { name: 'Points' })).toHaveValue(/five/);
  const buffer = Buffer.from('x;y;z\r\n1,5;2;3\r\n7;8;9\r\n');
  await page.getByTestId('import-points').setInputFiles({ name: 'points.csv', mimeType: 'text/csv', buffer });
  await editor.button('Use these points').click();
  await expect(editor.result(id)).toContainText('2');
  await expect(editor.inspector.getByTestId('plain-value')).toHaveText('(1.5, 2, 3)');
  await editor.button('Next item').click();
  await expect(editor.inspector.getByTestId('plain-value')).toHaveText('(7, 8, 9)');
});

test.describe('what can be read in two ways', () => {
  test.use(FLAT_START);

  test('is settled in the table dialog, which also takes a dropped file', async ({ editor, page }) => {
    await editor.openNodes([{ id: 'table', type: 'input.points' }], 'cga-2d');
    await editor.button('Edit table').click();
    const dialog = page.getByRole('dialog');
    const drop = (text: string, times: number): Promise<void> =>
      dialog.evaluate(
        (element, [text, times]) => {
          const dataTransfer = new DataTransfer();
          dataTransfer.items.add(new File([text.repeat(times)], 'scan.csv'));
          element.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
        },
        [text, times] as const,
      );
    await drop('1,2\n', 25_000_001);
    await expect(dialog.getByRole('alert')).toHaveText(/^scan.csv: The file is larger than the limit of 100 MB/);
    await drop('Scan\nY;X\n1,250;2', 1);
    await expect(dialog.getByRole('alert')).toContainText('Line 3, y: "1,250"');
    await editor.button('Read it as 1.25').click();
    await expect(dialog.getByRole('cell')).toHaveText(['2', '1.25']);
    await expect(dialog.getByRole('listitem')).toContainText('"Scan"');
    await editor.button('Use these points').click();
    expect((await editor.save()).nodes[0].inputs).toEqual({ points: [[2, 1.25]] });
  });

  test('is told beside a number field', async ({ editor }) => {
    await editor.openNodes([{ id: '__proto__', type: 'versor.rotor' }], 'cga-2d');
    await editor.type('__proto__', 'angle', 'pi/2');
    await expect(editor.field('__proto__', 'angle')).toHaveValue('90°');
    await expect(editor.node('__proto__').getByText('as radians')).toBeVisible();
    expect((await editor.save()).nodes[0]).toMatchObject({ id: '__proto__', inputs: { angle: 90 } });
    await expect(editor.node('__proto__').getByText('as radians')).toBeHidden();
  });
});

test('the inspector gives the coefficients of a torus, and its blades in both bases', async ({ editor }) => {
  await editor.openNodes([{ id: 'ring', type: 'cyclide.torus', inputs: { major: 4, minor: 1 } }]);
  const { inspector } = editor;
  await expect(inspector.getByTestId('shape')).toHaveText('torus');
  await expect(inspector).toContainText('grade 2');
  // (R² − r²)² = 225.
  await expect(inspector.getByTestId('terms').locator('[data-key="1"] dd')).toHaveText('225');
  await expect(inspector.getByTestId('equations').locator('.katex-html')).toContainText('225');
  await expect(inspector.getByTestId('formula').locator('.katex-html')).toHaveText([
    /^Tt4/,
    'P=(R−r)(R+r)',
    'R=major',
    'r=minor',
  ]);
  await expect(inspector.getByTestId('source')).toContainText('Easter');
  await editor.button('Blades').click();
  await expect(inspector.locator('[data-key="eo1^eo2"] dd')).toHaveText('−4');
  await editor.button('diagonal').click();
  await expect(inspector.locator('[data-key="eo1^eo2"]')).toHaveCount(0);
  await expect(inspector.getByTestId('blades').locator('dd').first()).toBeVisible();
});

test('the model dropdown moves the whole file', async ({ editor, page }) => {
  await page.getByRole('combobox', { name: 'Model of the file' }).selectOption('cga-3d');
  await expect(editor.error('ring')).toContainText('CGA');
  await expect(editor.result('cut')).toHaveText('plane');
  await editor.button('Undo').click();
  await expect(editor.result('ring')).toHaveText('torus');
});

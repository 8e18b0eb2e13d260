import { expect, type Locator } from '@playwright/test';
import { test, type EditorPage } from './editor-page';

const TORI = [1, 2, 3].map((minor) => ({
  id: `t${minor}`,
  type: 'cyclide.torus',
  inputs: { major: 4, minor },
  view: { visible: false },
}));

const comparisonOf = (editor: EditorPage): Locator => editor.inspector.getByRole('region', { name: 'Comparison' });
const cellsOf = (editor: EditorPage, term: string): Locator => comparisonOf(editor).locator(`[data-row="${term}"] td`);

test('pinned nodes stand side by side with the selected one, and are saved outside undo', async ({ editor, page }) => {
  const double = { id: 'double', type: 'algebra.scale', inputs: { entity: { from: 't1' }, factor: 2 } };
  await editor.openNodes([...TORI, { ...double, view: { visible: false } }]);
  await editor.select('t1');
  await editor.button('Pin to compare').click();
  for (const id of ['t2', 't3']) {
    await editor.select(id);
    await page.keyboard.press('p');
  }
  await editor.select('double');
  // The constant term is (R² − r²)².
  await expect(cellsOf(editor, '1')).toHaveText(['225', '144', '49', '450']);
  for (const term of ['t^4', '1']) await expect(cellsOf(editor, term).last()).toBeInViewport({ ratio: 0.99 });
  await comparisonOf(editor).getByLabel('Scale').check();
  await expect(cellsOf(editor, '1')).toHaveText(['225', '144', '49', '225']);
  await editor.button('Pin t2').click();
  await expect(editor.button('Undo')).toBeDisabled();
  expect((await editor.save()).pinned).toEqual(['t1', 't3']);

  await editor.select('t3');
  await page.keyboard.press('Delete');
  await expect(cellsOf(editor, '1')).toHaveText(['225']);
  await editor.button('Undo').click();
  await page.reload();
  await comparisonOf(editor).getByRole('button', { name: 'Blades' }).click();
  await expect(cellsOf(editor, 'eo1^eo2')).toHaveText(['−4', '−4']);
  await editor.button('Unpin all').click();
  await expect(comparisonOf(editor)).toHaveCount(0);
});

test('a pinned list steps through its items, and an error or a note does no harm', async ({ editor }) => {
  await editor.openNodes([
    { ...TORI[0], inputs: { major: 4, minor: [1, 2] } },
    { id: 'bad', type: 'algebra.dual' },
    { id: 'note', type: 'note.text' },
  ]);
  await editor.select('t1');
  await editor.button('Pin to compare').click();
  await editor.select('bad');
  await editor.button('Next of t1').click();
  await expect(cellsOf(editor, '1')).toHaveText(['144', '']);
  await editor.button('Equations').click();
  await expect(comparisonOf(editor)).toContainText('needs a wire');
  await editor.canvas.getByText('Double-click to write.').click();
  await expect(editor.inspector).toContainText('About Note');
  await expect(editor.button('Pin to compare')).toHaveCount(0);
});

test('coefficients that change light up for a moment, with an arrow', async ({ editor, page }) => {
  await editor.openNodes(TORI.slice(0, 1));
  await editor.select('t1');
  await editor.button('Pin to compare').click();
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  const lit = editor.inspector.locator('[data-change]');
  await expect(lit).toHaveCount(0);
  await editor.type('t1', 'minor', '2');
  // 2(R² − r²) and (R² − r²)², in the inspector and in the comparison.
  await expect(lit).toHaveText(['24', '144', '24', '144']);
  await expect(lit.first()).toHaveAttribute('data-change', 'down');
  expect(await lit.first().evaluate((element) => getComputedStyle(element, '::before').width)).toBe('7px');
  await page.clock.runFor(2000);
  await expect(lit).toHaveCount(0);

  const constant = editor.inspector.locator('[data-key="1"] dd');
  await expect(constant).not.toHaveCSS('transition-duration', '0s');
  await page.emulateMedia({ reducedMotion: 'reduce' });
  await expect(constant).toHaveCSS('transition-duration', '0s');
});

test('copies LaTeX, JSON and an equation that pastes back, even without the clipboard API', async ({
  editor,
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await editor.openNodes([
    { ...TORI[0], label: '50% & more' },
    { id: 'typed', type: 'extract.equation', view: { visible: false } },
  ]);
  await editor.select('t1');
  await editor.button('Pin to compare').click();
  await editor.inspector.getByTestId('blades').getByRole('button', { name: 'Blades' }).click();
  for (const [button, part] of [
    ['Copy the result as LaTeX', String.raw`\text{50\% \& more}`],
    ['Copy the result as JSON', '"shape": "torus"'],
    ['Copy the blades as plain text', '4*eo1^eo2'],
    ['Copy the comparison as plain text', '1\t225'],
  ]) {
    await editor.button(button).click();
    await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain(part);
  }

  await page.evaluate(() => Object.defineProperty(navigator, 'clipboard', { value: undefined }).language);
  await editor.button('Copy the result as plain text').click();
  await editor.field('typed', 'equation').click();
  for (const key of ['ControlOrMeta+a', 'ControlOrMeta+v', 'Enter']) await page.keyboard.press(key);
  await expect(editor.result('typed')).toHaveText('torus');

  await page.evaluate(() => void (document.execCommand = () => false));
  await editor.button('Copy the result as plain text').click();
  await expect(page.getByLabel('Text to copy')).toBeFocused();
  await expect(page.getByLabel('Text to copy')).toHaveValue(/\+ 225 = 0$/);
});

test('an equation whose numbers change in place is the one that typesetting it afresh gives', async ({ editor }) => {
  await editor.select('tilted');
  const equations = editor.inspector.getByTestId('equations');
  await expect(equations.locator('.katex')).toHaveCount(1);
  const [formula, before] = [await equations.locator('.katex').elementHandle(), await equations.innerHTML()];
  await editor.node('tilt').getByRole('slider').press('ArrowRight');
  await expect.poll(() => equations.innerHTML()).not.toBe(before);
  expect(await formula!.evaluate(({ isConnected }) => isConnected)).toBe(true);

  const retouched = await equations.innerHTML();
  await editor.select('ring');
  await editor.select('tilted');
  expect(await formula!.evaluate(({ isConnected }) => isConnected)).toBe(false);
  await expect.poll(() => equations.innerHTML()).toBe(retouched);
});

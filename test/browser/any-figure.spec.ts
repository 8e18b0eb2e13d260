import { expect } from '@playwright/test';
import { test, type EditorPage } from './editor-page';

const modelOf = ({ page }: EditorPage) => page.getByLabel('Model of the file');

async function typeOnCanvas(editor: EditorPage, text: string): Promise<void> {
  await editor.button('Add node').click();
  await editor.search(text);
}

async function startEmpty(editor: EditorPage, world: 'Plane' | 'Space'): Promise<void> {
  await editor.button('New').click();
  await expect(editor.nodes).toHaveCount(0);
  await editor.button(world).click();
}

test('a typed equation moves the graph to the smallest model that holds it, in its own undo step', async ({
  editor,
}) => {
  await editor.openNodes([{ id: 'ring', type: 'cyclide.torus' }]);
  await typeOnCanvas(editor, 'x^5+y^2+z^2=1');
  await expect(editor.result('equation')).toHaveText('quintic surface');
  await expect(modelOf(editor)).toHaveValue('5cga-3d');
  await expect(editor.notice).toContainText('The graph is now in 5CGA');
  await expect(editor.result('ring')).toHaveText('torus');
  await editor.undoOnlyStep();
  await expect(modelOf(editor)).toHaveValue('dcga-3d');
});

test('so does an equation that is edited, and a classic that is found by its name', async ({ editor }) => {
  await startEmpty(editor, 'Plane');
  await typeOnCanvas(editor, 'y=x^2');
  await expect(editor.result('equation')).toHaveText('parabola');
  await editor.field('equation', 'equation').fill('y=x^3');
  await editor.page.keyboard.press('Enter');
  await expect(modelOf(editor)).toHaveValue('tcga-2d');
  await editor.button('Undo').click();
  await expect(editor.result('equation')).toHaveText('parabola');
  await expect(modelOf(editor)).toHaveValue('dcga-2d');

  await typeOnCanvas(editor, 'astroid');
  await expect(editor.name('named-curve')).toHaveText('Astroid');
  await expect(editor.result('named-curve')).toHaveText('sextic curve');
  await editor.node('named-curve').getByLabel('name', { exact: true }).selectOption('heart');
  await expect(editor.name('named-curve')).toHaveText('Heart curve');
  await expect(modelOf(editor)).toHaveValue('5cga-2d');
});

test('only the node moves where the graph has raw products', async ({ editor }) => {
  await editor.openNodes([
    { id: 'ring', type: 'cyclide.torus' },
    { id: 'square', type: 'algebra.inner', inputs: { a: { from: 'ring' }, b: { from: 'ring' } } },
  ]);
  await typeOnCanvas(editor, 'x^6+y^6+z^6=1');
  await expect(editor.result('equation')).toHaveText('sextic surface');
  await expect(modelOf(editor)).toHaveValue('dcga-3d');
  await expect(editor.result('square')).toHaveText('scalar');
});

test('a file keeps its model, and its error offers the one that works', async ({ editor }) => {
  await editor.openNodes([{ id: 'cube', type: 'extract.equation', inputs: { equation: 'x^8+y^8+z^8=1' } }]);
  await expect(editor.error('cube')).toContainText('8cga-3d');
  await editor.button('Switch to 8CGA').click();
  await expect(editor.result('cube')).toHaveText('octic surface');
  await editor.select('cube');
  await expect(editor.inspector.getByTestId('terms').locator('[data-key="z^8"] dd')).toHaveText('1');
  await editor.inspector.getByRole('button', { name: 'Blades' }).click();
  await expect(editor.inspector.getByTestId('blades').locator('[data-key]')).toHaveCount(4);
});

test('a list wired into Intersect is offered one result for each item', async ({ editor }) => {
  await editor.openNodes([
    { id: 'ring', type: 'cyclide.torus' },
    { id: 'planes', type: 'standard.plane', inputs: { distance: [-0.5, 0, 0.5] } },
    { id: 'cut', type: 'meet.intersect', inputs: { entities: [{ from: 'ring' }, { from: 'planes' }] } },
  ]);
  await editor.button('One for each item').click();
  await expect(editor.result('cut')).toHaveText('3 × two circles');
  await expect(editor.node('cut').getByRole('checkbox', { name: 'each' })).toBeChecked();
});

test('the inspector says that two tori have no blade, and a slow contact is solved while the page answers', async ({
  editor,
  page,
}) => {
  await editor.openNodes([
    { id: 'inner', type: 'cyclide.torus', inputs: { major: 4 } },
    { id: 'outer', type: 'cyclide.torus', inputs: { major: 7 } },
    { id: 'both', type: 'meet.intersect', inputs: { entities: [{ from: 'inner' }, { from: 'outer' }] } },
  ]);
  await expect(editor.result('both')).toHaveText('empty');
  await editor.type('outer', 'major', '6');
  await expect(editor.result('both')).toHaveText('solving…');
  await expect(editor.result('both')).toHaveText('circle', { timeout: 20_000 });
  await expect(page.getByText('is being solved')).toHaveCount(0);
  await editor.select('both');
  await expect(editor.inspector.getByTestId('no-blade')).toContainText('DCGA has no blade for this intersection');
});

import { expect } from '@playwright/test';
import { centreOf, test } from './editor-page';
import { FLAT_START, SMALL_GRAPH } from './graph-nodes';

test.use(FLAT_START);
test.beforeEach(({ editor }) => editor.openNodes(SMALL_GRAPH, 'dcga-2d'));

test('Ctrl+K takes the place of the shortcuts, and leaves another dialog alone', async ({ editor, page }) => {
  await editor.button('Recent').click();
  await expect(page.getByRole('dialog', { name: 'Recent graphs' })).toBeVisible();
  await page.keyboard.press('Control+k');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toHaveCount(0);

  await page.keyboard.press('?');
  await expect(page.getByRole('dialog', { name: 'Shortcuts' })).toBeVisible();
  await page.keyboard.press('Control+k');
  await editor.search('new graph');
  await expect(editor.nodes).toHaveCount(0);
});

test('Shift+A forgives a slip, and makes a node of a vector, a number or an equation', async ({ editor, page }) => {
  // The slider keeps the focus, and must not keep the key.
  await editor.dragBy(editor.node('size').getByRole('slider'), 10, 0);
  for (const [text, id, result] of [
    ['elipse', 'ellipse', 'ellipse'],
    ['1,2,3', 'vector', '(1, 2, 3)'],
    ['2.5', 'number', '2.5'],
    ['x^2 - y^2 = a', 'equation', 'hyperbola'],
  ]) {
    await page.keyboard.press('Shift+A');
    await editor.search(text);
    await expect(editor.result(id)).toHaveText(result);
    await expect(editor.node(id)).toBeFocused();
  }
  await expect(editor.field('equation', 'a')).toHaveValue('1');

  // The slider comes after its equation, and is then typed again.
  for (const [text, result] of [
    ['a = 0', /lines/],
    ['a = 4', /hyperbola/],
  ] as const) {
    await page.keyboard.press('Shift+A');
    await editor.search(text);
    await expect(editor.result('equation')).toHaveText(result);
  }
  await expect(editor.result('number-2')).toHaveText('4');
});

test('a wire dropped on nothing offers only what fits, and connects the choice in one step', async ({
  editor,
  page,
}) => {
  await editor.dragBy(editor.output('meet'), -60, 200);
  await expect(page.getByRole('option', { name: 'Translate', exact: true })).toBeVisible();
  await expect(page.getByRole('option', { name: /^(Torus|Number|Note|Compose)$/ })).toHaveCount(0);
  await expect(page.getByRole('listbox').getByRole('option').first()).toHaveText('Translate');
  await editor.search('dual');
  await expect(editor.result('dual')).toHaveText('point pair');
  await editor.undoOnlyStep();

  await editor.dragBy(editor.input('edge', 'distance'), -40, 60);
  await expect(page.getByRole('option', { name: 'Translate', exact: true })).toHaveCount(0);
  await page.getByRole('option', { name: 'Number', exact: true }).click();
  await expect(editor.name('number')).toHaveText('distance');
  await expect(editor.result('number')).toHaveText('1');
  await editor.type('number', 'value', '5');
  await expect(editor.result('meet')).toHaveText('empty');
});

const middleOfWire = (editor, index) =>
  editor.wires.nth(index).evaluate((path: SVGPathElement) => {
    const { x, y } = path.getPointAtLength(path.getTotalLength() / 2).matrixTransform(path.getScreenCTM()!);
    return { x, y };
  });

test('a node dropped on a wire goes into it, and the rest makes room', async ({ editor, page }) => {
  const id = await editor.add('transform.translate');
  const before = await editor.save();
  const [start, end] = [await centreOf(editor.name(id)), await middleOfWire(editor, 1)];
  await page.mouse.move(start.x, start.y);
  await page.mouse.down();
  await page.mouse.move(end.x, end.y - 35, { steps: 5 });
  await expect(page.getByTestId('wire-to-cut')).toHaveCount(1);
  await page.mouse.up();
  await expect(editor.result(id)).toHaveText('circle');
  const nodes = Object.fromEntries((await editor.save()).nodes.map((node) => [node.id, node]));
  expect(nodes[id].inputs).toEqual({ entity: { from: 'disc' } });
  expect(nodes.meet.inputs).toEqual({ entities: [{ from: id }, { from: 'edge' }] });
  expect(nodes.meet.position![0]).toBeGreaterThan(nodes[id].position![0] + 168);
  await editor.button('Undo').click();
  expect(await editor.save()).toEqual(before);
});

test('a list that grows pushes the node below it down, in the same step', async ({ editor }) => {
  await editor.openNodes(
    [...SMALL_GRAPH, { id: 'under', type: 'standard.sphere', position: [560, 290], bypassed: true }],
    'dcga-2d',
  );
  await editor.drag(editor.output('under'), editor.input('meet', 'another'));
  await expect(editor.wires).toHaveCount(4);
  const [upper, lower] = await Promise.all(['meet', 'under'].map((id) => editor.node(id).boundingBox()));
  expect(lower!.y).toBeGreaterThan(upper!.y + upper!.height);
  await editor.undoOnlyStep();
});

test('a double-click on a wire inserts a node there', async ({ editor, page }) => {
  const { x, y } = await middleOfWire(editor, 0);
  await page.mouse.dblclick(x, y);
  await editor.search('a/2');
  await expect(editor.result('expression')).toHaveText('1');
  await expect(editor.result('meet')).toHaveText('point');
  await editor.undoOnlyStep();
});

test('the keyboard alone builds, wires, changes, moves and deletes', async ({ editor, page }) => {
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  const tabTo = async (target) => {
    for (let i = 0; i < 20 && !(await target.evaluate((element) => element === document.activeElement)); i++)
      await press('Tab');
    await expect(target).toBeFocused();
  };
  await press('Control+k');
  await editor.search('new graph');
  await expect(editor.nodes).toHaveCount(0);
  for (const text of ['sphere', 'plane']) {
    await press('Shift+A');
    await editor.search(text);
    await expect(editor.node(text)).toBeFocused();
  }
  await tabTo(editor.output('plane'));
  await expect(page.getByRole('tooltip')).toContainText('plane');
  await press('Enter');
  await editor.search('intersect');
  await expect(editor.node('intersect')).toBeFocused();
  await tabTo(editor.input('intersect', 'another'));
  await press('Enter');
  await editor.search('sphere');
  await expect(editor.result('intersect')).toHaveText('circle');

  await press('ArrowLeft');
  await expect(editor.node('plane')).toBeFocused();
  await tabTo(editor.field('plane', 'distance'));
  await page.keyboard.type('2');
  await press('Tab');
  await expect(editor.result('intersect')).toHaveText('point');
  const { y } = await centreOf(editor.node('plane'));
  await press('Shift+ArrowDown');
  await expect.poll(async () => (await centreOf(editor.node('plane'))).y).toBeGreaterThan(y + 5);
  await press('Delete');
  await expect(editor.node('plane')).toHaveCount(0);
  await expect(editor.canvas).toBeFocused();
});

test('a socket shows its value under the pointer, and lists its wirings on a click', async ({ editor, page }) => {
  await editor.output('disc').hover();
  await expect(page.getByRole('tooltip')).toContainText(/circle.*radius 2/);
  await editor.input('edge', 'normal').hover();
  await expect(page.getByRole('tooltip')).toContainText('(0, 1)');
  await editor.output('size').click();
  await page.getByRole('option', { name: 'edge: distance' }).click();
  await expect(editor.result('meet')).toHaveText('point');
});

test('? lists the shortcuts, and the command palette runs a command by name', async ({ editor, page }) => {
  await page.keyboard.press('Shift+?');
  await expect(page.getByRole('dialog', { name: 'Shortcuts' })).toContainText('Make a groupCtrl+G');
  await page.keyboard.press('Escape');
  await editor.button('Commands').click();
  await editor.search('colapse');
  await expect(editor.node('meet').getByRole('button', { name: 'Expand' })).toBeVisible();
});

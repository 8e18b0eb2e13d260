import { expect } from '@playwright/test';
import { centreOf, test } from './editor-page';

test('builds a graph with the mouse, drags its slider, saves, reloads and opens it', async ({ editor, page }) => {
  await editor.button('New').click();
  await expect(editor.nodes).toHaveCount(0);
  const slider = await editor.add('input.number');
  const torus = await editor.add('cyclide.torus');
  const plane = await editor.add('standard.plane');
  const section = await editor.add('meet.intersect');
  await editor.drag(editor.output(torus), editor.input(section, 'entities'));
  await editor.drag(editor.input(section, 'another'), editor.output(plane));
  await editor.drag(editor.output(slider), editor.input(plane, 'distance'));
  await expect(editor.wires).toHaveCount(3);

  await editor.type(slider, 'value', '50');
  await expect(editor.result(section)).toHaveText('empty');
  await editor.dragBy(editor.node(slider).getByRole('slider'), 3, 0);
  const height = await editor.node(slider).getByRole('slider').inputValue();
  await editor.type(torus, 'major', '30');
  await editor.type(torus, 'minor', '20');
  await expect(editor.result(section)).not.toHaveText('empty');
  const terms = await editor.inspector.getByTestId('terms').locator('dd').allTextContents();
  expect(terms.length).toBeGreaterThan(2);

  const saved = await editor.save();
  expect(saved.nodes.map(({ inputs }) => inputs)).toEqual([
    { value: Number(height) },
    { major: 30, minor: 20 },
    { distance: { from: slider } },
    { entities: [{ from: torus }, { from: plane }] },
  ]);

  await page.reload();
  await expect(editor.field(torus, 'major')).toHaveValue('30');
  await editor.button('New').click();
  await expect(editor.nodes).toHaveCount(0);
  await editor.openText(JSON.stringify(saved));
  await expect(editor.field(torus, 'major')).toHaveValue('30');
  await expect(editor.wires).toHaveCount(3);
  await expect(editor.inspector.getByTestId('terms').locator('dd')).toHaveText(terms);
  expect(await editor.save()).toEqual(saved);
});

test.describe(() => {
  test.use({ drawing: 'one sample' });

  test('the first slider moves the picture and the coefficients, as one undo step', async ({ editor, page }) => {
    const values = editor.inspector.getByTestId('terms').locator('dd');
    const heading = await editor.inspector.getByRole('heading', { level: 2 }).textContent();
    const before = await values.allTextContents();
    const picture = await page.getByTestId('viewport').screenshot();
    await expect(editor.button('Undo')).toBeDisabled();

    await editor.dragBy(editor.node('tilt').getByRole('slider'), 40, 0);
    await expect(values).not.toHaveText(before);
    await expect(editor.node('section')).toHaveAttribute('aria-current', 'true');
    await expect(editor.inspector.getByRole('heading', { level: 2 })).toHaveText(heading!);
    await expect.poll(async () => picture.equals(await page.getByTestId('viewport').screenshot())).toBe(false);
    const after = await values.allTextContents();

    await page.keyboard.press('ControlOrMeta+z');
    await expect(values).toHaveText(before);
    await expect(editor.button('Undo')).toBeDisabled();
    await page.keyboard.press('ControlOrMeta+Shift+z');
    await expect(values).toHaveText(after);
    await editor.button('Undo').click();
    await page.keyboard.press('ControlOrMeta+y');
    await expect(values).toHaveText(after);
  });
});

test('refuses a wire of the wrong type, and one that makes a cycle', async ({ editor }) => {
  await editor.drag(editor.output('cut'), editor.input('ring', 'major'));
  await expect(editor.notice).toContainText('number');
  await editor.drag(editor.output('section'), editor.input('tilted', 'entity'));
  await expect(editor.notice).toContainText(/cycle|loop/);
  await expect(editor.wires).toHaveCount(4);
  await expect(editor.button('Undo')).toBeDisabled();
});

test('moves a wire and pulls it off, one undo step each', async ({ editor }) => {
  await editor.drag(editor.input('tilted', 'angle'), editor.input('cut', 'distance'));
  await expect(editor.field('tilted', 'angle')).toBeVisible();
  await expect(editor.field('cut', 'distance')).toHaveCount(0);
  await editor.drag(editor.input('cut', 'distance'), await editor.emptySpot());
  await expect(editor.wires).toHaveCount(3);
  await editor.button('Undo').click();
  await editor.button('Undo').click();
  await expect(editor.wires).toHaveCount(4);
  await expect(editor.field('tilted', 'angle')).toHaveCount(0);
  await expect(editor.button('Undo')).toBeDisabled();
});

test('every wire ends on its sockets, also after a node has moved', async ({ editor }) => {
  const start = await centreOf(editor.node('tilted'));
  await editor.dragBy(editor.node('tilted').locator('.name'), 30, -20);
  const end = await centreOf(editor.node('tilted'));
  expect(Math.hypot(end.x - start.x - 30, end.y - start.y + 20)).toBeLessThan(1.5);

  const ends = await editor.wires.evaluateAll((paths: SVGPathElement[]) =>
    paths.flatMap((path) =>
      [0, path.getTotalLength()].map((length) => {
        const { x, y } = path.getPointAtLength(length).matrixTransform(path.getScreenCTM()!);
        return { x, y };
      }),
    ),
  );
  const sockets = await Promise.all((await editor.canvas.locator('.socket.filled').all()).map(centreOf));
  expect(ends).toHaveLength(8);
  for (const { x, y } of ends) expect(Math.min(...sockets.map((s) => Math.hypot(s.x - x, s.y - y)))).toBeLessThan(1);

  await editor.button('Undo').click();
  await expect.poll(() => centreOf(editor.node('tilted'))).toEqual(start);
});

test('deletes nodes with their wires, and undo restores the file exactly', async ({ editor, page }) => {
  const before = await editor.save();
  await editor.select('ring');
  await editor
    .node('tilt')
    .locator('.name')
    .click({ modifiers: ['Shift'] });
  await page.keyboard.press('Delete');
  await expect(editor.nodes).toHaveCount(3);
  await expect(editor.wires).toHaveCount(2);
  await expect(editor.error('tilted')).toContainText('entity');
  await expect(editor.error('section')).toContainText('tilted');
  await expect(editor.result('cut')).toHaveText('plane');
  await page.keyboard.press('ControlOrMeta+z');
  await expect(editor.wires).toHaveCount(4);
  expect(await editor.save()).toEqual(before);
});

test('the palette opens on a double-click, and works from the keyboard', async ({ editor, page }) => {
  const spot = await editor.emptySpot();
  await page.mouse.dblclick(spot.x, spot.y);
  await page.keyboard.type('qqq');
  await expect(page.getByText('No node matches')).toBeVisible();
  await page.getByRole('combobox', { name: 'Search the nodes' }).fill('sphere');
  await page.keyboard.press('ArrowDown');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('Enter');
  await expect(editor.result('sphere')).toHaveText('sphere');
  await expect(editor.node('sphere')).toBeInViewport({ ratio: 1 });
  await expect(editor.eye('sphere')).toHaveAttribute('aria-pressed', 'true');

  const [added, ...others] = (
    await Promise.all((await editor.nodes.all()).map((node) => node.boundingBox()))
  ).reverse();
  for (const box of others) {
    const across = Math.max(box!.x - added!.x - added!.width, added!.x - box!.x - box!.width);
    const down = Math.max(box!.y - added!.y - added!.height, added!.y - box!.y - box!.height);
    expect(Math.max(across, down)).toBeGreaterThan(0);
  }
});

test('wiring into a transform hides the original, in the same undo step', async ({ editor }) => {
  await editor.button('New').click();
  const torus = await editor.add('cyclide.torus');
  const moved = await editor.add('transform.translate');
  await editor.drag(editor.output(torus), editor.node(moved).locator('.name'));
  await expect(editor.result(moved)).toHaveText('torus');
  await expect(editor.eye(torus)).toHaveAttribute('aria-pressed', 'false');
  await editor.button('Undo').click();
  await expect(editor.wires).toHaveCount(0);
  await expect(editor.eye(torus)).toHaveAttribute('aria-pressed', 'true');
});

test('renames, colours and shows a node, and a name stays text', async ({ editor, page }) => {
  await editor.node('ring').locator('.name').dblclick();
  await page.keyboard.type('<b>Ring</b>');
  await page.keyboard.press('Enter');
  await expect(editor.node('ring').locator('.name')).toHaveText('<b>Ring</b>');
  await editor.eye('ring').click();
  await expect(page.getByTestId('viewport')).toHaveAccessibleName(/<b>Ring<\/b>/);
  await editor.node('ring').getByRole('button', { name: 'Colour and opacity' }).click();
  await editor.button('Green').click();
  await page.getByRole('slider', { name: 'Opacity' }).fill('0.5');
  await page.keyboard.press('Escape');
  expect((await editor.save()).nodes.find(({ id }) => id === 'ring')).toMatchObject({
    label: '<b>Ring</b>',
    view: { visible: true, color: '#009e73', opacity: 0.5 },
  });
});

test('the panes resize by their dividers', async ({ editor, page }) => {
  const before = (await editor.canvas.boundingBox())!.width;
  await editor.dragBy(page.getByRole('separator', { name: 'Resize the graph' }), 100, 0);
  await expect.poll(async () => (await editor.canvas.boundingBox())!.width - before).toBeGreaterThan(90);
});

test('a long error keeps clear of the node below, and is shown in full when its node is selected', async ({
  editor,
}) => {
  const hidden = { visible: false };
  await editor.openNodes([
    { id: 'a', type: 'cyclide.torus', view: hidden },
    { id: 'b', type: 'cyclide.torus', inputs: { major: 3 }, view: hidden },
    { id: 'meet', type: 'meet.intersect', inputs: { entities: [{ from: 'a' }, { from: 'b' }] }, view: hidden },
    { id: 'raw', type: 'algebra.inverse', inputs: { entity: { from: 'meet' } }, view: hidden },
    { id: 'moved', type: 'transform.rotate', inputs: { entity: { from: 'meet' } } },
  ]);
  const isCut = (): Promise<boolean> =>
    editor.error('raw').evaluate((message) => message.scrollHeight > message.clientHeight);
  expect(await isCut()).toBe(true);
  const [upper, lower] = (await Promise.all(['raw', 'moved'].map((id) => editor.node(id).boundingBox()))).sort(
    (a, b) => a!.y - b!.y,
  );
  expect(upper!.y + upper!.height).toBeLessThanOrEqual(lower!.y);

  await editor.select('raw');
  await expect.poll(isCut).toBe(false);
});

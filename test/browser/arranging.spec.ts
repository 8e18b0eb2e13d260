import { expect } from '@playwright/test';
import { centreOf, EditorPage, test } from './editor-page';
import { FLAT_START, SMALL_GRAPH } from './graph-nodes';

test.use(FLAT_START);
test.beforeEach(({ editor }) => editor.openNodes(SMALL_GRAPH, 'dcga-2d'));

const positions = async (editor) =>
  Object.fromEntries((await editor.save()).nodes.map(({ id, position }) => [id, position]));

async function boxAround(editor, first, last) {
  const [a, b] = [await editor.node(first).boundingBox(), await centreOf(editor.node(last))];
  await editor.drag({ x: a.x + 30, y: a.y - 20 }, b);
}

test('a box selects, and many nodes move or go in one step', async ({ editor, page }) => {
  await page.keyboard.press('ControlOrMeta+z');
  await expect(editor.nodes).toHaveCount(4);
  await editor.button('Drag to select').click();
  await boxAround(editor, 'disc', 'edge');
  expect(await editor.selected()).toEqual(['disc', 'edge']);
  await editor.button('Drag to select').click();
  await page.keyboard.down('Shift');
  await boxAround(editor, 'size', 'size');
  await page.keyboard.up('Shift');
  expect(await editor.selected()).toEqual(['disc', 'edge', 'size']);

  await editor.dragBy(editor.name('disc'), 0, 40);
  const { size, disc, edge, meet } = await positions(editor);
  expect(size[1]).toBeGreaterThan(30);
  expect([disc[1], edge[1], meet[1]]).toEqual([size[1], size[1] + 260, 120]);
  await editor.undoOnlyStep();
  await page.keyboard.press('x');
  await expect(editor.nodes).toHaveCount(1);
  await editor.undoOnlyStep();
  await expect(editor.wires).toHaveCount(3);
});

test('duplicates keep their sources, and follow the pointer until a click or Escape', async ({ editor, page }) => {
  await editor.menu(editor.name('disc'), 'Duplicate');
  await expect(editor.result('disc-2')).toHaveText('circle');
  await expect(editor.wires).toHaveCount(4);
  await editor.undoOnlyStep();

  await editor.select('size');
  const { x, y } = await centreOf(editor.name('size'));
  for (const finish of [() => page.keyboard.press('Escape'), () => page.mouse.click(x, y + 200)]) {
    await editor.select('size');
    await page.keyboard.press('Shift+D');
    await page.mouse.move(x, y + 200, { steps: 3 });
    await expect(editor.nodes).toHaveCount(5);
    await finish();
  }
  expect((await positions(editor))['size-2'][1]).toBeGreaterThan(200);
  await editor.undoOnlyStep();
  await expect(editor.nodes).toHaveCount(4);

  await page.keyboard.down('Alt');
  await editor.dragBy(editor.name('size'), 0, 200);
  await page.keyboard.up('Alt');
  expect(await positions(editor)).toMatchObject({ size: [0, 0], 'size-2': [0, expect.any(Number)] });
  await editor.undoOnlyStep();
});

test('collapses, bypasses and wires together', async ({ editor, page }) => {
  await editor.select('disc');
  await page.keyboard.press('h');
  await expect(editor.field('disc', 'center x')).toHaveCount(0);
  await expect(editor.wires).toHaveCount(3);
  await editor.menu(editor.name('edge'), 'Bypass');
  await expect(editor.result('meet')).toHaveText('circle');
  expect((await editor.save()).nodes).toMatchObject([{}, { collapsed: true }, { bypassed: true }, {}]);
  await page.keyboard.press('m');
  await editor.name('size').click({ modifiers: ['Shift'] });
  await page.keyboard.press('f');
  await expect(editor.result('meet')).toHaveText('point');
});

test('copies nodes as JSON, and pastes them in another tab as one step', async ({ editor, page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.press('ControlOrMeta+c');
  expect(JSON.parse(await page.evaluate(() => navigator.clipboard.readText())).nodes).toMatchObject(SMALL_GRAPH);

  const other = new EditorPage(await context.newPage());
  await other.visit(FLAT_START.query);
  await other.openNodes([SMALL_GRAPH[0]], 'dcga-3d');
  await other.page.keyboard.press('ControlOrMeta+v');
  await expect(other.result('meet')).toHaveText('point pair');
  await expect(other.notice).toContainText('The graph is now in DCGA of the plane');
  expect(await other.selected()).toEqual(['disc', 'edge', 'meet', 'size-2']);
  await other.undoOnlyStep();
  await other.page.close();

  await editor.select('meet');
  await page.keyboard.press('ControlOrMeta+x');
  await expect(editor.nodes).toHaveCount(3);
  await page.keyboard.press('ControlOrMeta+v');
  await expect(editor.result('meet')).toHaveText('point pair');
  await page.evaluate(() => navigator.clipboard.writeText('y = x^2'));
  await editor.menu(await editor.emptySpot(), 'Paste');
  await expect(editor.result('equation')).toHaveText('parabola');
});

test('a frame carries what it holds, and a note sets Markdown and TeX but no HTML', async ({ editor, page }) => {
  await editor.select('disc');
  await editor.name('edge').click({ modifiers: ['Shift'] });
  await page.keyboard.press('ControlOrMeta+j');
  const frame = page.locator('[data-annotation=frame]');
  await frame.locator('.name').dblclick();
  await page.keyboard.type('Parts\n');
  await editor.dragBy(frame.getByText('Parts'), 0, 30);
  const { size, disc, edge } = await positions(editor);
  expect(disc[1]).toBeGreaterThan(20);
  expect([size[1], edge[1]]).toEqual([0, disc[1] + 260]);
  const { height } = (await frame.boundingBox())!;
  await editor.dragBy(frame.getByRole('button', { name: 'Resize' }), 0, 30);
  expect((await frame.boundingBox())!.height).toBeCloseTo(height + 30, -1);

  await editor.menu(await editor.emptySpot(), 'Add a note');
  await expect(page.getByRole('textbox', { name: 'Note text' })).toBeFocused();
  await page.keyboard.type('**Bold** $x^2$ <img src=x>');
  await page.keyboard.press('Escape');
  const note = page.locator('[data-annotation=note]');
  await expect(note.locator('strong')).toHaveText('Bold');
  await expect(note.locator('.katex')).toBeVisible();
  await expect(note).toContainText('<img src=x>');
});

test('lays out a heap, fits it in view, and steers by the minimap', async ({ editor, page }) => {
  await editor.openNodes(
    SMALL_GRAPH.map((node) => ({ ...node, position: [5, 5] })),
    'dcga-2d',
  );
  await expect.poll(async () => (await positions(editor)).meet).toEqual([5, 5]);
  await editor.button('Lay out automatically').click();
  // The layout library loads on first use.
  await expect.poll(async () => (await positions(editor)).meet).not.toEqual([5, 5]);
  const { size, disc, edge, meet } = await positions(editor);
  expect([size[0] + 168 < disc[0], disc[0] + 168 < meet[0], disc[1] + 100 < edge[1]]).toEqual([true, true, true]);
  await editor.undoOnlyStep();
  await editor.button('Redo').click();

  const minimap = page.getByTestId('minimap');
  await page.keyboard.press('Home');
  await expect(minimap).toHaveCount(0);
  for (let i = 0; i < 5; i++) await page.keyboard.press('+');
  await expect(editor.output('meet')).not.toBeInViewport();
  await minimap.locator('.chosen').click({ force: true });
  await expect(editor.node('meet')).toBeInViewport({ ratio: 0.999 });
  await editor.button('Show the whole graph').click();
  for (const card of await editor.nodes.all()) await expect(card).toBeInViewport({ ratio: 0.999 });
});

test('an entity that is clicked in the picture brings its node into view', async ({ editor, page }) => {
  const far = { id: 'far', type: 'standard.sphere', position: [3000, 0], inputs: { radius: 2 } };
  await editor.openNodes([far, { id: 'near', type: 'point.origin', position: [0, 0] }], 'dcga-2d');
  await expect(editor.node('near')).toHaveAttribute('aria-current', 'true');
  await page.keyboard.press('.');
  await expect(editor.node('far')).not.toBeInViewport();
  const viewport = page.getByTestId('viewport');
  await expect(viewport).toHaveAttribute('data-settled', 'true');
  const { center, pixelSize } = JSON.parse((await viewport.getAttribute('data-camera'))!);
  const { x, y } = await centreOf(viewport);
  await page.mouse.click(x - center[0] / pixelSize, y + (center[1] + 2) / pixelSize);
  await expect(editor.node('far')).toBeInViewport({ ratio: 0.99 });
});

test('the overlay tells recomputed, cached and unwatched nodes apart', async ({ editor, page }) => {
  const spare = await editor.add('input.range');
  await editor.select('meet');
  await editor.button('Show what was recomputed').click();
  await editor.type('size', 'value', '3');
  const activities = page.getByTestId('activity');
  await expect(activities).toHaveText(['Recomputed', 'Recomputed', 'From the cache', 'Recomputed', 'Not watched']);
  await expect(editor.result(spare)).toHaveText('not computed');
  // The slider's end is no part of its result, so the change stops there.
  await editor.node('size').getByRole('button', { name: 'More inputs' }).click();
  await editor.type('size', 'max', '20');
  await expect(activities).toHaveText([
    'Recomputed',
    'From the cache',
    'From the cache',
    'From the cache',
    'Not watched',
  ]);
});

test('a trackpad pans and pinches, and a wheel zooms', async ({ editor, page }) => {
  const box = async () => (await editor.node('size').boundingBox())!;
  const { x, y } = await editor.emptySpot();
  await page.mouse.move(x, y + 40);
  const start = await box();
  await page.mouse.wheel(0, -100);
  await expect.poll(async () => (await box()).width).toBeGreaterThan(1.1 * start.width);
  const zoomed = await box();
  await page.mouse.wheel(-15, -20);
  await expect.poll(async () => Math.round((await box()).y - zoomed.y)).toBe(20);
  expect((await box()).width).toBeCloseTo(zoomed.width);
  await page.keyboard.down('Control');
  await page.mouse.wheel(0, 20);
  await expect.poll(async () => (await box()).width).toBeLessThan(0.9 * zoomed.width);
});

test.describe('with fingers, on a tablet', () => {
  test.use({ hasTouch: true, viewport: { width: 1180, height: 820 } });

  test('moves a node, wires, pans, pinches and holds for the menu', async ({ editor, page }) => {
    const device = await page.context().newCDPSession(page);
    const touch = (type, points) =>
      device.send('Input.dispatchTouchEvent', { type, touchPoints: points.map((point, id) => ({ ...point, id })) });
    const swipe = async (from, to) => {
      await touch('touchStart', from);
      for (const share of [0.3, 0.6, 1]) {
        await touch(
          'touchMove',
          from.map(({ x, y }, i) => ({ x: x + share * (to[i].x - x), y: y + share * (to[i].y - y) })),
        );
      }
      await touch('touchEnd', []);
    };
    const below = ({ x, y }, by) => ({ x, y: y + by });

    const name = await centreOf(editor.name('size'));
    await swipe([name], [below(name, 80)]);
    expect((await positions(editor)).size[1]).toBeGreaterThan(60);
    await swipe([await centreOf(editor.output('size'))], [await centreOf(editor.input('edge', 'distance'))]);
    await expect(editor.result('meet')).toHaveText('point');

    const before = await positions(editor);
    const spot = below(await editor.emptySpot(), 40);
    const start = (await editor.node('disc').boundingBox())!;
    await swipe([spot], [below(spot, 50)]);
    await expect.poll(async () => Math.round((await editor.node('disc').boundingBox())!.y - start.y)).toBe(50);
    const disc = await centreOf(editor.name('disc'));
    await swipe([disc, below(disc, -100)], [below(disc, 30), below(disc, -130)]);
    await expect.poll(async () => (await editor.node('disc').boundingBox())!.width).toBeGreaterThan(1.2 * start.width);
    expect(await positions(editor)).toEqual(before);

    await touch('touchStart', [await centreOf(editor.name('disc'))]);
    await expect(page.getByRole('menu')).toBeVisible();
    await touch('touchEnd', []);
    await page.getByRole('menuitem', { name: 'Delete', exact: true }).tap();
    await expect(editor.node('disc')).toHaveCount(0);
  });
});

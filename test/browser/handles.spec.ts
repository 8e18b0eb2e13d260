import { expect } from '@playwright/test';
import { centreOf } from './editor-page';
import { COLORS, hidden, shown, test } from './picture-page';
import { deselect, Photograph } from './setup/photograph';

const PLANE = { model: 'dcga-2d' };
const near = (value: number, slack = 0.06): unknown => expect.closeTo(value, -Math.log10(2 * slack));
const frame = shown('frame', 'standard.circle', { radius: 4 }, COLORS.blue);

test('a free point is dragged unselected: level, then up by its arrow or with Shift', async ({
  editor,
  page,
  picture,
}) => {
  await picture.open([shown('p', 'point.embed', { position: [1, 1, 1] }), frame]);
  await deselect(page);
  const before = await Photograph.of(page);
  await editor.drag(picture.handle('p: position'), before.placeOf([2, -1.5, 1]));
  const { position } = (await picture.inputs()).p;
  expect(position).toEqual([near(2), near(-1.5), 1]);
  expect(JSON.stringify(position)).not.toMatch(/\.\d{3}/);

  const [x, y] = position as number[];
  const rise = before.placeOf([x, y, 2.5]).y - before.placeOf([x, y, 1]).y;
  await editor.dragBy(page.getByTestId('lift'), 0, rise);
  expect((await picture.inputs()).p.position).toEqual([x, y, near(2.5)]);

  await page.keyboard.down('Shift');
  await editor.drag(picture.handle('p: position'), before.placeOf([x, y, -1]));
  await page.keyboard.up('Shift');
  const after = await Photograph.of(page);
  expect(after.hueAt(after.pixelOf([x, y, -1]))).toBe('red');
  expect(after.eye).toEqual(before.eye);
  expect(await picture.selected()).toEqual([]);
});

test('a drag is one undo step, and Esc cancels it', async ({ editor, page, picture }) => {
  await picture.open([shown('c', 'standard.circle', { center: [0, 0], radius: 2 })], PLANE);
  const at = await picture.flatPlaces();
  await editor.drag(picture.handle('c: radius'), at(1.2, 0.4));
  await editor.drag(picture.handle('c: center'), at(-0.5, 1));
  expect((await picture.inputs()).c).toEqual({ center: [near(-0.5), near(1)], radius: near(1.2) });

  await picture.handle('c: radius').hover();
  await page.mouse.down();
  await page.mouse.move(at(2, 1).x, at(2, 1).y, { steps: 3 });
  await expect(editor.field('c', 'radius')).toHaveValue(/^2\.[45]/);
  await page.keyboard.press('Escape');
  await page.mouse.move(at(1.5, 1).x, at(1.5, 1).y);
  await page.mouse.up();
  expect((await picture.inputs()).c.radius).toEqual(near(1.2));
  expect(await picture.selected()).toEqual(['c']);
  await expect(editor.button('Redo')).toBeDisabled();

  await page.keyboard.press('ControlOrMeta+z');
  expect((await picture.inputs()).c).toEqual({ center: [0, 0], radius: near(1.2) });
  await page.keyboard.press('ControlOrMeta+z');
  expect((await picture.inputs()).c).toEqual({ center: [0, 0], radius: 2 });
  await expect(editor.button('Undo')).toBeDisabled();
});

test('a drag edits the Number, Vector or table behind a wire, and nothing computed', async ({ editor, picture }) => {
  await picture.open(
    [
      hidden('n', 'input.number', { value: 1 }),
      hidden('v', 'input.vector', { x: { from: 'n' }, y: 1 }),
      shown('p', 'point.embed', { position: { from: 'v' } }),
      shown('table', 'input.points', { points: 'x,y\n-2,0\n0,-2' }),
      hidden('twice', 'input.expression', { expression: '2a', parameters: { a: 2 } }),
      shown('c', 'standard.circle', { radius: { from: 'twice' } }),
    ],
    PLANE,
  );
  expect(await picture.handleNames()).toEqual(['p: position', 'table: row 1', 'table: row 2', 'c: center']);
  const at = await picture.flatPlaces();
  await editor.drag(picture.handle('p: position'), at(2, 3));
  await editor.drag(picture.handle('table: row 2'), at(1, -3));
  expect(await picture.inputs()).toMatchObject({
    n: { value: near(2) },
    v: { x: { from: 'n' }, y: near(3) },
    p: { position: { from: 'v' } },
    table: {
      points: [
        [-2, 0],
        [near(1), near(-3)],
      ],
    },
  });
});

test('the first graph is worked in the picture: radii on the tilted torus, its tilt, and the plane', async ({
  editor,
  page,
  picture,
}) => {
  const photo = await Photograph.of(page);
  await picture.click(photo.placeOf([-2.6, 0, 2.1]));
  await editor.drag(picture.handle('ring: minor'), photo.placeOf([0, 3.8, 0]));
  await editor.drag(picture.handle('ring: major'), photo.placeOf([0, 2.5, 0]));
  // A turn of 90° about y takes x to −z.
  await editor.drag(picture.handle('Tilted torus: angle'), photo.placeOf([0, 0, -2]));

  await picture.click(photo.placeOf([1, -4.6, 0.4]));
  await editor.drag(picture.handle('cut: distance'), photo.placeOf([0, 0, -1]));
  await editor.dragBy(picture.handle('cut: normal'), 60, 0);
  const { ring, tilt, cut } = await picture.inputs();
  expect(ring).toEqual({ major: near(2.5), minor: near(0.8) });
  expect(tilt.value).toEqual(near(90, 2));
  expect(cut.distance).toEqual(near(-1));
  const [x, y, z] = cut.normal as number[];
  expect([Math.sign(x), Math.sign(y), Math.sign(z), Math.hypot(x, y, z)]).toEqual([-1, 1, 1, near(1, 0.02)]);
});

test('the keyboard alone reaches a handle and moves it', async ({ page, picture }) => {
  await picture.open([shown('s', 'standard.sphere', { center: [0, 0, 0], radius: 2 })]);
  await page.getByTestId('viewport').focus();
  await page.keyboard.press('Tab');
  await expect(picture.handle('s: center')).toBeFocused();
  const before = await picture.camera();
  for (const key of ['ArrowRight', 'ArrowRight', 'ArrowDown', 'PageUp', 'Tab', 'Shift+ArrowLeft'])
    await page.keyboard.press(key);
  // The step at this zoom is 0.05. On the screen y runs right, and x comes down toward the eye.
  expect((await picture.inputs()).s).toEqual({ center: [0.05, 0.1, 0.05], radius: 1.5 });
  expect(await picture.camera()).toEqual(before);
});

test.describe('under a finger', () => {
  test.use({ hasTouch: true });

  test('a tap selects, and a point moves level and up', async ({ page, picture }) => {
    await picture.open([frame, shown('p', 'point.embed', { position: [1, 1, 0] })]);
    const photo = await Photograph.of(page);
    await picture.touch(photo.placeOf([0, -4, 0]));
    await expect.poll(() => picture.selected()).toEqual(['frame']);
    await picture.touch(photo.placeOf([1, 1, 0]), photo.placeOf([2, 0, 0]), photo.placeOf([2, -2, 0]));
    const lift = await centreOf(picture.handle('p: position').locator('..').getByTestId('lift'));
    const rise = photo.placeOf([2, -2, 2]).y - photo.placeOf([2, -2, 0]).y;
    await picture.touch(lift, { ...lift, y: lift.y + rise / 2 }, { ...lift, y: lift.y + rise });
    expect((await picture.inputs()).p.position).toEqual([near(2), near(-2), near(2)]);
    expect((await Photograph.of(page)).eye).toEqual(photo.eye);
  });
});

test('a list has handles on the item that the inspector shows', async ({ editor, picture }) => {
  await editor.openNodes(
    [
      {
        id: 'table',
        type: 'input.points',
        position: [0, 0],
        inputs: { points: 'x,y\n-2,0\n0,-2\n2,2' },
        view: { visible: false },
      },
      { id: 'c', type: 'standard.sphere', position: [300, 0], inputs: { center: { from: 'table' } } },
    ],
    'dcga-2d',
  );
  await editor.select('c');
  const centres = async () => (await picture.handleNames()).filter((name) => name.includes('center'));
  await expect.poll(centres).toEqual(['c: center 1']);
  await editor.button('Next item').click();
  await expect.poll(centres).toEqual(['c: center 2']);
});

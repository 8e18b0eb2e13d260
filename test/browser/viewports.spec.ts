import { expect } from '@playwright/test';
import { subtract, unit } from '../../engine/numeric/vector';
import { readExample } from '../examples/example-files';
import { FLAT_START } from './graph-nodes';
import { COLORS, shown, test } from './picture-page';
import { deselect, Photograph, viewportOf, type Hue } from './setup/photograph';

test.use({ ...FLAT_START, colorScheme: 'light' });

const balls = [
  shown('near', 'standard.sphere', { center: [3, -2, 0], radius: 1 }),
  shown('far', 'standard.sphere', { center: [-3, 2, 1], radius: 1 }, COLORS.green),
];
const areaOf = (photo: Photograph, hue: Hue): number =>
  photo.pixels().filter((pixel) => photo.hueAt(pixel) === hue).length;

test('four viewports share a context, have their own cameras and entities, and are saved', async ({
  editor,
  page,
  picture,
}) => {
  await picture.open(balls);
  expect(await editor.save()).not.toHaveProperty('viewports');
  for (let i = 0; i < 3; i++) await picture.button(1, 'Add a viewport').click();
  await expect(viewportOf(page)).toHaveCount(4);
  await expect(picture.button(1, 'Add a viewport')).toBeDisabled();
  await expect(page.locator('.scene canvas')).toHaveCount(1);

  await picture.button(2, 'Entities in this viewport').click();
  await page.getByRole('checkbox', { name: 'far' }).uncheck();
  await page.keyboard.press('Escape');
  const untouched = await picture.camera(0);
  const { x, y } = (await viewportOf(page).nth(2).boundingBox())!;
  await editor.drag({ x: x + 30, y: y + 300 }, { x: x + 70, y: y + 330 });
  await deselect(page);
  expect(await picture.camera(0)).toEqual(untouched);

  const photos: Photograph[] = [];
  for (const index of [0, 1, 2, 3]) photos.push(await Photograph.of(page, index));
  expect(photos.map((photo) => photo.hueAt(photo.pixelOf([3, -2, 0.3])))).toEqual(['red', 'red', 'red', 'red']);
  expect(photos.map((photo) => areaOf(photo, 'green') > 0)).toEqual([true, false, true, true]);
  await expect(editor.button('Undo')).toBeDisabled();

  const saved = await editor.save();
  expect(saved.viewports!.map(({ camera }) => camera?.target !== undefined)).toEqual([false, false, true, false]);
  await picture.button(1, 'Close the viewport').click();
  await expect(viewportOf(page)).toHaveCount(3);
  await expect(viewportOf(page).first()).toHaveAccessibleName('3D view of near');
  await picture.open(saved.nodes, { viewports: saved.viewports });
  const back = await Photograph.of(page, 2);
  for (const point of [
    [3, -2, 0],
    [-3, 2, 1],
  ])
    expect(back.pixelOf(point)).toEqual(photos[2].pixelOf(point).map((at) => expect.closeTo(at, 1)));
});

test('buttons and Blender’s keys give axis views, in which size does not depend on depth', async ({
  editor,
  page,
  picture,
}) => {
  await picture.open([...balls, shown('wall', 'standard.plane', { normal: [0, 0, 1], distance: -2 }, COLORS.blue)]);
  await deselect(page);
  const expectFrom = async (direction: number[], orthographic: boolean): Promise<void> => {
    const camera = await picture.camera();
    expect(unit(subtract(camera.eye, camera.target))).toEqual(direction.map((value) => expect.closeTo(value, 9)));
    expect(camera.orthographic).toBe(orthographic);
  };
  for (const [key, direction] of [
    ['7', [0, 0, 1]],
    ['9', [0, 0, -1]],
    ['1', [0, -1, 0]],
    ['9', [0, 1, 0]],
    ['3', [1, 0, 0]],
  ] as const) {
    await page.keyboard.press(key);
    await expectFrom([...direction], true);
  }
  const flat = await Photograph.of(page);
  const disc = Math.PI / flat.pixelSize() ** 2;
  for (const hue of ['red', 'green'] as const) expect(areaOf(flat, hue) / disc).toBeCloseTo(1, 1);
  expect(flat.hueAt(flat.pixelOf([0, 1.3, -2])), 'a plane seen edge on').toBe('blue');

  await viewportOf(page).press('5');
  await expectFrom([1, 0, 0], false);
  const deep = await Photograph.of(page);
  expect(areaOf(deep, 'red') / areaOf(deep, 'green')).toBeGreaterThan(1.3);

  await picture.button(1, 'Top view').click();
  await expectFrom([0, 0, 1], true);
  await picture.button(1, 'Top view').click();
  await expectFrom([0, 0, -1], true);
  await editor.drag(deep.placeOf([0, 0, 4]), deep.placeOf([0, 1, 3]));
  await expect(picture.button(1, 'Orthographic')).toHaveAttribute('aria-pressed', 'false');
  await picture.button(1, 'Orthographic').click();
  expect((await picture.camera()).orthographic).toBe(true);
});

test('labels name the entities beside them, as text', async ({ page, picture }) => {
  await picture.open([{ ...balls[0], label: '<b>Near</b>' }, balls[1]]);
  const tags = page.getByTestId('name-tag');
  await expect(tags).toHaveCount(0);
  await picture.button(1, 'Labels').click();
  const photo = await Photograph.of(page);
  for (const [name, center] of [
    ['<b>Near</b>', [3, -2, 0]],
    ['far', [-3, 2, 1]],
  ] as const) {
    const { x, y, height } = (await tags.filter({ hasText: name }).boundingBox())!;
    const middle = photo.placeOf(center);
    expect(Math.hypot(x - middle.x, y + height - middle.y)).toBeLessThan(1.2 / photo.pixelSize() + 14);
  }
  await viewportOf(page).press('l');
  await expect(tags).toHaveCount(0);
});

test('a mixed graph is seen in space, and a second viewport is flat and keeps its camera', async ({
  editor,
  page,
  picture,
}) => {
  await picture.open([balls[0], shown('oval', 'conic.ellipse', { model: 'dcga-2d' }, COLORS.blue)]);
  await picture.button(1, 'Add a viewport').click();
  await expect(viewportOf(page).first()).toHaveAccessibleName('3D view of near, oval');
  await expect(viewportOf(page).last()).toHaveAccessibleName('2D view of oval');
  const fitted = await picture.camera(1);
  await picture.button(2, 'oval: center').hover();
  await page.mouse.wheel(0, -300);
  await expect.poll(async () => (await editor.save()).viewports![1].camera?.reach).toBeGreaterThan(0);
  const zoomed = await picture.camera(1);
  expect(zoomed.pixelSize).toBeLessThan(0.8 * fitted.pixelSize);
  const { nodes, viewports } = await editor.save();
  await picture.open(nodes, { viewports });
  expect((await picture.camera(1)).pixelSize / zoomed.pixelSize).toBeCloseTo(1, 3);

  await editor.add('standard.sphere');
  await expect(viewportOf(page).first()).toHaveAccessibleName('3D view of near, oval, Sphere');
  await expect(viewportOf(page).last()).toHaveAccessibleName('2D view of oval');
  await picture.button(2, 'Entities in this viewport').click();
  await page.getByRole('checkbox', { name: 'near' }).check();
  await expect(viewportOf(page).last()).toHaveAccessibleName('3D view of near, oval');
});

test('an intersection shows its components, all together or one by one', async ({ page, picture }) => {
  await picture.open(readExample('easter-14-ellipsoid-and-plane').nodes, {
    viewports: [{ hidden: ['turned', 'cut'] }],
  });
  const bar = page.getByRole('group', { name: 'Components of Intersection' });
  const plain = await Photograph.of(page);
  await picture.button(1, 'Components').click();
  await expect(bar).toContainText('all 10');
  await picture.button(1, 'Next component').click();
  await expect(bar).toContainText('1 of 10: elliptic cylinder');
  const cylinder = await Photograph.of(page);
  expect(cylinder.changesFrom(plain).length).toBeGreaterThan(20_000);
  await picture.button(1, 'Previous component').dblclick();
  await expect(bar).toContainText('10 of 10: cone');
  await viewportOf(page).press('c');
  await expect(picture.button(1, 'Components')).toHaveAttribute('aria-pressed', 'false');
  expect((await Photograph.of(page)).changesFrom(plain)).toEqual([]);
});

test('every viewport and camera comes back after the context is lost', async ({ editor, page, picture }) => {
  await picture.open(balls, { viewports: [{}, { camera: { azimuth: 0, elevation: 0, orthographic: true } }] });
  const first = await Photograph.of(page);
  await editor.drag(first.placeOf([0, 0, 3]), first.placeOf([0, 1, 2]));
  await picture.camera();
  const before = [await Photograph.of(page, 0), await Photograph.of(page, 1)];
  const alerts = page.getByText('The browser reset its graphics');
  for (const isGivenBack of [true, false]) {
    const control = await page
      .locator('.scene canvas')
      .evaluateHandle((canvas: HTMLCanvasElement) => canvas.getContext('webgl2')!.getExtension('WEBGL_lose_context')!);
    await control.evaluate((extension) => extension.loseContext());
    await expect(alerts).toHaveCount(2);
    if (isGivenBack) await control.evaluate((extension) => extension.restoreContext());
    else await picture.button(2, 'Restart the picture').click();
    await expect(alerts).toHaveCount(0);
    for (const index of [0, 1])
      expect((await Photograph.of(page, index)).changesFrom(before[index]).slice(0, 10)).toEqual([]);
  }
});

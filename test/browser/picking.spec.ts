import { expect } from '@playwright/test';
import { FLAT_START } from './graph-nodes';
import { COLORS, hidden, shown, test } from './picture-page';
import { deselect, Photograph } from './setup/photograph';

test.use({ ...FLAT_START, colorScheme: 'light' });

test('a click selects the nearest surface, curve or point, and again what is behind it', async ({ page, picture }) => {
  await picture.open([
    shown('far', 'standard.sphere', { center: [-3, -2, -2], radius: 3 }),
    shown('near', 'standard.sphere', { center: [3, 2, 2], radius: 1.5 }),
    shown('ring', 'standard.circle', { radius: 5 }),
    shown('origin', 'point.origin'),
  ]);
  const photo = await Photograph.of(page);
  const clickOn = async (point: number[], expected: string[]): Promise<void> => {
    await picture.click(photo.placeOf(point));
    await expect.poll(() => picture.selected()).toEqual(expected);
  };
  await clickOn([0, 3, 7], []);
  await clickOn([0, 0, 0], ['origin']);
  await clickOn([3, 1.4, 1.3], ['near']);
  await clickOn([3, 1.4, 1.3], ['far']);
  await clickOn([0, 5, 0], ['ring']);
  await page.keyboard.down('Shift');
  await clickOn([3, 1.4, 1.3], ['near', 'ring']);
  await clickOn([0, -5, 0], ['near']);
  await clickOn([0, 3, 7], ['near']);
});

test('a selected surface gets an outline and a selected curve a band, and an orbit keeps them', async ({
  editor,
  page,
  picture,
}) => {
  await picture.open(
    [shown('ball', 'standard.sphere', { radius: 2 }, COLORS.green), shown('ring', 'standard.circle', { radius: 4 })],
    { viewports: [{ guides: false, camera: { azimuth: -90, elevation: 90, orthographic: true } }] },
  );
  await deselect(page);
  const plain = await Photograph.of(page);
  const [cx, cy] = plain.pixelOf([0, 0, 0]);
  for (const [id, radius, leastWidth] of [
    ['ball', 2, 2],
    ['ring', 4, 7],
  ] as const) {
    await editor.select(id);
    await picture.camera();
    const radii = (await Photograph.of(page))
      .changesFrom(plain)
      .map(([x, y]) => Math.hypot(x + 0.5 - cx, y + 0.5 - cy));
    const expected = radius / plain.pixelSize();
    expect(radii.length / (2 * Math.PI * expected), `width of the mark on ${id}`).toBeGreaterThan(leastWidth);
    expect(radii.filter((found) => Math.abs(found - expected) > 8)).toEqual([]);
  }
  await editor.drag(plain.placeOf([3, -3.5, 0]), plain.placeOf([1, -4.5, 0]));
  expect((await picture.camera()).eye).not.toEqual(plain.eye);
  expect(await picture.selected()).toEqual(['ring']);
});

test('in the plane a click selects a curve or a point, which gets a band', async ({ page, picture }) => {
  await picture.open(
    [
      shown('oval', 'conic.ellipse', { radii: [3, 2] }),
      hidden('h', 'standard.circle', { radius: 1 }),
      shown('p', 'point.embed', { position: [1, 1] }),
    ],
    { model: 'dcga-2d', viewports: [{ guides: false }] },
  );
  const at = await picture.flatPlaces();
  const { x, y } = at(-3, 0);
  const beside = (): Promise<Buffer> => page.screenshot({ clip: { x: x + 2.5, y, width: 1, height: 1 } });
  const plain = await beside();
  await picture.click({ x: x + 3, y });
  expect(await picture.selected()).toEqual(['oval']);
  await expect.poll(async () => (await beside()).equals(plain)).toBe(false);
  await picture.click(at(1, 1));
  expect(await picture.selected()).toEqual(['p']);
  await expect.poll(async () => (await beside()).equals(plain)).toBe(true);
  await picture.click(at(-1, 0));
  expect(await picture.selected()).toEqual([]);
});

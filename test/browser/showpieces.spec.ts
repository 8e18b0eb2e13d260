import { expect } from '@playwright/test';
import { COLORS, shown, test } from './picture-page';
import { deselect, Photograph, viewportOf } from './setup/photograph';

test.use({ query: '?example=plane-1-circle-inversion', viewport: { width: 1100, height: 640 } });

const solid = (id: string, equation: string): object => ({
  id,
  type: 'extract.equation',
  inputs: { equation },
  view: { visible: true, color: COLORS.blue, opacity: 1 },
});
const from = (azimuth: number, elevation: number, reach: number): object => ({
  viewports: [{ guides: false, camera: { target: [0, 0, 0], reach, azimuth, elevation, orthographic: true } }],
});
const brightness = (color: number[]): number => color[0] + color[1] + color[2];

test.describe('at rest', () => {
  test.use({ drawing: 'everything' });

  test('a solid surface has its colour outside and another inside, whatever its equation’s sign', async ({
    page,
    picture,
  }) => {
    for (const equation of ['x^2 + y^2 = 1', '1 = x^2 + y^2']) {
      await picture.open([solid('pipe', equation)], from(0, 0, 4));
      expect((await Photograph.of(page)).hueAt((await Photograph.of(page)).pixelOf([1, 0, 0]))).toBe('blue');
    }
    await picture.open([solid('bowl', 'z = (x^2 + y^2)/4')], from(0, 90, 3));
    const photograph = await Photograph.of(page);
    const [red, green, blue] = photograph.colorAt(photograph.pixelOf([0, 0, 0]));
    expect(Math.min(red, green)).toBeGreaterThan(blue + 30);
  });

  test('a hollow is darker than an open place that faces the same way', async ({ page, picture }) => {
    // Two balls, nearly, of one quartic. The small one's top lies close under the large one's side.
    await picture.open([solid('pair', '(x^2 + y^2 + z^2 - 4)((x - 2.3)^2 + y^2 + (z + 1.4)^2 - 0.25) = 0.01')], {
      model: '4cga-3d',
      ...from(0, 90, 3),
    });
    const photograph = await Photograph.of(page);
    const [open, hollow] = [
      [0, 0, 2],
      [2.3, 0, -0.9],
    ].map((top) => brightness(photograph.colorAt(photograph.pixelOf(top))));
    expect(hollow).toBeLessThan(0.9 * open);
  });
});

test.describe('with one sample', () => {
  test.use({ drawing: 'one sample' });

  test('an outline keeps to the silhouette where a surface bends sharply', async ({ editor, page, picture }) => {
    await picture.open([shown('dot', 'point.embed', { position: [0, 0, 9] }), solid('box', 'x^8 + y^8 + z^8 = 1')], {
      model: '8cga-3d',
      ...from(45, 35, 14),
    });
    await editor.select('box');
    const outlined = await Photograph.of(page);
    await deselect(page);
    const plain = await Photograph.of(page);
    const changed = plain
      .pixels()
      .filter((pixel) => Math.abs(brightness(plain.colorAt(pixel)) - brightness(outlined.colorAt(pixel))) > 30);
    const isNearEdge = ([x, y]) =>
      [
        [-6, 0],
        [6, 0],
        [0, -6],
        [0, 6],
        [4, 4],
        [-4, 4],
        [4, -4],
        [-4, -4],
      ].some(([dx, dy]) => plain.colorAt([x + dx, y + dy])[0] > 240);
    expect(changed.length).toBeGreaterThan(100);
    expect(changed.filter((pixel) => !isNearEdge(pixel))).toEqual([]);
  });
});

test('the view follows a figure that outgrows it, and comes back with it', async ({ editor, page, picture }) => {
  await picture.open(
    [
      { id: 'size', type: 'input.number', inputs: { value: 2 } },
      shown('disc', 'standard.sphere', { radius: { from: 'size' } }),
    ],
    { model: 'dcga-2d' },
  );
  const { width, height } = (await viewportOf(page).boundingBox())!;
  const reach = async (): Promise<number> =>
    (JSON.parse((await viewportOf(page).getAttribute('data-camera'))!).pixelSize * Math.min(width, height)) / 2;
  await editor.type('size', 'value', '12');
  await expect.poll(reach).toBeGreaterThan(12);
  await editor.type('size', 'value', '3');
  await expect.poll(reach).toBeCloseTo(3.75, 1);
});

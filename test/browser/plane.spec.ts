import { expect } from '@playwright/test';
import { test as base } from './editor-page';
import { PlanePage, type Pair, type PlanePicture } from './plane-page';

const test = base.extend<{ plane: PlanePage }>({ plane: ({ editor }, use) => use(new PlanePage(editor)) });

const PEN = 2;
const between = (from: number, to: number, count: number): number[] =>
  Array.from({ length: count + 1 }, (_, i) => from + ((to - from) * i) / count);
const circle = (center: Pair, radius: number): object => ({
  id: 'circle',
  type: 'standard.circle',
  inputs: { center, radius },
});
const onCircle = ([x, y]: Pair, radius: number, angles = between(0, 2 * Math.PI, 60)): Pair[] =>
  angles.map((angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]);

/** A disc about a point of a smooth curve holds a stripe of the pen's width, and the stripe runs through the point. */
function expectEvenStroke(picture: PlanePicture, points: readonly Pair[]): void {
  const seen = points.filter((point) => picture.holds(point));
  expect(seen.length).toBeGreaterThan(10);
  for (const point of seen) {
    const { area, offset } = picture.inkAround(point, 5);
    expect(Math.abs(area / 10 - PEN), `width at ${point}`).toBeLessThan(0.3);
    expect(offset, `place of ${point}`).toBeLessThan(0.75);
  }
}

/** The ink is on these dense samples of the true curve, and nowhere else. */
function expectExactly(picture: PlanePicture, samples: readonly Pair[]): void {
  const seen = samples.filter((point) => picture.holds(point));
  expect(seen.length).toBeGreaterThan(100);
  expect(seen.filter((point) => picture.inkAround(point, 1).area < 1)).toEqual([]);
  const isStray = ([x, y]: Pair): boolean => seen.every(([u, v]) => Math.hypot(x - u, y - v) > 3 * picture.pixelSize);
  expect(picture.inkedPoints().filter((point) => picture.holds(point) && isStray(point))).toEqual([]);
}

function expectCircleAtEveryZoom(): void {
  test('a circle keeps its width and its place at every zoom', async ({ plane }) => {
    expectEvenStroke(await plane.show([circle([1, -2], 3)]), onCircle([1, -2], 3));
    const [point] = onCircle([1, -2], 3, [0.7]);
    for (const factor of [0.2, 100, 1000]) {
      const picture = await plane.zoom(point, factor);
      const reach = Math.min(Math.PI, picture.span[0] / 3);
      expectEvenStroke(picture, onCircle([1, -2], 3, between(0.7 - reach, 0.7 + reach, 60)));
    }
  });
}

expectCircleAtEveryZoom();

test.describe('on a dense screen', () => {
  test.use({ deviceScaleFactor: 2 });
  expectCircleAtEveryZoom();

  test('the canvas has a pixel for each of the screen’s', async ({ plane }) => {
    await plane.show([circle([0, 0], 1)]);
    await expect(plane.canvas).toHaveAttribute('height', String(2 * (await plane.box()).height));
  });
});

test('a traced curve is as even, however close the look', async ({ plane }) => {
  const ellipse = (angles: number[]): Pair[] => angles.map((t) => [3 * Math.cos(t), 2 * Math.sin(t)]);
  expectEvenStroke(await plane.showEquation('x^2/9 + y^2/4 = 1'), ellipse(between(0, 6.28, 60)));
  const close = await plane.zoom(ellipse([1])[0], 2000);
  expectEvenStroke(close, ellipse(between(1 - close.span[0] / 3, 1 + close.span[0] / 3, 60)));
});

test('Fit frames the tiny, the huge and the far away', async ({ plane }) => {
  const cases: [Pair, number][] = [
    [[0, 0], 0.001],
    [[0, 0], 1000],
    [[1000, -500], 0.5],
  ];
  for (const [center, radius] of cases) {
    const picture = await plane.show([circle(center, radius)]);
    expect((2 * radius) / picture.span[0]).toBeGreaterThan(0.7);
    expect(onCircle(center, radius).every((point) => picture.holds(point))).toBe(true);
    expectEvenStroke(picture, onCircle(center, radius));
  }
});

test('a cusp is drawn to its tip, and no further', async ({ plane }) => {
  const cusp = ({ span }: PlanePicture): Pair[] =>
    between(-Math.sqrt(span[0]), Math.sqrt(span[0]), 8000).map((t) => [1 + t * t, 1 + t ** 3]);
  const fitted = await plane.showEquation('(y - 1)^2 = (x - 1)^3');
  expectExactly(fitted, cusp(fitted));
  const close = await plane.zoom([1, 1], 40);
  expectExactly(close, cusp(close));
});

test('both branches run through a crossing', async ({ plane }) => {
  const node = (ts: number[]): Pair[] => ts.map((t) => [t * t - 1, t * (t * t - 1)]);
  expectExactly(await plane.showEquation('y^2 = x^2 (x + 1)'), node(between(-2.5, 2.5, 12000)));
  const close = await plane.zoom([0, 0], 1000);
  const reach = close.span[0];
  expectExactly(close, node([-1, 1].flatMap((t) => between(t - reach, t + reach, 4000))));
});

test('an isolated point is a dot', async ({ plane }) => {
  for (const [x, y] of [
    [2, 1],
    [0, 0],
  ]) {
    const picture = await plane.showEquation(`(y - ${y})^2 = (x - ${x})^2 (x - ${x} - 1)`);
    const { area, offset } = picture.inkAround([x, y], 10);
    expect(area).toBeGreaterThan(30);
    expect(offset).toBeLessThan(0.75);
    expect(picture.inkAround([x + 0.5, y], 10).area).toBeLessThan(1);
  }
});

test('a repeated factor, where the sign never changes, is drawn once', async ({ plane }) => {
  expectEvenStroke(await plane.showEquation('(x^2 + y^2 - 4)^2 = 0'), onCircle([0, 0], 2));
  const line = between(-1, 1, 40).map((x): Pair => [x, x / 2]);
  expectEvenStroke(await plane.showEquation('(2y - x)^2 (x - 3) = 0'), line);
});

test('close branches are told apart', async ({ plane }) => {
  // The two halves of this hyperbola pass 0.002 apart.
  await plane.showEquation('(y^2 - x^2 - 0.000001) (x - 2) = 0');
  const close = await plane.zoom([0, 0], 50);
  const reach = close.span[0];
  expect(0.002 / close.pixelSize).toBeGreaterThan(5);
  expect(close.inkAt([0, 0])).toBeLessThan(0.1);
  const halves = [-1, 1].flatMap((sign) =>
    between(-reach, reach, 4000).map((x): Pair => [x, sign * Math.hypot(x, 0.001)]),
  );
  expectExactly(close, halves);
});

test('an oval a thousandth of the view wide leaves a dot, and opens on zooming in', async ({ plane }) => {
  const far = await plane.showEquation('y^2 = (x - 1) (x^2 - 0.000001)');
  expect(0.002 / far.span[0]).toBeLessThan(0.001);
  expect(far.inkAround([0, 0], 6).area).toBeGreaterThan(8);
  expect(far.inkAt([0, 0])).toBeGreaterThan(0.9);
  // So near the origin, x − 1 is −1 and the oval is a circle.
  expectEvenStroke(await plane.zoom([0, 0], 500), onCircle([0, 0], 0.001));
});

test('a handle point is marked only on request', async ({ editor, plane }) => {
  const inverse = [
    { id: 'ellipse', type: 'conic.ellipse', inputs: { center: [1, 1], radii: [3, 2] } },
    circle([1.5, 1], 2),
    { id: 'inverse', type: 'transform.reflect', inputs: { entity: { from: 'ellipse' }, mirror: { from: 'circle' } } },
  ];
  expect((await plane.show(inverse)).inkAround([1.5, 1], 10).area).toBeLessThan(1);
  await editor.button('Handle points').click();
  const { area, offset } = (await plane.picture()).inkAround([1.5, 1], 10);
  expect(area).toBeGreaterThan(25);
  expect(offset).toBeLessThan(0.75);
  await editor.button('Handle points').click();
  expect((await plane.picture()).inkAround([1.5, 1], 10).area).toBeLessThan(1);
});

test('a drag pans, the wheel zooms about the pointer, and Fit returns', async ({ editor, plane }) => {
  const home = await plane.show([circle([0, 0], 2)]);
  await editor.dragBy(plane.canvas, 60, -40);
  const moved = await plane.picture();
  expect(moved.center[0] / home.pixelSize).toBeCloseTo(-60, 0);
  expect(moved.center[1] / home.pixelSize).toBeCloseTo(-40, 0);
  expectEvenStroke(moved, onCircle([0, 0], 2));

  const close = await plane.zoom([-2, 0], 3);
  expect(moved.pixelSize / close.pixelSize).toBeCloseTo(3, 1);
  const [before, after] = await Promise.all([moved, close].map((picture) => plane.placeOf([-2, 0], picture)));
  expect(Math.hypot(before.x - after.x, before.y - after.y)).toBeLessThan(3);

  await editor.button('Fit').click();
  expect(await plane.picture()).toMatchObject({ center: home.center, pixelSize: home.pixelSize });
});

test('two fingers pinch about their middle', async ({ page, plane }) => {
  const home = await plane.show([circle([0, 0], 2)]);
  const { x, y } = await plane.placeOf([1, 1], home);
  const session = await page.context().newCDPSession(page);
  const fingers = (gap: number): { x: number; y: number; id: number }[] =>
    [-1, 1].map((side, id) => ({ x: x + side * gap, y, id }));
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: fingers(40) });
  for (const gap of [60, 80])
    await session.send('Input.dispatchTouchEvent', { type: 'touchMove', touchPoints: fingers(gap) });
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] });
  const pinched = await plane.picture();
  expect(home.pixelSize / pinched.pixelSize).toBeCloseTo(2, 2);
  const after = await plane.placeOf([1, 1], pinched);
  expect(Math.hypot(after.x - x, after.y - y)).toBeLessThan(2);
});

test('an edit redraws without moving the camera, and says when nothing is real', async ({ page, editor, plane }) => {
  const inputs = { equation: 'x^2 + y^2 = a', parameters: { a: 4 } };
  const home = await plane.show([{ id: 'curve', type: 'extract.equation', inputs }]);
  await editor.type('curve', 'a', '-1');
  await expect(page.getByRole('status').filter({ hasText: 'has no real points' })).toBeVisible();
  expect((await plane.picture()).inkedPoints()).toEqual([]);
  await editor.type('curve', 'a', '1');
  const smaller = await plane.picture();
  expect(smaller.pixelSize).toBe(home.pixelSize);
  expectEvenStroke(smaller, onCircle([0, 0], 1));
});

test('a settled picture asks for no more frames', async ({ page, plane }) => {
  await plane.show([circle([0, 0], 2)]);
  await page.evaluate(() => document.fonts.ready);
  const requests = await page.evaluate(async () => {
    let count = 0;
    const request = requestAnimationFrame;
    window.requestAnimationFrame = (callback) => (count++, request(callback));
    await new Promise((resolve) => setTimeout(resolve, 400));
    return count;
  });
  expect(requests).toBe(0);
});

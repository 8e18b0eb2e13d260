import { expect, type Page } from '@playwright/test';
import { emptyDocument, type GraphNode } from '../../engine/document/types';
import { figuresOf } from '../../engine/geometry/draw/figures-of-locus';
import { framingOf } from '../../engine/geometry/draw/framing';
import { expandEquation } from '../../engine/language/domains/equation-values';
import { NAMED_SURFACES } from '../../engine/models/named-surfaces';
import { findModel } from '../../engine/models/registry';
import { signChanges } from '../../engine/numeric/roots';
import { addScaled, cross, distance, dot, norm, subtract, type Vector } from '../../engine/numeric/vector';
import { FLAT_START } from './graph-nodes';
import { test } from './setup/drawing';
import { deselect, Photograph, viewportOf, type Hue, type Pixel } from './setup/photograph';

const COLORS = { red: '#e00000', green: '#00c000', blue: '#0000e0' };

const hidden = (id: string, type: string, inputs: GraphNode['inputs']): GraphNode => ({
  id,
  type,
  inputs,
  view: { visible: false },
});
const shown = (node: GraphNode, hue: Hue, opacity?: number): GraphNode => ({
  ...node,
  view: { visible: true, color: COLORS[hue], opacity },
});
const torus = (major: number, minor: number): GraphNode => hidden('ring', 'cyclide.torus', { major, minor });
const sphere = (id: string, center: Vector, radius: number): GraphNode =>
  hidden(id, 'standard.sphere', { center, radius });
const plane = (id: string, normal: Vector, distance: number): GraphNode =>
  hidden(id, 'standard.plane', { normal, distance });
const meet = (a: string, b: string): GraphNode =>
  hidden('section', 'meet.intersect', { entities: [{ from: a }, { from: b }] });
const dual = (from: string): GraphNode => hidden(`dual-${from}`, 'algebra.dual', { entity: { from } });

const turn = (count: number): number[] => Array.from({ length: count }, (_, i) => (2 * Math.PI * i) / count);
const levelCircle = (radius: number, z: number, count = 360): Vector[] =>
  turn(count).map((angle) => [radius * Math.cos(angle), radius * Math.sin(angle), z]);

async function open(page: Page, ...nodes: GraphNode[]): Promise<void> {
  const labelled = nodes.map((node) => ({ ...node, label: `Test ${node.id}` }));
  const buffer = Buffer.from(JSON.stringify({ ...emptyDocument(), nodes: labelled }));
  await page.getByTestId('open-graph').setInputFiles({ name: 'test.graph.json', mimeType: 'application/json', buffer });
  const visible = labelled.filter(({ view }) => view?.visible).map(({ label }) => label);
  await expect(viewportOf(page)).toHaveAttribute('aria-label', `3D view of ${visible.join(', ')}`);
}

/** The figures alone, so that every pixel that is not background is theirs. */
async function photograph(page: Page, ...nodes: GraphNode[]): Promise<Photograph> {
  await open(page, ...nodes);
  await page.getByRole('button', { name: 'Axes and grid', pressed: true }).click();
  await deselect(page);
  return Photograph.of(page);
}

/** How far a ray passes outside a shape. It is negative for a ray that goes in. */
type Clearance = (eye: Vector, ray: Vector) => number;

const sphereClearance =
  (center: Vector, radius: number): Clearance =>
  (eye, ray) =>
    norm(cross(subtract(center, eye), ray)) - radius;

/** A torus is all points within `minor` of its core circle. This needs no quartic, unlike the app. */
function torusClearance(center: Vector, major: number, minor: number): Clearance {
  const core = levelCircle(major, 0, 1000);
  const stride = 25;
  /** No point of the core is further than this from the nearest of every `stride`th. */
  const slack = (Math.PI * major * stride) / core.length;
  const rough = new Float64Array(core.length / stride);
  return (eye, [a, b, c]) => {
    const [ex, ey, ez] = subtract(eye, center);
    const gapAt = (i: number): number => {
      const point = core[(i + core.length) % core.length];
      const x = point[0] - ex;
      const y = point[1] - ey;
      return Math.sqrt(Math.max(0, x * x + y * y + ez * ez - (x * a + y * b - ez * c) ** 2));
    };
    let least = Infinity;
    for (let i = 0; i < rough.length; i++) least = Math.min(least, (rough[i] = gapAt(i * stride)));
    for (let i = 0; i < rough.length; i++) {
      if (rough[i] - slack < least) for (let j = -12; j <= 12; j++) least = Math.min(least, gapAt(i * stride + j));
    }
    return least - minor;
  };
}

/** Every pixel more than 1.5 pixels from the true outline is on the right side of it, and none inside is a speck. */
function expectSilhouette(photo: Photograph, clearance: Clearance): void {
  const pixelSize = photo.pixelSize();
  const background = String(photo.colorAt([2, 2]));
  const inside: Pixel[] = [];
  const strays: Pixel[] = [];
  for (const pixel of photo.pixels()) {
    const gap = clearance(photo.eye, photo.rayAt(pixel)) / pixelSize;
    if (gap < -1.5) inside.push(pixel);
    else if (gap > 1.5 && String(photo.colorAt(pixel)) !== background) strays.push(pixel);
  }
  expect(inside.length, 'pixels covered').toBeGreaterThan(10_000);
  expect(strays.slice(0, 10), 'marks outside').toEqual([]);
  expect(inside.filter((pixel) => photo.hueAt(pixel) !== 'green').slice(0, 10), 'holes').toEqual([]);
  expect(inside.filter((pixel) => isSpeck(photo, pixel)).slice(0, 10), 'specks').toEqual([]);
}

/** Lighter or darker than all eight neighbours. One bad ray among a pixel's samples is enough for that. */
function isSpeck(photo: Photograph, [x, y]: Pixel): boolean {
  const brightness = (dx: number, dy: number): number => photo.colorAt([x + dx, y + dy]).reduce((a, b) => a + b);
  const around = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].flatMap((dy) => (dx || dy ? brightness(dx, dy) : [])));
  return brightness(0, 0) > Math.max(...around) + 12 || brightness(0, 0) < Math.min(...around) - 12;
}

/** The hue is at every one of the points, and nowhere else than within a pen's reach of them. */
function expectMarks(photo: Photograph, hue: Hue, points: Vector[], reach: number): void {
  const places = points.map((point) => photo.pixelOf(point));
  expect(places.filter((place) => photo.hueAt(place) !== hue).slice(0, 10), `gaps in ${hue}`).toEqual([]);
  const marks = photo.pixels().filter((pixel) => photo.hueAt(pixel) === hue);
  const strays = marks.filter(([x, y]) => !places.some(([u, v]) => Math.hypot(x + 0.5 - u, y + 0.5 - v) < reach));
  expect(strays.slice(0, 10), `stray ${hue}`).toEqual([]);
}

test.use({ drawing: 'everything', colorScheme: 'light', viewport: { width: 1280, height: 640 } });

let problems: string[];
test.beforeEach(async ({ page }) => {
  problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (message.type() === 'error' || message.text().includes('INVALID_')) problems.push(message.text());
  });
  await page.goto(FLAT_START.query);
});
test.afterEach(() => expect(problems).toEqual([]));

test.describe('surfaces', () => {
  for (const { name, size, offset } of [
    { name: 'at the origin', size: 1, offset: [0, 0, 0] },
    { name: 'at (10, 10, 10)', size: 1, offset: [10, 10, 10] },
    { name: '400 units away', size: 1, offset: [400, 0, 0] },
    { name: 'a thousandth of the size', size: 0.001, offset: [0, 0, 0] },
    { name: 'a thousand times the size', size: 1000, offset: [0, 0, 0] },
  ]) {
    test(`a torus ${name} has its analytic silhouette and no speckle`, async ({ page }) => {
      const moved = hidden('moved', 'transform.translate', { entity: { from: 'ring' }, offset });
      const photo = await photograph(page, torus(4 * size, size), shown(moved, 'green', 1));
      expectSilhouette(photo, torusClearance(offset, 4 * size, size));
    });
  }

  for (const [model, name] of [
    ['tcga-3d', 'clebsch'],
    ['6cga-3d', 'barth'],
    ['8cga-3d', 'chmutov'],
  ]) {
    test(`${name} covers the pixels whose rays meet it in float64`, async ({ page }) => {
      const photo = await photograph(page, shown(hidden('surface', 'surface.named', { name, model }), 'green', 1));
      const polynomial = expandEquation(NAMED_SURFACES[name], new Map(), 3);
      const { locus } = findModel(model)!.fromPolynomial(polynomial);
      const [{ ball }] = figuresOf(locus, framingOf([locus])!.clip);
      const background = String(photo.colorAt([2, 2]));
      const meets = (pixel: Pixel): boolean => {
        const ray = photo.rayAt(pixel);
        const middle = addScaled(photo.eye, ray, dot(subtract(ball.center, photo.eye), ray));
        const reach = Math.sqrt(ball.radius ** 2 - distance(middle, ball.center) ** 2);
        return (
          reach > 0 &&
          signChanges(polynomial.inFrame(middle, [ray]).along([1]), reach).some((root) => Math.abs(root) < reach)
        );
      };
      const hits = new Map(photo.pixels().map((pixel) => [String(pixel), meets(pixel)]));
      const isClear = ([x, y]: Pixel): boolean =>
        [-1, 0, 1].every((dx) =>
          [-1, 0, 1].every((dy) => hits.get(String([x + dx, y + dy])) === hits.get(String([x, y]))),
        );
      const judged = photo.pixels().filter(isClear);
      const inside = judged.filter((pixel) => hits.get(String(pixel)));
      expect(inside.length, 'pixels covered').toBeGreaterThan(10_000);
      // The inner side of a green surface is magenta, and a pixel on the edge between the sides mixes the two.
      const sideAt = (pixel: number[]): string | undefined => {
        const [red, green, blue] = photo.colorAt(pixel);
        return Math.min(red, blue) - green > 30 ? 'inner' : photo.hueAt(pixel) === 'green' ? 'outer' : undefined;
      };
      const isOnEdge = ([x, y]: number[]): boolean => {
        const around = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dy) => sideAt([x + dx, y + dy])));
        return around.includes('inner') && around.includes('outer') && String(photo.colorAt([x, y])) !== background;
      };
      const holes = inside.filter((pixel) => !sideAt(pixel) && !isOnEdge(pixel));
      expect(
        holes.slice(0, 10).map((pixel) => `${pixel}: ${photo.colorAt(pixel)}`),
        `${holes.length} holes in ${background}`,
      ).toEqual([]);
      // A node's cones can be thinner than a pixel, and so be met by a sample but by no pixel's centre.
      const strays = judged.filter((pixel) => !hits.get(String(pixel)) && String(photo.colorAt(pixel)) !== background);
      expect(strays.length, 'marks outside').toBeLessThan(inside.length / 1000);
    });
  }

  test('an inverse of too high a degree is not drawn, and the picture says so', async ({ page }) => {
    const model = '6cga-3d';
    const inverse = hidden('inverse', 'transform.reflect', { entity: { from: 'surface' }, mirror: { from: 'ball' } });
    const photo = await photograph(
      page,
      hidden('surface', 'surface.named', { name: 'barth', model }),
      hidden('ball', 'standard.sphere', { center: [0.3, 0, 0], model }),
      shown(inverse, 'green', 1),
    );
    await expect(page.getByText('Test inverse cannot be drawn: its degree is above 8')).toBeVisible();
    expect(photo.pixels().filter((pixel) => photo.hueAt(pixel) === 'green')).toEqual([]);
  });

  test('a standard sphere is round', async ({ page }) => {
    const photo = await photograph(page, shown(sphere('ball', [1, -2, 3], 2), 'green', 1));
    expectSilhouette(photo, sphereClearance([1, -2, 3], 2));
  });

  test('a torus in OPNS form is the same torus', async ({ page }) => {
    const photo = await photograph(page, torus(3, 1), shown(dual('ring'), 'green', 1));
    expectSilhouette(photo, torusClearance([0, 0, 0], 3, 1));
  });

  test('a union shows both of its spheres', async ({ page }) => {
    const union = hidden('both', 'meet.union', { a: { from: 'a' }, b: { from: 'b' } });
    const photo = await photograph(
      page,
      sphere('a', [0, -2, 0], 1.5),
      sphere('b', [0, 2, 1], 1),
      shown(union, 'green', 1),
    );
    const [a, b] = [sphereClearance([0, -2, 0], 1.5), sphereClearance([0, 2, 1], 1)];
    expectSilhouette(photo, (eye, ray) => Math.min(a(eye, ray), b(eye, ray)));
  });

  test('crossing transparent surfaces are in the right order on both sides of the crossing', async ({ page }) => {
    const photo = await photograph(
      page,
      shown(plane('a', [1, 0, 0], 0), 'red', 0.7),
      shown(plane('b', [0, 1, 0], 0), 'blue', 0.7),
    );
    const near = 40 * photo.pixelSize();
    // The eye is in the first octant, so the positive half of each plane is in front of the other plane.
    expect(photo.eye.every((value) => value > 0)).toBe(true);
    for (const [point, hue] of [
      [[0, near, 0], 'red'],
      [[near, 0, 0], 'blue'],
    ] as const) {
      const pixel = photo.pixelOf(point);
      expect(photo.hueAt(pixel)).toBe(hue);
      // Neither ink has any green, so what is left of it has passed through both planes.
      expect(photo.colorAt(pixel)[1] / photo.colorAt([2, 2])[1]).toBeCloseTo(0.3 * 0.3, 1);
    }
  });
});

test.describe('accuracy', () => {
  // The 200 motors make two whole turns, so that only their rise is left.
  for (const { name, size, steps, angle, offset } of [
    { name: 'at a thousandth of the size', size: 0.001, steps: 1, angle: 0, offset: [0, 0, 0] },
    { name: 'at a thousand times the size', size: 1000, steps: 1, angle: 0, offset: [0, 0, 0] },
    { name: '400 units along a diagonal', size: 1, steps: 1, angle: 0, offset: [231, 231, 231] },
    { name: 'after 200 motors', size: 1, steps: 200, angle: 3.6, offset: [0, 0, 400] },
  ]) {
    test(`a torus, its section and its points are clean ${name}`, async ({ page }) => {
      const step = angle
        ? hidden('step', 'versor.motor', { axis: [0, 0, 1], angle, distance: offset[2] / steps, center: [1, 2, 0] })
        : hidden('step', 'versor.translator', { offset });
      const chain = Array.from({ length: steps }, (_, i) =>
        hidden(`x${i + 1}`, 'versor.apply', { versor: { from: 'step' }, entity: { from: i ? `x${i}` : 'ring' } }),
      );
      const last = chain.pop()!;
      const before = [torus(4 * size, size), step, ...chain];
      const solid = await photograph(page, ...before, shown(last, 'green', 1));
      expectSilhouette(solid, torusClearance(offset, 4 * size, size));

      const placed = (point: Vector): Vector => addScaled(offset, point, size);
      await page.goto(FLAT_START.query);
      const marks = await photograph(
        page,
        ...before,
        last,
        plane('cut', [0, 0, 1], placed([0, 0, 0.6])[2]),
        hidden('ray', 'standard.line', { point: placed([0, 0, -0.8]), direction: [0, 1, 0] }),
        shown(meet(last.id, 'cut'), 'red'),
        shown({ ...meet(last.id, 'ray'), id: 'hits' }, 'blue'),
      );
      const hits = [-4.6, -3.4, 3.4, 4.6].map((y) => placed([0, y, -0.8]));
      const circles = [3.2, 4.8].flatMap((radius) => levelCircle(radius, 0.6, 1000).map(placed));
      expectMarks(marks, 'blue', hits, 7);
      expectMarks(marks, 'red', circles, 3.5);
    });
  }
});

test.describe('curves and points', () => {
  const sectionCircles = [-1, 1].flatMap((side) => levelCircle(4 + side * Math.sqrt(0.75), 0.5, 1000));

  test('a section is two circles where the plane cuts the torus', async ({ page }) => {
    const photo = await photograph(page, torus(4, 1), plane('cut', [0, 0, 1], 0.5), shown(meet('ring', 'cut'), 'red'));
    expectMarks(photo, 'red', sectionCircles, 3.5);
  });

  test('a section in OPNS form is the same curve', async ({ page }) => {
    const photo = await photograph(
      page,
      torus(4, 1),
      plane('cut', [0, 0, 1], 0.5),
      meet('ring', 'cut'),
      shown(dual('section'), 'red'),
    );
    expectMarks(photo, 'red', sectionCircles, 3.5);
  });

  test('a curve on a solid sphere is unbroken in front and hidden behind', async ({ page }) => {
    const ball = shown(sphere('ball', [0, 0, 0], 5), 'green', 1);
    const photo = await photograph(page, ball, plane('cut', [0, 0, 1], 0), shown(meet('ball', 'cut'), 'red'));
    const huesWhere = (wanted: (facing: number) => boolean): Set<Hue | undefined> => {
      const facing = (point: Vector): number => dot(point, subtract(photo.eye, point)) / 5 / distance(photo.eye, point);
      return new Set(
        levelCircle(5, 0).flatMap((point) => (wanted(facing(point)) ? photo.hueAt(photo.pixelOf(point)) : [])),
      );
    };
    expect(huesWhere((facing) => facing > 0.05)).toEqual(new Set(['red']));
    expect(huesWhere((facing) => facing < -0.25)).toEqual(new Set(['green']));
  });

  test('a circle, a point and a point pair are each where they should be', async ({ page }) => {
    const photo = await photograph(
      page,
      shown(hidden('circle', 'standard.circle', { center: [0, 0, -1], normal: [0, 0, 1], radius: 2 }), 'red'),
      shown(hidden('point', 'point.embed', { position: [1, 2, 3] }), 'green'),
      sphere('ball', [0, 0, 0], 5),
      hidden('line', 'standard.line', { point: [0, 0, 3], direction: [0, 1, 0] }),
      shown(meet('ball', 'line'), 'blue'),
    );
    expectMarks(photo, 'red', levelCircle(2, -1, 1000), 3.5);
    expectMarks(photo, 'green', [[1, 2, 3]], 7);
    expectMarks(
      photo,
      'blue',
      [
        [0, -4, 3],
        [0, 4, 3],
      ],
      7,
    );
  });

  test('a lone line is long and straight', async ({ page }) => {
    const [point, direction] = [
      [1, 0, 1],
      [0, 0.8, 0.6],
    ];
    const photo = await photograph(page, shown(hidden('line', 'standard.line', { point, direction }), 'red'));
    const marks = photo.pixels().filter((pixel) => photo.hueAt(pixel) === 'red');
    const [[x0, y0], [x1, y1]] = [photo.pixelOf(point), photo.pixelOf(addScaled(point, direction, 1))];
    const offLine = ([x, y]: Pixel): number =>
      Math.abs((x + 0.5 - x0) * (y1 - y0) - (y + 0.5 - y0) * (x1 - x0)) / Math.hypot(x1 - x0, y1 - y0);
    expect(Math.max(...marks.map(offLine))).toBeLessThan(3);
    expect(new Set(marks.map(([x]) => x)).size).toBeGreaterThan(150);
  });

  test('a section with no real points says so', async ({ page }) => {
    await open(page, torus(4, 1), plane('cut', [0, 0, 1], 3), shown(meet('ring', 'cut'), 'red'));
    await expect(page.getByText('Test section has no real points')).toBeVisible();
    const photo = await Photograph.of(page);
    expect(photo.pixels().filter((pixel) => photo.hueAt(pixel) === 'red')).toEqual([]);
  });
});

test.describe('the view', () => {
  test('orbits, pans and zooms, and Fit brings the figure back', async ({ page }) => {
    const first = await photograph(page, shown(torus(4, 1), 'green', 1));
    const box = (await viewportOf(page).boundingBox())!;
    const drag = async (button: 'left' | 'right'): Promise<Photograph> => {
      await page.mouse.move(box.x + box.width / 2, box.y + box.height / 2);
      await page.mouse.down({ button });
      await page.mouse.move(box.x + box.width / 2 + 60, box.y + box.height / 2 + 40, { steps: 4 });
      await page.mouse.up({ button });
      return Photograph.of(page);
    };
    const orbited = await drag('left');
    expect(orbited.target).toEqual(first.target);
    expect(orbited.eye[2]).toBeGreaterThan(first.eye[2] * 1.1);

    const [x, y] = (await drag('right')).pixelOf(first.target);
    expect(subtract([x, y], first.pixelOf(first.target))).toEqual([expect.closeTo(60, 0), expect.closeTo(40, 0)]);

    await page.mouse.wheel(0, -300);
    await expect.poll(async () => (await Photograph.of(page)).pixelSize()).toBeLessThan(first.pixelSize() * 0.8);
    expectSilhouette(await Photograph.of(page), torusClearance([0, 0, 0], 4, 1));

    await page.getByRole('button', { name: 'Fit', exact: true }).click();
    expect((await Photograph.of(page)).eye).toEqual(orbited.eye);
  });

  test('an edit neither moves the camera nor compiles a shader, and an idle page draws nothing', async ({ page }) => {
    await page.goto('?example=torus-section');
    const before = await Photograph.of(page);
    const calls = await page.evaluateHandle(() => {
      const counts = { drawArrays: 0, compileShader: 0 };
      for (const name of ['drawArrays', 'compileShader'] as const) {
        const { prototype } = WebGL2RenderingContext;
        const apply = (method: () => void, gl: unknown, args: unknown[]): void => {
          counts[name]++;
          Reflect.apply(method, gl, args);
        };
        Object.assign(prototype, { [name]: new Proxy(prototype[name], { apply }) });
      }
      return counts;
    });
    await page.waitForTimeout(1000);
    expect(await calls.jsonValue()).toEqual({ drawArrays: 0, compileShader: 0 });

    await page.getByRole('slider').first().press('PageUp');
    await expect.poll(async () => (await calls.jsonValue()).drawArrays).toBeGreaterThan(0);
    const after = await Photograph.of(page);
    expect(
      after.pixels().filter((pixel) => String(after.colorAt(pixel)) !== String(before.colorAt(pixel))).length,
    ).toBeGreaterThan(1000);
    expect(after.eye).toEqual(before.eye);
    expect((await calls.jsonValue()).compileShader).toBe(0);
  });

  test('without WebGL2, a message explains and graphs still open', async ({ page }) => {
    await page.addInitScript(() => {
      HTMLCanvasElement.prototype.getContext = new Proxy(HTMLCanvasElement.prototype.getContext, {
        apply: (method, canvas, args) => (args[0] === 'webgl2' ? null : Reflect.apply(method, canvas, args)),
      });
    });
    await page.goto('?example=torus-section');
    await expect(page.getByText('The 3D view needs WebGL2')).toBeVisible();
    await open(page, shown(torus(4, 1), 'green'));
    await expect(page.getByText('Test ring').first()).toBeVisible();
  });
});

test('the halo of a selected curve lets no hidden curve show through a surface', async ({ page }) => {
  const circle = (id: string, normal: Vector, radius: number) => hidden(id, 'standard.circle', { normal, radius });
  await open(
    page,
    shown(sphere('ball', [0, 0, 0], 2), 'green', 1),
    shown(circle('inside', [1, 1, 0], 1.7), 'blue'),
    shown(circle('equator', [0, 0, 1], 2), 'red'),
  );
  await page.getByRole('button', { name: 'Axes and grid', pressed: true }).click();
  await page.locator('[data-node=equator] .name').click();
  const picture = await Photograph.of(page);
  const count = (hue: Hue) => picture.pixels().filter((pixel) => picture.hueAt(pixel) === hue).length;
  expect(count('red')).toBeGreaterThan(300);
  expect(count('blue')).toBe(0);
});

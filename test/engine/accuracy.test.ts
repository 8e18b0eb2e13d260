import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  circle,
  curveOf,
  ellipsoid,
  line,
  meet,
  nameOf,
  node,
  plane,
  pointsOf,
  rotate,
  sphere,
  torus,
  translate,
  valueOf,
} from '../support/build';
import { apart, dot, expectLength, expectSamePoints, lengthAlong, minus, plus, times, unit } from '../support/euclid';
import { BY, carried, grow, journeys, shift, turn } from '../support/journeys';
import { between, direction, forAll, vector } from '../support/random';

const squared = (p) => dot(p, p);

/** Each has its node at any size, and at size 1 a function that changes sign on it. */
const ring = (major, minor) => ({
  name: 'torus',
  make: (size) => torus(major * size, minor * size),
  side: ([x, y, z]) => Math.hypot(Math.hypot(x, y) - major, z) - minor,
  unit: major / 4,
});
const FIGURES = {
  torus: ring(4, 1),
  'thin torus': ring(4, 0.1),
  'small torus': ring(1, 0.25),
  cyclide: {
    name: 'Dupin cyclide',
    make: (size) => node('cyclide.dupin', { major: 4 * size, r1: 1.8 * size, r2: 0.6 * size }),
    side: (p) => (squared(p) + 15.64 - 1.44) ** 2 - 4 * (4 * p[0] - 0.72) ** 2 - 4 * 15.64 * p[1] ** 2,
  },
  ellipsoid: {
    name: 'ellipsoid',
    make: (size) => ellipsoid(times([4, 3, 2], size)),
    side: ([x, y, z]) => squared([x / 4, y / 3, z / 2]) - 1,
  },
  hyperboloid: {
    name: 'hyperboloid of one sheet',
    make: (size) => node('quadric.hyperboloid-one-sheet', { radii: times([2, 3, 1], size) }),
    side: ([x, y, z]) => squared([x / 2, y / 3]) - z * z - 1,
  },
  ellipse: {
    name: 'ellipse',
    make: (size) => node('conic.ellipse', { radii: [4 * size, 2 * size] }),
    side: ([x, y]) => squared([x / 4, y / 2]) - 1,
  },
  cardioid: {
    name: 'bicircular quartic',
    make: (size) => node('curve.named', { name: 'cardioid', a: size }),
    side: (p) => (squared(p) - 2 * p[0]) ** 2 - 4 * squared(p),
  },
  folium: {
    name: 'cubic curve',
    make: (size) => node('curve.named', { name: 'folium', a: 3 * size }),
    side: ([x, y]) => x ** 3 + y ** 3 - 3 * Math.SQRT2 * x * y,
  },
};

/** Where a path crosses the figure, by bisection. */
function crossings(side, pathAt, start, end) {
  const stops = Array.from({ length: 2001 }, (_, i) => start + ((end - start) * i) / 2000);
  return stops.slice(1).flatMap((high, i) => {
    let low = stops[i];
    const isInside = (t) => side(pathAt(t)) < 0;
    if (isInside(low) === isInside(high)) return [];
    for (let step = 0; step < 50; step++) {
      if (isInside((low + high) / 2) === isInside(low)) low = (low + high) / 2;
      else high = (low + high) / 2;
    }
    return [pathAt(low)];
  });
}

/** Cutters that are made afresh where the steps have taken the figure, from their place beside it at the start. */
function cuttersAfter(steps, size) {
  const at = (p) => carried(steps, times(p, size));
  const along = (p, direction) => unit(minus(at(plus(p, direction)), at(p)));
  const scale = apart(at([0, 0, 0]), at([1, 0, 0]));
  return {
    at,
    scale,
    line: (p, direction) => line(at(p), along(p, direction)),
    circle: (p, normal, radius) => circle(at(p), along(p, normal), radius * scale),
    plane: (p, normal) => plane(along(p, normal), dot(along(p, normal), at(p))),
    sphere: (p, radius) => sphere(at(p), radius * scale),
  };
}

function expectKept({ name, make, side, unit: length = 1 }, model, steps, by, size = 1) {
  const figure = BY[by](steps, make(size));
  const cut = cuttersAfter(steps, size);
  const expectPoints = (cutter, places) => {
    const points = pointsOf(meet(figure, cutter), model).map(([x, y, z = 0]) => [x, y, z]);
    expect(places.length).toBeGreaterThan(0);
    expectSamePoints(points, places.map(cut.at), 2e-4 * cut.scale);
  };
  expect(nameOf(figure, model)).toBe(name);

  const start = times([0, 0.3, model.endsWith('3d') ? 0.05 : 0], length);
  const direction = [1, 0.1, 0];
  expectPoints(
    cut.line(start, direction),
    crossings(side, (t) => plus(start, times(direction, t)), -9, 9),
  );
  const [center, radius] = [times([3, 0.2, 0], length), 2.5 * length];
  expectPoints(
    cut.circle(center, [0, 0, 1], radius),
    crossings(side, (t) => plus(center, times([Math.cos(t), Math.sin(t), 0], radius)), 0, 2 * Math.PI),
  );
}

const waysFor = (steps) =>
  Object.keys(BY).filter((by) => steps.every((step) => (by === 'transforms' ? step.transform : step.versor)));
/** Transform nodes make the same versors as the apply nodes are given, so a long chain needs only one of the two. */
const casesIn = (dimension) =>
  Object.entries(journeys(dimension)).flatMap(([journey, steps]) =>
    waysFor(steps)
      .filter((by, _, ways) => by !== (steps.length > 2 ? 'transforms' : 'applies') || ways.length === 1)
      .map((by) => ({ journey, by, steps })),
  );
const only = (pattern, dimension = 3) =>
  casesIn(dimension).filter(({ journey, by }) => pattern.test(`${journey} ${by}`));

describe.each([
  ['torus', 'dcga-3d', casesIn(3)],
  ['thin torus', 'dcga-3d', only(/400 a|mixed/)],
  ['small torus', 'dcga-3d', only(/^400 a|mixed/)],
  ['cyclide', 'dcga-3d', only(/^(?!200)|mixed|wander|inversions/)],
  ['ellipsoid', 'dcga-3d', only(/^(?!200)|mixed/)],
  ['torus', 'tcga-3d', only(/diagonal|mixed versors compose/)],
  ['torus', '4cga-3d', only(/diagonal, tilted compose/)],
  ['ellipsoid', 'qcga-3d', only(/^(?!200)|mixed versors compose|steps to 400 away applies/)],
  ['hyperboloid', 'qcga-3d', only(/^400 a.* transforms/)],
  ['ellipse', 'dcga-2d', only(/^(?!200)|mixed/, 2)],
  ['cardioid', 'dcga-2d', only(/^(?!200)|mixed|reflections/, 2)],
  ['folium', 'tcga-2d', only(/^(?!200)|mixed/, 2)],
])('the %s in %s keeps its name and its points', (key, model, cases) => {
  it.each(cases)('$journey, by $by', ({ steps, by }) => expectKept(FIGURES[key], model, steps, by));

  it.each([0.001, 1000])('typed at the size %s', (size) =>
    expectKept(FIGURES[key], model, [turn([0, 0, 1], 25), shift([size, -2 * size, 0])], 'transforms', size),
  );
});

describe('the sections of a torus keep their names and lengths', () => {
  const circles = (...radii) => 2 * Math.PI * radii.reduce((sum, radius) => sum + radius);

  it.each(only(/^(?!200)|(mixed|wander).* compose/))('$journey, by $by', ({ steps, by }) => {
    const [figure, cut] = [BY[by](steps, torus(4, 1)), cuttersAfter(steps, 1)];
    for (const [cutter, name, length] of [
      [cut.plane([0, 0, 0.6], [0, 0, 1]), 'two circles', circles(3.2, 4.8)],
      [cut.plane([0, 0, 1], [0, 0, 1]), 'circle', circles(4)],
      [cut.plane([0, 0, 0], [-1, 0, Math.sqrt(15)]), 'two circles', circles(4, 4)],
      [cut.sphere([0, 0, 0], 4), 'two circles', circles(31 / 8, 31 / 8)],
      [cut.sphere([4, 0, 0], 1), 'circle', circles(1)],
    ]) {
      expect(nameOf(meet(figure, cutter))).toBe(name);
      expectLength(curveOf(meet(figure, cutter)), length * cut.scale);
    }

    // The circle at the angle v around the tube has the radius 4 + cos v.
    const oval = (v) => [1, Math.sqrt((4 + Math.cos(v)) ** 2 - 1), Math.sin(v)];
    const ovals = meet(figure, cut.plane([1, 0, 0], [1, 0, 0]));
    expect(nameOf(ovals)).toBe('bicircular quartic');
    expectLength(curveOf(ovals), 2 * lengthAlong(oval) * cut.scale);

    for (const [cutter, touches] of [
      [cut.line([0, 0, 1], [1, 0, 0]), [-4, 4].map((x) => [x, 0, 1])],
      [cut.circle([6, 0, 0], [0, 0, 1], 1), [[5, 0, 0]]],
    ]) {
      expectSamePoints(pointsOf(meet(figure, cutter)), touches.map(cut.at), 2e-4 * cut.scale);
    }
  });
});

describe('far from the origin', () => {
  it('a line that points back through the origin meets a torus in four points', () => {
    for (let i = 0; i < 40; i++) {
      const steps = [shift([400, 0, 0]), turn([Math.sin(i), Math.cos(3 * i), 0.5], 37)];
      const cut = cuttersAfter(steps, 1);
      expectSamePoints(
        pointsOf(meet(BY.transforms(steps, torus(4, 1)), cut.line([0, 0, 0], [1, 0, 0]))),
        [-5, -3, 3, 5].map((x) => cut.at([x, 0, 0])),
        1e-5,
      );
    }
  });

  it.each(['meet.intersect', 'algebra.wedge'])('%s cuts a small torus with a sphere in a curve on both', (type) => {
    for (let i = 0; i < 20; i++) {
      const offset = times(unit([Math.sin(i), Math.cos(3 * i), 0.5]), 400);
      const [a, b] = [shift(offset).transform(torus(1, 0.25)), sphere(plus(offset, [0.8, 0.1, 0.05]), 0.3 + i / 50)];
      const section = node(type, type === 'algebra.wedge' ? { a, b } : { entities: [a, b] });
      expect(nameOf(section)).toBe('spherical curve');
      const gaps = curveOf(section).flatMap((vertices) =>
        vertices.map((p) => FIGURES['small torus'].side(minus(p, offset))),
      );
      expect(Math.max(...gaps.map(Math.abs))).toBeLessThan(1e-3);
    }
  });

  it.each([
    ['parkin-3d', FIGURES.ellipsoid],
    ['parkin-2d', FIGURES.ellipse],
  ])('%s keeps a name through 200 turns and shifts, and 400 away', (model, { make, name }) => {
    const all = journeys(Number(model.at(-2)));
    for (const journey of ['200 rotors', '400 along a diagonal, tilted', '200 steps that wander far and return'])
      expect(nameOf(BY.transforms(all[journey], make(1)), model), journey).toBe(name);
  });

  it('a torus survives 100 dilators up to 1,000 times its size and 100 down', () => {
    const steps = Array.from({ length: 200 }, (_, i) => grow(1000 ** (i < 100 ? 0.01 : -0.01), [1, 0, 0]));
    expectKept(FIGURES.torus, 'dcga-3d', steps, 'applies');
  });
});

it('reads a section within its errors after any journey', () =>
  forAll(
    {
      far: vector(400),
      axis: direction(),
      angle: between(0, 360),
      center: vector(3),
      model: fc.constantFrom('dcga-3d', 'tcga-3d'),
    },
    ({ far, axis, angle, center, model }) => {
      const section = meet(torus(4, 1), sphere(center, 3));
      const back = translate(rotate(translate(section, far), axis, angle, far), times(far, -1));
      expect(valueOf(back, model).locus.kind).not.toBe('unknown');
    },
  ));

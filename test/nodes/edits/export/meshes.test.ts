import { describe, expect, it } from 'vitest';
import {
  ellipsoid,
  equation,
  node,
  plane,
  point,
  reflect,
  rotate,
  sphere,
  torus,
  translate,
} from '../../../support/build';
import { exported, readStl, SOUND, survey } from '../../../support/solids';

const { PI, hypot, sqrt, abs } = Math;
const OCTIC = { model: '4cga-3d' };
const solid = (call, order = {}) => survey(readStl(exported('stl', call, order).bytes));
const named = (name) => node('surface.named', { name });
const worst = (vertices, error) => vertices.reduce((most, vertex) => Math.max(most, abs(error(vertex))), 0);

function expectBody({ faults, volume, euler }, exactVolume, exactEuler) {
  expect({ faults, euler }).toEqual({ faults: SOUND, euler: exactEuler });
  expect(abs(volume / exactVolume - 1)).toBeLessThan(0.005);
}

describe('a closed surface, read back from STL', () => {
  it.each([
    ['a torus', torus(4, 1), 4, 1],
    ['a thin, tilted one', rotate(torus(10, 0.2), [1, 2, 3], 40), 10, 0.2],
    ['a wire', torus(100, 0.1), 100, 0.1],
    ['a tiny one', torus(4e-4, 1e-4), 4e-4, 1e-4],
    ['a huge one', torus(4e5, 1e5), 4e5, 1e5],
    ['a far one', translate(torus(3, 1), [1000, -2000, 500]), 3, 1],
    ['one with its sign changed', node('algebra.scale', { entity: torus(4, 1), factor: -3 }), 4, 1],
  ])('is watertight, faces outward and has its volume: %s', (_, call, major, minor) => {
    expectBody(solid(call), 2 * PI ** 2 * major * minor ** 2, 0);
  });

  it('has its vertices on the surface', () => {
    expect(worst(solid(torus(4, 1)).vertices, ([x, y, z]) => hypot(hypot(x, y) - 4, z) - 1)).toBeLessThan(1e-6);
  });

  it('keeps the volume of a horn torus, whose hole is a point', () => {
    expectBody(solid(torus(1, 1)), 2 * PI ** 2, 2);
  });

  it('keeps the volume of a flat ellipsoid, and of one whose equation is squared', () => {
    expectBody(solid(rotate(ellipsoid([10, 1, 0.01]), [1, 1, 0], 30)), (4 / 3) * PI * 0.1, 2);
    expectBody(solid(equation('(x^2 + 2y^2 + 3z^2 - 1)^2'), OCTIC), ((4 / 3) * PI) / sqrt(6), 2);
  });

  it('gives an inverted torus the volume that the Jacobian of the inversion predicts', () => {
    const [center, steps] = [[1, 0, 0.5], 60];
    let volume = 0;
    for (let i = 0; i < steps ** 3; i++) {
      const [u, v, r] = [i, i / steps, i / steps ** 2].map((count) => ((Math.floor(count) % steps) + 0.5) / steps);
      const ring = 4 + r * Math.cos(2 * PI * v);
      const place = [ring * Math.cos(2 * PI * u), ring * Math.sin(2 * PI * u), r * Math.sin(2 * PI * v)];
      volume +=
        ((3 / hypot(...place.map((value, axis) => value - center[axis]))) ** 6 * ring * r * 4 * PI ** 2) / steps ** 3;
    }
    expectBody(solid(reflect(torus(4, 1), sphere(center, 3))), volume, 0);
  });

  it('meshes a general quartic of either sign', () => {
    const body = solid(equation('1 - x^4 - y^4 - z^4'), OCTIC);
    // 8 Γ(5/4)³ / Γ(7/4)
    expectBody(body, (8 * 0.9064025 ** 3) / 0.9190625, 2);
    expect(worst(body.vertices, ([x, y, z]) => x ** 4 + y ** 4 + z ** 4 - 1)).toBeLessThan(1e-6);
  });

  it('keeps the five handles of a tanglecube that is inverted to degree 8', () => {
    const { faults, euler, volume } = solid(reflect(named('tanglecube'), sphere([0.3, 0, 0], 2)), {
      ...OCTIC,
      quality: 'coarse',
    });
    expect({ faults, euler, outward: volume > 0 }).toEqual({ faults: SOUND, euler: -8, outward: true });
  });

  it.each([
    ['horns', node('cyclide.horned')],
    ['a line of crossing', named('cross-cap')],
  ])('stays watertight with %s', (_, call) => {
    const { faults, volume } = solid(call, { ...OCTIC, quality: 'coarse' });
    expect({ faults, outward: volume > 0 }).toEqual({ faults: SOUND, outward: true });
  });

  it('keeps the bodies of a list apart, even where they touch or coincide', () => {
    expectBody(
      solid(
        sphere(
          [
            [0, 0, 0],
            [2, 0, 0],
            [2, 0, 0],
          ],
          1,
        ),
      ),
      4 * PI,
      6,
    );
  });

  it('holds both parts of a union', () => {
    const ball = (center, radius) => node('standard.sphere', { center, radius, model: 'cga-3d' });
    expectBody(solid(node('meet.union', { a: ball([0, 0, 0], 1), b: ball([5, 0, 0], 2) })), 12 * PI, 4);
  });
});

describe('an unbounded surface', () => {
  const ball = { center: [0, 0, 0], radius: 5 };

  it('is cut along the sphere, with no other hole', () => {
    const { rim, vertices, area, euler, faults } = solid(equation('x^2 + y^2 - 9'), { ball });
    expect({ ...faults, open: 0, euler }).toEqual({ ...SOUND, euler: 0 });
    expect(worst(rim, (vertex) => hypot(...vertex) - 5)).toBeLessThan(1e-5);
    expect(worst(vertices, ([x, y]) => hypot(x, y) - 3)).toBeLessThan(1e-5);
    expect(area / (2 * PI * 3 * 8)).toBeCloseTo(1, 2);
  });

  it('is a disc if it is a plane, and is said to be open', () => {
    const { bytes, remarks } = exported('stl', plane([0, 0, 1], 3), { ball });
    expect(survey(readStl(bytes)).area / (16 * PI)).toBeCloseTo(1, 2);
    expect(remarks).toEqual(['Figure is cut to a ball of radius 5, so it is open.']);
  });
});

it.each([
  [point([1, 2, 3]), {}, /Figure is a point, and STL holds only surfaces/],
  [equation('x^2 + y^2 + z^2 + 1'), {}, /has no real points/],
  [node('input.number'), {}, /is a number, which has no shape/],
  [plane([0, 0, 1], 3), { ball: { center: [0, 0, 0], radius: 1 } }, /inside the ball of radius 1/],
  [
    equation('x^2 + y^2 - 1e-4'),
    { ball: { center: [0, 0, 0], radius: 20 }, quality: 'coarse' },
    /too thin for its size/,
  ],
  [sphere([1e6, 0, 0], 1), { model: 'cga-3d' }, /too far from the origin/],
])('says why it cannot be STL: %#', (call, order, message) => {
  expect(() => exported('stl', call, order)).toThrow(message);
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { seededShares } from '../../engine/geometry/fit/cloud';
import { build } from '../../nodes/library';
import { cloudOf, FIGURES } from '../support/clouds';
import { apart, plus, turned } from '../support/euclid';
import { between, direction, forAll } from '../support/random';

const SHAPES = Object.keys(FIGURES);
const NAMES = { conic: 'hyperbola', quadric: 'hyperbolic paraboloid|hyperboloid' };
const RADII = { circle: [2, 2], ellipse: [3, 1.5], sphere: [2, 2, 2], cylinder: [1.5, 1.5], torus: [3, 1] };
const pose = { axis: direction(), angle: between(-180, 180), seed: fc.integer({ min: 1, max: 1e6 }) };
const rmsOf = (gaps) => Math.hypot(...gaps) / Math.sqrt(gaps.length);

/** Strewn over the points' box, or in one clump inside it. */
function straysAbout(points, count, isClump, seed) {
  const next = seededShares(seed);
  const box = [0, 1, 2].map((axis) => points.map((point) => point[axis]).sort((a, b) => a - b));
  const anywhere = () => box.map((values) => values[0] - 1 + (values.at(-1) - values[0] + 2) * next());
  const middle = anywhere();
  return Array.from({ length: count }, () => (isClump ? middle.map((value) => value + 0.1 * next()) : anywhere()));
}

function robustFit(shape, { axis, angle, seed, strays, noise, share, isClump }) {
  const good = cloudOf(shape, 100 - strays, { noise, share, seed })[0].map((point) => turned(point, axis, angle));
  const points = [...good, ...straysAbout(good, strays, isClump, seed + 1)];
  const { out, distances } = build('fit.points', { points, shape, robust: true });
  const best = build('fit.points', { points: good, shape }).rms;
  return { doubt: out.doubt, isRight: rmsOf(distances.slice(0, good.length)) < 1.5 * best + 1e-7 };
}

describe('a fit at survey coordinates', () => {
  const origin = fc.constantFrom([512000, 5403000, 120], [-3.9e6, 3.3e6, 3.7e6], [1000, 2000, 30]);

  it.each(SHAPES)('of a %s has its name, its radii and its distances', (shape) =>
    forAll(
      { ...pose, origin, model: fc.constantFrom('dcga-3d', 'tcga-3d', '5cga-3d') },
      ({ axis, angle, seed, origin, model }) => {
        const [exact, near] = [{ seed }, { seed: seed + 1, noise: 0.1 }].map((options) =>
          cloudOf(shape, 40, options)[0].map((point) => turned(point, axis, angle)),
        );
        const { out: entity, rms } = build('fit.points', { points: exact.map((p) => plus(p, origin)), shape, model });
        expect(entity.shape).toMatch(new RegExp(NAMES[shape] ?? shape));
        expect(entity.doubt).toBeUndefined();
        expect(rms).toBeLessThan(1e-8);
        if (RADII[shape]) expect(apart(build('measure.radii', { entity }), RADII[shape])).toBeLessThan(1e-6);
        const home = build('fit.points', { points: exact, shape, model }).out;
        expect(build('local.nearest', { entity, position: plus(near[0], origin) }).distance).toBeCloseTo(
          build('local.nearest', { entity: home, position: near[0] }).distance,
          6,
        );
      },
      2,
    ),
  );
});

describe('a robust fit', () => {
  const scan = { ...pose, noise: fc.constantFrom(0, 0.005), share: fc.constantFrom(1, 0.5), isClump: fc.boolean() };

  it.each(SHAPES)('of a %s is right and sure among 30 strays in 100', (shape) =>
    forAll(scan, (given) => expect(robustFit(shape, { ...given, strays: 30 })).toEqual({ isRight: true }), 1),
  );

  it('finds a pipe elbow among them', () =>
    forAll(
      scan,
      (given) => expect(robustFit('torus', { ...given, strays: 30, share: 0.125 })).toEqual({ isRight: true }),
      4,
    ));

  it('of an ellipsoid is in doubt where few noisy points are left beyond the 9 that fix it', () => {
    const good = cloudOf('ellipsoid', 22, { noise: 0.02 })[0];
    const points = [...good, ...straysAbout(good, 10, false, 5)];
    expect(build('fit.points', { points, shape: 'ellipsoid', robust: true }).out.doubt).toMatch(/holds only 2[2-4] of/);
  });

  it.each(['line', 'plane', 'circle', 'sphere', 'cylinder', 'torus'])(
    'of a %s among more is right or in doubt',
    (shape) =>
      forAll(
        { ...scan, strays: fc.constantFrom(40, 50, 60) },
        (given) => {
          const { isRight, doubt } = robustFit(shape, given);
          expect(isRight || doubt !== undefined).toBe(true);
          if (given.strays === 60 && !given.isClump) expect(doubt).toMatch(/half of the points/);
        },
        2,
      ),
  );
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MODELS } from '../../../engine/models/registry';
import { build } from '../../../nodes/library';
import { cloudOf, FIGURES } from '../../support/clouds';
import { apart } from '../../support/euclid';
import { forAll, similarity } from '../../support/random';

const fit = (points, shape, model = 'dcga-3d', robust = false) => build('fit.points', { points, shape, model, robust });
const NAMES = { conic: 'hyperbola', cylinder: 'elliptic cylinder', quadric: /hyperb/, cyclide: 'Darboux cyclide' };
const SHAPES = Object.keys(FIGURES);
const seed = fc.integer({ min: 1, max: 1e6 });
const rmsOf = (gaps) => Math.hypot(...gaps) / Math.sqrt(gaps.length);

describe('a fit', () => {
  it.each(SHAPES)('of a %s is no farther from noisy points than the one that they came from', (shape) =>
    forAll(
      { move: similarity, seed, share: fc.constantFrom(1, 0.5, 0.3) },
      ({ move, seed, share }) => {
        const [points, exact] = cloudOf(shape, 60, { noise: 0.01, share, seed }).map((list) => list.map(move.point));
        const truth = fit(exact, shape);
        expect(truth.rms).toBeLessThan(1e-9 * move.size);
        const { out, rms, distances, nearest } = fit(points, shape);
        if (share === 1) expect(out.shape).toMatch(NAMES[shape] ?? shape);
        const gapsFrom = (entity) => points.map((position) => build('local.nearest', { entity, position }).distance);
        expect(rms).toBeLessThanOrEqual(rmsOf(gapsFrom(truth.out)));
        // The distances are those of the entity that it gives, by another method.
        expect(apart(distances, gapsFrom(out))).toBeLessThan(1e-6 * move.size);
        expect(
          apart(
            distances,
            points.map((point, i) => apart(point, nearest[i])),
          ),
        ).toBeLessThan(1e-9 * move.size);
        expect(rms).toBeCloseTo(rmsOf(distances), 9);
      },
      3,
    ),
  );

  it.each([
    ['line', 'cga-2d', 2],
    ['circle', 'cga-3d', 3],
    ['sphere', 'cga-3d', 4],
    ['conic', 'dcga-2d', 5],
    ['any', 'parkin-2d', 5],
    ['quadric', 'qcga-3d', 9],
    ['any', 'tcga-2d', 9],
    ['cubic', 'tcga-2d', 9],
    ['any', 'tcga-2d', 15],
    ['cyclide', 'dcga-2d', 8],
    ['cyclide', 'dcga-3d', 13],
    ['any', 'dcga-3d', 13],
    ['cubic', 'tcga-3d', 19],
    ['any', '4cga-2d', 14],
  ])('of the shape %s in %s passes through any %d points', (shape, model, count) =>
    forAll(
      { seed },
      ({ seed }) => {
        const points = cloudOf('line', count, { noise: 2, seed })[0].map((point) =>
          point.slice(0, model.endsWith('2d') ? 2 : 3),
        );
        const { out, rms } = fit(points, shape, model);
        expect(rms).toBeLessThan(1e-9);
        for (const position of points)
          expect(build('local.nearest', { entity: out, position }).distance).toBeLessThan(1e-7);
      },
      3,
    ),
  );

  it.each(MODELS.map(({ id, dimension }) => [id, dimension]))('works in %s', (model, dimension) => {
    for (const shape of model.startsWith('cga')
      ? ['line', 'circle']
      : ['line', 'circle', 'ellipse', ...(dimension === 3 ? ['cone'] : [])])
      expect(fit(cloudOf(shape, 20)[0], shape, model).out.shape).toBe(shape);
  });

  it('names what exact points lie on', () => {
    expect(
      fit(
        [-2, -1, 0, 1, 3].map((x) => [x, x * x]),
        'conic',
        'dcga-2d',
      ).out.shape,
    ).toBe('parabola');
    expect(fit(cloudOf('cylinder', 30)[0], 'cone').out.shape).toBe('elliptic cylinder');
    const hourglass = cloudOf('cone', 40)[0].map(([x, y, z], i) => [x, y, i % 2 ? z + 3 : -z - 3]);
    expect(fit(hourglass, 'cone')).toMatchObject({ rms: expect.closeTo(0, 9), out: { shape: 'cone' } });
  });

  it.each(SHAPES)('of a %s can ignore a fifth of the points', (shape) =>
    forAll(
      { seed },
      ({ seed }) => {
        const [points] = cloudOf(shape, 200, { noise: 0.005, seed });
        const [strays] = cloudOf('line', 50, { noise: 3, seed: seed + 1 });
        const { rms, kept } = fit([...points, ...strays], shape, 'dcga-3d', true);
        expect(kept.slice(0, 200).filter(Boolean).length).toBeGreaterThan(194);
        expect(kept.slice(200).filter(Boolean).length).toBeLessThan(6);
        expect(rms).toBeLessThan(1.15 * fit(points, shape).rms);
      },
      1,
    ),
  );

  const ring = cloudOf('circle', 30)[0];
  it.each([
    [
      [
        [0, 0, 0],
        [1, 0, 0],
        [0, 1, 0],
      ],
      'sphere',
      'dcga-3d',
      /at least 4 to fix one sphere, and there are 3/,
    ],
    [Array(9).fill([1, 2, 3]), 'line', 'dcga-3d', /there is 1 that differ/],
    [cloudOf('line', 9)[0], 'plane', 'dcga-3d', /collinear/],
    [cloudOf('line', 9)[0], 'circle', 'dcga-2d', /collinear.*Choose line/],
    [ring, 'sphere', 'dcga-3d', /coplanar.*circle/],
    [
      [
        [0, 0],
        [1, 0],
        [2, 0],
        [3, 0],
        [1, 1],
      ],
      'conic',
      'dcga-2d',
      /more than one conic/,
    ],
    [cloudOf('sphere', 40)[0], 'cyclide', 'dcga-3d', /more than one cyclide/],
    [cloudOf('conic', 40)[0], 'ellipse', 'dcga-2d', /longer one always fits better. Choose conic/],
    [cloudOf('torus', 40)[0], 'torus', 'qcga-3d', /dcga-3d can hold it/],
    [ring, 'torus', 'dcga-2d', /needs space/],
    [cloudOf('sphere', 9)[0], 'circle', 'dcga-2d', /heights z differ/],
  ])('refuses points that fix no such figure (%#)', (points, shape, model, message) =>
    expect(() => fit(points, shape, model)).toThrow(message),
  );
});

import { describe, expect, it } from 'vitest';
import { Graph } from '../../../engine/document/graph';
import { emptyDocument } from '../../../engine/document/types';
import { MODELS } from '../../../engine/models/registry';
import { sameValue } from '../../../nodes/define/values';
import { centredTables, centreFor } from '../../../nodes/edits/centring';
import { reportOn } from '../../../nodes/format/report';
import { guardedSummaryOf } from '../../../nodes/format/summary';
import { build } from '../../../nodes/library';
import { resultsOf } from '../../../nodes/library/run-node';
import { cloudOf } from '../../support/clouds';
import { apart, plus, times } from '../../support/euclid';

const SITE = [512000, 5403000, 120];
const at = (point) => plus(point, SITE);
const scanOf = (shape, size = 1) => cloudOf(shape, 40)[0].map((point) => at(times(point, size)));
const fit = (shape, model = 'dcga-3d') => build('fit.points', { points: scanOf(shape), shape, model }).out;

describe('a figure at survey coordinates', () => {
  it.each(MODELS.map(({ id, dimension }) => [id, dimension]))('is a circle of radius 0.6 in %s', (model, dimension) => {
    const points = scanOf('circle', 0.3).map((point) => point.slice(0, dimension));
    const entity = build('fit.points', { points, shape: 'circle', model }).out;
    expect(entity.shape).toBe('circle');
    expect(build('measure.radius', { entity })).toBeCloseTo(0.6, 8);
    expect(apart(build('measure.center', { entity }), SITE.slice(0, dimension))).toBeLessThan(1e-8);
  });

  it.each(['dcga-3d', 'tcga-3d', 'qcga-3d', 'parkin-3d'])('is cut by a line in %s', (model) => {
    for (const way of [1, -1]) {
      const line = build('standard.line', { point: at([1, 0, 0]), direction: [way, 0, 0], model });
      const entity = build('meet.intersect', { entities: [fit('ellipsoid', model), line] });
      const xs = build('measure.points', { entity }).map(([x]) => x - SITE[0]);
      expect(apart(xs, [-3 * way, 3 * way])).toBeLessThan(1e-7);
    }
  });

  it('is cut by a sphere that is typed there', () => {
    const ball = build('standard.sphere', { center: at([2, 0, 0]), radius: 2 });
    const entity = build('meet.intersect', { entities: [fit('sphere'), ball] });
    expect(build('measure.radius', { entity })).toBeCloseTo(Math.sqrt(3), 7);
  });

  it('has its curvature', () =>
    expect(build('local.curvature', { entity: fit('torus'), position: at([5, 0, 0]) }).gaussian).toBeCloseTo(0.25, 6));

  it('keeps its radii when it is turned, scaled and brought home', () => {
    const turned = build('transform.rotate', { entity: fit('torus'), axis: [0, 0, 1], angle: 180 });
    const larger = build('transform.scale', { entity: turned, factor: 2 });
    const entity = build('transform.translate', { entity: larger, offset: [2 * SITE[0], 2 * SITE[1], 0] });
    expect(apart(build('measure.radii', { entity }), [6, 2])).toBeLessThan(1e-7);
    expect(apart(build('measure.center', { entity }), [0, 0, 240])).toBeLessThan(1e-7);
  });

  it('is in doubt after a product of its coefficients, and is then not measured', () => {
    const entity = build('algebra.add', { a: fit('ellipsoid'), b: fit('cylinder') });
    expect(entity.doubt).toMatch(/Centre the table/);
    expect(build('transform.translate', { entity, offset: [1, 0, 0] }).doubt).toMatch(/Centre the table/);
    expect(() => build('measure.radii', { entity })).toThrow(/Centre the table/);
  });

  it('changes when its radius does, though its coefficients may not', () => {
    const [a, b] = [1e-3, 2e-3].map((radius) => resultsOf('standard.sphere', { center: SITE, radius }).out);
    expect(sameValue(a, b)).toBe(false);
  });

  it('shows its centre to the digits of its radius', () => {
    const points = scanOf('sphere').map((point) => plus(point, [0.125, 0.25, 0]));
    const { measures, note } = reportOn(resultsOf('fit.points', { points }).out);
    expect(measures[0].text).toBe('(512000.125, 5403000.25, 120)');
    expect(note).toMatch(/coefficients/);
  });

  it('shows a measured place to its thousandths', () =>
    expect(guardedSummaryOf(at([0.125, 0.25, 1 / 3]))).toBe('(512000.125, 5403000.25, 120.3)'));

  it.each([
    ['(x - 512000)^2 + (y - 5403000)^2 + z^2 = 0.36', {}, true],
    ['(x - 512000)^2 - (y - 5403000)^2 = 0.36', {}, true],
    ['(x - a)^2 + y^2 + z^2 = 0.36', { a: 5e6 }, true],
    ['(x - 512000)^2 + y^2 + z^2 = 10^8', {}, false],
    ['y = x^2 + 50000', {}, false],
    ['x = 512000', {}, false],
  ])('is in doubt as the equation %s only if that loses its size', (equation, parameters, isInDoubt) =>
    expect(build('extract.equation', { equation, parameters }).doubt !== undefined).toBe(isInDoubt),
  );

  it('colours its points by their noise, and not by their rounding', () => {
    const shadesOf = (noise) =>
      new Set(resultsOf('fit.points', { points: cloudOf('sphere', 40, { noise })[0].map(at) }).cloud.marks.colors).size;
    expect(shadesOf(0)).toBe(1);
    expect(shadesOf(1e-4)).toBeGreaterThan(5);
  });

  it("is found beside a scanner's zeros", () => {
    const points = [...scanOf('sphere'), ...Array(15).fill([0, 0, 0])];
    const entity = build('fit.points', { points, robust: true }).out;
    expect([build('measure.radius', { entity }), entity.doubt]).toEqual([expect.closeTo(2, 7), undefined]);
  });
});

it("hands a fit's doubt on to what is made of it", () => {
  const points = [...cloudOf('sphere', 40)[0], ...cloudOf('line', 60, { noise: 2 })[0]];
  const { out } = resultsOf('fit.points', { points, robust: true });
  expect(guardedSummaryOf(out)).toBe('sphere (uncertain)');
  const entity = build('fit.points', { points, robust: true }).out;
  expect(build('transform.scale', { entity, factor: 2 }).doubt).toMatch(/half of the points. This one holds 40 of 100/);
});

it('centres all the tables of one site by one round offset, and no other table', () => {
  const table = (id, points) => ({ id, type: 'input.points', inputs: { points } });
  const graph = new Graph({
    ...emptyDocument(),
    nodes: [
      table('a', '512000.6 5403000 120\n511999.4 5403000 120\n512000 5403000.6 120'),
      table('b', [[512010.25, 5403000.1, 121]]),
      table('c', [[1, 2, 3]]),
      { id: 'fit', type: 'fit.points', inputs: { points: [{ from: 'a' }], shape: 'circle' } },
    ],
  });
  expect([centreFor(graph, 'fit'), centreFor(graph, 'c')]).toEqual([SITE, undefined]);
  expect(centredTables(graph, SITE).map(({ inputs }) => inputs.points.flat())).toEqual([
    [0.6, 0, 0, -0.6, 0, 0, 0, 0.6, 0],
    [10.25, 0.1, 1],
  ]);
});

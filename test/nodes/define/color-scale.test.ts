import { expect, it } from 'vitest';
import { drawnPartsOf } from '../../../nodes/define/drawn-parts';
import { node, point, valueOf } from '../../support/build';

const scalesOf = (call) => drawnPartsOf(valueOf(call, 'dcga-2d')).flatMap(({ scale }) => scale ?? []);

it('gives a fit one legend, from 0 to its worst distance', () => {
  // By symmetry, the best circle has radius 2.
  const points = Array.from({ length: 12 }, (_, i) =>
    [Math.cos, Math.sin].map((part) => (i % 2 ? 2.1 : 1.9) * part((i * Math.PI) / 6)),
  );
  expect(scalesOf(node('fit.points', { points, shape: 'circle' }, 'cloud'))).toMatchObject([
    { of: 'distance', low: 0, high: expect.closeTo(0.1, 6) },
  ]);
});

it('gives Colour a legend where its colours stand for numbers', () => {
  const list = [point([0, 0]), point([1, 0])];
  expect(scalesOf(node('list.color', { list, by: [7, -2] }))).toMatchObject([{ low: -2, high: 7 }]);
  expect(scalesOf(node('list.color', { list }))).toEqual([]);
  expect(scalesOf(node('list.color', { list, by: [7, -2], palette: 'distinct' }))).toEqual([]);
});

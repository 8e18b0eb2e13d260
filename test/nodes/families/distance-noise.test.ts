import { expect, it } from 'vitest';
import { ellipsoid, line, node, plane, point, rotate, valueOf } from '../../support/build';

const egg = rotate(ellipsoid([3, 2, 1]), [1, 2, 3], 40);
const distance = (a, b) => valueOf(node('point.distance', { a, b }));

it.each([
  ['a point of an ellipsoid', node('local.nearest', { entity: egg, position: [1, 2, 3] }), egg],
  ['a point of a plane', [0.1, 0.2, 0.7], plane([1, 1, 1], 1 / Math.sqrt(3))],
  ['two lines that cross', line([0, 0, 0], [1, 2, 3]), line([0.1, 0.2, 0.3], [1, 0, 1])],
  [
    'a point and its image under a whole turn',
    [1, 2, 3],
    rotate(rotate(point([1, 2, 3]), [1, 1, 0], 130), [1, 1, 0], 230),
  ],
])('%s: the distance is 0, and not what rounding leaves of it', (_, a, b) => expect(distance(a, b)).toBe(0));

it('a small true distance is kept', () => {
  expect(distance([0, 0, 1e-9], plane([0, 0, 1], 0))).toBeCloseTo(1e-9, 15);
  expect(distance([1, 0, 0], [1, 1e-9, 0])).toBeCloseTo(1e-9, 15);
});

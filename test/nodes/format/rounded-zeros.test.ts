import { expect, it } from 'vitest';
import { headlineOf } from '../../../nodes/format/summary';
import { line, meet, node, plane, sphere, valueOf } from '../../support/build';

it.each([
  ['0', node('local.nearest', { entity: line([1, 1, 0], [1, 1, 0]), position: [0, 0, 0] }, 'distance')],
  ['(0, 0, 0)', node('local.nearest', { entity: line([1, 1, 0], [1, 1, 0]), position: [0, 0, 0] })],
  ['0', node('local.nearest', { entity: sphere([0, 0, 0], Math.SQRT2), position: [1, 1, 0] }, 'distance')],
  [
    '0',
    node('local.nearest', { entity: meet(sphere([0, 0, 0], 5), plane([0, 0, 1], 0)), position: [3, 4, 0] }, 'distance'),
  ],
  [
    '0',
    node(
      'fit.points',
      {
        points: [
          [0.1, 0, 0],
          [0, 0.7, 0],
          [0, 0, 0.3],
          [1, 1, 1],
        ],
      },
      'rms',
    ),
  ],
  ['1e−9', node('local.nearest', { entity: plane([0, 0, 1], 0), position: [1, 1, 1e-9] }, 'distance')],
  ['1e−20', node('input.number', { value: 1e-20 })],
  ['(1e−20, 0, 0)', node('input.vector', { x: 1e-20, y: 0, z: 0 })],
  ['(3, 0, 0)', node('input.vector', { x: 3, y: 2.22e-16, z: 0 })],
])('shows rounding as 0, and a small number as it is: %s (%#)', (shown, call) =>
  expect(headlineOf(valueOf(call))).toBe(shown),
);

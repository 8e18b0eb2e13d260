import { expect, it } from 'vitest';
import { reportOn } from '../../../nodes/format/report';
import { guardedSummaryOf } from '../../../nodes/format/summary';
import { build } from '../../../nodes/library';
import { resultsOf } from '../../../nodes/library/run-node';

it.each([
  ['(x - y)^2 / 2 + z^2 = 4', 'circular cylinder', 'elliptic cylinder'],
  ['x^2 + 2y^2 = 4', 'elliptic cylinder', 'elliptic cylinder'],
  ['x y + y z + z x = 0', 'circular cone', 'cone'],
  ['x^2 + 2y^2 = z^2', 'cone', 'cone'],
  ['x^2 + z^2 = 3y', 'circular paraboloid', 'elliptic paraboloid'],
  ['x^2 + 2z^2 = 3y', 'elliptic paraboloid', 'elliptic paraboloid'],
])('heads %s "%s", and names it "%s" for scripts', (equation, heading, shape) => {
  const { out } = resultsOf('extract.equation', { equation });
  expect([reportOn(out).heading, guardedSummaryOf(out)]).toEqual([heading, heading]);
  expect(build('extract.equation', { equation }).shape).toBe(shape);
});

it.each([
  ['x^2 + y^2 = 3z^2', [60]],
  ['y^2 = 3(x - 1)^2 + 3z^2', [30]],
  ['x y + y z + z x = 0', [(Math.atan(Math.SQRT2) * 180) / Math.PI]],
  ['3x^2 + y^2 = z^2', [45, 30]],
])('gives the cone %s its half-angle in degrees', (equation, angles) => {
  const entity = build('extract.equation', { equation });
  expect([build('measure.named', { entity, name: 'half-angle' })].flat()).toEqual(
    angles.map((angle) => expect.closeTo(angle, 9)),
  );
});

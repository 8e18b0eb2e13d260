import { expect, it } from 'vitest';
import { reportOn } from '../../../nodes/format/report';
import { equation, plane, valueOf } from '../../support/build';

const shown = (text) => reportOn(valueOf(equation(text))).equations[0].replace(/\\,|[\s{}]/g, '');

it.each([
  ['576z - 1152', 'z-2=0'],
  ['576z - 1123.2', 'z-1.95=0'],
  ['40x^2 + 60y^2 - 120', '2x^2+3y^2-6=0'],
  ['x^2/4 + y^2/2 - 1', '0.25x^2+0.5y^2-1=0'],
  ['3x - 4z', '3x-4z=0'],
  ['0.6x - 0.8z', '3x-4z=0'],
  ['x - 4z/3 + 1/7', '21x-28z+3=0'],
  ['x^2/9 + y^2/4 - 1', '4x^2+9y^2-36=0'],
  ['x - sqrt(2) z', 'x-1.4142z=0'],
  ['0.002x - 0.004y', 'x-2y=0'],
])('shows %s as %s', (typed, tidy) => {
  expect(shown(typed)).toBe(tidy);
});

it('shows a plane in the whole numbers of its normal', () =>
  expect(reportOn(valueOf(plane([-3, 0, 4], 0))).equations[0].replace(/\\,|[\s{}]/g, '')).toBe('3x-4z=0'));

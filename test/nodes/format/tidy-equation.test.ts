import { expect, it } from 'vitest';
import { reportOn } from '../../../nodes/format/report';
import { equation, valueOf } from '../../support/build';

const shown = (text) => reportOn(valueOf(equation(text))).equations[0].replace(/\\,|[\s{}]/g, '');

it.each([
  ['576z - 1152', 'z-2=0'],
  ['576z - 1123.2', 'z-1.95=0'],
  ['40x^2 + 60y^2 - 120', '2x^2+3y^2-6=0'],
  ['x^2/4 + y^2/2 - 1', '0.25x^2+0.5y^2-1=0'],
  ['0.002x - 0.004y', 'x-2y=0'],
])('shows %s as %s', (typed, tidy) => {
  expect(shown(typed)).toBe(tidy);
});

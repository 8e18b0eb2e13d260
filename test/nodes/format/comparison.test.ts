import { describe, expect, it } from 'vitest';
import { changesBetween, compare, compareMeasures } from '../../../nodes/format/comparison';
import { reportOn } from '../../../nodes/format/report';
import { node, valueOf } from '../../support/build';

const reportFor = (equation, model?) => reportOn(valueOf(node('extract.equation', { equation }), model));
const table = ({ rows }) => rows.map(({ key, values, agrees }) => [key, ...values, agrees]);

describe('a comparison', () => {
  it('lines up the terms of different models, with 0 where one lacks a term', () => {
    const reports = [reportFor('x^2 + 2y = 3', 'dcga-2d'), reportFor('x^2 - x z = 4', 'qcga-3d'), undefined];
    expect(table(compare(reports, 'terms'))).toEqual([
      ['x^2', 1, 1, undefined, true],
      ['x*z', 0, -1, undefined, false],
      ['y', 2, 0, undefined, false],
      ['1', -3, -4, undefined, false],
    ]);
  });

  it('shows multiples of one entity to agree once scaled', () => {
    const reports = [reportFor('2x^2 + y = 3'), reportFor('-6x^2 - 3y = -9')];
    expect(compare(reports, 'blades').rows.some(({ agrees }) => agrees)).toBe(false);
    expect(compare(reports, 'blades', true).rows.every(({ agrees }) => agrees)).toBe(true);
    expect(compare(reports, 'terms', true).rows.map(({ values }) => values[1])).toEqual([1, 0.5, -1.5]);
  });

  it('scales each by its own lead where they share no term', () => {
    const { rows } = compare([reportFor('2x^2 = 4y'), reportFor('5z^2 = 15')], 'terms', true);
    expect(rows.flatMap(({ values }) => values.filter(Boolean))).toEqual([1, 1, -2, -3]);
  });

  it('lines up measures by name', () => {
    const reports = [2, 3].map((radius) => reportOn(valueOf(node('standard.sphere', { radius }))));
    expect(compareMeasures([...reports, undefined])).toContainEqual({ name: 'radius', texts: ['2', '3', ''] });
  });
});

it('a change is one that rounding cannot explain, from or to 0 included', () => {
  const listed = (values) => Object.entries(values).map(([key, value]) => ({ key, value }));
  const changes = changesBetween(listed({ a: 0.3, b: 1e-20, c: 5 }), listed({ a: 0.1 + 0.2, b: 2e-20, d: -1 }));
  expect(Object.fromEntries(changes)).toEqual({ b: 'up', c: 'down', d: 'down' });
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { MODELS } from '../../../engine/models/registry';
import {
  circle,
  curveOf,
  dilate,
  dual,
  ellipsoid,
  line,
  meet,
  nameOf,
  node,
  plane,
  point,
  printed,
  rotate,
  sphere,
  translate,
  valueOf,
} from '../../support/build';
import {
  apart,
  expectCoefficients,
  expectLength,
  minus,
  polynomialAt,
  times,
  totalLength,
  turned,
} from '../../support/euclid';
import { between, direction, forAll, magnitude, vector } from '../../support/random';

const QUADRIC_MODELS = ['dcga-3d', 'tcga-3d', '4cga-3d', 'qcga-3d', 'parkin-3d'];
const TERMS = ['x^2', 'y^2', 'z^2', 'x*y', 'x*z', 'y*z', 'x', 'y', 'z', '1'];
const anyTerms = fc
  .array(between(-3, 3), { minLength: 10, maxLength: 10 })
  .filter((values) => values.slice(0, 6).some(Boolean));
const convert = (entity, model) => node('model.convert', { entity, model });

describe('every model', () => {
  it('moves a random quadric to the same place, under the same name', () =>
    forAll(
      {
        values: anyTerms,
        axis: direction(),
        angle: between(-180, 180),
        center: vector(),
        offset: vector(),
        size: magnitude,
        p: vector(),
      },
      ({ values, axis, angle, center, offset, size, p }) => {
        const terms = Object.fromEntries(
          TERMS.map((term, i) => [term, values[i] * size ** (i < 6 ? 0 : i < 9 ? 1 : 2)]),
        );
        const entity = translate(
          rotate(node('extract.combination', { terms }), axis, angle, times(center, size)),
          times(offset, size),
        );
        const before = polynomialAt(terms, times(turned(minus(p, offset), axis, -angle, center), size));
        const [first, ...others] = QUADRIC_MODELS.map((model) => printed(entity, model));
        expect(Math.abs(polynomialAt(first.polynomial, times(p, size)) - before)).toBeLessThan(1e-9 * size * size);
        for (const other of others) {
          expectCoefficients(other.polynomial, first.polynomial, true);
          expect(other.shape).toBe(first.shape);
        }
      },
    ));

  it('that has a dilator scales it alike, and takes the same root of a motor', () =>
    forAll(
      { values: anyTerms, factor: between(0.1, 5), center: vector(), axis: direction() },
      ({ values, factor, center, axis }) => {
        const quadric = dilate(
          node('extract.combination', { terms: Object.fromEntries(TERMS.map((term, i) => [term, values[i]])) }),
          factor,
          center,
        );
        const versor = node('versor.power', {
          versor: node('versor.motor', { axis, angle: 200, distance: 2, center }),
          exponent: 0.3,
        });
        const entity = node('versor.apply', { versor, entity: quadric });
        for (const model of QUADRIC_MODELS.slice(1, -1))
          expectCoefficients(printed(entity, model).polynomial, printed(entity).polynomial, true);
      },
      25,
    ));

  it.each(MODELS.map(({ id, dimension }) => [id, dimension]))(
    '%s measures distance, reads coefficients and differentiates',
    (model, dimension) => {
      const [p, q] = [
        [1, 2, 3],
        [4, -2, 1],
      ].map((position) => position.slice(0, dimension));
      expect(valueOf(node('point.distance', { a: point(p), b: point(q) }), model)).toBeCloseTo(apart(p, q), 12);
      const entity = node('extract.equation', { equation: 't^2 - 6x = 1' });
      expect(valueOf(node('extract.coefficient', { entity, term: 'x' }), model)).toBeCloseTo(-6, 12);
      expectCoefficients(
        printed(node('calculus.derivative', { entity, direction: [1, 0, 0] }), model).polynomial,
        { x: 2, 1: -6 },
        true,
      );
    },
  );
});

describe('conversion keeps the points', () => {
  const pairs = (models) => models.flatMap((from) => models.map((to) => [from, to]));

  it.each(pairs(QUADRIC_MODELS))('of surfaces, points and lines, from %s to %s', (from, to) => {
    const surface = rotate(ellipsoid([1, 2, 3], [1, 0, 1]), [1, 1, 0], 30);
    expectCoefficients(printed(convert(dual(surface), to), from).polynomial, printed(surface).polynomial, true);
    const simple = [point([1, 2, 3]), sphere([1, 2, 3], 2), plane([1, 2, 2], 1), line([1, 0, 0], [0, 1, 1])];
    expect(simple.map((entity) => nameOf(convert(entity, to), from))).toEqual(['point', 'sphere', 'plane', 'line']);
  });

  it.each(pairs(['dcga-3d', 'tcga-3d', 'qcga-3d']))('of curves, from %s to %s', (from, to) => {
    for (const curve of [
      circle([1, 2, 3], [1, 0, 1], 2),
      meet(ellipsoid([1, 2, 3]), plane([1, 1, 1], 0.5)),
      meet(ellipsoid([1, 2, 3]), sphere([1, 0, 0], 1.5)),
    ]) {
      expectLength(curveOf(convert(curve, to), 20, from), totalLength(curveOf(curve)));
    }
  });
});

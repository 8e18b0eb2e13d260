// Fresh spheres, planes and points are read in one pass. These hold that reading to the general one.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Multivector } from '../../../engine/algebra/multivector';
import { wedge } from '../../../engine/algebra/products';
import { kcga } from '../../../engine/models/kcga/kcga-model';
import { exactStandard } from '../../../engine/models/kcga/standard';
import { errorOf, node, point, printed, sphere, translate } from '../../support/build';
import { between, forAll, magnitude, vector } from '../../support/random';

function expectSame(a, b) {
  expect(a.terms().map(([blade]) => blade)).toEqual(b.terms().map(([blade]) => blade));
  for (const [blade, value] of a.terms()) expect(b.coefficient(blade) / value).toBeCloseTo(1, 12);
}

describe.each([1, 2, 3, 4])('in %i copies of CGA', (count) => {
  const model = kcga(3, count);
  const { copies } = model;
  const weight = fc.constantFrom(1, -1, 7, -0.001);
  const coordinates = fc.array(fc.oneof(fc.constant(0), between(-3, 3)), { minLength: 5, maxLength: 5 });

  it('any vector is found again from its product, with its weight and sign', () => {
    forAll({ coordinates: coordinates.filter((v) => v.some(Boolean)), weight, magnitude }, (given) => {
      const [x, y, z, origin, infinity] = given.coordinates;
      const element = copies.cga.vector([x, y, z], origin / given.magnitude, infinity * given.magnitude);
      const entity = copies.standard(element).scaled(given.weight);
      const { blade, sign } = exactStandard(copies, entity);
      expectSame(copies.standard(blade).scaled(sign), entity);
    });
  });

  it('an intersection is the plain wedge of its factors, in either order', () => {
    forAll(
      { center: vector(), weight },
      ({ center, weight }) => {
        const ball = model.sphere(center, 2.125);
        const plane = model.plane([0.6, 0, 0.8], 0.5);
        const moved = model.rotate(plane, [0, 1, 0], 0.3, [0, 0, 0]);
        const weighted = ball.with(ball.multivector.scaled(weight));
        for (const pair of [
          [weighted, plane],
          [plane, weighted],
          [weighted, moved],
          [moved, weighted],
        ]) {
          const [ours, plain] = [model.intersect(pair).multivector, wedge(pair[0].multivector, pair[1].multivector)];
          const largest = Math.max(...plain.values.map(Math.abs));
          expect(Math.max(...ours.plus(plain, -1).values.map(Math.abs))).toBeLessThan(1e-12 * largest);
        }
      },
      count < 4 ? 20 : 2,
    );
  });

  if (count > 1)
    it('a sphere with any one coefficient changed is not standard', () => {
      const { multivector } = model.sphere([1, 2, 3], 2);
      for (const [blade, value] of multivector.terms()) {
        const changed = multivector.plus(Multivector.of(model.algebra, [[blade, value * 1e-9]]));
        expect(exactStandard(copies, changed)).toBeUndefined();
      }
    });
});

describe('the span of points in QCGA', () => {
  const through = (first) =>
    node('span.points', {
      points: [
        first,
        ...[
          [0, 2, 0],
          [0, 0, 2],
          [-2, 0, 0],
        ].map(point),
      ],
    });

  it.each([
    ['embedded', point([2, 0, 0])],
    ['weighted', node('algebra.scale', { entity: point([2, 0, 0]), factor: -3 })],
    ['moved', translate(point([0.3, 0.7, -0.1]), [1.7, -0.7, 0.1])],
  ])('takes a point that is %s', (_, first) => {
    const { shape, polynomial } = printed(through(first), 'qcga-3d');
    expect(shape).toBe('sphere');
    expect(polynomial['1'] / polynomial['x^2']).toBeCloseTo(-4, 12);
  });

  it('refuses a sphere of radius 0.001, and a point with another blade added', () => {
    expect(errorOf(through(sphere([2, 0, 0], 0.001)), 'qcga-3d')).toMatch(/item 1 is a sphere/);
    const more = node('algebra.add', { a: point([2, 0, 0]), b: node('algebra.basis', { blade: 'eo4' }) });
    expect(errorOf(through(more), 'qcga-3d')).toMatch(/item 1 is .*, not a point/);
  });
});

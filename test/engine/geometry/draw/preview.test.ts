import { describe, expect, it } from 'vitest';
import { shapeOf } from '../../../../engine/geometry/classify/shape';
import { figuresOf, planeFigureOf } from '../../../../engine/geometry/draw/figures-of-locus';
import { previewOf, proving, soFar } from '../../../../engine/geometry/draw/preview';
import { lengthOf } from '../../../../engine/geometry/figures/polyline';
import { ellipsoid, equation, meet, plane, rotate, sphere, torus, valueOf } from '../../../support/build';
import { expectSamePoints } from '../../../support/euclid';
import { between, forAll } from '../../../support/random';

const VIEW = { center: [0, 0, 0], radius: 6 };
const locusOf = (entity, model?) => valueOf(entity, model).locus;
const linesOf = (locus) => figuresOf(locus, VIEW).flatMap(({ polylines = [] }) => polylines);

describe('a preview', () => {
  it.each([
    ['tcga-2d', equation('(x^2+y^2)^2 = 8(x^2-y^2)')],
    ['tcga-2d', equation('(x^2+y^2-2x)^2 = 4(x^2+y^2)')],
    ['tcga-2d', equation('(x^2-1)^2+y^2(x^2+1)=0.01')],
    ['tcga-2d', equation('x^3+y^3=3xy')],
    ['dcga-3d', meet(torus(4, 1), plane([0.1, 0, 1], 0.7))],
    ['dcga-3d', meet(torus(4, 1), sphere([3, 0, 0.5], 2))],
    ['qcga-3d', meet(ellipsoid([3, 2, 1]), ellipsoid([1, 2.5, 2]))],
  ])('has the name and nearly the length of the proved curve, with fewer vertices (%#)', (model, entity) =>
    forAll(
      { angle: between(0, 360) },
      ({ angle }) => {
        const locus = locusOf(rotate(entity, [0, 0, 1], angle), model);
        const [quick, proved] = [previewOf(locus), locus].map(linesOf);
        expect(shapeOf(previewOf(locus)).kind).toEqual(shapeOf(locus).kind);
        expect(lengthOf(quick) / lengthOf(proved)).toBeCloseTo(1, 2);
        expect(quick.flat().length).toBeLessThan(proved.flat().length);
      },
      12,
    ),
  );

  it('keeps the lone point of a cubic', () => {
    const { points } = planeFigureOf(previewOf(locusOf(equation('y^2 = (x-1)^2(x-2)'), 'tcga-2d')), VIEW);
    expectSamePoints(points, [[1, 0, 0]], 1e-6);
  });

  it('gives way to the proved figure, which is found in short steps', () => {
    const locus = locusOf(equation('x^2 = y^2 z'), 'tcga-3d');
    expect([soFar(locus), linesOf(soFar(locus))]).toEqual([previewOf(locus), []]);
    expect([...proving([locus])].length).toBeGreaterThan(20);
    expect(soFar(locus)).toBe(locus);
    expect(linesOf(locus)).toHaveLength(1);
  });

  it('never calls a figure empty', () => {
    const locus = locusOf(equation('x^4 + y^4 + z^4 = 0'), '4cga-3d');
    expect(shapeOf(soFar(locus)).kind).toBe('point');
  });

  it('is not made of what is quick to prove', () => {
    for (const locus of [torus(4, 1), sphere([0, 0, 0], 1), meet(ellipsoid([3, 2, 1]), plane([0, 1, 1], 0))].map(
      (entity) => locusOf(entity),
    ))
      expect(previewOf(locus)).toBe(locus);
  });
});

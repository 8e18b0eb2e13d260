import { afterEach, describe, expect, it, vi } from 'vitest';
import { findModel, MODELS } from '../../../../engine/models/registry';
import { build } from '../../../../nodes/library';
import { DisplayBudget } from '../../../../nodes/runtime/budget/display-budget';
import {
  ellipsoid,
  equation,
  line,
  meet,
  node,
  plane,
  point,
  rotate,
  span,
  sphere,
  torus,
  translate,
  valueOf,
} from '../../../support/build';

afterEach(() => vi.restoreAllMocks());

const watchReadings = () => MODELS.map((model) => vi.spyOn(model, 'locusOf'));
const countOf = (spies) => spies.reduce((sum, { mock }) => sum + mock.calls.length, 0);

describe('no locus is read', () => {
  it('to span nine points', () => {
    const readings = watchReadings();
    const points = Array.from({ length: 9 }, (_, i) =>
      build('point.embed', { position: [i, Math.sin(i), Math.cos(i * i)], model: 'qcga-3d' }),
    );
    expect([build('span.points', { points }).form, countOf(readings)]).toEqual(['opns', 0]);
  });

  it('to wedge surfaces, though a wedge of points is still the figure through them', () => {
    const readings = watchReadings();
    const wedge = (a, b) => valueOf(node('algebra.wedge', { a, b })).form;
    const forms = [wedge(ellipsoid([3, 2, 1]), plane([1, 2, 3], 1)), wedge(torus(3, 1), sphere([1, 0, 0], 3))];
    expect([forms, countOf(readings)]).toEqual([['ipns', 'ipns'], 0]);
    expect(wedge(rotate(point([400, 2, 3]), [1, 2, 3], 70), node('point.infinity'))).toBe('opns');
  });

  it('to price what is shown', () => {
    const section = valueOf(meet(torus(3, 1), plane([1, 2, 3], 0)));
    const readings = watchReadings();
    expect([new DisplayBudget(1).part(section), countOf(readings)]).toEqual([section, 0]);
  });
});

describe('the blades alone tell the dimension and the degree', () => {
  const moved = (entity) => translate(rotate(entity, [1, 2, 3], 40), [5, -6, 7]);
  const [egg, other] = [ellipsoid([3, 2, 1]), ellipsoid([1, 2, 3])];
  it.each([
    ['dcga-3d', 'a point', point([1, 2, 3]), 0, 1],
    [
      'dcga-3d',
      'a circle through points',
      span([
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 2],
      ]),
      0,
      1,
    ],
    ['dcga-3d', 'an ellipsoid', egg, 2, 2],
    ['dcga-3d', 'a torus', torus(3, 1), 2, 4],
    ['dcga-3d', 'an ellipse', meet(egg, plane([1, 1, 1], 0)), 1, 2],
    ['dcga-3d', 'a section of a torus', meet(torus(3, 1), plane([1, 1, 1], 0)), 1, 4],
    ['dcga-3d', 'a line through a torus', meet(torus(3, 1), line([0, 0, 0], [1, 0, 0])), 0, 4],
    ['tcga-3d', 'a cubic surface', equation('x^3 + y^3 + z^3 = 1'), 2, 3],
    ['qcga-3d', 'an ellipse', meet(egg, plane([1, 1, 1], 0)), 1, 2],
    ['qcga-3d', 'two quadrics', meet(egg, other), 1, 4],
    ['parkin-3d', 'an ellipsoid', egg, 2, 2],
  ])('in %s, of %s', (model, _, entity, dimension, degree) =>
    expect(findModel(model).complexityOf(valueOf(moved(entity), model))).toEqual({ dimension, degree }),
  );
});

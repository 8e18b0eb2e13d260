import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { expandEquation } from '../../../engine/language/domains/equation-values';
import { MOST_LISTED_BLADES } from '../../../engine/models/kcga/compact-blades';
import { CompactModel } from '../../../engine/models/kcga/compact-model';
import { kcga } from '../../../engine/models/kcga/kcga-model';
import { letterCount } from '../../../engine/polynomial/radial-terms';
import { toJson } from '../../../nodes/format/json';
import {
  circle,
  dual,
  equation,
  holds,
  line,
  meet,
  nameOf,
  node,
  plane,
  point,
  pointsOf,
  printed,
  reflect,
  rotate,
  span,
  sphere,
  torus,
  translate,
} from '../../support/build';
import { apart, dot, expectSamePoints, inverted, plus, times, unit } from '../../support/euclid';
import { direction, forAll, similarity, vector } from '../../support/random';

/** Each is made in the blade kernel and in the compact form, by the same calls. */
const FIGURES = {
  point: (m, { p }) => m.point(p),
  sphere: (m, { p }) => m.sphere(p, 1.5),
  plane: (m, { d }) => m.plane(d, 0.7),
  line: (m, { p, d }) => m.line(p, d),
  circle: (m, { p, d }) => m.circle(p, d, 2),
  span: (m, { p, d }) => m.span([m.point(p), m.point(d).scaled(-2), m.point(times(p, 0).with(0, 5))], false),
  flat: (m, { p, d }) => m.span([m.point(p), m.point(plus(p, d))], true),
  surface: general,
  low: (m, given) => general(m, given, 1),
  reciprocal: (m, { weights }) => m.reciprocal(m.terms[Math.round(100 * Math.abs(weights[0])) % m.terms.length]),
  section: (m, given) => m.intersect([m.plane(given.d, 0.3), general(m, given).scaled(2)]),
  'round section': (m, given) => m.intersect([general(m, given), m.sphere(given.p, 2)]),
  'two cutters': (m, { p, d }) => m.intersect([m.sphere(p, 4), m.plane(d, 0.2)]),
  sum: (m, given) => m.reflect(general(m, given, 1), m.sphere(given.p, 2)).plus(m.sphere(given.d, 1), -0.5),
  derivative: (m, given) => m.derivative(general(m, given), given.d),
  'inverted derivative': (m, given) => m.derivative(m.reflect(general(m, given, 1), m.sphere(given.p, 2)), given.d),
  stretched: (m, given) =>
    m.stretch(
      m.fromPolynomial(expandEquation(`x^${m.copyCount} + 2 x^${m.copyCount - 1} y = 1`, new Map(), m.dimension)),
      given.d,
      1.7,
    ),
};

function general(model, { weights }, letters = model.copyCount) {
  const terms = model.terms.filter((term) => letterCount(term) <= letters);
  return model.fromTerms(terms.map((term, i) => ({ ...term, coefficient: weights[i % 7] + Math.sin(i * i + 1) })));
}

const CHANGES = {
  translate: (m, x, { q }) => m.translate(x, q),
  screw: (m, x, { q, d }) => m.motor(m.dimension === 3 ? d : [0, 0, 1], 0.8, m.dimension - 2, q).applyTo(x),
  dilate: (m, x, { q }) => m.dilator(0.6, q).applyTo(x),
  invert: (m, x, { q }) => m.reflect(x, m.sphere(q, 2.5)),
  mirror: (m, x, { d }) => m.reflect(x, m.plane(d, -1)),
  dual: (_, x) => x.inOtherForm('dual'),
  undual: (_, x) => x.inOtherForm('undual'),
  reverse: (_, x) => x.reversed(),
};

function expectAlike(got, wanted) {
  const [a, b] = [new Map(got), new Map(wanted)];
  const size = Math.max(...[...b.values()].map(Math.abs));
  const worst = [...a.keys(), ...b.keys()].reduce(
    (most, key) => Math.max(most, Math.abs((a.get(key) ?? 0) - (b.get(key) ?? 0))),
    0,
  );
  expect(worst).toBeLessThanOrEqual(1e-9 * size);
}

describe.each([2, 3].flatMap((dimension) => [1, 2, 3, 4].map((copies) => [copies, dimension])))(
  '%d compact copies in %d dimensions',
  (copies, dimension) => {
    const models = [new CompactModel(dimension, copies), kcga(dimension, copies)];

    it.each(Object.keys(FIGURES))('agree with the blade kernel on a %s', (name) =>
      forAll(
        {
          p: vector(3, dimension),
          q: vector(3, dimension),
          d: direction(dimension).map(unit),
          weights: vector(2, 7),
          changes: fc.array(fc.constantFrom(...Object.keys(CHANGES)), { maxLength: 3 }),
        },
        (given) => {
          fc.pre(apart(given.p, given.d) > 0.01);
          const [compact, kernel] = models.map((model) =>
            given.changes.reduce((x, change) => CHANGES[change](model, x, given), FIGURES[name](model, given)),
          );
          expect([compact.form, compact.grades()]).toEqual([kernel.form, kernel.grades()]);
          for (const basis of copies < 4 ? ['null', 'diagonal'] : ['null']) {
            const listed = compact.blades(basis);
            if (listed) expectAlike(listed, kernel.blades(basis));
            else expect(kernel.blades(basis).length).toBeGreaterThan(MOST_LISTED_BLADES);
          }
          const [own, theirs] = [compact, kernel].map((entity) => toJson(entity).polynomial);
          if (own ?? theirs) expectAlike(Object.entries(own), Object.entries(theirs));
        },
        copies === 4 ? 3 : 10,
      ),
    );
  },
);

describe.each([5, 6, 7, 8])('%d copies', (k) => {
  const [plane2, space] = [`${k}cga-2d`, `${k}cga-3d`];

  it('move, invert and stretch a surface of their degree as its points move', () =>
    forAll(
      { move: similarity, center: vector(3), along: direction().map(unit), p: vector(0.6, 2) },
      ({ move, center, along, p }) => {
        const surface = equation(`z = x^${k} - x y^${k - 1} + 1`);
        const on = [...p, p[0] ** k - p[0] * p[1] ** (k - 1) + 1];
        fc.pre(apart(on, center) > 0.5);
        const stretched = node('transform.stretch', { entity: surface, direction: along, factor: 2 });
        for (const [entity, image] of [
          [move.entity(surface), move.point],
          [reflect(surface, sphere(center, 2)), (x) => inverted(x, center, 2)],
          [stretched, (x) => plus(x, times(along, dot(along, x)))],
        ])
          expect([on, plus(on, [0, 0, 0.3])].map((x) => holds(entity, image(x), space))).toEqual([true, false]);
      },
      8,
    ));

  it('keep the names of simple figures, inverted too', () => {
    const ring = torus(4, 1);
    const figures = [
      ring,
      reflect(ring, sphere([1, 0, 0], 3)),
      reflect(equation('x = 1'), sphere([0, 0, 0], 2)),
      meet(ring, plane([0, 0, 1], 0)),
      dual(meet(ring, sphere([4, 0, 0], 1))),
      span([
        [1, 0, 0],
        [0, 1, 0],
        [0, 0, 1],
      ]),
      point([1, 2, 3]),
    ];
    expect(figures.map((figure) => nameOf(translate(figure, [7, -3, 2]), space))).toEqual([
      'torus',
      'Dupin cyclide',
      'sphere',
      'two circles',
      'circle',
      'circle',
      'point',
    ]);
  });

  it('bring a curve back from 200 turns', () => {
    const curve = Array.from({ length: 200 }).reduce(
      (x) => rotate(x, [0, 0, 1], 1.8, [0.5, 0, 0]),
      equation(`y = x^${k}`),
    );
    expectAlike(Object.entries(printed(curve, plane2).polynomial), [
      ['y', 1],
      [`x^${k}`, -1],
    ]);
    expectSamePoints(pointsOf(meet(curve, line([0.5, 0], [0, 1])), plane2), [[0.5, 0.5 ** k]], 1e-9);
  });

  it('list blades where they are few, and say so where they are not', () => {
    expect(Object.keys(printed(plane([0, 0, 1], 0), space).blades)).toEqual([
      Array.from({ length: k }, (_, i) => `e${5 * i + 3}`).join('^'),
    ]);
    expect(printed(circle([1, 2, 3], [1, 1, 1], 2), space)).toMatchObject({
      blades: {},
      note: expect.stringMatching(/more than 4096 blades/),
    });
  });
});

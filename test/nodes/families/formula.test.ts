import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { formulaTexOf } from '../../../engine/language/formulas/formula-reading';
import { MODELS } from '../../../engine/models/registry';
import { typedNodes } from '../../../nodes/edits/typed-nodes';
import { build, formula as scripted } from '../../../nodes/library';
import {
  ellipsoid,
  errorOf,
  meet,
  nameOf,
  node,
  plane,
  point,
  printed,
  rotate,
  sphere,
  torus,
} from '../../support/build';
import { apart } from '../../support/euclid';

const formula = (text, parameters = {}, output = 'out') =>
  node('algebra.formula', { formula: text, parameters }, output);
const number = (text, parameters = {}, model = 'cga-3d') => printed(formula(text, parameters, 'number'), model);
const centre = (entity, model?) => printed(node('measure.center', { entity }), model);
const near = (got, want) => expect(apart([got].flat(), [want].flat())).toBeLessThan(1e-9);
const applied = (versor, entity) => node('versor.apply', { versor, entity });

describe('the formula language', () => {
  it.each([
    ['2 + 3 * 4 ** 2', 50],
    ['-2**2', -4],
    ['2**-1', 0.5],
    ['2**3**2', 512],
    ['6 / 2 (1 + 2)', 9],
    ['1e-3 * 2e+3', 2],
    ['sin(30°) + cos(π)', -0.5],
    ['root(-8, 3) + pow(2, 3)', 6],
    ['e1 e1', 1],
    ['(e1 e2)²', -1],
    ['(e1 ∧ e2)⁻¹ (e1 ^ e2)', 1],
    ['eo1 · e∞1', -1],
    ['2e1 | e1', 2],
    ['I I', -1],
    ['~(e1 e2) e1 e2', 1],
    // The inner product binds before the wedge, and that before the geometric product.
    ['(e1 ^ e2 | e2) | e1', 1],
    ['(e1 e1 ^ e2) | e2', 1],
    ['grade(e1 (e1 + e2), 0)', 1],
    ['commutator(e1, e2) e2 e1', 1],
    ['undual(dual(e1)) / e1', 1],
    ['grade(exp(e1 ^ e2), 0)', Math.cos(1)],
    ['grade(exp(e1 ^ e2 + eo1 ^ einf1), 0)', Math.cos(1) * Math.cosh(1)],
    ['grade(exp(1 + 20 e1 e2), 0)', Math.E * Math.cos(20)],
  ])('works out %s', (text, value) => {
    near(number(text), value);
    expect(() => katex.renderToString(formulaTexOf(text, []))).not.toThrow();
  });

  it.each([
    ['r^2', /character 2\. For a power, write \*\*/],
    ['r^(1/2)', /write \*\*/],
    ['X ^ ', /missing at the end, at character 4/],
    ['(a + b', /nothing closes.*character 1/],
    ['a 2', /operator is missing/],
    ['1e3', /two readings/],
    ['foo(X)', /no function "foo"/],
    ['log(2)', /ln or log10/],
    ['grade(X)', /2 arguments/],
    ['A × B', /commutator\(A, B\)/],
    ['x = 1', /Equation node/],
    ['1 + sqrt(e1)', /sqrt takes a number.*character 5/],
    ['sqrt(-1)', /no finite real number/],
    ['1 / 0', /divides by zero/],
    ['inverse(einf1)', /no inverse/],
    ['e6', /no basis vector/],
    ['T_x2', /dcga-3d has it/],
    ['e1 ** 0.5', /whole number/],
    ['('.repeat(200) + '1', /limit of 100 levels/],
    ['-'.repeat(5000) + '1', /limit of 100 levels/],
    ['1+'.repeat(6000), /limit is 10000/],
    ['', /missing/],
  ])('refuses a mistake (%#)', (text, message) => expect(errorOf(formula(text), 'cga-3d')).toMatch(message));

  it('stops at the limit of work', () => {
    const dense = `exp(${Array.from({ length: 8 }, (_, i) => `e${[1, 2, 3, 6, 7, 8, 11, 12][i]}`).join(' + ')} + e1 e2 e3 + e6 e7 e8 + e1 e6 e11 + e2 e7 e12 e13 + eo1 + einf1)`;
    expect(errorOf(formula(Array(60).fill(dense).join(' ')), 'tcga-3d')).toMatch(/limit of work|too many terms/);
  });

  it.each(MODELS.map(({ id, dimension }) => [id, dimension]))(
    'has the sandwich, the wedge and the operators in %s',
    (model, dimension) => {
      const V = node('versor.rotor', { axis: [0, 0, 1], angle: 90 });
      const X = sphere([2, 0, 0], 1);
      for (const text of ['V * X * ~V', 'V X / V', '~(~V) X inverse(V)'])
        near(centre(formula(text, { V, X }), model), [0, 2, 0].slice(0, dimension));
      near(centre(formula('V V X ~V ~V', { V, X }), model), [-2, 0, 0].slice(0, dimension));
      const P = plane([1, 0, 0], 2);
      // Parkin's wedge is no intersection.
      expect(printed(formula('X ^ P', { X, P }), model)).toEqual(
        printed(model.startsWith('parkin') ? node('algebra.wedge', { a: X, b: P }) : meet(X, P), model),
      );
      expect(nameOf(formula('T_t2 - r**2 T_1 + 0 T_x', { r: 2 }), model)).toBe(dimension === 3 ? 'sphere' : 'circle');
      near(number('p | q + 1', { p: [1, 2], q: [3, 4] }, model), 12);
    },
  );

  it('takes a vector as Euclidean, and embeds it as the papers do', () => {
    const p = [1, 2, 3];
    expect(printed(formula('p + p²/2 einf + eo', { p }), 'cga-3d').blades).toEqual(printed(point(p), 'cga-3d').blades);
    near(centre(formula('point(p + e1)', { p })), [2, 2, 3]);
  });

  it('keeps a figure through a product with I', () =>
    expect(printed(formula('X / I', { X: torus(3, 1) }))).toMatchObject({ shape: 'torus', form: 'opns' }));

  it('lets a name that has a value be an input', () => near(number('I + e1 + exp', { I: 1, e1: 2, exp: 4 }), 7));

  it('gives a versor that composes, inverts and has powers', () => {
    const turn = formula('exp(-a°/2 (e1^e2 + e6^e7))', { a: 60 }, 'versor');
    const egg = ellipsoid([1, 2, 3], [2, 0, 0]);
    expect(nameOf(turn)).toBe('rotor');
    near(centre(applied(node('versor.power', { versor: turn, exponent: 1.5 }), egg)), [0, 2, 0]);
    const both = node('versor.compose', { versors: [node('versor.translator', { offset: [1, 0, 0] }), turn] });
    near(centre(applied(both, egg)), centre(rotate(sphere([3, 0, 0], 1), [0, 0, 1], 60)));
  });

  it('gives an inversion as a versor that has no powers', () => {
    const inversion = formula('S', { S: sphere([5, 0, 0], 2) }, 'versor');
    near(centre(applied(inversion, point([6, 0, 0]))), [9, 0, 0]);
    expect(nameOf(inversion)).toBe('versor');
    expect(errorOf(node('versor.power', { versor: inversion }))).toMatch(/Only a motion/);
    expect(errorOf(applied(formula('1 + e1', {}, 'versor'), point([0, 0, 0])))).toMatch(/no versor/);
  });

  it('maps over lists', () =>
    expect(printed(formula('a²', { a: node('input.range', { start: 1, end: 3, count: 3 }) }, 'number'))).toEqual([
      1, 4, 9,
    ]));

  it('is the same in a script', () => {
    const [V, X] = [build('versor.rotor', { axis: [1, 0, 0], angle: 30 }), build('cyclide.torus')];
    expect(scripted('V X ~V', { V, X }).polynomial).toEqual(build('versor.apply', { versor: V, entity: X }).polynomial);
    expect([scripted('eo | einf', {}, 'cga-3d'), scripted('V V', { V }).shape]).toEqual([-1, 'rotor']);
    expect(() => scripted('a + 1')).toThrow('a has no value');
    expect(() => build('algebra.formula', { formula: 'e1' }).number).toThrow('no scalar');
  });

  it('is told from an equation in the search', () => {
    const types = ['V * X * ~V', 'X ^ P', 'T_x2 - T_y', 'x^2 + y^2 = 1', 'a*b', '|x| = 1'].map(
      (text) => typedNodes(text)[0].type,
    );
    expect(types).toEqual([
      ...Array(3).fill('algebra.formula'),
      'extract.equation',
      'input.expression',
      'extract.equation',
    ]);
  });
});

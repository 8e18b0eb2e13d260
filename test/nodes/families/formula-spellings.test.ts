import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { evaluateExpression } from '../../../engine/language/domains/equation-values';
import { formulaTexOf } from '../../../engine/language/formulas/formula-reading';
import { formulaInputsOf } from '../../../nodes/families/formula';
import { errorOf, node, point, printed } from '../../support/build';

const formula = (text, parameters = {}, output = 'out') =>
  node('algebra.formula', { formula: text, parameters }, output);
const number = (text, parameters = {}, model = 'cga-3d') => printed(formula(text, parameters, 'number'), model);

describe('other spellings in a formula', () => {
  it.each([
    'up(e1 + 4 e2)',
    'up (e_1 + 4e_{2})',
    '1e_1+4e_2+8.0e_4+9.0e_5',
    '1 𝐞₁ + 4 𝐞₂ + 8.0 𝐞₄ + 9.0 𝐞₅',
    '(1.0^e1) + (4.0^e2) + (8.0^e4) + (9.0^e5)',
    'no + e₁ + 4𝑒₂ + 8.5 ni',
    'e_o + e1 + 4e2 + 8.5 e_∞',
    'eₒ + e1 + 4e2 + 0.85E1 n∞',
  ])('reads %s as a point', (text) => {
    expect(printed(formula(text), 'cga-3d').blades).toEqual(printed(point([1, 4, 0]), 'cga-3d').blades);
    expect(formulaInputsOf({ formula: text })).toEqual([]);
    expect(() => katex.renderToString(formulaTexOf(text, []), { strict: true })).not.toThrow();
  });

  it.each([
    ['2.5E3', 2500],
    ['2.5E-3', 0.0025],
    ['2.5e−3', 0.0025],
    ['2E3e1 | e1', 2000],
    ['2E1**2', 400],
    ['e4 e4 - 2 e5 e5', 3],
    ['e12 e2 e1', 1],
    ['e21 + e_12 + 𝐞₁₂ - e1 ^ e2', 0],
    ['e12345 / 𝐈', 1],
    ['cos(𝜋)', -1],
    ['a(2 + 3) theta(1 + 1)', 10],
  ])('works out %s', (text, value) => expect(number(text)).toBeCloseTo(value, 12));

  it('lets a basis vector’s own name win over its digits', () => {
    expect(['dcga-3d', 'tcga-3d'].map((model) => number('e12 e12', {}, model))).toEqual([-1, 1]);
    expect(number('e10 e10', {}, 'dcga-3d')).toBe(-1);
  });

  it.each([
    ...['down(P)', 'Dual(X)', 'sq(a)', 'norm (a)', 'atan2(a, b)', 'norm2(a + b)', 'f(a)', 'Γ(5)'].map((text) => [
      text,
      /no function/,
    ]),
    ...['e1e2', 'ae1', 'e12i', 'e_x', 'ep', 'E12', 'n0', 'I3', 'PI', '2πr', 'inf', 'sinx', 'sqrt2'].map((text) => [
      text,
      /has no value, and looks like/,
    ]),
    ['up a', /1 argument/],
    ['6.02e23', /two readings/],
    ['2e5', /two readings/],
    ['e11', /no basis vector/],
    ['e_0', /no basis vector/],
  ])('refuses %s', (text, message) => expect(errorOf(formula(text), 'cga-3d')).toMatch(message));

  it.each([
    ['up(3)', { up: 2 }, 6],
    ['ni + no', { ni: 2, no: 3 }, 5],
    ['e_1 + 𝐞₁ + e1e2 + e12', { e_1: 1, 𝐞1: 2, e1e2: 4, e12: 8 }, 15],
    ['2.5E3', { E3: 2 }, 5],
    ['2e5', { e5: 2 }, 4],
    ['f(3) + e_1 | e_1', { f: 2, e1: 5 }, 7],
  ])('keeps the names that have values in %s', (text, values, value) => expect(number(text, values)).toBe(value));

  it('keeps ordinary names as inputs', () => {
    const names = ['plane1', 'sphere2', 'line_1', 'E1', 'n', 'n1', 'e', 'T_a', 'radius', 'max', 'I1'];
    expect(formulaInputsOf({ formula: names.join(' + ') })).toEqual(names);
  });

  it.each(['up(a)', 'f(2)', 'g(a)', 'Γ(5)', 'min(a, b)'])('refuses the call %s in an Expression', (text) =>
    expect(() => evaluateExpression(text, new Map())).toThrow(/no function/),
  );
});

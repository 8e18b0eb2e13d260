import { describe, expect, it } from 'vitest';
import { openGraph } from '../../../nodes/library';
import { equation, fileOf, formula, node, slider, sphere } from '../../support/build';
import { formulasOf } from './agreement';

const expression = (text, parameters = {}) => node('input.expression', { expression: text, parameters });
const at = (value: number, text: string) => formulasOf(expression(text, { a: slider('a', value) }));

describe('an unwired letter is a symbol', () => {
  it.each([
    ['unset', expression('a^2 - b^2')],
    ['typed', expression('a^2 - b^2', { a: 3, b: 3 })],
    ['in a Formula', formula('a**2 - b**2', {})],
    ['before a vector', formula('a e1 - b e1', {})],
    ['in an earlier node', expression('p - 1', { p: expression('a b') })],
    ['of the same name in two nodes', expression('p - a', { p: expression('a') })],
    ['in two equations', node('algebra.subtract', { a: equation('a x = 1'), b: equation('b x = 1') })],
  ])('%s', (_, call) => {
    const { isZero, symbols, letters } = formulasOf(call);
    expect([isZero, symbols.length, Object.keys(letters)]).toEqual([false, 2, symbols]);
  });

  it('that follows the sliders, and can be fixed', () => {
    const call = expression('k R', { k: 2, R: slider('R', 3) });
    expect(formulasOf(call)).toMatchObject({ symbols: ['R', 'k'], letters: { k: 2 }, number: 'R*k' });
    expect(formulasOf(call, undefined, { fix: ['k'] })).toMatchObject({ symbols: ['R'], number: '2*R' });
    expect(formulasOf(expression('(x + y)(x - y) - x^2 + y^2')).verdict).toBe('proved');
  });

  it('but a number in a figure’s formulas, and in code', () => {
    const radius = expression('k R', { k: 2, R: slider('R', 3) });
    expect(formulasOf(sphere([0, 0, 0], radius)).symbols).toEqual(['R']);
    const { id, document } = fileOf(radius);
    expect(openGraph(document).code(id, 'c')).toMatch(/no wire is a number: k = 2[^]*double result\(double R\)/);
  });
});

describe('verdicts', () => {
  it.each([
    ['cos(tan(a/2)) - 1', 0, 'false'],
    ['sin(tan(a/2))', 0, 'false'],
    ['a - 0.3', 0.3, 'false'],
    ['(a + 1e-20) - a', 1, 'false'],
    ['sqrt((sqrt(3) + 1)/(sqrt(3) - 1)) - 2/(sqrt(3) - 1)', 1, 'false'],
    ['sqrt((sqrt(3) + 1)/(sqrt(3) - 1)) - sqrt(2)/(sqrt(3) - 1)', 1, 'proved'],
    ['abs(tanh(-1000)) + 1', 1, 'false'],
    ['ln(exp(a)) - a', 0.3, 'not proved'],
    ['1e12 (ln(exp(a)) - a)', 0.3, 'not proved'],
    ['ln(exp(0.1)) - 0.1', 0.3, 'not proved'],
    ['sin(tan(a/2))^2 + cos(tan(a/2))^2 - 1', 0.3, 'proved'],
    ['cosh(30a)^2 - sinh(30a)^2 - 1', 0.01, 'proved'],
    ['tan(cos((12 cos((12a)°))°)) - 1', 0.3, 'false'],
    ['sin(2(a + 1)^7) - 2 sin((a + 1)^7) cos(-(a + 1)^7)', 0.3, 'proved'],
    ['sqrt(a)^2 - a', 2, 'proved'],
    ['(1 + a/365)^365 - exp(a)', 0, 'false'],
    ['((1 + a/60)^60)^60 - (1.0001^1000)^1000', 0, 'false'],
  ])('%s from a = %d: %s', (text, value, verdict) =>
    expect(at(value, text)).toMatchObject({ verdict, isZero: verdict === 'proved' }),
  );

  it('a counterexample shows it', () => {
    const { counterexample } = at(0, 'cos(tan(a/2)) - 1');
    expect(counterexample.value).toBeCloseTo(Math.cos(Math.tan(counterexample.at.a / 2)) - 1, 12);
    expect(counterexample.value).toBeLessThan(0);
  });

  it.each([
    ['a e1 - b e1', 0.7, { e1: 'a - b' }],
    ['2 + (a - b) e12', 0.7, { 1: '2', 'e1^e2': 'a - b' }],
    ['(0.1 + 0.2 - 0.3) (a + b e12)', 2, {}],
  ])('%s is a scalar or a versor only by chance', (text, b, blades) => {
    const found = formulasOf(formula(text, { a: slider('a', 0.7), b: slider('b', b) }));
    expect([found.blades, found.constants]).toEqual([blades, undefined]);
  });

  it('a versor’s counterexample is one of its coefficients', () =>
    expect(formulasOf(formula('2 + a e12', { a: slider('a', 7) })).counterexample).toEqual({ at: { a: 7 }, value: 7 }));

  it('a proof ends where its conditions do', () => {
    expect(at(2, 'sqrt(a^2) - a')).toMatchObject({ verdict: 'proved', conditions: ['a >= 0'] });
    expect(at(-2, 'sqrt(a^2) - a')).toMatchObject({ verdict: 'false', counterexample: { at: { a: -2 }, value: 4 } });
  });

  it('a formula that is 0 on one branch of a Switch proves nothing', () => {
    const a = slider('a', 0.5);
    const p = node('logic.switch', {
      condition: node('logic.compare', { a, relation: '<', b: 1 }),
      then: a,
      otherwise: 0,
    });
    expect(formulasOf(expression('p - a', { p, a }))).toMatchObject({ number: '0', isZero: false, verdict: 'false' });
  });

  it('a number that is found numerically, and is 0 but for rounding, is not called false', () => {
    const r = slider('r', 1.3);
    const p = node('measure.radii', { entity: sphere([0.1, 0.7, 0], r) });
    expect(formulasOf(expression('p - r', { p, r }), undefined, { item: 1 }).verdict).toBe('not proved');
  });
});

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { CyclideError } from '../../../engine/error';
import { evaluateExpression, expandEquation, freeLetters } from '../../../engine/language/domains/equation-values';
import { monomialKey } from '../../../engine/polynomial/monomials';
import { readEntry, readNumber } from '../../../engine/text/number';
import { expectCoefficients } from '../../support/euclid';
import { forAll } from '../../support/random';

function expanded(text, parameters = {}) {
  const monomials = expandEquation(text, new Map(Object.entries(parameters)), 3).monomials();
  return Object.fromEntries(monomials.map(({ powers, coefficient }) => [monomialKey(powers), coefficient]));
}

describe('an equation', () => {
  it.each([
    ['2xy', { 'x*y': 2 }],
    ['x² − y³', { 'x^2': 1, 'y^3': -1 }],
    ['x**2 + y^{2} = 1', { 'x^2': 1, 'y^2': 1, 1: -1 }],
    ['2·X×Y⋅Z', { 'x*y*z': 2 }],
    ['sqrt(2)x + pi y + πz', { x: Math.SQRT2, y: Math.PI, z: Math.PI }],
    ['SQRT(4)X + PI', { x: 2, 1: Math.PI }],
    ['√2x', { x: Math.SQRT2 }],
    ['-x^2', { 'x^2': -1 }],
    ['2^3^2 x^2y', { 'x^2*y': 512 }],
    ['2^-1x', { x: 0.5 }],
    ['1/2x + ½y + z/4', { x: 0.5, y: 0.5, z: 0.25 }],
    ['1,5x + .5y + 1e-3z', { x: 1.5, y: 0.5, z: 0.001 }],
    ['(x+1)(x-1) == [y]', { 'x^2': 1, y: -1, 1: -1 }],
    [String.raw`$\frac{x^2}{4} + \left(y\right)\cdot\sqrt{9} = \pi$`, { 'x^2': 0.25, y: 3, 1: -Math.PI }],
    ['𝑥² + 𝑦', { 'x^2': 1, y: 1 }],
    ['cos(60°)x', { x: 0.5 }],
    ['t^2', { 'x^2': 1, 'y^2': 1, 'z^2': 1 }],
    ['x^5 + x = x^5', { x: 1 }],
  ])('reads %s', (text, expected) => expectCoefficients(expanded(text), expected));

  it('takes its letters from the parameters, where R is not r', () => {
    expectCoefficients(expanded('Rx + ry + r_1 z + t^2 + width', { R: 2, r: 3, r1: 4, t: 5, width: 6 }), {
      x: 2,
      y: 3,
      z: 4,
      1: 31,
    });
    expect(freeLetters(String.raw`aX^2 + Rr + \mu pi + r_{1} + t^2 = b`, [], 3)).toEqual([
      'a',
      'R',
      'r',
      'mu',
      'r1',
      'b',
    ]);
  });

  it.each([
    ['x^2 + = 1', /missing before "=" at character 7/],
    ['x^', /missing at the end/],
    ['', /missing at the end/],
    ['(x + 1', /nothing closes .* character 1/],
    ['x = y = z', /"=" is out of place at character 7/],
    ['x2 + y2 = 1', /x\^2 or 2x/],
    ['1,000x', /1.000 or 1000/],
    ['2^x', /in an exponent/],
    ['x/0', /division by zero/],
    ['sqrt(x)', /inside sqrt/],
    ['sqrt(-1)x', /no finite real value/],
    ['x^0.5', /must be whole/],
    ['x < 1', /"<" cannot be read at character 3/],
    ['(x+y+z)^999', /degree 999/],
    ['('.repeat(5000), /100 levels/],
    ['x+'.repeat(6000), /limit is 10000/],
  ])('explains what is wrong (%#)', (text, reason) => expect(() => expanded(text)).toThrow(reason));

  it('is read or refused with one of our errors, whatever is typed', () => {
    const piece = fc.constantFrom(...'xyzta019.,+-*/^()={}_²°√ \\', 'sqrt', 'e9', 'constructor', '\\frac', '__proto__');
    forAll(
      { pieces: fc.array(piece, { maxLength: 12 }) },
      ({ pieces }) => {
        let outcome;
        try {
          outcome = Object.values(expanded(pieces.join(''))).every(Number.isFinite);
        } catch (error) {
          outcome = error instanceof CyclideError;
        }
        expect(outcome).toBe(true);
      },
      3000,
    );
  });
});

describe('a number field', () => {
  it.each([
    ['1,5', 1.5],
    ['−2', -2],
    ['1e-3', 0.001],
    ['pi/2', Math.PI / 2],
    ['30°', 30],
    ['0,125', 0.125],
    ['１．５', 1.5],
    ['sin(90°)', 1],
    ['30° * cos(0)', 30],
    ['30º', 30],
    ['1,5e-3', 0.0015],
    ['1.234,5', 1234.5],
    ['1,234.5', 1234.5],
    ['1\u00a0234,5', 1234.5],
  ])('reads %s', (text, value) => expect(readNumber(text)).toBe(value));

  it.each(['', 'abc', '1,000', '1 000', '1/0', '1e999', '1.2.3'])('refuses "%s"', (text) =>
    expect(() => readNumber(text)).toThrow(CyclideError),
  );

  it.each([
    ['30°', 30, undefined],
    ['30 deg', 30, undefined],
    ['1,5', 1.5, undefined],
    ['atan(1)*180/pi', 45, undefined],
    ['pi/2', 90, 'Read "pi/2" as radians, which is 90°.'],
    ['−π/6', -30, expect.stringContaining('radians')],
    ['pi/2 + 30°', 120, expect.stringContaining('radians')],
    ['acos(0,5)', 60, expect.stringContaining('radians')],
    ['1 rad', expect.closeTo(57.29578, 5), expect.stringContaining('radians')],
  ])('reads %s as an angle in degrees', (text, value, remark) =>
    expect(readEntry(text, true)).toEqual({ value, remark }),
  );

  it('refuses an angle that adds a plain number to radians', () =>
    expect(() => readEntry('pi/2 + 30', true)).toThrow('Mark degrees with °'));

  it.each([
    ['pi/2', Math.PI / 2, undefined],
    ['cos(0°)', 1, undefined],
    ['30°', 30, 'Read "30°" as 30. In radians it would be 0.523599.'],
    ['cos(60)', Math.cos(60), 'Read cos(60) in radians. For degrees, write cos(60°).'],
  ])('reads %s where there is no unit', (text, value, remark) =>
    expect(readEntry(text, false)).toEqual({ value, remark }),
  );
});

describe('an expression', () => {
  const value = (text, parameters = []) => evaluateExpression(text, new Map(parameters));

  it.each([
    ['(', ')'],
    ['sqrt(', ')'],
    ['√', ''],
    ['1^', ''],
    ['\\frac{1}{', '}'],
  ])('may nest %s…%s 100 deep, and no deeper', (open, close) => {
    const nested = (depth) => `${open.repeat(depth)}1${close.repeat(depth)}`;
    expect(value(nested(100))).toBe(1);
    expect(() => value(nested(101))).toThrow('limit of 100 levels');
  });

  it('may have 10,000 characters, and no more', () => {
    expect(value('+1'.repeat(5000))).toBe(5000);
    expect(() => value(`0${'+1'.repeat(5000)}`)).toThrow('10001 characters, and the limit is 10000');
  });

  it('takes parameters named like the properties of every object', () =>
    expect(
      value('constructor + toString', [
        ['constructor', 2],
        ['toString', 3],
        ['__proto__', 4],
      ]),
    ).toBe(5));
});

import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { expandEquation, freeLetters } from '../../../engine/language/domains/equation-values';
import { readingOf } from '../../../engine/language/equations/equation-reading';
import { monomialKey } from '../../../engine/polynomial/monomials';
import { expectCoefficients } from '../../support/euclid';

const tex = String.raw;
function expanded(text, dimension = 2, parameters = {}) {
  const monomials = expandEquation(text, new Map(Object.entries(parameters)), dimension).monomials();
  return Object.fromEntries(monomials.map(({ powers, coefficient }) => [monomialKey(powers), coefficient]));
}

const FOLIUM = 'x^3 + y^3 - 6 x y';
const SPELLINGS = [
  [tex`y=\frac14\pi x`, '4y = 3.141592653589793 x'],
  [tex`x=\sqrt[3]{8}+\sqrt[4]{16}y`, 'x = 2 + 2y'],
  [tex`x=\sqrt4 y\frac\pi2`, 'x = pi y'],
  [tex`{\displaystyle {\frac {x^{2}}{4}}+{\frac {y^{2}}{9}}=1,}`, '9x^2 + 4y^2 = 36'],
  [tex`\begin{equation} x^3+y^3=6xy \label{folium} \end{equation}`, FOLIUM],
  [tex`\[ x^3+y^3 = 6\,xy\,. \]`, FOLIUM],
  [tex`x^3+y^3=6xy \qquad (2)`, FOLIUM],
  [tex`<math>x^3+y^3=6xy</math>`, FOLIUM],
  [tex`C\colon x^3+y^3=6xy`, FOLIUM],
  [tex`y=0{,}5x`, '2y = x'],
  [tex`x\cos\frac{\pi}{3}+y\sin^2 30^\circ=\left|-1\right|`, '2x + y = 4'],
  [tex`y = 2\sin\frac\pi6\cos 0 \cdot x`, 'y = x'],
  [tex`x_{1}^{2}+2x_{2}=1`, 'x^2 + 2y = 1'],
  ['x1^2 + 2*x2 = 1', 'x^2 + 2y = 1'],
  ['c: x³ + y³ = 6x y', FOLIUM],
  ['In[3]:= x^3 + y^3 == 6 x y', FOLIUM],
  ['Power[x, 3] + y^3 == 0.6*^1 x y', FOLIUM],
  ['y == Sqrt[4] x Cos[60 Degree] + Log[1]', 'y = x'],
  ['> eq := x^3+y^3 = 6*x*y:', FOLIUM],
  ['f := (x, y) -> x^3+y^3-6*x*y;', FOLIUM],
  ['(%i1) e1: x^3+y^3=6*x*y$', FOLIUM],
  ['y = %pi*x + %e', 'y = pi x + exp(1)'],
  ['sage: f = x^3 + y^3 - 6*x*y', FOLIUM],
  ['>>> eq = sp.Eq(x**3 + y**3, 6*x*y)', FOLIUM],
  ['S(1)/2*x - Rational(3,2)*y + S.Half', 'x - 3y + 1'],
  ['f = lambda x, y: np.power(x,3) + y**3 - 6*x*y', FOLIUM],
  ['def f(u, v): return u**3 + v**3 - 6*u*v', FOLIUM],
  ['y - np.e*x - math.log(1)', 'y = exp(1) x'],
  ['f = @(x,y) x.^3 + y.^3 - 12.*x.*y./2;', FOLIUM],
  ['x**3 + y**3 - 6*x*y  # the folium', FOLIUM],
  ['f(x) = x^2 - 4', 'y = x^2 - 4'],
  ['g(y) = y^2', 'x = y^2'],
  ['f(t) = t^2 + t', 'y = x^2 + x'],
  ['F(x,y) = x^3 + y^3 - 6xy = 0', FOLIUM],
  ['y = x + x^-1', 'x y = x^2 + 1'],
  ['x/(x-1) + y/(x-1) = 3', 'y = 2x - 3'],
  ['y = (x^2-1)/(x-1)', 'y = x + 1'],
  ['1/(x^2-1) + y/(x^2-x) = 0', 'x + y(x + 1)'],
  ['1/x^2 + 1/y^2 = 1/(x y)^2', 'x^2 + y^2 = 1'],
  ['r = 2 cos θ', 'x^2 + y^2 = 2x'],
  [tex`r^2=\cos 2\theta`, '(x^2+y^2)^2 = x^2 - y^2'],
  [tex`r(\theta)=\cos(3\theta)`, '(x^2+y^2)^2 = x^3 - 3x y^2'],
  ['r = sin(2 theta)', '(x^2+y^2)^3 = 4x^2 y^2'],
  [tex`r=\frac{1}{1+0.5\cos\varphi}`, 'x^2 + y^2 = (1 - x/2)^2'],
  ['r = sec(θ - pi/2)', 'y = 1'],
];

describe('a pasted equation', () => {
  it.each(SPELLINGS)('%s', (text, plain) => {
    expectCoefficients(expanded(text), expanded(plain), true);
    expect(freeLetters(text, [], 2)).toEqual([]);
    expect(() => katex.renderToString(readingOf(text, [], 2).tex, { strict: false })).not.toThrow();
  });

  it('in space, a function of x and y is its graph', () =>
    expectCoefficients(expanded('f(x,y) = x y', 3), { z: 1, 'x*y': -1 }));

  it.each([
    ['x^2 + y^2 = radius^2', /"radius" at character 13 is an unknown word/],
    ['y = max(x, 1)', /"max" .* no function/],
    ['y = sinc(2) x', /"sinc" .* no function/],
    ['y = pitch x', /"pitch"/],
    ['f(x) + y = 1', /"f" is no function/],
    ['u^2 + v^2 = 6', /no x or y/],
    ['1 = 2', /no x or y/],
    ['(x-t)^2 + y^2 = 6t^2', /two senses/],
    ['x[0]**2 + x[1]**2 - 6', /count from 0 or from 1/],
    [tex`y = x\cos\pi/3`, /cos\(a\/b\) or cos\(a\)\/b/],
    [tex`y = 2\frac{1}{2}x`, /2 \+ 1\/2/],
    [tex`y = x\sin^{-1} a`, /asin/],
    ['x(1)^2 + x(2)^2 - 6', /count from 0 or from 1/],
    [tex`y = \frac{d}{dx} x^2`, /Derivative node/],
    [Array.from({ length: 20 }, (_, i) => `1/(1/(x + ${i}))`).join('+'), /over 16 denominators/],
    ['y = sin 2x', /inside sin/],
    ['y = log(2) x', /any base/],
    ['r = θ', /spiral/],
    ['r = cos(θ/2)', /whole multiple/],
    ['x^2 + y^2 = 1, y = 0', /out of place/],
  ])('%s is refused', (text, reason) => expect(() => expanded(text)).toThrow(reason));

  it.each([
    ['x y = 4abc + Rr + kmx', ['a', 'b', 'c', 'R', 'r', 'k', 'm']],
    [tex`\Delta x = \delta y + \alpha_1 + \tau + ε`, ['Delta', 'delta', 'alpha1', 'tau', 'ε']],
    ['c = x y', ['c']],
    ['y - y0 = m(x - x0)', ['y0', 'm', 'x0']],
    ['x_1 x + x_2 y', ['x1', 'x2']],
    ['r = a(1 + e cos θ)', ['a', 'e']],
  ])('%s has its parameters', (text, letters) => expect(freeLetters(text, [], 2)).toEqual(letters));

  it.each([
    ['f = x^2 + y', { f: 3 }, '3 = x^2 + y'],
    ['(x-t)^2 + y = t^2', { t: 2 }, '(x-2)^2 + y = 4'],
    ['y = mass x', { m: 2, a: 3, s: 1 }, 'y = 6x'],
    ['y = nu x', { n: 2, u: 3 }, 'y = 6x'],
    ['x_1 = x_2', { x2: 3 }, 'x = 3'],
    ['f(x) = y', { f: 3 }, '3x = y'],
  ])('a letter with a value stays a parameter in %s', (text, values, plain) =>
    expectCoefficients(expanded(text, 2, values), expanded(plain), true),
  );

  it('says how it was read', () => {
    const read = (text) => readingOf(text, [], 2);
    expect(read('y = 1/2x').tex.replace(/[ {}]/g, '')).toBe(tex`y=\frac12x`);
    expect([read('y = x/2').remark, read('y = 2/x').remark]).toEqual([undefined, 'Its denominators are cleared.']);
    expect(read('f(x) = x').remark).toMatch(/graph of a function/);
  });
});

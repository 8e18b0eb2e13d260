// The papers' printed expansions. Each is derived from something else: an equation in closed form, or a construction.
import { describe, expect, it } from 'vitest';
import {
  ellipsoid,
  equation,
  formula,
  node,
  reflect,
  slider,
  sphere,
  torus,
  translate,
  vectorOf,
} from '../../support/build';
import { expectEqualFormulas, formulasOf } from './agreement';

const sliders = (names: string) =>
  Object.fromEntries(names.split(' ').map((name, i) => [name, slider(name, 3.7 - 0.31 * i)]));

function expectTerms(call, expected, model?): void {
  const { terms, symbols, constants } = formulasOf(call, model);
  expect(constants).toBeUndefined();
  expectEqualFormulas(terms, expected, symbols);
}

describe('Easter and Hitzer 2017', () => {
  const { R, r, r1, r2 } = sliders('R r r1 r2');

  it.each([
    ['the node', torus(R, r)],
    ['its equation', equation('(x^2 + y^2 + z^2 + R^2 - r^2)^2 = 4 R^2 (x^2 + y^2)', { R, r })],
  ])('(44), the torus, comes from %s as it is printed', (name, call) => {
    const { terms } = formulasOf(call);
    const ofSquare = '2*(R**2 - r**2)';
    // An equation is written with the fewest factors of t².
    const squares =
      name === 'the node'
        ? { 't^2': ofSquare, 'x^2': '-4*R**2', 'y^2': '-4*R**2' }
        : { 'x^2': '-2*(R**2 + r**2)', 'y^2': '-2*(R**2 + r**2)', 'z^2': ofSquare };
    expect(terms).toEqual({ 't^4': '1', 1: '(R**2 - r**2)**2', ...squares });
  });

  it('(70), the ellipsoid in general place, is (40) under a translator', () => {
    const { px, py, pz, rx, ry, rz } = sliders('px py pz rx ry rz');
    const [radii, centre] = [vectorOf(rx, ry, rz), vectorOf(px, py, pz)];
    const printed = {
      x: '-2*px/rx**2',
      y: '-2*py/ry**2',
      z: '-2*pz/rz**2',
      'x^2': '1/rx**2',
      'y^2': '1/ry**2',
      'z^2': '1/rz**2',
      1: 'px**2/rx**2 + py**2/ry**2 + pz**2/rz**2 - 1',
    };
    expectTerms(translate(ellipsoid(radii), centre), printed);
    expectTerms(ellipsoid(radii, centre), printed);
  });

  it('(55) and (56), the Dupin cyclide', () => {
    const [mu, c] = ['((r1 + r2)/2)', '((r1 - r2)/2)'];
    const bb = `(R**2 - ${c}**2)`;
    expectTerms(node('cyclide.dupin', { major: R, r1, r2 }), {
      't^4': '1',
      't^2': `2*(${bb} - ${mu}**2)`,
      'x^2': '-4*R**2',
      'y^2': `-4*${bb}`,
      x: `8*R*${c}*${mu}`,
      1: `(${bb} - ${mu}**2)**2 - 4*${c}**2*${mu}**2`,
    });
  });

  it('(54) is the inverse of a torus, for every torus and every centre in its plane', () => {
    const { p, k } = sliders('q s t p k');
    const given = { R, r, p, k };
    // The x axis crosses the torus at −R − r, −R + r, R − r and R + r. The images of those places fix the cyclide.
    const [a, b, c, d] = ['-R - r', '-R + r', 'R - r', 'R + r'].map((x) => `(p + k^2/(${x} - p))`);
    const [major, r1, r2, middle] = [
      `(${c} + ${d} - ${a} - ${b})/4`,
      `(${b} - ${a})/2`,
      `(${d} - ${c})/2`,
      `(${a} + ${b} + ${c} + ${d})/4`,
    ].map((expression) => node('input.expression', { expression, parameters: given }));
    const cyclide = formula(
      'T_t4 + 2 (a**2 - ((u - v)/2)**2 - ((u + v)/2)**2) T_t2 - 4 a**2 T_x2 - 4 (a**2 - ((u - v)/2)**2) T_y2 + 2 a (u**2 - v**2) T_x + ((a**2 - (u**2 + v**2)/2)**2 - (u**2 - v**2)**2/4) T_1',
      { a: major, u: r1, v: r2 },
    );
    const image = reflect(torus(R, r), sphere(vectorOf(p, 0), k));
    const lead = node('extract.coefficient', { entity: image, term: 't^4' });
    const at = vectorOf(...Object.values(sliders('u v w')));
    const [X, Y] = [image, translate(cyclide, vectorOf(middle, 0))].map((entity) =>
      node('measure.value', { entity, position: at }),
    );
    expect(formulasOf(formula('X - s Y', { X, s: lead, Y }))).toMatchObject({ isZero: true });
  });
});

describe('Easter and Hitzer 2018', () => {
  const [a, b, c] = [slider('a', 1.3), slider('b', 0.7), slider('c', 0.4)];

  // Table 7 prints each cubic's function. The quartics' are the usual closed forms.
  it.each([
    ['apollonian-cubic', '(x - a)(x^2 + y^2) + b x + c y'],
    ['cissoid', 'x^3 + x y^2 - y^2'],
    ['cubic-egg', 'a x y^2 + x^2 + y^2 - 1'],
    ['newton-egg', 'y^2 - (x^2 - 1)(x - a)'],
    ['folium', 'x^3 + y^3 - sqrt(2) a x y'],
    ['nodal-cubic', 'y^2 - x^2 (x - a)'],
    ['serpentine', 'x^2 y + a^2 y - a b x'],
    ['right-strophoid', 'y^2 (x + a) + x^2 (x - a)'],
    ['trident', 'x y - x^3 - a x^2 - b x - c'],
    ['witch-of-agnesi', 'x^2 y + 4 a^2 y - 8 a^3'],
    ['cardioid', '(x^2 + y^2 - 2 a x)^2 - 4 a^2 (x^2 + y^2)'],
    ['cartesian-oval', '(b (x^2 + y^2 + a^2) - 2 a c x)^2 - 2 c (x^2 + y^2 + a^2) + 4 a b x + 1'],
    ['cassini-oval', '((x - a)^2 + y^2)((x + a)^2 + y^2) - b^4'],
    [
      'durer-conchoid',
      '2 y^2 (x^2 + y^2) - 2 b y^2 (x + y) + (b^2 - 3 a^2) y^2 - a^2 x^2 + 2 a^2 b (x + y) + a^2 (a^2 - b^2)',
    ],
    ['nicomedes-conchoid', '(x - b)^2 (x^2 + y^2) - a^2 x^2'],
    ['deltoid', '(x^2 + y^2)^2 - 8 a (x^3 - 3 x y^2) + 18 a^2 (x^2 + y^2) - 27 a^4'],
    ['hippopede', '(x^2 + y^2)^2 + 4 b (b - a)(x^2 + y^2) - 4 b^2 x^2'],
    ['kappa', 'y^2 (x^2 + y^2) - a^2 x^2'],
    ['limacon', '(x^2 + y^2 - 2 a x)^2 - b^2 (x^2 + y^2)'],
    ['ovoid', '(a x^2 + y^2)(x^2 + y^2) - a^2 x^3'],
    ['cayley-sextic', '4 (x^2 + y^2 - a x)^3 - 27 a^2 (x^2 + y^2)^2'],
  ])('the %s tests points by %s', (name, text) => {
    const used = Object.fromEntries(
      Object.entries({ a, b, c }).filter(([letter]) => new RegExp(`\\b${letter}\\b`).test(text)),
    );
    const [named, typed] = [node('curve.named', { name, ...used }), equation(text, used)].map((call) =>
      formulasOf(call, 'tcga-2d'),
    );
    expect(named.constants).toBeUndefined();
    expect(named.polynomial).toEqual(typed.polynomial);
  });

  it.each([
    ['cardioid', { 't^4': '1', 'x*t^2': '-4*a', 'x^2': '4*a**2', 't^2': '-4*a**2' }],
    ['cassini-oval', { 't^4': '1', 'x^2': '-2*a**2', 'y^2': '2*a**2', 1: 'a**4 - b**4' }],
    ['folium', { 'x^3': '1', 'y^3': '1', 'x*y': '-sqrt(2)*a' }],
  ])('the %s is written as its table prints it', (name, terms) =>
    expect(formulasOf(node('curve.named', { name, a, b }), 'tcga-2d').terms).toEqual(terms),
  );

  it('figure 1B: the inverse of the nodal cubic, in the circle of radius a, is the defective hyperbola', () => {
    const image = reflect(node('curve.named', { name: 'nodal-cubic', a }), sphere([0, 0], a));
    const { terms } = formulasOf(image, 'tcga-2d');
    const scaled = Object.fromEntries(
      Object.entries(terms).map(([key, text]) => [key, `(${text})/(${terms['y^2*t^2']})`]),
    );
    expectEqualFormulas(scaled, { 'x^2*t^2': 'a', 'y^2*t^2': '1', 'x^3': '-a**2' }, ['a']);
  });
});

describe('Hitzer 2019', () => {
  const letters = sliders('a b c d e f g h i j');
  const quadric = equation('a x^2 + b y^2 + c z^2 + d x y + e x z + f y z + g x + h y + i z + j', letters);

  it('(68) is the vector of the ten coefficients', () => {
    const { blades } = formulasOf(quadric, 'qcga-3d');
    expect(blades).toEqual({
      eo1: '-2*a',
      eo2: '-2*b',
      eo3: '-2*c',
      eo4: '-d',
      eo5: '-e',
      eo6: '-f',
      e1: 'g',
      e2: 'h',
      e3: 'i',
      einf1: '-j/3',
      einf2: '-j/3',
      einf3: '-j/3',
    });
  });

  it.each(
    Object.entries({
      a: 'einf1/2',
      b: 'einf2/2',
      c: 'einf3/2',
      d: 'einf4',
      e: 'einf5',
      f: 'einf6',
      g: 'e1',
      h: 'e2',
      i: 'e3',
      j: 'eo1 + eo2 + eo3',
    }),
  )('(70) reads %s back from the 14-vector, by way of %s', (letter, vector) => {
    const Q = node('algebra.undual', { entity: node('algebra.dual', { entity: quadric }) });
    const read = node('algebra.formula', { formula: `Q | (${vector})`, parameters: { Q } }, 'number');
    expect(formulasOf(read, 'qcga-3d').number).toBe(letter);
  });
});

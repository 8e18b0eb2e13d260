import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { Graph } from '../../../engine/document/graph';
import { derive } from '../../../nodes/exact/derivation';
import { exactSheet } from '../../../nodes/exact/exact-sheet';
import { openGraph } from '../../../nodes/library';
import { readExample } from '../../examples/example-files';
import {
  ellipsoid,
  equation,
  fileOf,
  formula,
  meet,
  node,
  plane,
  point,
  reflect,
  rotate,
  slider,
  sphere,
  torus,
  translate,
  vectorOf,
} from '../../support/build';
import { expectEqualFormulas, formulasOf } from './agreement';

const [a, b, c, R, r] = Object.entries({ a: 25, b: 0.7, c: 1.9, R: 4, r: 1.2 }).map(([name, value]) =>
  slider(name, value),
);
const expression = (text, parameters = { a, b }) => node('input.expression', { expression: text, parameters });

describe('exactness', () => {
  it.each([
    ['0.1 + 0.2 - 0.3', '0'],
    ['1.2^2', '36/25'],
    ['1e-30 + 1 - 1', `1/1${'0'.repeat(30)}`],
    ['sqrt(8) sqrt(3)', '2*sqrt(6)'],
    ['1/sqrt(2)', 'sqrt(2)/2'],
    ['cos(pi/3) + sin(45°)^2', '1'],
    ['(a^2 - b^2)/(a - b)', 'a + b'],
    ['a^3 + 3 a^2 b + 3 a b^2 + b^3', '(a + b)**3'],
    ['a b + a + b + 1', '(a + 1)*(b + 1)'],
  ])('%s is %s', (text, written) => expect(formulasOf(expression(text)).number).toBe(written));

  it.each(['cga-3d', 'dcga-3d', 'tcga-3d', 'qcga-3d', 'parkin-3d'])(
    'a turned sphere is plainly the same sphere in %s',
    (model) => {
      const ball = sphere([0, 0, 0], r);
      const turned = rotate(rotate(ball, [1, 1, 0], a), [0, 0, 1], b);
      expect(formulasOf(turned, model).polynomial).toEqual(formulasOf(ball, model).polynomial);
    },
  );

  it('an inversion undoes itself', () => {
    const mirror = sphere(vectorOf(b, 0), c);
    expect(formulasOf(reflect(reflect(torus(R, r), mirror), mirror)).blades).toEqual(formulasOf(torus(R, r)).blades);
  });
});

describe('identities', () => {
  const [P, Q] = [point(vectorOf(a, b, c)), point(vectorOf(R, r))];

  it.each([
    ['a point is null', formula('P P', { P })],
    [
      'the product of two points is their distance',
      formula('P|Q + ((a - R)**2 + (b - r)**2 + c**2)/2', { P, Q, a, b, c, R, r }),
    ],
    ['the product is the inner plus the outer', formula('P Q - P|Q - P^Q', { P, Q })],
    ['a sum of angles', expression('sin(a + b) - sin(a) cos(b) - cos(a) sin(b)')],
    ['a double angle', expression('cos(2 a) - 1 + 2 sin(a)^2')],
    ['the exponential', expression('cosh(b)^2 - sinh(b)^2 - exp(a + b)/(exp(a) exp(b))')],
  ])('proves that %s', (_, call) => {
    const found = formulasOf(call, 'cga-3d');
    expect([found.isZero, found.remarks]).toEqual([true, undefined]);
  });

  it('is not put off by rounding in the graph’s numbers', () => {
    const ring = rotate(torus(R, r), [1, 2, 2], a);
    const back = translate(translate(ring, vectorOf(c, 0.3)), vectorOf(expression('-c', { c }), -0.3));
    expect(formulasOf(formula('1000000 A - 1000000 B', { A: ring, B: back })).isZero).toBe(true);
    expect(formulasOf(node('algebra.subtract', { a: ring, b: back })).isZero).toBe(true);
    const position = vectorOf(expression('R + r cos(a)', { R, r, a }), 0, expression('r sin(a)', { r, a }));
    expect(formulasOf(node('measure.value', { entity: torus(R, r), position })).number).toBe('0');
  });

  it('is not taken in by a zero at the present values, or by one that floats cannot tell', () => {
    expect(formulasOf(expression('a - 25'))).toMatchObject({ isZero: false, number: 'a - 25' });
    expect(formulasOf(expression('(a + 1e-20) - a')).isZero).toBe(false);
  });
});

describe('what holds only near the present values', () => {
  it('a sign is a condition', () => {
    expect(formulasOf(expression('abs(b - a)'))).toMatchObject({ number: 'a - b', conditions: ['a - b >= 0'] });
    expect(formulasOf(expression('sqrt(b^2)', { b: slider('b', -2) }))).toMatchObject({
      number: '-b',
      conditions: ['-b >= 0'],
    });
  });

  it('a sphere whose radius is 0 only now is not converted as a point', () => {
    const converted = node('model.convert', { entity: sphere([0, 0, 0], slider('r', 0)), model: 'dcga-3d' });
    expect(formulasOf(converted, 'cga-3d').terms).toEqual(formulasOf(sphere([0, 0, 0], r)).terms);
  });

  it('a numeric result that is 0 is not passed off as an identity', () => {
    const slope = node('calculus.derivative', {
      entity: equation('k x^2 + z = 0', { k: slider('k', 0) }),
      direction: [1, 0, 0],
    });
    const { remarks } = formulasOf(node('model.convert', { entity: slope, model: 'dcga-3d' }), 'qcga-3d');
    expect(remarks[0]).toMatch(/^Found numerically/);
  });

  it('a Switch gives the branch that it takes, and says so', () => {
    const condition = node('logic.compare', { a, relation: '<', b });
    const { number, remarks } = formulasOf(node('logic.switch', { condition, then: R, otherwise: r }));
    expect([number, remarks]).toEqual(['r', [expect.stringMatching(/^The choice of .* present values/)]]);
  });

  it('a nearest point enters as named constants, and the sliders after it stay symbols', () => {
    const foot = node('local.nearest', { entity: ellipsoid([3, 2, 1]), position: vectorOf(5, 0) });
    const { constants, remarks, polynomial } = formulasOf(sphere(foot, r), 'qcga-3d');
    const [x] = Object.keys(constants);
    expect(constants[x]).toBeCloseTo(3, 9);
    expect(polynomial['1']).toContain('r**2');
    expect(polynomial.x).toBe(x);
    expect(remarks[0]).toMatch(/^Found numerically/);
  });
});

describe('symbols', () => {
  it('are the labels where those are free identifiers, and else the ids', () => {
    const labels = ['θ', 'Tube radius', 'x', 'lambda', 'k', 'k'];
    const parameters = Object.fromEntries(labels.map((label, i) => ['abcdfg'[i], slider(label, 1)]));
    expect(formulasOf(expression('a + b + c + d + f + g', parameters)).symbols).toEqual([
      'θ',
      'n1',
      'n2',
      'n3',
      'k',
      'n5',
    ]);
  });

  it('can be fixed at their values', () => {
    const { symbols, terms, remarks } = formulasOf(torus(R, r), undefined, { fix: ['r'] });
    expect([symbols, remarks]).toEqual([['R'], ['Fixed: r = 1.2.']]);
    expectEqualFormulas([terms['t^2']], ['2*R**2 - 288/100'], symbols);
    expect(() => formulasOf(torus(R, r), undefined, { fix: ['q'] })).toThrow('no slider "q". It has R, r.');
  });

  it('pass through a group', () => {
    const { symbols, terms } = openGraph(readExample('groups-and-notes')).formulas('middle');
    expect(symbols).toEqual(['Twist']);
    expectEqualFormulas([terms['z^2']], ['-16*sin(pi*Twist/180)**2'], symbols);
  });
});

describe('lists', () => {
  const list = node('list.join', { list: [R, node('input.range', { start: b, end: c, count: 3 })] });

  it.each([
    [1, 'R'],
    [3, '(b + c)/2'],
    [-1, 'c'],
  ])('item %i is %s', (index, number) =>
    expect(formulasOf(node('list.item', { list: [list], index }))).toEqual({
      symbols: ['R', 'b', 'c'],
      number,
      isZero: false,
    }),
  );

  it.each([
    ['a length', node('list.length', { list: [node('input.range', { count: R })] })],
    ['the length of a numeric result', node('list.length', { list: [node('measure.radii', { entity: torus(R, r) })] })],
    [
      'an item that a range has pushed along',
      node('list.item', { list: [node('input.range', { count: R }), b], index: 5 }),
    ],
    [
      'an item after a filter',
      node('list.item', {
        list: [node('list.filter', { list: [a], keep: [node('logic.compare', { a, relation: '<', b: 1 })] }), b],
        index: 1,
      }),
    ],
  ])('%s holds only for the present values, and says so', (_, call) =>
    expect(formulasOf(call).remarks).toEqual([expect.stringMatching(/present values/)]),
  );

  it('a filter keeps the items that pass now, and says so', () => {
    const kept = node('list.filter', {
      list: [list],
      keep: [node('logic.compare', { a: list, relation: '<', b: 1.5 })],
    });
    expect(formulasOf(kept, undefined, { item: 2 })).toMatchObject({
      number: '(b + c)/2',
      remarks: [expect.stringMatching(/^The choice/)],
    });
  });
});

describe('refusals', () => {
  it('stops past its number of terms, and a fixed slider brings it back', () => {
    const parameters = Object.fromEntries([...'abcdfghk'].map((name) => [name, slider(name, 0.1)]));
    const large = expression('(a + b + c + d + f + g + h + k + 1)^10', parameters);
    expect(() => formulasOf(large)).toThrow(/20,000 terms.*Fix a slider/);
    expect(formulasOf(large, undefined, { fix: [...'cdfghk'] }).symbols).toEqual(['a', 'b']);
  });

  it.each([
    [torus(R, -1), undefined, /minor/],
    [node('logic.compare', { a, b }), undefined, /only numbers, vectors, entities and versors/],
    [equation('x^5 + y = b', { b }), '5cga-3d', /up to four copies/],
    [torus(node('input.range', { start: 3, end: R, count: 3 }), r), undefined, /list of 3. Choose one/],
  ])('says why %# has no formulas', (call, model, message) => expect(() => formulasOf(call, model)).toThrow(message));
});

it('copies Greek names as LaTeX’s commands, since pdfLaTeX stops at the letters', () => {
  const { id, document } = fileOf(torus(slider('Ω', 4), slider('θ', 1)));
  expect(exactSheet(derive(new Graph(document), { id })).latex).toMatch(/^[ -~\n]*\\Omega[ -~\n]*\\theta[ -~\n]*$/);
});

it.each([
  ['a turned torus', rotate(torus(R, r), [1, 0, 1], a)],
  ['a section', meet(translate(torus(R, r), vectorOf(b, 0)), plane([0, 0, 1], c))],
  ['two tori', meet(torus(R, r), rotate(torus(R, r), [1, 0, 0], a))],
  ['a versor', node('versor.motor', { angle: a, distance: b })],
  ['functions', expression('cbrt(a) + b^a + ln(a)/abs(b - 1) + atan(b) + exp(b)^2')],
  ['odd names', torus(slider('R_big_one', 4), slider('半径', 1))],
  ['a fit', node('fit.points', { points: [[1, 0, 0], [0, 1, 0], [0, 0, 1], vectorOf(b, 1, 1)], shape: 'sphere' })],
])('the inspector’s sheet for %s can be typeset', (_, call) => {
  const { id, document } = fileOf(call);
  const { parts, conditions, latex } = exactSheet(derive(new Graph(document), { id }));
  const rows = Object.values(parts).flat();
  expect(rows).not.toEqual([]);
  for (const tex of [latex, ...conditions, ...rows.flatMap((row) => [row.keyTex, row.tex ?? ''])])
    expect(katex.renderToString(tex, { displayMode: true, strict: false })).toContain('katex');
});

import { describe, it } from 'vitest';
import { dilate, equation, meet, plane } from '../support/build';
import { modelFor, tally, unlike } from '../support/tally';

const named = (name, degree, texts) => texts.split('; ').map((text) => ({ name, degree, text }));
const FACTORS = {
  2: [
    named('line', 1, 'x; y; x-y; x+2y; x-1; x-2; y+3; 3x-4y+5; x+y-10'),
    named('circle', 2, 'x^2+y^2-1; x^2+y^2-9; x^2+y^2-2x; (x-4)^2+(y-1)^2-0.25'),
    named('ellipse', 2, 'x^2+9y^2-9; 4x^2+y^2-1; x^2+x y+y^2-3'),
    named('parabola', 2, 'y-x^2; y+x^2; y-x^2-1; y^2-4x'),
    named('hyperbola', 2, 'x y-1; x y+2; x^2-4y^2-4'),
    named('cubic curve', 3, 'y-x^3; y^2-x^3+x; x^3+y^3-3x y; y^2-x^3'),
    named('circular cubic', 3, 'y^2(2-x)-x^3'),
    named('bicircular quartic', 4, '(x^2+y^2)^2-2(x^2-y^2)'),
    named('quartic curve', 4, 'x^4+y^4-1'),
  ].flat(),
  3: [
    named('plane', 1, 'x; y; z; z-2; x+y; x+2y-2z-3; y+1; x-5'),
    named('sphere', 2, 'x^2+y^2+z^2-1; x^2+y^2+z^2-9; x^2+y^2+z^2-2z; (x-4)^2+y^2+(z-1)^2-4'),
    named('elliptic cylinder', 2, 'x^2+y^2-1; x^2+z^2-1; x^2+4y^2-4'),
    named('cone', 2, 'x^2+y^2-z^2; x y+y z+z x'),
    named('elliptic paraboloid', 2, 'z-x^2-2y^2'),
    named('hyperbolic paraboloid', 2, 'z-x y; z-x^2+y^2'),
    named('parabolic cylinder', 2, 'y-x^2'),
    named('ellipsoid', 2, '9x^2+4y^2+z^2-36'),
    named('cubic surface', 3, 'x y z-1; z-x^3+3x y^2'),
    named('torus', 4, '(x^2+y^2+z^2+8)^2-36(x^2+y^2); (x^2+y^2+z^2+3)^2-16(x^2+z^2)'),
  ].flat(),
};
const COUNTS = ['two', 'three', 'four', 'five', 'six', 'seven', 'eight'];

function partsIn(shape) {
  return shape.split(/, | and /).flatMap((part) => {
    const [word, ...rest] = part.split(' ');
    const count = /crossing|parallel/.test(word) ? 2 : COUNTS.indexOf(word) + 2;
    return count < 2 ? part : Array(count).fill(rest.join(' ').replace(/s$/, '').replace('tori', 'torus'));
  });
}

function productsWith(powers, dimensions = [2, 3]) {
  return ({ pick, some, motion }) => {
    const dimension = pick(dimensions);
    const factors = some(FACTORS[dimension], pick([2, 3, 4, 5, 6, 7])).map((own) => ({ ...own, power: pick(powers) }));
    const degree = factors.reduce((sum, { degree, power }) => sum + degree * power, 0);
    if (degree > 8) return undefined;
    const text = `${factors.map(({ text, power }) => `(${text})^${power}`).join('')} = 0`;
    const [move, size] = [motion(dimension), pick([1, 1, 0.01, 50])];
    return {
      about: `${text}, ${move.text}, times ${size}`,
      model: modelFor(pick([degree, 8]), dimension),
      entity: dilate(move.entity(equation(text)), size),
      faultOf: (shape) => `${partsIn(shape).sort()}` !== `${factors.map(({ name }) => name).sort()}` && 'is misnamed',
    };
  };
}

describe('a product of textbook figures', () => {
  it('is named by all of them', () => tally(100, productsWith([1])));

  it('is named by each once, where some are repeated', () => tally(20, productsWith([1, 1, 2, 3])));

  it('of lines meets another in the crossings of their lines', () =>
    tally(40, ({ pick, some, motion }) => {
      const LINES = [
        [1, 0, 0],
        [0, 1, 0],
        [1, -1, 0],
        [1, 1, 0],
        [1, 0, 1],
        [1, 0, -2],
        [0, 1, 1],
        [0, 1, 3],
        [1, 1, 2],
        [2, -1, 1],
        [1, 2, -4],
        [3, 1, 3],
      ];
      const lines = some(LINES, pick([5, 7, 9, 12]));
      const count = Math.floor(lines.length / 2);
      const sets = [lines.slice(0, count), lines.slice(count)];
      const crossings = sets[0].flatMap(([a, b, c]) =>
        sets[1].flatMap(([p, q, r]) =>
          a * q - b * p ? `${[c * q - b * r, a * r - c * p].map((n) => n / (a * q - b * p))}` : [],
        ),
      );
      const dimension = pick([2, 3]);
      const move = motion(dimension);
      const texts = sets.map((set) => `${set.map(([a, b, c]) => `((${a})x+(${b})y-(${c}))`).join('')} = 0`);
      const figures = [...texts.map((text) => equation(text)), ...(dimension > 2 ? [plane([0, 0, 1], 0)] : [])];
      const want = [...new Set(crossings)].map((text) => move.point(text.split(',').map(Number)));
      return {
        about: `${texts.join(' and ')}, ${move.text}`,
        model: modelFor(sets[1].length, dimension),
        entity: meet(...figures.map(move.entity)),
        faultOf: (_, read) => unlike(read('points'), want, 1e-6),
      };
    }));
});

import { describe, expect, it } from 'vitest';
import { equation, line, meet, plane, pointsOf, rotate, translate } from '../support/build';
import { turned } from '../support/euclid';
import { exactCrossings, termsOf } from '../support/exact-crossings';
import { modelFor, tally, unlike } from '../support/tally';

const SMOOTH = `y=0; x=0; y=x; x=1; y=1; x+y=3; y=2x-1; x^2+y^2=1; x^2+y^2=4; x^2+y^2=2x; (x-3)^2+y^2=4; x^2+4y^2=4; x^2+4y^2=8y;
  4x^2+9y^2=36; y=x^2; y=x^2-1; x=y^2; y=1-x^2; x y=1; x^2-y^2=1; y=x^3; y=x^3-x; y^2=x^3-x; y^2=x^3+1; y(x^2+1)=1; x^3+y^3=1;
  y=x^4; x^4+y^4=1; y=x^4-2x^2; (x^2+y^2)^2-2(x^2-y^2)=3; x^3 y+y^3+x=0; 144(x^4+y^4)-225(x^2+y^2)+350x^2 y^2+81=0; x^6+y^6=1`;
const SINGULAR = `x^3+y^3=3x y; y^2=x^3; y^2=x^3+x^2; y^2=x^3-x^2; y^2(2-x)=x^3; y^2(1+x)=x^2(1-x); (x^2+y^2)^2=2(x^2-y^2);
  x^4-x^2+y^2=0; (x^2+y^2-x)^2=x^2+y^2; (x^2+y^2-2x)^2=x^2+y^2; (x^2+y^2)^2=x^3-3x y^2; (x^2+y^2)^2=2x y; y^2=x^3-x^4; y^3=x^4;
  (x^2+y^2)^2+18(x^2+y^2)-27=8(x^3-3x y^2); y^2(1-x^2)=(x^2+2y-1)^2; 2x^4-3x^2 y+y^2-2y^3+y^4=0; x^4+x^2 y^2+y^4=x(x^2+y^2);
  y^2=x^5; (x^2+y^2)^3=4x^2 y^2; (x^2+y^2-1)^3+27x^2 y^2=0; (x^2+y^2-1)^3=x^2 y^3`;
const listed = (text) => text.split(';').map((part) => part.trim());
const CURVES = listed(`${SMOOTH}; ${SINGULAR}`);
const degreeOf = (terms) => Math.max(...terms.map(([i, j]) => i + j));

/** Two curves, with their common points found in exact arithmetic. */
function pairOf(texts) {
  const curves = texts.map(termsOf);
  return { texts, degree: Math.max(2, ...curves.map(degreeOf)), want: exactCrossings(curves[0], curves[1]) };
}

function crossingOf({ texts, degree, want }, move, tolerance) {
  return (
    want && {
      about: `${texts.join(' and ')}, ${move.text}`,
      model: modelFor(degree, 2),
      entity: meet(...texts.map((text) => move.entity(equation(text)))),
      faultOf: (_, read) => unlike(read('points'), want.map(move.point), tolerance),
    }
  );
}

describe('two plane curves have just the common points that exact arithmetic gives', () => {
  it('textbook curves', () => tally(80, ({ some, motion }) => crossingOf(pairOf(some(CURVES, 2)), motion(2), 1e-4)));

  it('curves with nodes and cusps', () =>
    tally(40, ({ some, motion }) => crossingOf(pairOf(some(listed(SINGULAR), 2)), motion(2), 1e-4)));

  it.each([0, 23, 45, 90])('a cusp and an ellipse that touch, and cross again 1/64 away, turned by %d°', (angle) => {
    const { texts, want } = pairOf(['y^2=x^5', 'x^2+4y^2=8y']);
    const entity = meet(...texts.map((text) => rotate(equation(text), [0, 0, 1], angle)));
    const moved = want.map(([x, y]) => turned([x, y, 0], [0, 0, 1], angle).slice(0, 2));
    expect(moved).toHaveLength(3);
    expect(unlike(pointsOf(entity, '5cga-2d'), moved, 1e-6)).toBe(false);
  });

  it('a cusp and a flex that share only their common point, and one far from it', () => {
    const placed = (text) => translate(rotate(equation(text), [0, 0, 1], 30), [0, 3]);
    expect(pointsOf(meet(placed('(x^2+y^2-x)^2=x^2+y^2'), placed('y=x^3')), '4cga-2d')).toHaveLength(2);
  });

  it('graphs of polynomials', () =>
    tally(40, ({ pick, some, motion }) => {
      const graph = (degree) =>
        pick([
          some([-3, -2, -1, 0, 1, 2, 3, 4], degree)
            .map((root) => `(x-(${root}))`)
            .join(''),
          `(x-${pick([1, 2])})^${degree}`,
          `x^${degree}-${pick([1, 2, 3])}x^${degree - 2}+${pick([0, 1])}`,
          `${pick([1, -1, 2])}x^${degree}`,
        ]);
      const texts = [0, 1].map(() => `y=${graph(pick([2, 3, 4, 5, 6, 7, 8]))}`);
      return crossingOf(pairOf(texts), motion(2), 1e-4);
    }));
});

describe('surfaces over those curves have those points', () => {
  const HEIGHTS = [
    ['z=0', () => 0],
    ['z=x+y', (x, y) => x + y],
    ['z=x y', (x, y) => x * y],
    ['z=x^2+y^2', (x, y) => x * x + y * y],
  ];

  it('two cylinders and a graph, with their equations mixed', () =>
    tally(30, ({ pick, some, motion }) => {
      const { texts, degree, want } = pairOf(some(CURVES, 2));
      if (!want || degree > 4) return undefined;
      const [[graph, heightAt], move] = [pick(HEIGHTS), motion(3)];
      const mixed = texts.map((text) => `${text} + ${pick([0, 1, 2])}(${graph.replace('=', '-(')}))`);
      return {
        about: `${mixed.join(', ')} and ${graph}, ${move.text}`,
        model: degree > 2 ? modelFor(degree, 3) : pick(['dcga-3d', 'qcga-3d', 'parkin-3d']),
        entity: meet(...[...mixed, graph].map((text) => move.entity(equation(text)))),
        faultOf: (_, read) =>
          unlike(
            read('points'),
            want.map(([x, y]) => move.point([x, y, heightAt(x, y)])),
            1e-4,
          ),
      };
    }));

  it('two surfaces of revolution meet in circles, and in points of their axis', () =>
    tally(30, ({ pick, some, motion }) => {
      const PROFILES =
        listed(`x^2+y^2=4; x^2+y^2=1; x^2+y^2=2y; x^2+(y-3)^2=4; x^2=1; x^2=4; x^2=9; y=1; y=0; x^2=y^2; y=x^2; y=2-x^2; x^2+4y^2=4;
        4x^2+y^2=4; x^2-y^2=1; y^2-x^2=1; (x^2+y^2+3)^2=16x^2; (x^2+y^2+8)^2=36x^2; (x^2+y^2)^2=4x^2; x^2=y^3; x^2=y^2-y^3; x^2=y^3-y^4`);
      const { texts, degree, want } = pairOf(some(PROFILES, 2));
      if (!want) return undefined;
      const surfaces = texts.map((text) => text.replaceAll('y', 'z').replaceAll('x^2', '(x^2+y^2)'));
      const [radii, move] = [want.map(([x]) => x).filter((x) => x > 1e-9), motion(3)];
      const points = want.filter(([x]) => Math.abs(x) < 1e-9).map(([, z]) => move.point([0, 0, z]));
      const length = radii.reduce((sum, radius) => sum + 2 * Math.PI * radius, 0);
      return {
        about: `${surfaces.join(' and ')}, ${move.text}`,
        model: degree > 2 ? modelFor(degree, 3) : pick(['dcga-3d', 'qcga-3d', 'parkin-3d', '5cga-3d']),
        entity: meet(...surfaces.map((text) => move.entity(equation(text)))),
        faultOf: (shape, read) =>
          (/curve/.test(shape) && 'is misnamed') ||
          unlike(read('points'), points, 1e-4) ||
          ((length ? !(Math.abs(read('length') / length - 1) < 1e-4) : /circle/.test(shape)) &&
            `is not ${length} long`),
      };
    }));

  it('a line meets a surface where it meets its section', () =>
    tally(60, ({ pick, motion }) => {
      const SURFACES =
        listed(`x^2+y^2+z^2=4; x^2+4y^2+9z^2=36; x^2+y^2=1; x^2+y^2=z^2; z=x y; z=x^2+y^2; x^2+y^2-z^2=1; x y z=1;
        (x^2+y^2+z^2+3)^2=16(x^2+y^2); x^2=y^2 z; x^2 y^2+y^2 z^2+z^2 x^2=x y z; x^4+y^4+z^4=1; z=x^3-3x y^2; x^2+y^2+z^2+2x y z=1`);
      const [surface, height, slope, offset] = [pick(SURFACES), pick([0, 1, 2]), pick([0, 1, -2]), pick([0, 1, 2, 3])];
      const section = surface.replaceAll('z', `(${height})`);
      if (/^x y \(0\)/.test(section)) return undefined;
      const { want } = pairOf([section, `y=(${slope})x+${offset}`]);
      if (!want) return undefined;
      const degree = Math.max(
        ...(surface.match(/x y z|\)\^2|\^\d|y\^2 z/g)?.map((part) => (/[ )4]/.test(part) ? 4 : Number(part[1]))) ?? [
          2,
        ]),
      );
      const cutters = pick([
        [line([0, offset, height], [1, slope, 0])],
        [plane([0, 0, 1], height), equation(`y=(${slope})x+${offset}`)],
      ]);
      const move = motion(3);
      return {
        about: `${surface} and y=${slope}x+${offset} at z=${height}, ${move.text}`,
        model: degree > 2 ? pick(['4cga-3d', '6cga-3d']) : pick(['dcga-3d', 'qcga-3d', 'parkin-3d', 'tcga-3d']),
        entity: meet(...[equation(surface), ...cutters].map(move.entity)),
        faultOf: (_, read) =>
          unlike(
            read('points'),
            want.map(([x, y]) => move.point([x, y, height])),
            1e-4,
          ),
      };
    }));
});

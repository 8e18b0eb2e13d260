import { describe, it } from 'vitest';
import { circle, ellipsoid, equation, line, meet, plane, sphere, torus } from '../support/build';
import { plus, times } from '../support/euclid';
import { tally, unlike } from '../support/tally';

const QUADRIC_MODELS = ['dcga-3d', 'qcga-3d', 'parkin-3d', 'tcga-3d', '6cga-3d'];
const CYCLIDE_MODELS = ['dcga-3d', 'tcga-3d', '5cga-3d'];
const both = (point) => [point, times(point, -1)];
const unit = (v) => times(v, 1 / Math.hypot(...v));

function meeting(about, figures, want, model, move) {
  return {
    about: `${about}, ${move.text}`,
    model,
    entity: meet(...figures.map(move.entity)),
    faultOf: (shape, read) =>
      (/circle|curve|line|ellipse/.test(shape) && 'is misnamed') || unlike(read('points'), want.map(move.point), 1e-5),
  };
}

describe('figures that touch have just their points of contact', () => {
  it('at the ends of their axes', () =>
    tally(100, ({ pick, some, motion }) => {
      const [c, b, a] = some([0.5, 1, 2, 2.5, 3, 6], 3).sort();
      const [ball, egg] = [(radius, center = [0, 0, 0]) => sphere(center, radius), ellipsoid([a, b, c])];
      const CASES = {
        'an ellipsoid in a sphere': [[egg, ball(a)], both([a, 0, 0])],
        'a sphere in an ellipsoid': [[egg, ball(c)], both([0, 0, c])],
        'an ellipsoid in a cylinder': [[egg, equation(`x^2+y^2=${a * a}`)], both([a, 0, 0])],
        'an ellipsoid in a circle': [[egg, circle([0, 0, 0], [0, 0, 1], a)], both([a, 0, 0])],
        'an ellipsoid between planes': [[egg, equation(`y^2=${b * b}`)], both([0, b, 0])],
        'an ellipsoid between two sheets': [[egg, equation(`z^2/${c * c}-x^2-y^2=1`)], both([0, 0, c])],
        'a sphere in a waist': [[ball(c), equation(`x^2/${a * a}+y^2/${c * c}-z^2=1`)], both([0, c, 0])],
        'a sphere that osculates a bowl': [[ball(b, [0, 0, b]), equation(`x^2+y^2=${2 * b}z`)], [[0, 0, 0]]],
        'a sphere under an apex': [[ball(c, [0, 0, -c]), equation(`x^2+y^2=z^2`), plane([0, 0, 1], 0)], [[0, 0, 0]]],
        'crossed cylinders': [[equation(`x^2+z^2=${a * a}`), equation(`y^2+(z-${a + c})^2=${c * c}`)], [[0, 0, a]]],
        'a line through a sphere': [
          [ball(5 * c), line([0, 3 * c, 0], [0, 0, 1])],
          [-4, 4].map((z) => [0, 3 * c, z * c]),
        ],
        'a line on a sphere': [[ball(b), line([0, b, 0], [1, 0, 1])], [[0, b, 0]]],
        'three spheres': [[ball(b, [b, 0, 0]), ball(b, [0, b, 0]), ball(b, [-b, 0, 0])], [[0, 0, 0]]],
        'a torus in an ellipsoid': [[torus(a, c), ellipsoid([a + c, a + c + 1, a + c])], both([a + c, 0, 0])],
        'a torus round an ellipsoid': [[torus(a, c), ellipsoid([a - c, (a - c) / 2, c / 4])], both([a - c, 0, 0])],
        'a torus under a cylinder': [
          [torus(a, c), equation(`x^2+(z-${c + b})^2=${b * b}`)],
          [a, -a].map((y) => [0, y, c]),
        ],
        'a torus under a line': [[torus(a, c), line([0, 0, c], [1, 0, 0])], [a, -a].map((x) => [x, 0, c])],
      };
      const name = pick(Object.keys(CASES));
      const model = pick(name.includes('torus') ? CYCLIDE_MODELS : QUADRIC_MODELS);
      if (name.includes('circle') && /parkin/.test(model)) return undefined;
      return meeting(`${name} with ${[a, b, c]}`, ...CASES[name], model, motion(3));
    }));

  it('anywhere on an ellipsoid', () =>
    tally(40, ({ pick, some, motion }) => {
      const radii = some([1, 1.5, 2, 3, 5], 3);
      const toward = unit(some([0, 1, -1, 2, 3, -2], 3));
      const contact = toward.map((share, i) => share * radii[i]);
      const normal = unit(toward.map((share, i) => share / radii[i]));
      const radius = pick([0.1, 1, 4]);
      const other = pick([
        sphere(plus(contact, times(normal, radius)), radius),
        plane(
          normal,
          normal.reduce((sum, share, i) => sum + share * contact[i], 0),
        ),
        ellipsoid(times(radii, radius), times(contact, 1 + radius)),
      ]);
      const about = `the ellipsoid ${radii} and a ${other.type} of size ${radius} at ${contact}`;
      return meeting(about, [ellipsoid(radii), other], [contact], pick(QUADRIC_MODELS), motion(3));
    }));

  it('to a high order', () =>
    tally(15, ({ pick, some, motion }) => {
      const [low, high] = some([2, 4, 6, 8], 2).sort();
      const curves = [low, high].map((power) => equation(`x^${power}+y^${power}=1`));
      const want = [...both([1, 0]), ...both([0, 1])];
      return meeting(`the powers ${low} and ${high}`, curves, want, pick([`${high}cga-2d`, '8cga-2d']), motion(2));
    }));
});

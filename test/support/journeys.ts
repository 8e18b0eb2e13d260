// Ways to move a figure, each as nodes and again in plain Euclidean arithmetic.
import { dilate, node, plane, reflect, rotate, sphere, translate } from './build';
import { dot, inverted, minus, plus, times, turned, unit } from './euclid';

export const shift = (offset) => ({
  versor: node('versor.translator', { offset }),
  transform: (entity) => translate(entity, offset),
  carry: (p) => plus(p, offset),
});

export const turn = (axis, angle, center = [0, 0, 0]) => ({
  versor: node('versor.rotor', { axis, angle, center }),
  transform: (entity) => rotate(entity, axis, angle, center),
  carry: (p) => turned(p, axis, angle, center),
});

export const grow = (factor, center = [0, 0, 0]) => ({
  versor: node('versor.dilator', { factor, center }),
  transform: (entity) => dilate(entity, factor, center),
  carry: (p) => plus(center, times(minus(p, center), factor)),
});

const screw = (axis, angle, distance, center) => ({
  versor: node('versor.motor', { axis, angle, distance, center }),
  carry: (p) => plus(turned(p, axis, angle, center), times(axis, distance)),
});

const mirror = (normal, distance) => ({
  transform: (entity) => reflect(entity, plane(normal, distance)),
  carry: (p) => minus(p, times(normal, 2 * (dot(normal, p) - distance))),
});

const invert = (center, radius) => ({
  transform: (entity) => reflect(entity, sphere(center, radius)),
  carry: (p) => inverted(p, center, radius),
});

/** The three ways in which a graph can take an entity through some steps. */
export const BY = {
  transforms: (steps, entity) => steps.reduce((x, step) => step.transform(x), entity),
  applies: (steps, entity) => steps.reduce((x, { versor }) => node('versor.apply', { versor, entity: x }), entity),
  compose: (steps, entity) =>
    node('versor.apply', { versor: node('versor.compose', { versors: steps.map(({ versor }) => versor) }), entity }),
};

export const carried = (steps, p) => steps.reduce((x, { carry }) => carry(x), p);

/** Irregular but repeatable, between −1 and 1. */
const wobble = (i, k) => Math.sin(1 + i * i * 0.731 + k * (i + 2.17));

/** Lists of steps, by name. In the plane they keep z = 0. */
export function journeys(dimension) {
  const place = (i, size) => [0, 1, 2].map((axis) => (axis < dimension ? size * wobble(i, axis) : 0));
  const axis = (i) => (dimension === 3 ? unit(place(i + 1000, 1)) : [0, 0, 1]);
  const slant = unit([1, 0.7, dimension === 3 ? -0.4 : 0]);
  const far = times(slant, 400);
  const chain = (stepAt) => Array.from({ length: 200 }, (_, i) => stepAt(i));
  const kinds = [
    (i) => turn(axis(i), 180 * wobble(i, 3), place(i, 2)),
    (i) => shift(place(i, 2)),
    (i) => grow(1.1 ** wobble(i, 3), place(i, 2)),
    (i) => screw(axis(i), 90 * wobble(i, 3), (dimension - 2) * wobble(i, 4), place(i, 2)),
  ];
  return {
    'shrunk to 0.001': [turn(axis(1), 37), grow(0.001)],
    'grown to 1,000': [turn(axis(1), 37), grow(1000)],
    '400 along an axis': [shift([400, 0, 0])],
    '400 along a diagonal, tilted': [turn(axis(2), 37), shift(far)],
    '400 away, then turned about the origin': [shift([400, 0, 0]), turn(axis(3), 37)],
    '400 away, then turned in place': [shift(far), turn(axis(4), 50, far)],
    '400 away and back': [shift(far), shift(times(far, -1))],
    '200 rotors': chain(kinds[0]),
    '200 translators': chain(kinds[1]),
    '200 dilators': chain(kinds[2]),
    '200 motors': chain(kinds[3]),
    '200 mixed versors': chain((i) => kinds[i % 4](i)),
    '200 steps to 400 away': chain(() => shift(times(slant, 2))),
    '200 steps that wander far and return': chain((i) =>
      i < 50 || i >= 150 ? shift(times(slant, i < 50 ? 8 : -8)) : turn(axis(i >> 1), i % 2 ? -40 : 40, far),
    ),
    '200 reflections': chain((i) => mirror(unit(place(i, 1)), wobble(i, 3))),
    // Two inversions about one centre are a dilation, so the figure keeps its name.
    '200 inversions': chain((i) => invert(plus(place(i >> 1, 1), [0, 7, 0]), 4 + 0.04 * wobble(i, 3))),
  };
}

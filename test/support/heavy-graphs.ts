// Graphs that are within the limits, and take seconds. Each is made for a `size` from 0 to 1.
import {
  ellipsoid,
  equation,
  fileOf as fileAndId,
  formula,
  node,
  plane,
  point,
  rotate,
  sphere,
  torus,
  translate,
  vectorOf,
} from './build';
import { cloudOf } from './clouds';

const fileOf = (call, model?) => fileAndId(call, model).document;
const meet = (...entities) => node('meet.intersect', { entities, each: true });
const range = (start, end, count) => node('input.range', { start, end, count: Math.ceil(count) });
const expression = (text, parameters) => node('input.expression', { expression: text, parameters });
const helix = (count) => {
  const t = range(0, 60, count);
  return vectorOf(expression('3 cos(t)', { t }), expression('3 sin(t)', { t }), expression('t / 20', { t }));
};
const times = (count, make) => Array.from({ length: Math.ceil(count) }, (_, i) => make(i));
const measure = (name, entity) => node(`measure.${name}`, { entity });
const cylinder = (r) => node('quadric.cylinder', { radii: vectorOf(r, r, r) });
const contacts = (count) => {
  const r = range(0.5, 1.5, count);
  return meet(torus(3, r), cylinder(expression('3 + r', { r })));
};
const sections = (count, surface = torus(3, 1)) => meet(surface, plane([1, 2, 3], range(-0.9, 0.9, count)));
const linked = (count) => meet(torus(3, 1), rotate(torus(3, 1), [1, 0, 0], range(20, 80, count), [1, 0.3, 0]));
const octic = (a) => equation('x^8 + y^8 + z^8 - 3 x^2 y^2 z^2 - x^4 - y^4 - z^4 + a x y = 0.3', { a });
const sextic = (a) => equation('x^6 + y^6 + z^6 - x y z - x^2 - y^2 = a', { a });
const fit = (shape, count, robust = false) =>
  node('fit.points', { points: cloudOf(shape, Math.ceil(count), { noise: 0.01 })[0], shape, robust });
const trace = (count, place) => {
  const slider = node('input.number', { value: 1, min: 0.5, max: 2 });
  return node('curve.trace', { point: place(slider), slider, count: Math.ceil(count) + 1 });
};
const nearest = (entity, position) => node('local.nearest', { entity, position });
const chain = (count, first, next) => times(count, Number).reduce(next, first);

/** A file whose nodes are all in a group, and a node that runs it. */
function grouped(file, calls = 1) {
  const last = file.nodes.at(-1);
  const end = { id: 'end', type: 'group.output', label: 'out', inputs: { type: 'any', value: { from: last.id } } };
  const inside = [...file.nodes, end].map((member) => ({ ...member, group: 'G' }));
  return { ...file, nodes: [...inside, ...times(calls, (i) => ({ id: `g${i}`, type: 'group:G' }))] };
}

const flat = (count, first, next) => ({
  ...fileOf(first),
  nodes: [
    { ...fileOf(first).nodes[0], id: 'n0' },
    ...times(count, (i) => ({ id: `n${i + 1}`, ...next({ from: `n${i}` }) })),
  ],
});
const turned = (entity) => ({ type: 'transform.rotate', inputs: { entity, axis: [1, 2, 3], angle: 1 } });

export const HEAVY_GRAPHS = {
  'lengths of 40 circles of contact': (size) => fileOf(measure('length', contacts(40 * size))),
  '40 circles of contact': (size) => fileOf(contacts(40 * size)),
  'lengths of 600 sections': (size) => fileOf(measure('length', sections(600 * size))),
  '400 sections': (size) => fileOf(sections(400 * size)),
  '300 sections of a hyperboloid': (size) => fileOf(sections(300 * size, node('quadric.hyperboloid-two-sheets'))),
  'lengths of 30 meets of tori': (size) => fileOf(measure('length', linked(30 * size))),
  '30 meets of tori': (size) => fileOf(linked(30 * size)),
  'points of 200 meets of three quadrics': (size) =>
    fileOf(
      measure(
        'points',
        meet(ellipsoid([3, 2, 1]), ellipsoid([1, 3, 2]), ellipsoid(vectorOf(2, 1, range(2.5, 3, 200 * size)))),
      ),
      'qcga-3d',
    ),
  'lengths of 100 meets of quadrics': (size) =>
    fileOf(
      measure('length', meet(ellipsoid([3, 2, 1]), ellipsoid(vectorOf(2, 1, range(2.5, 3, 100 * size))))),
      'qcga-3d',
    ),
  'one intersection of 80 surfaces': (size) =>
    fileOf(
      node('meet.intersect', {
        entities: [torus(3, range(0.5, 1.5, 40 * size)), cylinder(range(3.5, 4.5, 40 * size))],
      }),
    ),
  'a sextic meets an octic': () => fileOf(measure('length', meet(octic(0.1), sextic(0.4))), '8cga-3d'),
  'points of three high surfaces': () =>
    fileOf(measure('points', meet(octic(0.1), sextic(0.4), torus(1, 0.4))), '8cga-3d'),
  '20 octics': (size) => fileOf(octic(range(0, 1, 20 * size)), '8cga-3d'),
  'lone points of 20 octics': (size) => fileOf(measure('points', octic(range(0, 1, 20 * size))), '8cga-3d'),
  'lengths of 50 sections of an octic': (size) => fileOf(measure('length', sections(50 * size, octic(0.1))), '8cga-3d'),
  'an octic on 10 spheres': (size) =>
    fileOf(measure('length', meet(octic(0.1), sphere([0.1, 0, 0], range(1, 1.3, 10 * size)))), '8cga-3d'),
  'an inverted octic': () =>
    fileOf(node('transform.reflect', { entity: octic(0.1), mirror: sphere([2, 0, 0], 1) }), '8cga-3d'),
  '100 plane octics': (size) =>
    fileOf(equation('x^8 - y^8 + 3 x^2 y^3 - x^4 + y = a', { a: range(0, 1, 100 * size) }), '8cga-2d'),
  '3,000 plane conics': (size) => fileOf(equation('x^2 - y^2 + x y = a', { a: range(1, 9, 3000 * size) }), 'dcga-2d'),
  '100,000 numbers through 12 nodes': (size) =>
    fileOf(chain(12, range(0, 1, 1e5 * size), (a) => expression('a + 1', { a }))),
  '100,000 vectors': (size) => fileOf(helix(1e5 * size)),
  'a polyline of 100,000 vectors': (size) => fileOf(node('curve.polyline', { points: helix(1e5 * size) })),
  '100,000 coloured vectors': (size) => fileOf(node('list.color', { list: helix(1e5 * size) })),
  '100,000 moved points': (size) => fileOf(translate(point(vectorOf(range(0, 9, 1e5 * size), 1)), [0, 0, 3])),
  'a polyline of 20,000 points': (size) => fileOf(node('curve.polyline', { points: point(helix(2e4 * size)) })),
  'radii of 20,000 spheres': (size) => fileOf(measure('radius', sphere([0, 0, 0], range(1, 2, 2e4 * size)))),
  '4,000 tori': (size) => fileOf(torus(range(3, 4, 4000 * size), 1)),
  '1,000 nearest points of a torus': (size) => fileOf(nearest(torus(3, 1), helix(1000 * size))),
  '100 nearest points of an octic': (size) => fileOf(nearest(octic(0.1), helix(100 * size)), '8cga-3d'),
  'products in TCGA': (size) =>
    fileOf(node('algebra.geometric', { a: point(helix(20 * size)), b: point([3, 1, 2]) }), 'tcga-3d'),
  'a product in 4CGA': () => fileOf(node('algebra.geometric', { a: point([1, 2, 3]), b: point([3, 1, 2]) }), '4cga-3d'),
  'an inverse in DCGA': () =>
    fileOf(
      node('algebra.inverse', {
        entity: formula('1 + e1 + 2 e2 e3 + e4 e6 + 3 e5 e7 e8 + e9 e1 + e10 + e3 + e6 e7 + e5 + e8'),
      }),
    ),
  'a Trace of 5,000 points': (size) =>
    fileOf(trace(4999 * size, (t) => rotate(point([1, 2, 3]), [0, 0, 1], expression('200 t', { t })))),
  'a Trace of 600 nearest points': (size) => fileOf(trace(600 * size, (t) => nearest(torus(3, t), [2, 1, 3]))),
  'a Trace of 40 meets': (size) =>
    fileOf(
      trace(40 * size, (t) =>
        measure('points', meet(torus(3, 1), ellipsoid([4, 2, 1]), cylinder(expression('2 + t/2', { t })))),
      ),
    ),
  'a torus fitted to 100,000 points': (size) => fileOf(fit('torus', 1e5 * size)),
  'a robust cyclide on 50,000 points': (size) => fileOf(fit('cyclide', 5e4 * size, true)),
  'a group of 40 lengths': (size) => grouped(fileOf(measure('length', contacts(40 * size)))),
  'a group of 5,000 turns, 8 times': (size) => grouped(flat(5000 * size, torus(3, 1), turned), 8),
  'a chain of 19,000 turns': (size) => flat(19_000 * size, torus(3, 1), turned),
};

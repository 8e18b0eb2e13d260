import { describe, expect, it } from 'vitest';
import { Graph } from '../../../engine/document/graph';
import { shapeOf } from '../../../engine/geometry/classify/shape';
import { shapeName } from '../../../engine/geometry/figures/shape-words';
import { componentsOf, hasComponents } from '../../../engine/models/components';
import { norm } from '../../../engine/numeric/vector';
import { Evaluation } from '../../../nodes/runtime/evaluation';
import { readExample } from '../../examples/example-files';
import { opened } from '../../examples/opened';
import { dual, ellipsoid, line, meet, plane, point, sphere, torus, valueOf } from '../../support/build';

const componentsIn = (example: string, id: string) =>
  componentsOf(new Evaluation(new Graph(readExample(example))).result(id).outputs.out);
const namesIn = (example: string, id: string) =>
  componentsIn(example, id).map((locus) => shapeName(shapeOf(locus).kind));
/** To first order. Where the gradient vanishes too, it is the value itself. */
const distanceTo = ({ polynomial }, at) => Math.abs(polynomial.at(at)) / Math.max(1, norm(polynomial.gradientAt(at)));

describe('Easter 2015 on the components of an intersection', () => {
  it('figure 14: "ten unique components", which are "cylinders, hyperboloids, and a cone"', () => {
    const names = namesIn('easter-14-ellipsoid-and-plane', 'ellipse');
    expect(names).toHaveLength(10);
    expect(new Set(names.map((name) => /cylinder|hyperboloid|cone/.exec(name)?.[0]))).toEqual(
      new Set(['cylinder', 'hyperboloid', 'cone']),
    );
    expect(names.filter((name) => name === 'cone')).toHaveLength(1);
  });

  it('figure 15: "15 other unique surfaces"', () => expect(namesIn('ellipsoid-and-sphere', 'curve')).toHaveLength(15));

  it('figure 3: the example shows an elliptic cylinder for one cut, and a hyperboloid of one sheet for the other', () => {
    const shown = readExample('easter-03-ellipsoids').viewports.flatMap(({ components }) => components ?? []);
    expect(shown.map(({ of, only }) => namesIn('easter-03-ellipsoids', of)[only - 1])).toEqual([
      'elliptic cylinder',
      'hyperboloid of one sheet',
    ]);
    expect(namesIn('easter-03-ellipsoids', 'cut2')).toContain('crossing planes');
  });
});

it.each([
  ['easter-14-ellipsoid-and-plane', 'ellipse'],
  ['ellipsoid-and-sphere', 'curve'],
  ['torus-section', 'section'],
  ['viviani', 'curve'],
  ['kummer', 'section'],
])('every component in %s passes through the whole curve', (example, id) => {
  const components = componentsIn(example, id);
  const vertices = opened(example)
    .curve(id)
    .flat()
    .filter((_, i) => i % 10 === 0);
  expect(components.length).toBeGreaterThan(1);
  expect(vertices.length).toBeGreaterThan(5);
  expect(Math.max(...components.flatMap((locus) => vertices.map((at) => distanceTo(locus, at))))).toBeLessThan(1e-6);
});

it('the components meet nowhere else, in either form', () => {
  const section = meet(ellipsoid([3, 2, 1]), plane([0, 0, 1], 0));
  for (const entity of [section, dual(section)]) {
    const components = componentsOf(valueOf(entity));
    const offAll = (at) => Math.max(...components.map((locus) => distanceTo(locus, at)));
    expect(
      [
        [3, 0, 0],
        [0, 0, 1],
        [1, 0, 0],
      ].map((at) => offAll(at) < 1e-9),
    ).toEqual([true, false, false]);
  }
});

it('a single surface or point has none', () => {
  const entities = [torus(4, 1), dual(sphere([0, 0, 0], 1)), point([1, 2, 3]), line([0, 0, 0], [1, 0, 0])];
  expect(entities.map((entity) => hasComponents(valueOf(entity)))).toEqual([false, false, false, true]);
});

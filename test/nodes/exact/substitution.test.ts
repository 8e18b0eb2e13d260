import { expect, it } from 'vitest';
import { Graph } from '../../../engine/document/graph';
import { findModel } from '../../../engine/models/registry';
import { isSymbol, upstreamNodes } from '../../../nodes/edits/upstream-nodes';
import { findDefinition } from '../../../nodes/families/catalogue';
import { openGraph } from '../../../nodes/library';
import { EXAMPLE_NAMES, readExample } from '../../examples/example-files';
import { agreesAt, derived, shares } from './agreement';

const NUMERICAL = /^(fit|local|measure|logic|curve\.(trace|polyline)|list\.filter|note)/;
const hasBlades = ({ model }) => !/^[5-8]cga/.test(model);

it.each(EXAMPLE_NAMES.filter((name) => hasBlades(readExample(name))))(
  'the formulas of %s give its numbers at other values',
  (name) => {
    const document = readExample(name);
    const [graph, opened, next] = [new Graph(document), openGraph(document), shares(name.length)];
    let checked = 0;
    for (const { id, type, group } of document.nodes) {
      const upstream = upstreamNodes(graph, [id]);
      const isMultipliedOut = !(
        type.startsWith('versor.') &&
        type !== 'versor.apply' &&
        !/cga-/.test(document.model.replace('qcga', ''))
      );
      if (group !== undefined || !isMultipliedOut || upstream.some((node) => NUMERICAL.test(node.type))) continue;
      const output = Object.keys(findDefinition(type)?.outputs ?? {})[0];
      const found = derived(opened, id, { item: 1, output });
      expect(found.formulas.constants, id).toBeUndefined();
      for (let round = 0; round < 3; round++) {
        const sliders = upstream.filter(isSymbol).map(({ id, inputs: { min = 0, max = 10, step } = {} }) => {
          const value = min + next() * (max - min);
          return [id, step >= 1 ? Math.round(value) : Number(value.toFixed(3))];
        });
        if (agreesAt(opened, id, found, sliders, output)) checked++;
      }
    }
    expect(checked).toBeGreaterThan(0);
  },
);

/** A graph from nested calls, in which each `s` is a new slider and each `v` a vector of them. */
function graphOf(model, build) {
  const nodes = [];
  const add = (type, inputs = {}) => ({ from: `n${nodes.push({ id: `n${nodes.length + 1}`, type, inputs })}` });
  const s = (value = 1.3) => add('input.number', { value });
  const v = (x = 0.4, y = -0.7, z = 1.1) =>
    add('input.vector', { x: s(x), y: s(y), ...(model.endsWith('3d') && { z: s(z) }) });
  const { from } = build({ add, s, v });
  return { id: from, document: { format: 'cyclide-graph', version: 1, model, nodes } };
}

const body = ({ add, s }, model) =>
  model.startsWith('cga')
    ? add('standard.sphere', { center: [1, 0.5, 2], radius: s() })
    : add('quadric.ellipsoid', { center: [1, 0, 0.5], radii: add('input.vector', { x: s(), y: 2, z: 1 }) });
const level = ({ add, s }) => add('standard.plane', { normal: [0, 1, 0], distance: s(0.3) });
const point = ({ add, s }, x, y) => add('point.embed', { position: add('input.vector', { x: s(x), y, z: x * y }) });
const applied = (g, m, versor) => g.add('versor.apply', { versor, entity: body(g, m) });
const [COPIES, QUADRICS, VERSORS] = [/^(cga|dcga|tcga)/, /^(?!cga)/, /^(?!parkin)/];

const CASES = {
  point: [/./, ({ add, v }) => add('point.embed', { position: v() })],
  sphere: [/./, ({ add, s, v }) => add('standard.sphere', { center: v(), radius: s() })],
  plane: [/./, ({ add, s, v }) => add('standard.plane', { normal: v(), distance: s() })],
  line: [/./, ({ add, v }) => add('standard.line', { point: v(), direction: [2, -1, 2] })],
  'line along sliders': [
    /^(cga|qcga|parkin)/,
    ({ add, v }) => add('standard.line', { point: [1, 2, 0], direction: v() }),
  ],
  circle: [VERSORS, ({ add, s, v }) => add('standard.circle', { center: v(), normal: [0, 3, 4], radius: s() })],
  torus: [/^(dcga|tcga)/, ({ add, s }) => add('cyclide.torus', { major: s(4), minor: s() })],
  'horned cyclide': [/^dcga/, ({ add, s }) => add('cyclide.horned', { major: s(4), r1: s(), r2: s(0.5) })],
  ...Object.fromEntries(
    ['cone', 'elliptic-paraboloid', 'hyperboloid-two-sheets', 'parabolic-cylinder'].flatMap((name) =>
      ['x', 'z'].map((axis) => [
        `${name} on ${axis}`,
        [QUADRICS, ({ add, v }) => add(`quadric.${name}`, { center: v(), radii: v(1, 2, 3), axis })],
      ]),
    ),
  ),
  planes: [QUADRICS, ({ add, s }) => add('quadric.parallel-planes', { axis: 'y', first: s(), second: s(2) })],
  spheroid: [
    QUADRICS,
    ({ add, s, v }) => add('quadric.spheroid', { center: [1, 0, 2], axis: v(), radius: s(), lambda: s() }),
  ],
  'generalised spheroid': [
    QUADRICS,
    ({ add, s }) => add('quadric.generalised-spheroid', { radius: s(), lambdas: [s(), s(2)] }),
  ],
  parabola: [/^(dcga|tcga|qcga|parkin-2)/, ({ add, v }) => add('conic.parabola', { center: v(), radii: v(1, 2) })],
  equation: [
    QUADRICS,
    ({ add, s }) =>
      add('extract.equation', {
        equation: 'x^2/a + cos(b°) x y = sqrt(a) y + 0.1 exp(-b)',
        parameters: { a: s(), b: s(20) },
      }),
  ],
  fraction: [
    QUADRICS,
    ({ add, s }) => add('extract.equation', { equation: 'y = a/(x - b)', parameters: { a: s(), b: s(2) } }),
  ],
  polar: [
    /^(dcga|tcga)-2d/,
    ({ add, s }) => add('extract.equation', { equation: 'r = a + b cos θ', parameters: { a: s(), b: s(2) } }),
  ],
  'named curve': [
    /^(dcga|tcga)-2d/,
    ({ add, s }) => add('curve.named', { name: 'cartesian-oval', a: s(), b: s(2), c: s(0.5) }),
  ],
  translate: [/./, (g, m) => g.add('transform.translate', { entity: body(g, m), offset: g.v() })],
  rotate: [/./, (g, m) => g.add('transform.rotate', { entity: body(g, m), angle: g.s(35), center: [1, 2, 0] })],
  'rotate aslant': [/3d/, (g, m) => g.add('transform.rotate', { entity: body(g, m), angle: g.s(35), axis: [1, 2, 2] })],
  'rotate by a typed angle': [
    /./,
    (g, m) => g.add('transform.rotate', { entity: body(g, m), angle: 20, axis: [1, 0, 0] }),
  ],
  'rotate about sliders': [
    /^(cga|dcga|qcga|parkin)-3d/,
    (g, m) =>
      g.add('transform.rotate', {
        entity: body(g, m),
        angle: 90,
        axis: g.add('input.vector', { x: g.s(), y: 0, z: 1 }),
      }),
  ],
  scale: [VERSORS, (g, m) => g.add('transform.scale', { entity: body(g, m), factor: g.s(), center: [1, 0, 0] })],
  invert: [
    COPIES,
    (g, m) =>
      g.add('transform.reflect', {
        entity: body(g, m),
        mirror: g.add('standard.sphere', { center: [0, 1, 0], radius: g.s() }),
      }),
  ],
  'reflect in an equation': [
    /^(dcga|tcga)/,
    (g, m) =>
      g.add('transform.reflect', {
        entity: body(g, m),
        mirror: g.add('extract.equation', { equation: 'y = a x + 1', parameters: { a: g.s() } }),
      }),
  ],
  stretch: [
    /^(dcga|tcga)/,
    (g, m) =>
      g.add('transform.stretch', { entity: body(g, m), direction: [3, 4, 0], factor: g.s(), center: [1, 0, 0] }),
  ],
  'stretch a sphere': [
    /^dcga/,
    (g) => g.add('transform.stretch', { entity: g.add('standard.sphere', { radius: g.s() }), factor: g.s() }),
  ],
  motor: [
    VERSORS,
    (g, m) => applied(g, m, g.add('versor.motor', { angle: g.s(35), distance: g.s(), center: [0, 1, 0] })),
  ],
  'motor itself': [COPIES, ({ add, s }) => add('versor.motor', { angle: s(35), distance: s(), center: [0, 1, 0] })],
  'dilator itself': [COPIES, ({ add, s }) => add('versor.dilator', { factor: s(), center: [0, 1, 0] })],
  'composed and undone': [
    VERSORS,
    (g, m) =>
      applied(
        g,
        m,
        g.add('versor.inverse', {
          versor: g.add('versor.compose', {
            versors: [g.add('versor.dilator', { factor: g.s() }), g.add('versor.translator', { offset: g.v() })],
          }),
        }),
      ),
  ],
  'power of a rotor': [
    /./,
    (g, m) =>
      applied(g, m, g.add('versor.power', { versor: g.add('versor.rotor', { angle: g.s(35) }), exponent: g.s(0.4) })),
  ],
  section: [VERSORS, (g, m) => g.add('meet.intersect', { entities: [body(g, m), level(g)] })],
  'section by an equation': [
    /^(dcga|tcga)/,
    (g, m) =>
      g.add('meet.intersect', {
        entities: [body(g, m), g.add('extract.equation', { equation: 'y = a x', parameters: { a: g.s(0.2) } })],
      }),
  ],
  dual: [/./, (g, m) => g.add('algebra.dual', { entity: body(g, m) })],
  'dual, moved and undone': [
    /^(?!tcga-3d)/,
    (g, m) =>
      g.add('algebra.undual', {
        entity: g.add('transform.translate', {
          entity: g.add('algebra.dual', { entity: body(g, m) }),
          offset: [0.5, 1, 0],
        }),
      }),
  ],
  derivative: [/./, (g, m) => g.add('calculus.derivative', { entity: body(g, m), direction: g.v() })],
  span: [/^(cga|dcga|qcga)/, (g) => g.add('span.points', { points: [point(g, 1, 2), point(g, -1, 0), [0, 3, 1]] })],
  'flat span': [VERSORS, (g) => g.add('span.points', { points: [point(g, 1, 2), [0, 3, 1]], flat: true })],
  blend: [/./, (g, m) => g.add('algebra.blend', { a: body(g, m), b: level(g), t: g.s(0.3) })],
  inverse: [COPIES, ({ add, s }) => add('algebra.inverse', { entity: add('standard.sphere', { radius: s() }) })],
  value: [/./, (g, m) => g.add('measure.value', { entity: body(g, m), position: g.v() })],
  coefficient: [/./, (g, m) => g.add('extract.coefficient', { entity: body(g, m), term: 'x' })],
  distance: [/./, (g) => g.add('point.distance', { a: point(g, 1, 2), b: point(g, -1, 0) })],
  'point as a centre': [
    /./,
    (g) =>
      g.add('standard.sphere', { center: g.add('transform.translate', { entity: point(g, 1, 2), offset: g.v() }) }),
  ],
  union: [/^cga/, (g, m) => g.add('meet.union', { a: body(g, m), b: level(g) })],
  convert: [/^(dcga|qcga|parkin)-3d/, (g, m) => g.add('model.convert', { entity: body(g, m), model: 'tcga-3d' })],
  'convert a sphere': [
    /^(cga|qcga)-3d/,
    ({ add, s, v }) =>
      add('model.convert', { entity: add('standard.sphere', { center: v(), radius: s() }), model: 'dcga-3d' }),
  ],
  shadow: [
    /^dcga-3d/,
    (g) =>
      g.add('project.orthographic', {
        conic: g.add('conic.ellipse', { radii: g.v(3, 2) }),
        plane: g.add('standard.plane', { normal: [0, 3, 4], distance: g.s() }),
      }),
  ],
  perspective: [
    /^dcga-3d/,
    (g) =>
      g.add('project.perspective', {
        conic: g.add('conic.ellipse', { center: [0, 0, 2] }),
        plane: level(g),
        eye: g.v(0.5, 4, 7),
      }),
  ],
  'Parkin’s blade': [/^parkin/, ({ add, v }) => add('parkin.three-blade', { a: v(), e: v(2, 1, 0.3) })],
  'plane pair': [
    /^parkin/,
    ({ add, s, v }) => add('parkin.overbar', { entity: add('parkin.plane-pair', { normalA: v(), distanceB: s() }) }),
  ],
  'rotor by hand': [
    /^dcga-3d/,
    (g, m) =>
      g.add('algebra.formula', {
        formula: 'exp(-a/2 (e1^e2 + e6^e7)) X exp(a/2 (e1^e2 + e6^e7))',
        parameters: { a: g.s(), X: body(g, m) },
      }),
  ],
  'boost by hand': [
    /^cga/,
    (g, m) =>
      applied(g, m, {
        ...g.add('algebra.formula', {
          formula: 'exp(a (eo1^einf1)) (2 + b e1 e2)',
          parameters: { a: g.s(0.3), b: g.s() },
        }),
        output: 'versor',
      }),
  ],
  functions: [
    /^cga-2d/,
    ({ add, s }) =>
      add('input.expression', {
        expression:
          'cbrt(a) + a^b + ln(a) tan(b) + asin(a/9) + cos(acos(a/7)/2) + tanh(b) + abs(a - 9) + log10(b) + sin(a b/3)',
        parameters: { a: s(), b: s(0.7) },
      }),
  ],
};
const MODEL_IDS = [
  'cga-2d',
  'cga-3d',
  'dcga-2d',
  'dcga-3d',
  'tcga-2d',
  'tcga-3d',
  'qcga-3d',
  'parkin-2d',
  'parkin-3d',
].filter(findModel);

it.each(
  Object.entries(CASES).flatMap(([name, [models, build]]) =>
    MODEL_IDS.filter((model) => models.test(model)).map((model) => [name, model, build]),
  ),
)('%s has formulas in %s that give its numbers at other values', (name, model, build) => {
  const { id, document } = graphOf(model, (g) => build(g, model));
  const [graph, next] = [openGraph(document), shares(name.length)];
  const found = derived(graph, id, { output: 'out' });
  const { formulas } = found;
  expect(formulas.constants).toBeUndefined();
  const sliders = document.nodes.filter(isSymbol);
  expect(formulas.symbols).toEqual(sliders.map((slider) => slider.id));
  for (let round = 0; round < 2; round++)
    expect(
      agreesAt(
        graph,
        id,
        found,
        sliders.map((slider) => [slider.id, slider.inputs.value * (0.7 + 0.6 * next())]),
      ),
    ).toBe(true);
});

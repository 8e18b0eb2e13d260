import { openGraph } from '../../nodes/library';
import {
  ellipsoid,
  equation,
  fileOf,
  meet,
  node,
  plane,
  reflect,
  rotate,
  slider,
  sphere,
  torus,
  vectorOf,
} from './build';

const [R, r, a, k] = [slider('R', 4), slider('r', 1.2), slider('angle', 25), slider('k', 2)];

/** Each would end a comment, be a keyword or clash with a name of the code's own, in one language at least. */
const HOSTILE_LABELS = [
  '*/ }\n)"\'; exit(1) #',
  'ends in \\',
  '??/',
  'float',
  'lambda',
  'v1',
  'θ',
  '半径 \u202e\u2028x',
  'gl_Position',
  'a__b',
  'Math',
  'coding: utf-16',
  '</script>',
  'sqrt',
  'NULL',
  'y1',
];
const weights = Object.fromEntries(HOSTILE_LABELS.map((label, i) => [`w${i}`, slider(label, 1 + i / 10)]));
const sum = node('input.expression', {
  expression: `sqrt(${Object.keys(weights)
    .map((name, i) => `${i + 1} ${name}`)
    .join(' + ')})/9`,
  parameters: weights,
});

const CALLS = {
  'an inverted torus': [
    reflect(rotate(torus(R, r), [0, 1, 0], a), sphere(vectorOf(slider('p', 0.7), 0.4), k)),
    'dcga-3d',
  ],
  'a motor on a torus': [
    node('versor.apply', {
      entity: torus(R, r),
      versor: node('versor.motor', { axis: vectorOf(k, 1, 2), angle: a, distance: 1 }),
    }),
    'dcga-3d',
  ],
  'a section': [meet(ellipsoid(vectorOf(R, k, r)), plane(vectorOf(0, 1, k), 0.5)), 'dcga-3d'],
  'a plane cubic': [rotate(node('curve.named', { name: 'folium', a: k }), [0, 0, 1], a), 'tcga-2d'],
  'a quadric of QCGA': [rotate(ellipsoid(vectorOf(R, k, r)), [0, 0, 1], a), 'qcga-3d'],
  'a quadric of Parkin’s': [ellipsoid(vectorOf(R, k, r), [1, 0, 0]), 'parkin-3d'],
  'roots and powers': [equation('cbrt(r - R) x^2 + k^r y + atan(k) z = ln(R) exp(-r)', { R, r, k }), 'dcga-3d'],
  'no slider': [sphere([0, 0, 0], 1), 'cga-3d'],
  'hostile labels': [Object.assign(sphere([1, 0, 0], sum), { label: '*/ \\\n#error ??/' }), 'cga-3d'],
};

export const PLACE = [0.3, -1.1, 0.8];

/** Code is exported at one set of values. `sliders` are others, and the rest is what the graph gives there. */
export const CODE_SAMPLES = Object.entries(CALLS).map(([name, [call, model]]) => {
  const { id, document } = fileOf(call, model);
  const moved = openGraph(document);
  const sliders = document.nodes
    .filter(({ type }) => type === 'input.number')
    .map((own, i) => {
      const value = own.inputs.value * (1.1 + i / 50);
      moved.set(own.id, 'value', value);
      return value;
    });
  const { blades, polynomial } = moved.value(id);
  const valueOfMonomial = (key) =>
    key === '1'
      ? 1
      : key.split('*').reduce((product, part) => product * PLACE['xyz'.indexOf(part[0])] ** (part.slice(2) || 1), 1);
  const value =
    polynomial && Object.entries(polynomial).reduce((total, [key, size]) => total + size * valueOfMonomial(key), 0);
  return { name, sliders, blades, value, code: (language) => openGraph(document).code(id, language) };
});

/** The worst difference between what the code gave and what the graph did, over the size of the graph's. */
export function differenceFrom(sample, found: { value?: number; blades: Record<string, number> }): number {
  const size = Math.max(...Object.values<number>(sample.blades).map(Math.abs));
  const keys = Object.keys({ ...sample.blades, ...found.blades });
  const gaps = keys.map((key) => (found.blades[key] ?? 0) - (sample.blades[key] ?? 0));
  return Math.max(...[...gaps, sample.value === undefined ? 0 : found.value - sample.value].map(Math.abs)) / size;
}

import { linksOf } from '../../engine/document/wires';
import { powersIn } from '../support/euclid';

const LENGTHS = [
  'center',
  'radii',
  'radius',
  'major',
  'minor',
  'r1',
  'r2',
  'first',
  'second',
  'position',
  'offset',
  'distance',
  'point',
  'eye',
  'points',
];
/** Their numbers are coefficients, or their results depend on the weights of their inputs. */
const UNSCALABLE = /^(extract\.|\w+\.named|measure\.value|algebra\.(add|subtract|blend|geometric|formula))/;

const scaled = (value, size) =>
  Array.isArray(value) ? value.map((item) => scaled(item, size)) : typeof value === 'number' ? value * size : value;

/** The same construction at another size, and the ids of the nodes whose results simply scale with it. */
export function scaledGraph(document, size) {
  const scalable = new Set();
  const nodes = document.nodes.map((node) => {
    if (!UNSCALABLE.test(node.type) && linksOf(node).every(({ wire }) => scalable.has(wire.from)))
      scalable.add(node.id);
    const inputs = node.type === 'measure.curve' ? { radius: 20, ...node.inputs } : (node.inputs ?? {});
    const entries = Object.entries(inputs).map(([name, value]) => [
      name,
      LENGTHS.includes(name) ? scaled(value, size) : value,
    ]);
    return { ...node, inputs: Object.fromEntries(entries) };
  });
  return { graph: { ...document, nodes }, scalable };
}

export function scaledExpectation({ node, about, output, error, orRefused, shape, direction, ...wanted }, size) {
  const degree = (key) => powersIn(key).reduce((a, b) => a + b);
  const rescaled = (polynomial) =>
    Object.fromEntries(Object.entries(polynomial).map(([key, c]) => [key, c / size ** degree(key)]));
  const polynomial = wanted.polynomial ?? wanted.exactPolynomial;
  const expectation = Object.entries({
    error,
    shape,
    direction,
    polynomial: polynomial && rescaled(polynomial),
    value: scaled(wanted.value, size),
    points: scaled(wanted.points, size),
    curve: wanted.curve && { on: wanted.curve.on.map(rescaled), length: wanted.curve.length * size },
  }).filter(([, value]) => value !== undefined);
  return expectation.length ? { node, about, output, orRefused, ...Object.fromEntries(expectation) } : undefined;
}

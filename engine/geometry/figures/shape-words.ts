import { SAME_ROUND } from '../../numeric/tolerances';
import type { Measure, Quantity } from './measure';
import type { ShapeKind, SimpleKind } from './shape-kind';

// The command line prints these words, and scripts read them. Nothing in Cyclide may.

const SHAPES: Readonly<Record<SimpleKind, string>> = {
  point: 'point',
  line: 'line',
  plane: 'plane',
  circle: 'circle',
  sphere: 'sphere',
  ellipse: 'ellipse',
  parabola: 'parabola',
  hyperbola: 'hyperbola',
  ellipsoid: 'ellipsoid',
  cone: 'cone',
  torus: 'torus',
  zero: 'zero',
  scalar: 'scalar',
  multivector: 'multivector',
  empty: 'empty',
  'point-pair': 'point pair',
  'flat-point': 'flat point',
  'crossing-lines': 'crossing lines',
  'parallel-lines': 'parallel lines',
  'elliptic-paraboloid': 'elliptic paraboloid',
  'hyperbolic-paraboloid': 'hyperbolic paraboloid',
  'elliptic-cylinder': 'elliptic cylinder',
  'parabolic-cylinder': 'parabolic cylinder',
  'hyperbolic-cylinder': 'hyperbolic cylinder',
  'crossing-planes': 'crossing planes',
  'parallel-planes': 'parallel planes',
  'dupin-cyclide': 'Dupin cyclide',
  'darboux-cyclide': 'Darboux cyclide',
  'parabolic-cyclide': 'parabolic cyclide',
  'circular-cubic': 'circular cubic',
  'bicircular-quartic': 'bicircular quartic',
  'space-curve': 'space curve',
  'spherical-curve': 'spherical curve',
  'one-sheet-hyperboloid': 'hyperboloid of one sheet',
  'two-sheet-hyperboloid': 'hyperboloid of two sheets',
  space: 'all of space',
  infinity: 'point at infinity',
  polylines: 'curve',
  cloud: 'cloud of points',
  unsolved: 'solving…',
  'out-of-range': 'multivector too extreme to read',
  'near-equal-conics': 'conics too nearly alike to intersect',
};

const QUANTITIES: Readonly<Record<Quantity, string>> = {
  point: 'point',
  center: 'centre',
  foot: 'through',
  vertex: 'vertex',
  apex: 'apex',
  focus: 'focus',
  direction: 'direction',
  normal: 'normal',
  axis: 'axis',
  radius: 'radius',
  radii: 'radii',
  'major-radius': 'major radius',
  'minor-radius': 'minor radius',
  'focal-length': 'focal length',
  eccentricity: 'eccentricity',
  'half-angle': 'half-angle',
  'dupin-parameters': 'a, c, μ',
  value: 'value',
};

const DEGREES = ['cubic', 'quartic', 'quintic', 'sextic', 'septic', 'octic'];
const COUNTS = ['two', 'three', 'four', 'five', 'six', 'seven', 'eight'];

/** "torus", "sextic curve", "two circles", "circle and two lines". */
export function shapeName(kind: ShapeKind): string {
  if (typeof kind === 'string') return SHAPES[kind];
  if ('degree' in kind) return `${DEGREES[kind.degree - 3] ?? `degree ${kind.degree}`} ${kind.of}`;
  const names = partsOf(kind).map(shapeName);
  const groups = [...new Set(names)].map((name) => {
    const count = names.filter((other) => other === name).length;
    return count > 1 ? `${COUNTS[count - 2] ?? count} ${pluralOf(name)}` : name;
  });
  return groups.length > 1 ? `${groups.slice(0, -1).join(', ')} and ${groups.at(-1)}` : groups[0];
}

/** The name for people to read. It says that a cylinder, cone or paraboloid is round, which the name for scripts does not. */
export function shapeHeading({ kind, measures }: { kind: ShapeKind; measures: readonly Measure[] }): string {
  const valueOf = (wanted: Quantity): readonly number[] =>
    measures.find(({ quantity }) => quantity === wanted)?.value ?? [];
  if (kind === 'elliptic-cylinder' && valueOf('radius').length) return 'circular cylinder';
  if (kind === 'cone' && valueOf('half-angle').length === 1) return 'circular cone';
  const [a, b] = valueOf('focal-length');
  return kind === 'elliptic-paraboloid' && Math.abs(a - b) <= SAME_ROUND * a ? 'circular paraboloid' : shapeName(kind);
}

const partsOf = (kind: ShapeKind): ShapeKind[] =>
  typeof kind === 'object' && 'parts' in kind ? kind.parts.flatMap(partsOf) : [kind];

function pluralOf(name: string): string {
  if (name === SHAPES.torus) return 'tori';
  return name.endsWith('s') && !name.includes(' of ') ? `pairs of ${name}` : name.replace(/( of .*)?$/, 's$1');
}

/** Parts that have no order of their own are listed alphabetically. */
export function inNamingOrder(a: ShapeKind, b: ShapeKind): number {
  const [first, second] = [a, b].map(shapeName);
  return Number(first > second) - Number(first < second);
}

/** "a torus", "an ellipse", "crossing planes", "empty". */
export function withArticle(kind: ShapeKind): string {
  const name = shapeName(kind);
  const takesNone = /^(empty|zero|all |crossing |parallel |\d)/.test(name) || COUNTS.includes(name.split(' ')[0]);
  return takesNone ? name : `${/^[aeio]/.test(name) ? 'an' : 'a'} ${name}`;
}

/** "centre", "focus 2", "radius (1)". */
export function measureName({ quantity, ordinals = [], parts = [] }: Measure): string {
  return [QUANTITIES[quantity], ...ordinals, ...parts.map((part) => `(${part})`)].join(' ');
}

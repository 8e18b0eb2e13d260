/**
 * Easter and Hitzer 2018, tables 7 to 9 and section 3.7.4, as they write them: t^2 is x² + y², and a, b and c are the
 * curve's parameters. Each term is an extraction operator of TCGA.
 */
export const NAMED_CURVES = {
  'apollonian-cubic': (a, b, c) => ({ 'x*t^2': 1, 't^2': -a, x: b, y: c }),
  cissoid: () => ({ 'x^3': 1, 'x*y^2': 1, 'y^2': -1 }),
  'cubic-egg': (a) => ({ 'x*y^2': a, 't^2': 1, 1: -1 }),
  'newton-egg': (a) => ({ 'y^2': 1, 'x^3': -1, 'x^2': a, x: 1, 1: -a }),
  folium: (a) => ({ 'x^3': 1, 'y^3': 1, 'x*y': -Math.SQRT2 * a }),
  'nodal-cubic': (a) => ({ 'y^2': 1, 'x^3': -1, 'x^2': a }),
  serpentine: (a, b) => ({ 'x^2*y': 1, y: a * a, x: -a * b }),
  'right-strophoid': (a) => ({ 'x*y^2': 1, 'y^2': a, 'x^3': 1, 'x^2': -a }),
  trident: (a, b, c) => ({ 'x*y': 1, 'x^3': -1, 'x^2': -a, x: -b, 1: -c }),
  'witch-of-agnesi': (a) => ({ 'x^2*y': 1, y: 4 * a * a, 1: -8 * a ** 3 }),
  cardioid: (a) => ({ 't^4': 1, 'x*t^2': -4 * a, 'x^2': 4 * a * a, 't^2': -4 * a * a }),
  'cartesian-oval': (a, b, c) => ({
    't^4': b * b,
    'x*t^2': -4 * a * b * c,
    't^2': 2 * (a * a * b * b - c),
    'x^2': 4 * a * a * c * c,
    x: 4 * a * b * (1 - a * a * c),
    1: a ** 4 * b * b - 2 * c * a * a + 1,
  }),
  'cassini-oval': (a, b) => ({ 't^4': 1, 'x^2': -2 * a * a, 'y^2': 2 * a * a, 1: a ** 4 - b ** 4 }),
  'durer-conchoid': (a, b) => ({
    'y^2*t^2': 2,
    'x*y^2': -2 * b,
    'y^3': -2 * b,
    'y^2': b * b - 3 * a * a,
    'x^2': -a * a,
    x: 2 * a * a * b,
    y: 2 * a * a * b,
    1: a * a * (a * a - b * b),
  }),
  'nicomedes-conchoid': (a, b) => ({ 'x^2*t^2': 1, 'x*t^2': -2 * b, 't^2': b * b, 'x^2': -a * a }),
  'defective-hyperbola': ovoid,
  deltoid: (a) => ({ 't^4': 1, 'x^3': -8 * a, 'x*y^2': 24 * a, 't^2': 18 * a * a, 1: -27 * a ** 4 }),
  hippopede: (a, b) => ({ 't^4': 1, 't^2': 4 * b * (b - a), 'x^2': -4 * b * b }),
  kappa: (a) => ({ 'y^2*t^2': 1, 'x^2': -a * a }),
  limacon: (a, b) => ({ 't^4': 1, 'x*t^2': -4 * a, 'x^2': 4 * a * a, 't^2': -b * b }),
  ovoid,
  'modified-burnside': () => ({ 'y^2': 1, 'x*t^4': -1, x: 1 }),
  'serpentine-quintic': () => ({
    'x*t^4': 1,
    'x^3': -1,
    'y^3': -1 / 125,
    'x^2': -1 / 144,
    'y^2': -1 / 144,
    x: 0.01,
    y: 0.01,
  }),
  'cayley-sextic': (a) => ({
    't^6': 4,
    'x*t^4': -12 * a,
    'x^2*t^2': 12 * a * a,
    't^4': -27 * a * a,
    'x^3': -4 * a ** 3,
  }),

  // The classics that the paper lacks.
  astroid: (a) => ({ 't^6': 1, 't^4': -3 * a * a, 't^2': 3 * a ** 4, 1: -(a ** 6), 'x^2*y^2': 27 * a * a }),
  nephroid: (a) => ({ 't^6': 1, 't^4': -12 * a * a, 't^2': 48 * a ** 4, 1: -64 * a ** 6, 'y^2': -108 * a ** 4 }),
  lemniscate: (a) => ({ 't^4': 1, 'x^2': -2 * a * a, 'y^2': 2 * a * a }),
  trifolium: (a) => ({ 't^4': 1, 'x^3': -a, 'x*y^2': 3 * a }),
  quadrifolium: (a) => ({ 't^6': 1, 'x^2*y^2': -4 * a * a }),
  'five-petal-rose': (a) => ({ 't^6': 1, 'x^5': -a, 'x^3*y^2': 10 * a, 'x*y^4': -5 * a }),
  trott: () => ({ 'x^4': 144, 'y^4': 144, 'x^2*y^2': 350, 't^2': -225, 1: 81 }),
  heart: (a) => ({ 't^6': 1, 't^4': -3 * a * a, 't^2': 3 * a ** 4, 1: -(a ** 6), 'x^2*y^3': -a }),
} satisfies Record<string, (a: number, b: number, c: number) => Record<string, number>>;

/** An egg for a > 0, and the defective hyperbola for a < 0. */
function ovoid(a: number): Record<string, number> {
  return { 'x^2*t^2': a, 'y^2*t^2': 1, 'x^3': -a * a };
}

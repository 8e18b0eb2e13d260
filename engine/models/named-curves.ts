/** An egg for a > 0, and the defective hyperbola for a < 0. */
const OVOID = { 'x^2*t^2': 'a', 'y^2*t^2': '1', 'x^3': '-a**2' };

/**
 * Easter and Hitzer 2018, tables 7 to 9 and section 3.7.4, as they write them: t^2 is x² + y², and a, b and c are the
 * curve's parameters. Each term is an extraction operator of TCGA.
 */
export const NAMED_CURVES = {
  'apollonian-cubic': { 'x*t^2': '1', 't^2': '-a', x: 'b', y: 'c' },
  cissoid: { 'x^3': '1', 'x*y^2': '1', 'y^2': '-1' },
  'cubic-egg': { 'x*y^2': 'a', 't^2': '1', 1: '-1' },
  'newton-egg': { 'y^2': '1', 'x^3': '-1', 'x^2': 'a', x: '1', 1: '-a' },
  folium: { 'x^3': '1', 'y^3': '1', 'x*y': '-a sqrt(2)' },
  'nodal-cubic': { 'y^2': '1', 'x^3': '-1', 'x^2': 'a' },
  serpentine: { 'x^2*y': '1', y: 'a**2', x: '-a b' },
  'right-strophoid': { 'x*y^2': '1', 'y^2': 'a', 'x^3': '1', 'x^2': '-a' },
  trident: { 'x*y': '1', 'x^3': '-1', 'x^2': '-a', x: '-b', 1: '-c' },
  'witch-of-agnesi': { 'x^2*y': '1', y: '4 a**2', 1: '-8 a**3' },
  cardioid: { 't^4': '1', 'x*t^2': '-4 a', 'x^2': '4 a**2', 't^2': '-4 a**2' },
  'cartesian-oval': {
    't^4': 'b**2',
    'x*t^2': '-4 a b c',
    't^2': '2 (a**2 b**2 - c)',
    'x^2': '4 a**2 c**2',
    x: '4 a b (1 - a**2 c)',
    1: 'a**4 b**2 - 2 c a**2 + 1',
  },
  'cassini-oval': { 't^4': '1', 'x^2': '-2 a**2', 'y^2': '2 a**2', 1: 'a**4 - b**4' },
  'durer-conchoid': {
    'y^2*t^2': '2',
    'x*y^2': '-2 b',
    'y^3': '-2 b',
    'y^2': 'b**2 - 3 a**2',
    'x^2': '-a**2',
    x: '2 a**2 b',
    y: '2 a**2 b',
    1: 'a**2 (a**2 - b**2)',
  },
  'nicomedes-conchoid': { 'x^2*t^2': '1', 'x*t^2': '-2 b', 't^2': 'b**2', 'x^2': '-a**2' },
  'defective-hyperbola': OVOID,
  deltoid: { 't^4': '1', 'x^3': '-8 a', 'x*y^2': '24 a', 't^2': '18 a**2', 1: '-27 a**4' },
  hippopede: { 't^4': '1', 't^2': '4 b (b - a)', 'x^2': '-4 b**2' },
  kappa: { 'y^2*t^2': '1', 'x^2': '-a**2' },
  limacon: { 't^4': '1', 'x*t^2': '-4 a', 'x^2': '4 a**2', 't^2': '-b**2' },
  ovoid: OVOID,
  'modified-burnside': { 'y^2': '1', 'x*t^4': '-1', x: '1' },
  'serpentine-quintic': {
    'x*t^4': '1',
    'x^3': '-1',
    'y^3': '-1/125',
    'x^2': '-1/144',
    'y^2': '-1/144',
    x: '0.01',
    y: '0.01',
  },
  'cayley-sextic': { 't^6': '4', 'x*t^4': '-12 a', 'x^2*t^2': '12 a**2', 't^4': '-27 a**2', 'x^3': '-4 a**3' },

  // The classics that the paper lacks.
  astroid: { 't^6': '1', 't^4': '-3 a**2', 't^2': '3 a**4', 1: '-a**6', 'x^2*y^2': '27 a**2' },
  nephroid: { 't^6': '1', 't^4': '-12 a**2', 't^2': '48 a**4', 1: '-64 a**6', 'y^2': '-108 a**4' },
  lemniscate: { 't^4': '1', 'x^2': '-2 a**2', 'y^2': '2 a**2' },
  trifolium: { 't^4': '1', 'x^3': '-a', 'x*y^2': '3 a' },
  quadrifolium: { 't^6': '1', 'x^2*y^2': '-4 a**2' },
  'five-petal-rose': { 't^6': '1', 'x^5': '-a', 'x^3*y^2': '10 a', 'x*y^4': '-5 a' },
  trott: { 'x^4': '144', 'y^4': '144', 'x^2*y^2': '350', 't^2': '-225', 1: '81' },
  heart: { 't^6': '1', 't^4': '-3 a**2', 't^2': '3 a**4', 1: '-a**6', 'x^2*y^3': '-a' },
} satisfies Record<string, Record<string, string>>;

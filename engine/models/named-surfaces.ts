/** Classical surfaces, each in coordinates that show its symmetry near the origin. t^2 is x² + y² + z². */
export const NAMED_SURFACES = {
  /** In these coordinates all 27 of its lines are finite. */
  clebsch:
    '81(x^3+y^3+z^3) - 189(x^2 y + x^2 z + y^2 x + y^2 z + z^2 x + z^2 y) + 54xyz + 126(xy+xz+yz) - 9t^2 - 9(x+y+z) + 1',
  cayley: 't^2 + 2xyz - 1',
  fermat: 'x^3 + y^3 + z^3 - 1',
  'whitney-umbrella': 'x^2 - y^2 z',
  'monkey-saddle': 'x^3 - 3x y^2 - z',
  'ding-dong': 'x^2 + y^2 - (1 - z) z^2',
  roman: 'x^2 y^2 + y^2 z^2 + z^2 x^2 - xyz',
  /** μ² = 3/2, for which all 16 nodes are real. */
  kummer: '(t^2 - 3/2)^2 - (7/3)((1 - z)^2 - 2x^2)((1 + z)^2 - 2y^2)',
  tanglecube: 'x^4 + y^4 + z^4 - 5t^2 + 11.8',
  tooth: 'x^4 + y^4 + z^4 - t^2',
  chair: '(t^2 - 23.75)^2 - 0.8((z - 5)^2 - 2x^2)((z + 5)^2 - 2y^2)',
  'cross-cap': '4x^2(t^2 + z) + y^2(y^2 + z^2 - 1)',
  heart: '(9x^2/4 + y^2 + z^2 - 1)^3 - y^2 z^3 - 9x^2 z^3/80',
  /** With 31 nodes, the most that a quintic can have. */
  togliatti:
    '64(x - 1)(x^4 - 4x^3 - 10x^2 y^2 - 4x^2 + 16x - 20x y^2 + 5y^4 + 16 - 20y^2) - 5sqrt(5 - sqrt(5))(2z - sqrt(5 - sqrt(5)))(4(x^2 + y^2 - z^2) + 1 + 3sqrt(5))^2',
  /** With 65 nodes, the most that a sextic can have. Fifteen are at infinity. */
  barth: '4((3 + sqrt(5))x^2/2 - y^2)((3 + sqrt(5))y^2/2 - z^2)((3 + sqrt(5))z^2/2 - x^2) - (2 + sqrt(5))(t^2 - 1)^2',
  /** The sum of the eighth Chebyshev polynomials of x, y and z is −1. It has 144 nodes. */
  chmutov: '128(x^8 + y^8 + z^8) - 256(x^6 + y^6 + z^6) + 160(x^4 + y^4 + z^4) - 32t^2 + 4',
};

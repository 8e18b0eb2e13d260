/** Classical cubics and quartics, each in coordinates that show its symmetry near the origin. t^2 is x² + y² + z². */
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
};

import type { Model } from '../shared/model';
import { BY_VERSORS, type Statements } from '../shared/statements';

const tex = String.raw;

const shift = (axis: string, ...partners: number[]): string =>
  partners.map((partner, i) => `versor(1 - 1/2 d_${axis} (e${i + 1} ^ einf${partner}))`).join(' ');

const turn = (from: number, to: number, own: number, first: number, second: number): string =>
  [
    `versor((c - s (einf${second} ^ eo${first})) ^ (c - s (eo${second} ^ einf${first})))`,
    `versor((C - 1/2 S (eo${own} ^ (einf${from} - einf${to}))) ^ (C - S (einf${own} ^ (eo${from} - eo${to}))))`,
    `versor(c - s (e${from} ^ e${to})); c = cos(θ/2); s = sin(θ/2); C = cos(θ); S = sin(θ)`,
  ].join(' ');

/** Hitzer 2019, (46), (50), (73) to (82), and (86) to (92). */
export const QCGA_STATEMENTS: Statements = {
  ...BY_VERSORS,
  'point(p)':
    'p + 1/2 (p_x**2 einf1 + p_y**2 einf2 + p_z**2 einf3) + p_x p_y einf4 + p_x p_z einf5 + p_y p_z einf6 + eo',
  'sphere(c, r)': 'c + 1/2 (c|c - r**2) einf + eo',
  'plane(n, d)': 'n + d einf',
  'line(p, n)': 'B - (p|B) ^ einf; B = n e1 e2 e3',
  'circle(c, n, r)': 'sphere(c, r) ^ plane(n, n|c)',
  'translator(d)': `${shift('z', 5, 6, 3)} ${shift('y', 4, 2, 6)} ${shift('x', 1, 4, 5)}`,
  'R_y(θ)': turn(3, 1, 5, 6, 4),
  'R_z(θ)': turn(1, 2, 4, 5, 6),
  'rotor(n, θ, c)': 'motor(n, θ, 0, c)',
  'motor(n, θ, h, c)':
    'translator(c + h n) A R_z(θ) inverse(A) translator(-c); A = R_z(atan2(n_y, n_x)) R_y(acos(n_z))',
};

const hitzer = (place: string): string => `Hitzer 2019, ${place}`;

const QCGA_TRANSLATOR = { source: hitzer('(86) to (92)') };
const QCGA_ROTOR = { source: hitzer('(73) to (82)') };

export const QCGA_HELP: Model['help'] = {
  point: { source: hitzer('(46)') },
  origin: {
    tex: tex`\mathbf e_o = \mathbf e_{o1} + \mathbf e_{o2} + \mathbf e_{o3}`,
    source: hitzer('(2)'),
  },
  infinity: {
    tex: tex`\mathbf e_\infty = \tfrac13 (\mathbf e_{\infty1} + \mathbf e_{\infty2} + \mathbf e_{\infty3})`,
    source: hitzer('(2)'),
  },
  distance: { tex: tex`d^2 = -2\,\mathbf P \cdot \mathbf Q`, source: hitzer('(48)') },
  span: {
    tex: tex`\mathbf P_1 \wedge \dots \wedge \mathbf P_n \;(\wedge\, \mathbf I_\infty^\triangleright)`,
    source: hitzer('(51) to (57), and (66)'),
  },
  sphere: {
    summary: 'A sphere, as a vector.',
    source: hitzer('(50)'),
  },
  plane: { summary: 'A plane, as a vector.' },
  line: { source: hitzer('(71)') },
  circle: { source: hitzer('(71)') },
  intersect: {
    summary: 'Where quadrics meet: two in a curve, and three in up to eight points.',
    tex: tex`\mathbf X = \mathbf Q_1 \wedge \dots \wedge \mathbf Q_n`,
    source: hitzer('(71)'),
  },
  derivative: {
    tex: tex`\partial_x \mathbf Q = \mathbf e_1 (\mathbf e_{\infty1} + \mathbf e_{\infty4} + \mathbf e_{\infty5}) \times \mathbf Q`,
  },
  translate: QCGA_TRANSLATOR,
  translator: QCGA_TRANSLATOR,
  rotate: QCGA_ROTOR,
  rotor: QCGA_ROTOR,
  dual: {
    summary:
      'The same points in the other form. Of an OPNS entity it is the undual, since this formula would give zero.',
    tex: tex`-\tfrac13\,(\mathbf X\,\mathbf I) \cdot \mathbf I_\infty^\triangleright`,
    source: hitzer('(72)'),
  },
  undual: {
    summary: 'The same points in the other form. Of an IPNS entity it is the dual, since this formula would lose them.',
    tex: tex`(\mathbf X \wedge \mathbf I_o^\triangleright)\,\mathbf I^{-1}`,
    source: hitzer('(68)'),
  },
};

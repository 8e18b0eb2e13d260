import type { Model } from '../shared/model';
import { acrossAxis, type Statements } from '../shared/statements';

const tex = String.raw;

/** Parkin's table 2.11, (1.4), (6.3) and (6.15). */
export const parkinStatements = (dimension: number): Statements => {
  const offset = (from: string): string => `v = x e1 + y e2${dimension === 3 ? ' + z e3' : ''} - ${from}`;
  return {
    'point(p)': 'sphere(p, 0)',
    'probe(p)': '(e0 + p) ^ bar(e0 + p)',
    'sphere(c, r)': `entity(v|v - r**2); ${offset('c')}`,
    'plane(n, d)': `entity(n|v); ${offset('d n')}`,
    'line(p, n)': `entity(v|v - (n|v)**2); ${offset('p')}`,
    'circle(c, n, r)': 'sphere(c, r)',
    'rotor(n, θ, c)': `versor(bar(R)) versor(R); R = cos(θ/2) + sin(θ/2) ${acrossAxis(dimension)}`,
    'motor(n, θ, h, c)': 'rotor(n, θ, c)',
    'translate(X, d)': 'like(X, F - bar(e0) ^ (bar(d) | F)); F = E - e0 ^ (d | E); E = ipns(X)',
    'rotate(X, n, θ, c)': 'translate(R translate(X, -c) inverse(R), c); R = rotor(n, θ, 0)',
  };
};

const IN_TABLE = { source: 'Parkin, table 2.11' };
export const PARKIN_HELP: Model['help'] = {
  point: { summary: 'A point, as a sphere of radius 0.', ...IN_TABLE },
  sphere: { summary: 'A sphere, as a bivector.', ...IN_TABLE },
  plane: { summary: 'A plane, as a bivector.', ...IN_TABLE },
  line: { summary: 'A line, as a cylinder of radius 0.', ...IN_TABLE },
  intersect: {
    summary: 'Where the three 2-blades a∧b, a∧c and b∧c meet.',
    tex: tex`a \wedge b \wedge c`,
    source: 'Parkin, (4.3)',
  },
  translate: { source: 'Parkin, (6.15)' },
  rotate: { source: 'Parkin, (6.3)' },
  rotor: {
    summary: 'The versor of a rotation about a line through the origin.',
    source: 'Parkin, (6.3)',
  },
  valueAt: {
    summary: "A quadric's function at a point, with Parkin's sign: minus that of the usual equation.",
    tex: tex`F(p) = (p \wedge \overline p) \cdot E`,
  },
  contains: { tex: tex`(p \wedge \overline p) \cdot E = 0` },
  basis: { summary: 'One blade of the basis.' },
};

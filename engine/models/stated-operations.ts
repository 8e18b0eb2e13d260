import type { Model } from './shared/model';

// Each model's operations, as statements of the formula language. The inspector shows them as help, and the exact
// evaluator runs them. Beyond a Formula node's functions they have these:
//   each(A)      A of the first copy, taken in every copy     versor(A)    A as one step of a versor
//   entity(F)    the entity of a polynomial in x, y and z     dilation(f)  the dilator about the origin
//   ipns(X)      X in the inner form                          like(X, Y)   Y in the form of X
//   reflector(M) the versor of a mirror                       bar(A)       Parkin's over-bar

export interface StatedOperation {
  readonly parameters: readonly string[];
  readonly statement: string;
}

type Table = Readonly<Record<string, string>>;

/** The bivector that is normal to the axis n. */
const across = (dimension: number): string => (dimension === 3 ? 'n / (e1 e2 e3)' : 'e2 e1');

const BY_VERSORS: Table = {
  'point(p)': 'sphere(p, 0)',
  'probe(p)': 'point(p)',
  'dilator(f, c)': 'translator((1 - f) c) dilation(f)',
  'translate(X, d)': 'T X inverse(T); T = translator(d)',
  'rotate(X, n, θ, c)': 'R X inverse(R); R = rotor(n, θ, c)',
};

/** Easter and Hitzer 2017, (4) to (22). */
const ofCopies = (dimension: number): Table => ({
  ...BY_VERSORS,
  'point(p)': 'each(p + 1/2 (p|p) einf1 + eo1)',
  'sphere(c, r)': 'each(c + 1/2 (c|c - r**2) einf1 + eo1)',
  'plane(n, d)': 'each(n + d einf1)',
  'line(p, n)': dimension === 3 ? `each(N - (p|N) einf1); N = ${across(3)}` : 'each(N + (p|N) einf1); N = n e2 e1',
  'circle(c, n, r)': dimension === 3 ? 'each((c + 1/2 (c|c - r**2) einf1 + eo1) ^ (n + (n|c) einf1))' : 'sphere(c, r)',
  'motor(n, θ, h, c)': 'translator(h n) rotor(n, θ, c)',
  'translator(d)': 'each(versor(1 + 1/2 (einf1 ^ d)))',
  'rotor(n, θ, c)': `each(versor(cos(θ/2) + sin(θ/2) (N - (c|N) einf1))); N = ${across(dimension)}`,
});

const shift = (axis: string, ...partners: number[]): string =>
  partners.map((partner, i) => `versor(1 - 1/2 d_${axis} (e${i + 1} ^ einf${partner}))`).join(' ');

const turn = (from: number, to: number, own: number, first: number, second: number): string =>
  [
    `versor((c - s (einf${second} ^ eo${first})) ^ (c - s (eo${second} ^ einf${first})))`,
    `versor((C - 1/2 S (eo${own} ^ (einf${from} - einf${to}))) ^ (C - S (einf${own} ^ (eo${from} - eo${to}))))`,
    `versor(c - s (e${from} ^ e${to})); c = cos(θ/2); s = sin(θ/2); C = cos(θ); S = sin(θ)`,
  ].join(' ');

/** Hitzer 2019, (46), (50), (73) to (82), and (86) to (92). */
const QCGA: Table = {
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

/** Parkin's table 2.11, (1.4), (6.3) and (6.15). */
const ofParkin = (dimension: number): Table => {
  const offset = (from: string): string => `v = x e1 + y e2${dimension === 3 ? ' + z e3' : ''} - ${from}`;
  return {
    'point(p)': 'sphere(p, 0)',
    'probe(p)': '(e0 + p) ^ bar(e0 + p)',
    'sphere(c, r)': `entity(v|v - r**2); ${offset('c')}`,
    'plane(n, d)': `entity(n|v); ${offset('d n')}`,
    'line(p, n)': `entity(v|v - (n|v)**2); ${offset('p')}`,
    'circle(c, n, r)': 'sphere(c, r)',
    'rotor(n, θ, c)': `versor(bar(R)) versor(R); R = cos(θ/2) + sin(θ/2) ${across(dimension)}`,
    'motor(n, θ, h, c)': 'rotor(n, θ, c)',
    'translate(X, d)': 'like(X, F - bar(e0) ^ (bar(d) | F)); F = E - e0 ^ (d | E); E = ipns(X)',
    'rotate(X, n, θ, c)': 'translate(R translate(X, -c) inverse(R), c); R = rotor(n, θ, 0)',
  };
};

const tables = new Map<Model, ReadonlyMap<string, StatedOperation>>();

export function statedOperationsOf(model: Model): ReadonlyMap<string, StatedOperation> {
  if (!tables.has(model)) {
    const table = model.family === 'qcga' ? QCGA : (model.family === 'kcga' ? ofCopies : ofParkin)(model.dimension);
    const operations = Object.entries(table).map(([heading, statement]) => {
      const [name, ...parameters] = heading.slice(0, -1).split(/\(|, /);
      return [name, { parameters, statement }] as const;
    });
    tables.set(model, new Map(operations));
  }
  return tables.get(model)!;
}

import type { Model } from '../shared/model';
import { acrossAxis, BY_VERSORS, type Statements } from '../shared/statements';

const tex = String.raw;

/** Easter and Hitzer 2017, (4) to (22). */
export const conformalStatements = (dimension: number): Statements => ({
  ...BY_VERSORS,
  'point(p)': 'each(p + 1/2 (p|p) einf1 + eo1)',
  'sphere(c, r)': 'each(c + 1/2 (c|c - r**2) einf1 + eo1)',
  'plane(n, d)': 'each(n + d einf1)',
  'line(p, n)': dimension === 3 ? `each(N - (p|N) einf1); N = ${acrossAxis(3)}` : 'each(N + (p|N) einf1); N = n e2 e1',
  'circle(c, n, r)': dimension === 3 ? 'each((c + 1/2 (c|c - r**2) einf1 + eo1) ^ (n + (n|c) einf1))' : 'sphere(c, r)',
  'motor(n, θ, h, c)': 'translator(h n) rotor(n, θ, c)',
  'translator(d)': 'each(versor(1 + 1/2 (einf1 ^ d)))',
  'rotor(n, θ, c)': `each(versor(cos(θ/2) + sin(θ/2) (N - (c|N) einf1))); N = ${acrossAxis(dimension)}`,
});

export function conformalHelp(count: number): Model['help'] {
  const wedged = (name: string): string =>
    Array.from({ length: count }, (_, i) => tex`\mathbf e_{${name} ${i + 1}}`).join(tex` \wedge `);
  const power = ['square', 'cube', 'fourth power'][count - 2] ?? `${count}th power`;
  const ofStandard = `A standard sphere or plane is the ${power} of its equation`;
  return {
    origin: { tex: tex`\mathbf e_o = ${wedged('o')}` },
    infinity: { tex: tex`\mathbf e_\infty = ${wedged(tex`\infty`)}` },
    distance: { tex: tex`d^{${2 * count}} = ${2 ** count}\,|\mathbf P \cdot \mathbf Q|` },
    ...(count === 2
      ? {}
      : {
          derivative: {
            tex: tex`\partial_{\mathbf n}\mathbf\Omega = D_{\mathbf n} \times \mathbf\Omega`,
          },
        }),
    ...(count % 2
      ? {}
      : {
          valueAt: {
            summary: `A surface's function at a point, which is zero on it. ${ofStandard}, and has one sign on both sides.`,
          },
        }),
    ...(count % 2 && count < 5
      ? {}
      : {
          blend: {
            summary: `Passes from one entity to another, through surfaces that share their intersection. ${ofStandard}, so a blend of two ${count % 2 ? `has degree ${2 * count}` : 'is no sphere'}: type their equations for that pencil.`,
          },
        }),
  };
}

export function conformalPurpose(dimension: number, count: number): string {
  const purposes =
    dimension === 2
      ? ['lines and circles', 'conics, and their inverses', 'any cubic curve']
      : [
          'spheres, planes, lines and circles',
          'quadrics, tori and cyclides',
          'any cubic surface',
          'any quartic surface',
        ];
  return purposes[count - 1] ?? `any ${dimension === 2 ? 'curve' : 'surface'} up to degree ${count}`;
}

import { CyclideError } from '../../engine/error';
import type { Model } from '../../engine/models/shared/model';
import { AXES, type Vector } from '../../engine/numeric/vector';

/** w runs along an axis, and u and v follow it cyclically. Each is measured from the centre, in units of its radius. */
export const QUADRIC_FORMS = {
  ellipsoid: 'u**2 + v**2 + w**2 - 1',
  cylinder: 'u**2 + v**2 - 1',
  cone: 'u**2 + v**2 - w**2',
  'elliptic-paraboloid': 'u**2 + v**2 - w',
  'hyperbolic-paraboloid': 'u**2 - v**2 - w',
  'hyperboloid-one-sheet': 'u**2 + v**2 - w**2 - 1',
  'hyperboloid-two-sheets': '-u**2 - v**2 + w**2 - 1',
  'parabolic-cylinder': 'u**2 - v',
  'hyperbolic-cylinder': 'u**2 - v**2 - 1',
  'crossing-planes': 'u**2 - v**2',
};

/** The axes whose radii matter to a form. A cylinder has none along itself. */
export const axesIn = (form: string, axis: number): number[] =>
  [0, 1, 2].filter((i) => form.includes('uvw'[i])).map((i) => (axis + 1 + i) % 3);

/** A statement, with what its u, v and w are. In the plane, a quadric is its section through the centre. */
export function withAxes(statement: string, form: string, axis: number, dimension: number): string {
  const definitions = axesIn(form, axis).map((along) => {
    const [letter, x] = ['uvw'[(along - axis + 2) % 3], AXES[along]];
    return `; ${letter} = ${along < dimension ? `(${x} - center_${x}) / radii_${x}` : 0}`;
  });
  return statement + definitions.join('');
}

export function checkRadii(radii: Vector, form: string, axis: number, { dimension }: Model): void {
  const along = axesIn(form, axis).find((own) => own < dimension && !radii[own]);
  if (along !== undefined) throw new CyclideError(`radii: ${AXES[along]} must not be 0`);
}

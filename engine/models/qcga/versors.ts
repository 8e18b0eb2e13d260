import { Multivector } from '../../algebra/multivector';
import { wedge } from '../../algebra/products';
import type { Vector } from '../../numeric/vector';
import { algebra, e, einf, eo } from './basis';

// Hitzer 2019 applies its versors as ~V x V. These are their reverses, in the order that they act.

const turn = (angle: number, bivector: Multivector): Multivector =>
  Multivector.scalar(algebra, Math.cos(angle)).plus(bivector, -Math.sin(angle));

/** For x, y and z: the plane of the turn, the einf of that plane's own product, and those of the other two. */
const AXIS_INDICES = [
  { from: 2, to: 3, own: 6, first: 4, second: 5 },
  { from: 3, to: 1, own: 5, first: 6, second: 4 },
  { from: 1, to: 2, own: 4, first: 5, second: 6 },
];

/** (73), (74), (77), (78), (81) and (82). In (81), B_y4 is −eo6 einf4. */
export function axisRotor(axis: number, angle: number): Multivector[] {
  if (!angle) return [];
  const { from, to, own, first, second } = AXIS_INDICES[axis];
  const squares = [
    wedge(eo(own), einf(from).plus(einf(to), -1)).scaled(0.5),
    wedge(einf(own), eo(from).plus(eo(to), -1)),
  ];
  const products = [wedge(einf(second), eo(first)), wedge(eo(second), einf(first))];
  return [
    turn(angle / 2, wedge(e(from), e(to))),
    wedge(turn(angle, squares[0]), turn(angle, squares[1])),
    wedge(turn(angle / 2, products[0]), turn(angle / 2, products[1])),
  ];
}

/** Any rotation about the origin, as turns about z, x and z. Half angles give them without loss at any attitude. */
export function rotor([x, y, z]: Vector, angle: number): Multivector[] {
  const along = [x, y, z].findIndex((share) => Math.abs(share) === 1);
  if (along >= 0) return axisRotor(along, angle * [x, y, z][along]);
  const [cosine, sine] = [Math.cos(angle / 2), Math.sin(angle / 2)];
  const [sum, difference] = [Math.atan2(z * sine, cosine), Math.atan2(y * sine, x * sine)];
  const tilt = 2 * Math.atan2(Math.abs(sine) * Math.hypot(x, y), Math.hypot(cosine, z * sine));
  return [...axisRotor(2, sum - difference), ...axisRotor(0, tilt), ...axisRotor(2, sum + difference)];
}

/** The einf that goes with e1, e2 and e3 in a step along each axis: (86), (88) and (90). */
const PARTNERS = [
  [1, 4, 5],
  [4, 2, 6],
  [5, 6, 3],
];

/** For each axis, three bivectors, each a single blade in basis order. */
export const TRANSLATION_GENERATORS = PARTNERS.map((partners) =>
  partners.map((partner, i) => wedge(e(i + 1), einf(partner))),
);
const STEP_SETS = TRANSLATION_GENERATORS.map((generators) =>
  generators.map(({ set }) => algebra.bladeSets.of([0, ...set.blades])),
);

/** (92). In (90) the distance is c. */
export function translator(offset: Vector): Multivector[] {
  const factors = [];
  for (let axis = 0; axis < offset.length; axis++) {
    if (offset[axis])
      for (const set of STEP_SETS[axis]) factors.push(Multivector.on(algebra, set, [1, -offset[axis] / 2]));
  }
  return factors;
}

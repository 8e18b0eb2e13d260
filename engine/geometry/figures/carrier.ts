import { dot, norm, ORIGIN, scale, unit, type Vector } from '../../numeric/vector';
import { Polynomial } from '../../polynomial/polynomial';
import { combine, normalsOf, wholeSpace, type Carrier } from './round';

/** Where spheres and planes meet. Each equation is a t² + b·x + c. Undefined if they have no real point in common. */
export function meetOfSpheres(equations: readonly Polynomial[], dimension: number): Carrier | undefined {
  const bend = (equation: Polynomial): number => Math.abs(equation.coefficient(0, 0));
  const [sphere] = equations.filter(bend).sort((a, b) => bend(b) - bend(a));
  // The difference of two spheres is the plane in which they meet.
  const flatten = (equation: Polynomial): Polynomial =>
    bend(equation) ? equation.times(sphere.uncertain(0, 0)).minus(sphere.times(equation.uncertain(0, 0))) : equation;

  let flat: Carrier | undefined = wholeSpace(dimension);
  for (const equation of equations) {
    if (flat && equation !== sphere) flat = cutByPlane(flat, restrict(flatten(equation).part(0, 1), flat));
  }
  return flat && sphere ? cutBySphere(flat, restrict(sphere, flat)) : flat;
}

/** The polynomial on the carrier's flat, in that flat's own coordinates. */
export function restrict(polynomial: Polynomial, { center, directions, error, tilt }: Carrier): Polynomial {
  // Only an error across the flat matters, and only as far as the polynomial changes that way.
  const displacement = Polynomial.linear(
    error,
    directions.map(() => tilt),
  );
  return normalsOf(directions, 3).reduce(
    (sum, normal) =>
      sum.plus(polynomial.derivativeAlong(normal).inFrame(center, directions).asError().times(displacement)),
    polynomial.inFrame(center, directions),
  );
}

/** A polynomial in a flat's coordinates, as one in space that is constant across the flat. */
export function acrossFlat(polynomial: Polynomial, { center, directions }: Carrier): Polynomial {
  if (directions.length === 3) return polynomial;
  return polynomial.substituted(
    directions.map((direction) => Polynomial.linear(0, direction).around(scale(center, -1))),
  );
}

const linearPart = (equation: Polynomial, flat: Carrier): Vector =>
  flat.directions.map((_, axis) => equation.coefficient(axis));

/** The part of a flat where a linear polynomial in its own coordinates is zero. */
export function cutByPlane(flat: Carrier, plane: Polynomial): Carrier | undefined {
  if (plane.degree < 1) return plane.constant ? undefined : flat;
  const gradient = linearPart(plane, flat);
  const foot = scale(unit(gradient), -plane.constant / norm(gradient));
  return {
    center: combine(flat.directions, foot, flat.center),
    directions: normalsOf([unit(gradient)], gradient.length).map((normal) => combine(flat.directions, normal, ORIGIN)),
    error: flat.error + plane.errorAt(foot) / norm(gradient),
    tilt: flat.tilt + plane.sizeOf(1).error / norm(gradient),
  };
}

export function cutBySphere(flat: Carrier, sphere: Polynomial): Carrier | undefined {
  if (!flat.directions.length) return sphere.constant ? undefined : flat;
  const bend = sphere.coefficient(0, 0);
  if (!bend) return cutByPlane(flat, sphere.part(0, 1));
  const middle = scale(linearPart(sphere, flat), -0.5 / bend);
  const center = combine(flat.directions, middle, flat.center);
  const radiusSquared = dot(middle, middle) - sphere.constant / bend;
  if (Math.abs(radiusSquared * bend) <= sphere.errorAt(middle)) {
    return { ...flat, center, directions: [], error: flat.error + sphere.sizeOf(1).error / Math.abs(bend) };
  }
  if (radiusSquared < 0) return undefined;

  // A huge sphere has a vague centre, yet is sharply placed where it passes the origin, which is what matters.
  const radius = Math.sqrt(radiusSquared);
  const nearest = middle.map(() => Math.abs(norm(middle) - radius));
  const steepness = Math.abs(2 * radius * bend);
  return {
    ...flat,
    center,
    radius,
    error: flat.error + sphere.errorAt(nearest) / steepness + 4 * Number.EPSILON * radius,
    tilt: flat.tilt + sphere.sizeOf(1).error / steepness,
  };
}

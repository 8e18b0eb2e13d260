import { symmetricEigen } from '../../numeric/eigen';
import { memoised } from '../../numeric/memoised';
import { NEARLY_SINGULAR, SETTLED_FOOT } from '../../numeric/tolerances';
import {
  add,
  addScaled,
  cross,
  dot,
  norm,
  ORIGIN,
  perpendiculars,
  subtract,
  unit,
  type Vector,
} from '../../numeric/vector';
import { Polynomial } from '../../polynomial/polynomial';
import { PolynomialBatch } from '../../polynomial/polynomial-batch';
import type { Placed } from '../figures/locus-equations';
import { combine } from '../figures/round';
import { gradientOf } from '../solve/deflation';

/** What a function does at a point of space, to the second order. */
export interface LocalJet {
  readonly value: number;
  readonly gradient: Vector;
  readonly hessian: readonly Vector[];
}

const derivativesOf = memoised((polynomial: Polynomial) => {
  const slopes = gradientOf(polynomial);
  return new PolynomialBatch([polynomial, ...slopes, ...slopes.flatMap(gradientOf)]);
});

export function jetAt({ origin, polynomial }: Placed, point: Vector): LocalJet {
  const all = derivativesOf(polynomial).at(subtract(point, origin));
  return { value: all[0], gradient: all.slice(1, 4), hessian: [4, 7, 10].map((start) => all.slice(start, start + 3)) };
}

/** The second derivative along two directions. */
export const bendOf = ({ hessian }: LocalJet, a: Vector, b: Vector): number => dot(combine(hessian, a, ORIGIN), b);

/** The shortest vector whose inner products with one or two gradients are `wanted`, and its shares of them. */
export function alongGradients(jets: readonly LocalJet[], wanted: Vector): { vector: Vector; shares: Vector } {
  const [f, g] = jets.map(({ gradient }) => gradient);
  const area = g && dot(cross(f, g), cross(f, g));
  const shares = g
    ? [(wanted[0] * dot(g, g) - wanted[1] * dot(f, g)) / area, (wanted[1] * dot(f, f) - wanted[0] * dot(f, g)) / area]
    : [wanted[0] / dot(f, f)];
  return { vector: combine(g ? [f, g] : [f], shares, ORIGIN), shares };
}

/** Unit vectors along the surface of one function, or along the curve of two. */
export function tangentsOf([f, g]: readonly LocalJet[]): Vector[] {
  return g ? [unit(cross(f.gradient, g.gradient))] : perpendiculars(unit(f.gradient));
}

/** Whether the gradients of one or two equations vanish, or line up, within a hair of the point. */
export function isSingularAt(equations: readonly Placed[], point: Vector, size: number): boolean {
  const reach = NEARLY_SINGULAR * size;
  const swings = equations.map(({ origin, polynomial }) => {
    const near = polynomial.around(subtract(point, origin));
    const { size: slope, error } = near.sizeOf(1);
    let change = error;
    for (let degree = 2; degree <= near.degree; degree++) change += near.sizeOf(degree).size * reach ** (degree - 1);
    return change / slope;
  });
  const [f, g] = equations.map((equation) => unit(jetAt(equation, point).gradient));
  return !(swings[0] + (swings[1] ?? 0) < (g ? norm(cross(f, g)) : 1));
}

const MAX_STEPS = 40;
/** Along a direction in which the distance hardly curves, a step is no longer than for this curvature. */
const LEAST_CURVATURE = 1e-6;

/**
 * From `start`, the point of a surface or a curve at which the distance to `target` is locally least, by Newton's steps
 * on Lagrange's conditions. Undefined if they do not settle, as at a cusp. No step is longer than `reach`.
 */
export function settledFoot(
  equations: readonly Placed[],
  target: Vector,
  start: Vector,
  reach: number,
  size: number,
): Vector | undefined {
  let point = start;
  for (let step = 0; step < MAX_STEPS; step++) {
    const jets = equations.map((equation) => jetAt(equation, point));
    const toTarget = subtract(target, point);
    const onto = alongGradients(
      jets,
      jets.map(({ value }) => -value),
    ).vector;
    const { shares } = alongGradients(
      jets,
      jets.map(({ gradient }) => dot(gradient, toTarget)),
    );
    const form = (a: Vector, b: Vector): number =>
      jets.reduce((sum, jet, i) => sum + shares[i] * bendOf(jet, a, b), dot(a, b));
    const tangents = tangentsOf(jets);
    const pull = tangents.map((tangent) => dot(tangent, toTarget) - form(tangent, onto));
    const { values, vectors } = symmetricEigen(tangents.map((a) => tangents.map((b) => form(a, b))));
    const move = vectors.reduce(
      (sum, axis, i) =>
        addScaled(
          sum,
          combine(tangents, axis, ORIGIN),
          dot(axis, pull) / Math.max(Math.abs(values[i]), LEAST_CURVATURE),
        ),
      onto,
    );
    if (!(norm(move) < Infinity)) return undefined;
    const noise = equations.reduce(
      (sum, { origin, polynomial }, i) => sum + polynomial.errorAt(subtract(point, origin)) / norm(jets[i].gradient),
      0,
    );
    const blur = SETTLED_FOOT * (size + norm(toTarget)) + Math.min(noise, NEARLY_SINGULAR * size);
    if (norm(onto) <= blur && norm(pull) <= blur * Math.max(1, Math.abs(values.at(-1)!)))
      return add(point, norm(move) <= 100 * blur ? move : onto);
    point = addScaled(point, move, Math.min(1, reach / norm(move)));
  }
  return undefined;
}

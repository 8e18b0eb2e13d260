import { Matrix, solve } from 'ml-matrix';
import { Polynomial } from './polynomial';
import { addScaled, distance, norm, subtract, type Vector } from './vector';

/** Gauss and Newton's steps only halve the distance to a double root. */
const STEPS = 60;
/** In a frame where the figure is about 1 in size, a point beyond this is at infinity. */
const FAR = 1e6;
/** What evaluating a quadric in such a frame may lose, beside its own errors. */
const RESIDUAL = 1e-14;

export function satisfies(equations: readonly Polynomial[], point: Vector, allowance = RESIDUAL): boolean {
  return equations.every(
    (equation) => Math.abs(equation.at(point)) <= equation.errorAt(point) + allowance * (1 + norm(point) ** 2),
  );
}

/** The common zeros that lie near the seeds, each once. */
export function commonPoints(equations: readonly Polynomial[], seeds: readonly Vector[]): Vector[] {
  // The solver wants at least as many rows as columns.
  const rows = equations.length < 3 ? [...equations, Polynomial.ZERO] : equations;
  const partials = rows.map((equation) => [0, 1, 2].map((axis) => equation.derivative(axis)));
  const polish = (seed: Vector): Vector => {
    let point = seed;
    for (let step = 0; step < STEPS && norm(point) < FAR; step++) {
      const jacobian = partials.map((row) => row.map((partial) => partial.at(point)));
      const change = solve(jacobian, Matrix.columnVector(rows.map((equation) => equation.at(point))), true).getColumn(
        0,
      );
      if (!(norm(change) > Number.EPSILON * norm(point))) break;
      point = subtract(point, change);
    }
    return point;
  };

  // A multiple root is reached from several sides. Two finds are one root if the equations hold between them too.
  const clusters: Vector[][] = [];
  for (const point of seeds.map(polish).filter((found) => norm(found) < FAR && satisfies(equations, found))) {
    const cluster = clusters.find(
      ([other]) => distance(point, other) < 1e-2 * (1 + norm(point)) && satisfies(equations, mean([point, other])),
    );
    if (cluster) cluster.push(point);
    else clusters.push([point]);
  }
  return clusters.map(mean);
}

function mean(points: readonly Vector[]): Vector {
  return points.reduce((sum, point) => addScaled(sum, point, 1 / points.length), [0, 0, 0]);
}

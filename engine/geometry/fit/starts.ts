import { leastSquaresStep, symmetricEigen } from '../../numeric/eigen';
import { leastSquares } from '../../numeric/orthogonal';
import { spreadDirections } from '../../numeric/spread-directions';
import {
  addScaled,
  cross,
  dot,
  norm,
  ORIGIN,
  perpendiculars,
  resized,
  scale,
  unit,
  type Vector,
} from '../../numeric/vector';
import { Polynomial } from '../../polynomial/polynomial';
import { PolynomialBatch } from '../../polynomial/polynomial-batch';
import { principalAxes } from '../../polynomial/principal-axes';
import { combine, sphereEquation, wholeSpace } from '../figures/round';
import { gradientOf } from '../solve/deflation';
import { inPose, pointsOfCloud, spreadOf, type Cloud, type Pose } from './cloud';
import { linearFamily, LinearFamily } from './linear-family';
import { PolynomialProfile } from './polynomial-profile';
import { ConeProfile, FlatProfile, RoundProfile, TorusProfile } from './simple-profiles';
import type { Trial } from './trial';

// Where the search for each shape begins. All take points that are centred and about 1 in size.

const UNTURNED: Pose = { origin: ORIGIN, axes: wholeSpace(3).directions };
/** Over half the sphere, which leaves no axis more than about 20° from one of them. */
const TRIAL_AXES = spreadDirections(48, 3).slice(24);

/** The circle or sphere that makes Σ (|p − c|² − r²)² least. */
function algebraicRound(points: readonly Vector[], dimension: number): { center: Vector; radius: number } {
  const columns = Array.from({ length: dimension + 1 }, (_, axis) =>
    points.map((point) => (axis < dimension ? 2 * point[axis] : 1)),
  );
  const solution = leastSquares(
    columns,
    points.map((point) => norm(resized(point, dimension)) ** 2),
  );
  const center = resized(solution.slice(0, dimension), 3);
  return { center, radius: Math.sqrt(solution[dimension] + dot(center, center)) };
}

export function flatStarts(cloud: Cloud, dimension: number): Trial[] {
  return [
    { profile: new FlatProfile(dimension), pose: spreadOf(cloud), motions: dimension === 2 ? [1, 5] : [2, 3, 4] },
  ];
}

/** The algebraic fit is small for a short arc, so Taubin's is tried too. */
export function roundStarts(cloud: Cloud, dimension: number): Trial[] {
  const points = pointsOfCloud(cloud);
  const [{ coefficients }] = linearFamily(dimension, 1, true).algebraicFits(points);
  const center = resized(scale(coefficients.slice(1, -1), -0.5 / coefficients.at(-1)!), 3);
  const rounds = [
    algebraicRound(points, dimension),
    { center, radius: Math.sqrt(dot(center, center) - coefficients[0] / coefficients.at(-1)!) },
  ];
  return rounds.map(({ center, radius }) => ({
    profile: new RoundProfile([radius], dimension),
    pose: { ...UNTURNED, origin: center },
    motions: [0, 1, 2].slice(0, dimension),
  }));
}

export function isClosedQuadric(quadric: Polynomial, dimension: number): boolean {
  const weights = principalAxes(quadric, dimension).map((axis) => quadric.part(2).at(axis));
  return weights.every((weight) => weight * weights[0] > 0);
}

/** The two best algebraic fits, and that of the quadrics among them. For an ellipse or an ellipsoid, a round and the spread too. */
export function familyStarts(cloud: Cloud, dimension: number, family: LinearFamily, isClosed: boolean): Trial[] {
  const points = pointsOfCloud(cloud);
  const quadrics = linearFamily(dimension, 2);
  const members = family
    .algebraicFits(points)
    .slice(0, 2)
    .map(({ coefficients }) => coefficients);
  if (family !== quadrics) members.push(resized(quadrics.algebraicFits(points)[0].coefficients, family.basis.length));
  if (isClosed) {
    const { center, radius } = algebraicRound(points, dimension);
    const { origin, axes, lengths } = spreadOf(cloud);
    const spread = axes
      .slice(0, dimension)
      .reduce(
        (sum, axis, i) => sum.plus(Polynomial.linear(-dot(axis, origin), axis).power(2), lengths[i] ** -2),
        Polynomial.constant(-dimension),
      );
    for (const closed of [sphereEquation(resized(center, dimension), radius), spread])
      members.push(coefficientsIn(quadrics, closed));
  }
  const admits = isClosed ? (member: Polynomial): boolean => isClosedQuadric(member, dimension) : undefined;
  return members
    .filter((member) => member.every(Number.isFinite) && (admits?.(family.member(member)) ?? true))
    .map((member) => ({ profile: new PolynomialProfile(unit(member), family, admits), pose: UNTURNED, motions: [] }));
}

function coefficientsIn({ basis }: LinearFamily, polynomial: Polynomial): Vector {
  const values = new Map(polynomial.monomials().map(({ powers, coefficient }) => [powers, coefficient]));
  return basis.map((term) => values.get(term.monomials()[0].powers) ?? 0);
}

export type AxialKind = 'cylinder' | 'cone' | 'torus';

/** These have local minima, so they start from many axes: those that the fitted quadric's or cyclide's normals meet, and a spread of others. */
export function axialStarts(cloud: Cloud, kind: AxialKind, isDouble = false): Trial[] {
  const points = pointsOfCloud(cloud);
  const family = linearFamily(3, 2, kind === 'torus');
  const surface = family.member(family.algebraicFits(points)[0].coefficients);
  const slopes = new PolynomialBatch(gradientOf(surface));
  const poses = axesMeeting(
    points,
    points.map((point) => unit(slopes.at(point))),
  );
  for (const axis of [...principalAxes(surface, 3), ...(isDouble ? [] : [...spreadOf(cloud).axes, ...TRIAL_AXES])]) {
    const axes = [...perpendiculars(axis), axis];
    const seen = points.map((point) => inPose({ origin: ORIGIN, axes }, point));
    poses.push({ origin: combine(axes, centerSeenAlong(seen, kind), ORIGIN), axes });
  }
  return poses.map((pose) => {
    const side = points.map((point) => inPose(pose, point)).map(([x, y, z]) => [Math.hypot(x, y), z, 0]);
    if (kind === 'torus') {
      const {
        center: [major, height],
        radius,
      } = algebraicRound(side, 2);
      return {
        profile: new TorusProfile([Math.abs(major), radius]),
        pose: { ...pose, origin: addScaled(pose.origin, pose.axes[2], height) },
        motions: [0, 1, 2, 3, 4],
      };
    }
    return { profile: new ConeProfile(lineThrough(side, kind, isDouble), isDouble), pose, motions: [0, 1, 3, 4] };
  });
}

/** Seen along its axis, the points of a cone have x² + y² = 2c·p plus a quadratic in z, and those of a cylinder a constant. */
function centerSeenAlong(points: readonly Vector[], kind: AxialKind): Vector {
  if (kind !== 'cone') return algebraicRound(points, 2).center;
  const rows = points.map(([x, y, z]) => [2 * x, 2 * y, 1, z, z * z]);
  return resized(
    leastSquares(
      rows[0].map((_, i) => rows.map((row) => row[i])),
      points.map(([x, y]) => x * x + y * y),
    ).slice(0, 2),
    3,
  );
}

/** The parameters of a cone or a cylinder, from each point's distance from the axis and height along it. */
function lineThrough(side: readonly Vector[], kind: AxialKind, isDouble: boolean): Vector {
  const apex = isDouble ? side.reduce((least, point) => (point[0] < least[0] ? point : least))[1] : -Infinity;
  const { origin, axes } = spreadOf(
    Float64Array.from(side.flatMap(([radius, z]) => [z < apex ? -radius : radius, z, 0])),
  );
  const angle = Math.atan(axes[0][0] / axes[0][1]);
  return kind === 'cylinder' ? [origin[0]] : [origin[0] * Math.cos(angle) - origin[1] * Math.sin(angle), angle];
}

/**
 * The normals of a surface of revolution all meet its axis. For a line of direction d and moment m, that is
 * d·(p × n) + m·n = 0, and its least squares are an eigenproblem in d. Pottmann and Randrup 1998.
 */
function axesMeeting(points: readonly Vector[], normals: readonly Vector[]): Pose[] {
  const columnsOf = (rows: readonly Vector[]): Vector[] => [0, 1, 2].map((axis) => rows.map((row) => row[axis]));
  const [directions, moments] = [normals, normals.map((normal, i) => cross(points[i], normal))].map(columnsOf);
  const shares = moments.map((column) => leastSquaresStep(directions, column));
  const rests = moments.map((column, i) =>
    directions.reduce((sum, direction, j) => addScaled(sum, direction, shares[i][j]), column),
  );
  return symmetricEigen(rests.map((a) => rests.map((b) => dot(a, b)))).vectors.map((axis) => ({
    origin: cross(axis, combine(shares, axis, ORIGIN)),
    axes: [...perpendiculars(axis), axis],
  }));
}

import { symmetricEigen } from '../../numeric/eigen';
import { SINGULAR_QUADRIC } from '../../numeric/tolerances';
import { addScaled, norm, scale, type Vector } from '../../numeric/vector';
import { Polynomial } from '../../polynomial/polynomial';
import { withoutRepeats } from '../../polynomial/square-free';
import { matrixOf } from '../solve/pencil';

/** A piece of a quadric, as the image of a square or disc, with the curve that a second quadric cuts on it. */
export interface Patch {
  readonly curve: Polynomial;
  /** How far inside the patch a point is. Negative outside. */
  depth(point: Vector): number;
  /** Homogeneous coordinates, ending with the 1. */
  toSpace(point: Vector): Vector;
}

const MEMBERS_TRIED = 24;
/** Odd angles by which to turn the patches. The first that keeps the curve from running along a seam is used. */
const TWISTS = [0.4337, 0.9151, 0.1713, 0.6529];
/** Along each side of a patch, the curve's polynomial should reach this share of its largest coefficient. */
const CLEAR_SEAM = 0.05;

const [U, V] = [Polynomial.variable(0), Polynomial.variable(1)];
const { ONE } = Polynomial;

/**
 * Covers the meet of two quadrics in space. Their best-conditioned combination is, up to a projective map, a sphere,
 * a ring ruled twice, or a cone. Each has rational coordinates, in which the meet is a plane curve.
 */
export function patchesOf(a: Polynomial, b: Polynomial): Patch[] {
  let best = { patches: [] as Patch[], clearance: -1 };
  for (const twist of TWISTS) {
    const patches = twistedPatches(a, b, twist);
    const clearance = Math.min(...patches.map(seamClearance));
    if (clearance > best.clearance) best = { patches, clearance };
    if (clearance >= CLEAR_SEAM) break;
  }
  return best.patches.map((patch) => ({
    ...patch,
    curve: (patch.curve.degree > 1 && withoutRepeats(patch.curve, 2)) || patch.curve,
  }));
}

function seamClearance({ curve, depth }: Patch): number {
  const size = Math.max(...curve.monomials().map(({ coefficient }) => Math.abs(coefficient))) || 1;
  const onSeam = (point: Vector): number => Math.abs(curve.at(scale(point, 1 / (1 - depth(point))))) / size;
  const sides = [1, -1].flatMap((side) => [[-1, 0, 1].map((t) => [side, t]), [-1, 0, 1].map((t) => [t, side])]);
  return Math.min(...sides.map((points) => Math.max(...points.map(onSeam))));
}

function twistedPatches(a: Polynomial, b: Polynomial, twist: number): Patch[] {
  const [first, second] = [a, b].map((quadric) =>
    matrixOf(quadric, 3).map((row) => row.map(({ constant }) => constant)),
  );
  const members = Array.from({ length: MEMBERS_TRIED }, (_, i) => {
    const angle = (Math.PI * (i + TWISTS[0])) / MEMBERS_TRIED;
    const { values, vectors } = symmetricEigen(
      first.map((row, j) => addScaled(scale(row, Math.cos(angle)), second[j], Math.sin(angle))),
    );
    const sizes = values.map(Math.abs).sort((x, y) => x - y);
    const rank = sizes[0] > SINGULAR_QUADRIC * sizes[3] ? 4 : 3;
    return { angle, values, vectors, sizes, rank, merit: rank + sizes[4 - rank] / sizes[3] };
  });
  if (members.some(({ values, rank }) => rank === 4 && values[0] * values[3] > 0)) return [];
  const { angle, values, vectors, sizes, rank } = members.reduce((best, next) =>
    next.merit > best.merit ? next : best,
  );

  const axesWith = (sign: number): Vector[] =>
    vectors.flatMap((vector, i) =>
      sign * values[i] >= sizes[4 - rank] ? [scale(vector, Math.abs(values[i]) ** -0.5)] : [],
    );
  const [few, many] = [axesWith(1), axesWith(-1)].sort((x, y) => x.length - y.length);
  const apex = vectors.filter((_, i) => Math.abs(values[i]) < sizes[4 - rank]);
  if (!few.length) return [];
  const frame = [...twisted(many, twist), ...twisted(few, 0.37 - 2 * twist), ...apex];

  const cutter = matrixOf(b.scaled(Math.cos(angle)).plus(a, -Math.sin(angle)), 3);
  const patch = (coordinates: readonly Polynomial[], depth: Patch['depth']): Patch => {
    const point = [0, 1, 2, 3].map((i) =>
      coordinates.reduce((sum, coordinate, axis) => sum.plus(coordinate.scaled(frame[axis][i])), Polynomial.ZERO),
    );
    const images = cutter.map((row) => row.reduce((sum, entry, j) => sum.plus(entry.times(point[j])), Polynomial.ZERO));
    const curve = images.reduce((sum, image, i) => sum.plus(image.times(point[i])), Polynomial.ZERO).trimmed();
    return {
      curve,
      depth,
      toSpace: biquadraticMap(point),
    };
  };

  if (many.length === 3) {
    const squared = Polynomial.radiusSquared(2);
    const hemisphere = (side: number): Polynomial[] => [
      U.scaled(2),
      V.scaled(2),
      ONE.minus(squared).scaled(side),
      ONE.plus(squared),
    ];
    return [1, -1].map((side) => patch(hemisphere(side), (place) => 1 - norm(place)));
  }
  // A projective line is (1 : u) for |u| ≤ 1, and (u : 1) for the rest.
  const halves = (variable: Polynomial): Polynomial[][] => [
    [ONE, variable],
    [variable, ONE],
  ];
  const ring = ([p, q]: Polynomial[], [r, s]: Polynomial[]): Polynomial[] => [
    p.times(r).minus(q.times(s)),
    p.times(s).plus(q.times(r)),
    p.times(r).plus(q.times(s)),
    p.times(s).minus(q.times(r)),
  ];
  const cone = ([p, q]: Polynomial[], [r, s]: Polynomial[]): Polynomial[] => [
    ...ring([p, q], [p, q])
      .slice(0, 3)
      .map((coordinate) => coordinate.times(r)),
    s,
  ];
  return halves(U).flatMap((first) =>
    halves(V).map((second) =>
      patch((rank === 4 ? ring : cone)(first, second), (place) => 1 - Math.max(Math.abs(place[0]), Math.abs(place[1]))),
    ),
  );
}

/** The powers of u and v in a patch's coordinates. */
const PATCH_TERMS = [[], [0], [1], [0, 0], [0, 1], [1, 1], [0, 0, 1]];

/** Evaluates the four coordinates together, since a sweep asks for thousands of points. */
function biquadraticMap(point: readonly Polynomial[]): Patch['toSpace'] {
  const [x, y, z, w] = point.map((coordinate) => PATCH_TERMS.map((axes) => coordinate.coefficient(...axes)));
  const at = (c: Vector, u: number, v: number): number =>
    c[0] + u * (c[1] + u * c[3]) + v * (c[2] + u * (c[4] + u * c[6]) + v * c[5]);
  return (place) => {
    const u = place[0];
    const v = place[1];
    return [at(x, u, v), at(y, u, v), at(z, u, v), at(w, u, v)];
  };
}

function twisted(axes: readonly Vector[], angle: number): Vector[] {
  const result = [...axes];
  for (let i = 1; i < result.length; i++) {
    const [cosine, sine] = [Math.cos(i * angle), Math.sin(i * angle)];
    const [x, y] = [result[i - 1], result[i]];
    [result[i - 1], result[i]] = [addScaled(scale(x, cosine), y, sine), addScaled(scale(y, cosine), x, -sine)];
  }
  return result;
}

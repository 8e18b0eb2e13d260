import { ON_TORUS } from '../../numeric/tolerances';
import { cross, norm, ORIGIN, perpendiculars, scale, unit, type Vector } from '../../numeric/vector';
import { Polynomial } from '../../polynomial/polynomial';
import { principalAxes } from '../../polynomial/principal-axes';
import { combine } from '../figures/round';
import type { Patchwork, Triangle } from './patchwork';
import type { ScalarField } from './scalar-field';

/** A ring whose hole is a smaller share of it than this is left to the octree, which grades its cells. */
const LEAST_HOLE = 0.01;
/** A thin ring takes more chords the long way round, up to this many times as many. */
const MOST_STRETCH = 4;

const anglesOf = (chords: number): number[] => Array.from({ length: chords }, (_, i) => (2 * Math.PI * i) / chords);

/** The part of a plane inside the unit ball. */
export function disc(field: ScalarField, chords: number): Patchwork {
  const gradient = field.gradientAt(ORIGIN);
  const height = -field.at(ORIGIN) / norm(gradient);
  if (Math.abs(height) >= 1) return { points: [], triangles: [] };
  const [center, radius] = [scale(unit(gradient), height), Math.sqrt(1 - height ** 2)];
  const axes = perpendiculars(unit(gradient));
  const rim = anglesOf(chords).map((u) => combine(axes, [radius * Math.cos(u), radius * Math.sin(u)], center));
  return { points: [...rim, center], triangles: rim.map((_, i) => [chords, i, (i + 1) % chords]) };
}

/** A bounded quadric about the origin, negative inside. However flat it is, it is a stretched sphere. */
export function ellipsoid(field: ScalarField, chords: number): Patchwork {
  const polynomial = Polynomial.of(field.terms);
  const axes = frameOf(polynomial).map((axis) =>
    scale(axis, Math.sqrt(-polynomial.constant / polynomial.part(2).at(axis))),
  );
  const latitudes = anglesOf(chords).slice(1, chords / 2);
  const points = latitudes.flatMap((v) =>
    anglesOf(chords).map((u) =>
      combine(axes, [Math.sin(v) * Math.cos(u), Math.sin(v) * Math.sin(u), -Math.cos(v)], ORIGIN),
    ),
  );
  const [south, north, lastRow] = [points.length, points.length + 1, points.length - chords];
  const caps = anglesOf(chords).flatMap((_, i): Triangle[] => [
    [south, (i + 1) % chords, i],
    [north, lastRow + i, lastRow + ((i + 1) % chords)],
  ]);
  return {
    points: [...points, scale(axes[2], -1), axes[2]],
    triangles: [...bands(latitudes.length - 1, chords, points.length), ...caps],
  };
}

/**
 * A ring torus about the origin, negative inside, or undefined if the quartic is anything else. The quadratic terms
 * of t⁴ + … are 2(R² − r²) along the axis, and 4R² less across it.
 */
export function ringTorus(field: ScalarField, chords: number): Patchwork | undefined {
  const polynomial = Polynomial.of(field.terms);
  const lead = polynomial.coefficient(0, 0, 0, 0);
  if (!(lead > 0)) return undefined;
  const axes = frameOf(polynomial);
  const [across, , along] = axes.map((axis) => polynomial.part(2).at(axis) / lead);
  const major = Math.sqrt(along - across) / 2;
  const minor = Math.sqrt(major ** 2 - along / 2);
  if (!(minor > 0 && minor < (1 - LEAST_HOLE) * major)) return undefined;

  const stretch = Math.min(MOST_STRETCH, Math.ceil(Math.sqrt(major / minor) / 4));
  const points = anglesOf(chords).flatMap((v) => {
    const [radius, height] = [major + minor * Math.cos(v), minor * Math.sin(v)];
    return anglesOf(stretch * chords).map((u) =>
      combine(axes, [radius * Math.cos(u), radius * Math.sin(u), height], ORIGIN),
    );
  });
  // The field's slope on a torus is about 8 R r times the distance from the axis.
  const isOn = (point: Vector): boolean =>
    Math.abs(field.at(point) / lead) <= ON_TORUS * 8 * major * minor ** 2 * norm(point);
  return points.every(isOn) ? { points, triangles: bands(chords, stretch * chords, points.length) } : undefined;
}

/** The principal axes, least weight first, and right-handed. */
function frameOf(polynomial: Polynomial): Vector[] {
  const [first, second] = principalAxes(polynomial, 3);
  return [first, second, cross(first, second)];
}

/** Joins each of `count` closed rows of points to the next. After the last point comes the first. */
function bands(count: number, rowLength: number, pointCount: number): Triangle[] {
  const triangles: Triangle[] = [];
  for (let here = 0; here < count * rowLength; here++) {
    const beside = (here + 1) % rowLength ? here + 1 : here + 1 - rowLength;
    const [above, diagonal] = [(here + rowLength) % pointCount, (beside + rowLength) % pointCount];
    triangles.push([here, beside, diagonal], [here, diagonal, above]);
  }
  return triangles;
}

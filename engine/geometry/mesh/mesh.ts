import { spreadDirections } from '../../numeric/spread-directions';
import { counting, during, type Task } from '../../numeric/task';
import { addScaled, norm, scale, type Vector } from '../../numeric/vector';
import type { Ball, SurfaceFigure } from '../figures/figure';
import { contour } from './contouring';
import { Octree } from './octree';
import { disc, ellipsoid, ringTorus } from './parametric';
import { areaVector, reversed, type Patchwork, type Triangle } from './patchwork';
import type { Quality } from './quality';
import { cutToBall } from './rim';
import { ScalarField } from './scalar-field';
import { shellsOf } from './shells';
import { withoutSlivers } from './slivers';

/** Triangles with their vertices on a surface. Each array holds three numbers to an item. */
export interface Mesh {
  readonly positions: Float64Array;
  /** Of unit length. */
  readonly normals: Float32Array;
  /** Anticlockwise, seen from outside. */
  readonly triangles: Uint32Array;
  /** Every edge has two triangles. Otherwise the ball has cut it open. */
  readonly closed: boolean;
  readonly ball: Ball;
  /** If it crosses itself or is too thin to follow, the size of the detail that is lost there. Otherwise 0. */
  readonly lostDetail: number;
}

interface UnitMesh extends Patchwork {
  readonly closed: boolean;
  readonly lostDetail?: number;
  /** The vertices of shells that face down the field's slope. */
  readonly turned?: ReadonlySet<number>;
}

/** Sizes of the octree's root, which is a little off centre, beside the ball, which is only an estimate. */
const ROOMS = [1.06, 2.12, 4.24, 8.48];
/** A shell that is no more cells across than this is a crumb of something thinner than the cells. */
const CRUMB = 3;
const [SAMPLE_CHORDS, SAMPLE_CELLS] = [32, 200];
const TRIANGLES_TO_A_CELL = 2;
const OUTSIDE_SAMPLES = 101;
const CLEARANCE_SAMPLES = 4000;

/**
 * It has no triangles if the surface misses its ball, or is no more than curves and points. With `mayOverflow`, a
 * surface that closes up just outside the ball is kept whole: the cross-cap is unbounded only by a bare line.
 */
export function* meshOf(figure: SurfaceFigure, quality: Quality, mayOverflow = false): Task<Mesh> {
  const [{ clipped, ball }, field] = [figure, fieldOf(figure)];
  const unitMesh =
    parametricMesh(field, clipped, quality) ??
    (yield* during(0, 0.93, contouredMesh(field, quality, roomsToTry(field, clipped, mayOverflow))));
  return yield* during(0.93, 1, placed(unitMesh, field, ball));
}

/** About how many triangles `meshOf` would give, in a small share of its time. */
export function* likelyTriangles(figure: SurfaceFigure, quality: Quality, mayOverflow = false): Task<number> {
  const field = fieldOf(figure);
  const regular = parametricMesh(field, figure.clipped, { ...quality, chords: SAMPLE_CHORDS });
  if (regular) return regular.triangles.length * (quality.chords / SAMPLE_CHORDS) ** (field.degree === 1 ? 1 : 2);
  const rooms = roomsToTry(field, figure.clipped, mayOverflow);
  const octree = new Octree(field, rooms.at(0) ?? ROOMS[0], !rooms.length);
  return TRIANGLES_TO_A_CELL * (yield* octree.grow(quality, SAMPLE_CELLS));
}

function fieldOf({ degree, terms }: SurfaceFigure): ScalarField {
  const present = terms.filter(({ coefficient }) => coefficient);
  return positiveOutside(new ScalarField(degree, present));
}

/** The roots in which the whole surface might be found. */
function roomsToTry(field: ScalarField, clipped: boolean, mayOverflow: boolean): readonly number[] {
  if (!clipped) return ROOMS;
  if (!mayOverflow || field.degree < 4) return [];
  const isClear = (room: number): boolean =>
    spreadDirections(CLEARANCE_SAMPLES, 3).every((direction) => field.at(scale(direction, room)) >= 0);
  return isClear(ROOMS[1]) ? [ROOMS[1]] : [];
}

/** Outside is the side that holds most of the ball's own sphere, whatever the polynomial's sign. */
function positiveOutside(field: ScalarField): ScalarField {
  const votes = spreadDirections(OUTSIDE_SAMPLES, 3).reduce(
    (sum, direction) => sum + Math.sign(field.at(direction)) + Math.sign(field.at(scale(direction, -1))),
    0,
  );
  return (votes || field.terms.at(-1)!.coefficient) < 0 ? field.mapped((coefficient) => -coefficient) : field;
}

function parametricMesh(field: ScalarField, clipped: boolean, { chords }: Quality): UnitMesh | undefined {
  if (field.degree === 1) return { ...disc(field, chords), closed: false };
  if (clipped) return undefined;
  const patchwork =
    field.degree === 2 ? ellipsoid(field, chords) : field.degree === 4 ? ringTorus(field, chords) : undefined;
  return patchwork && { ...patchwork, closed: true };
}

/** Whole, in the first of `rooms` that holds it. If none does, cut to the ball. */
function* contouredMesh(field: ScalarField, quality: Quality, rooms: readonly number[]): Task<UnitMesh> {
  const clipped = !rooms.length;
  const octree = new Octree(field, rooms.at(0) ?? ROOMS[0], clipped);
  yield* during(0, 0.25, octree.grow(quality));
  const rough = yield* during(0.25, 0.7, contour(octree));
  if (rough.escapes && !clipped) return yield* contouredMesh(field, quality, rooms.slice(1));

  const whole = yield* during(0.7, 0.9, withoutSlivers(rough, field));
  const kept = clipped ? yield* during(0.9, 0.95, cutToBall(whole, field)) : { ...whole, rim: new Set<number>() };
  const shells = (yield* during(0.95, 1, shellsOf(kept, kept.rim))).filter(({ span }) => span > CRUMB);
  const closed = !shells.some(({ hasRim }) => hasRim);
  // In a closed surface, a shell that faces inward is the wall of a hollow. Beside an open sheet it is a body of its own.
  const inward = new Set(closed ? [] : shells.filter(({ hasRim, volume }) => !hasRim && volume < 0));
  return {
    points: kept.points,
    triangles: shells.flatMap((shell) => (inward.has(shell) ? shell.triangles.map(reversed) : shell.triangles)),
    turned: new Set([...inward].flatMap((shell) => shell.triangles.flat())),
    closed,
    lostDetail: octree.unresolved,
  };
}

/** Moves the mesh from the unit ball to its place, and leaves out the unused points. */
function* placed(
  { points, triangles, closed, turned, lostDetail = 0 }: UnitMesh,
  field: ScalarField,
  ball: Ball,
): Task<Mesh> {
  const numbers = new Int32Array(points.length).fill(-1);
  const [positions, normals] = [new Float64Array(3 * points.length), new Float32Array(3 * points.length)];
  const corners = new Uint32Array(3 * triangles.length);
  let count = 0;

  function normalAt(vertex: number, [a, b, c]: Triangle): Vector {
    const gradient = scale(field.gradientAt(points[vertex]), turned?.has(vertex) ? -1 : 1);
    const normal = norm(gradient) ? gradient : areaVector(points[a], points[b], points[c]);
    return norm(normal) ? scale(normal, 1 / norm(normal)) : [0, 0, 1];
  }

  yield* counting(triangles.length, (i) =>
    triangles[i].forEach((vertex, corner) => {
      if (numbers[vertex] < 0) {
        positions.set(addScaled(ball.center, points[vertex], ball.radius), 3 * count);
        normals.set(normalAt(vertex, triangles[i]), 3 * count);
        numbers[vertex] = count++;
      }
      corners[3 * i + corner] = numbers[vertex];
    }),
  );
  return {
    positions: positions.slice(0, 3 * count),
    normals: normals.slice(0, 3 * count),
    triangles: corners,
    closed,
    ball,
    lostDetail: lostDetail * ball.radius,
  };
}

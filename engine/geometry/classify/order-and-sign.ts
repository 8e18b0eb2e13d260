import { SAME_ROUND } from '../../numeric/tolerances';
import {
  addScaled,
  axisVector,
  cross,
  dot,
  norm,
  ORIGIN,
  scale,
  subtract,
  unit,
  type Vector,
} from '../../numeric/vector';
import type { Measure } from '../figures/measure';
import { FIXED_DIRECTION, turnedToward, type Orientation } from '../figures/orientation';
import { combine, dimensionOf, pointAt, pointsOf, projectOnto, roundKind, type Round } from '../figures/round';
import { isMirrored, normalAt, type Side } from '../figures/side';
import { hasOnlyRounds, shapeOfRounds, type Shape } from './shape-parts';

/** As a sine. Surfaces that meet at less than this touch, since a point of contact is found no more sharply. */
const TOUCHING = 1e-6;

/** Nearly by x, then y, then z. The points of a symmetric figure stay in their quadrants, and so keep their order. */
const LEFT_TO_RIGHT: Vector = [1, Math.SQRT2 / 1e2, Math.PI / 1e4];

/** Reads the order of a figure's points, and the signs of its directions, from the sides that meet in it. */
export class Bearings {
  constructor(
    private readonly orientation: Orientation,
    private readonly dimension: number,
  ) {}

  private get sides(): readonly Side[] {
    return this.orientation.sides;
  }

  /** Toward the positive side of a surface, or of a curve of the plane. */
  normal(normal: Vector, point: Vector): Vector {
    return guided(
      normal,
      this.sides.map((side) => normalAt(side, point)),
    );
  }

  /** The way that a curve runs. */
  tangent(tangent: Vector, point: Vector): Vector {
    return guided(tangent, [this.#tangentAt(point)]);
  }

  /** Along their line, if they were cut from one. Otherwise first where the curve passes to the negative side, and then from left to right. */
  inOrder(points: readonly Vector[]): Vector[] {
    if (points.length < 2) return [...points];
    const line = this.#tangentAt(points[0], true);
    const crossings = new Map(points.map((point) => [point, norm(line) ? 0 : this.#crossingAt(point)]));
    const along = norm(line) ? line : LEFT_TO_RIGHT;
    return points.toSorted((a, b) => crossings.get(a)! - crossings.get(b)! || dot(subtract(a, b), along));
  }

  /** The same round, with directions that give its line's direction, its plane's normal or its points' order. */
  round(round: Round, isWhole: boolean): Round {
    const { center, directions, radius } = round;
    if (!directions.length || directions.length === 3) return round;
    // In no special place, since the centre of an inversion has no sides.
    const outward = unit(combine(directions, FIXED_DIRECTION, ORIGIN));
    const point = addScaled(center, outward, radius ?? 1);
    const [first, second] = directions;
    const own = second ? cross(first, second) : first;
    let wanted = turnedToward(own);
    if (!dimensionOf(round)) wanted = this.inOrder(pointsOf(round)).reduce((start, end) => subtract(end, start));
    else if (second && radius) wanted = this.#axis(own, point, isWhole ? outward : ORIGIN);
    // The sides of a figure of several parts change where these cross.
    else if (isWhole) wanted = second ? this.normal(own, point) : this.tangent(own, point);
    return dot(own, wanted) < 0
      ? { ...round, directions: directions.with(0, turnedToward(first, scale(first, -1))) }
      : round;
  }

  /** A circle has the normal of the plane that it was cut by, or else the one that it runs anticlockwise about. */
  #axis(axis: Vector, point: Vector, outward: Vector): Vector {
    const planes = this.sides.filter(({ isFlat }) => isFlat).map((side) => normalAt(side, point));
    return guided(axis, [...planes, cross(outward, this.#tangentAt(point))]);
  }

  /** ∇f × ∇g for the first two sides that cross, or zero. A mirror image runs as the image of what it mirrors. */
  #tangentAt(point: Vector, ofFlats = false): Vector {
    const usable = this.sides.flatMap((side, place) => (side.isFlat || !ofFlats ? { side, place } : []));
    const [first, ...later] = usable;
    if (!first) return ORIGIN;
    const normal = scale(normalAt(first.side, point), isMirrored(this.sides[0]) ? -1 : 1);
    if (this.dimension === 2) return cross(normal, axisVector(2));
    for (const { side, place } of later) {
      const tangent = cross(normal, normalAt(side, point));
      // Taking two flats out of turn permutes the sides.
      if (norm(tangent) > TOUCHING) return scale(unit(tangent), ofFlats ? (-1) ** (first.place + place - 1) : 1);
    }
    return ORIGIN;
  }

  /** Whether the curve passes to the positive side of the next surface or to the negative. 0 where it touches. */
  #crossingAt(point: Vector): number {
    const tangent = this.#tangentAt(point);
    const slopes = this.sides.map((side) => dot(tangent, normalAt(side, point)));
    return Math.sign(slopes.find((slope) => Math.abs(slope) > TOUCHING) ?? 0);
  }
}

/** A unit vector or its opposite, by the first guide that is not across it, or else by the fixed direction. */
const guided = (vector: Vector, guides: readonly Vector[]): Vector =>
  turnedToward(
    vector,
    guides.find((guide) => Math.abs(dot(guide, vector)) > TOUCHING),
  );

/** The same figure, with its parts and measures in order and its directions signed. */
export function orientedShape(shape: Shape, bearings: Bearings): Shape {
  const isOfRounds = hasOnlyRounds(shape) && shape.rounds.length > 0 && !shape.measures.some(({ parts }) => parts);
  if (!isOfRounds) return { ...shape, measures: orientedMeasures(shape, bearings) };
  const oriented = shape.rounds.map((round) => bearings.round(round, shape.rounds.length === 1));
  const isPoint = (round: Round): boolean => !round.directions.length;
  const points = bearings.inOrder(oriented.filter(isPoint).map(({ center }) => center)).map(pointAt);
  // Parts of one kind change places only with each other.
  const sorted = [...points, ...oriented.filter((round) => !isPoint(round)).sort(byPosition)];
  const rounds = oriented.map(
    (slot) =>
      sorted.splice(
        sorted.findIndex((round) => roundKind(round) === roundKind(slot)),
        1,
      )[0],
  );
  const ordered = { ...shape, rounds, measures: shapeOfRounds(rounds).measures };
  return { ...ordered, measures: withPointsInOrder(ordered.measures, bearings) };
}

/** By place, then by radius, and then by direction. */
function byPosition(a: Round, b: Round): number {
  const keysOf = (round: Round): number[] => [
    dot(round.radius ? round.center : projectOnto(round, ORIGIN), FIXED_DIRECTION),
    round.radius ?? 0,
  ];
  const slantOf = ({ directions }: Round): number => norm(directions.map((along) => dot(along, FIXED_DIRECTION)));
  const size = Math.max(...[a, b].map(({ center, radius = 0 }) => norm(center) + radius));
  const gap = subtract(keysOf(a), keysOf(b)).find((difference) => Math.abs(difference) > SAME_ROUND * size);
  return gap ?? slantOf(a) - slantOf(b);
}

function orientedMeasures({ measures }: Shape, bearings: Bearings): Measure[] {
  const ofSamePart = ({ parts }: Measure, quantity: Measure['quantity']): Measure[] =>
    measures.filter((other) => other.quantity === quantity && String(other.parts) === String(parts));
  const oriented = measures.map((measure) => {
    if (measure.quantity === 'focus') {
      const foci = ofSamePart(measure, 'focus');
      const sorted = foci.toSorted((a, b) => dot(subtract(a.value, b.value), FIXED_DIRECTION));
      return { ...measure, value: sorted[foci.indexOf(measure)].value };
    }
    // The axis of a figure with a vertex points the way that it opens.
    const isUnsigned = measure.kind === 'direction' && !ofSamePart(measure, 'vertex').length;
    return isUnsigned ? { ...measure, value: turnedToward(measure.value) } : measure;
  });
  return withPointsInOrder(oriented, bearings);
}

function withPointsInOrder(measures: readonly Measure[], bearings: Bearings): Measure[] {
  const points = bearings.inOrder(measures.filter(({ quantity }) => quantity === 'point').map(({ value }) => value));
  return measures.map((measure) => (measure.quantity === 'point' ? { ...measure, value: points.shift()! } : measure));
}

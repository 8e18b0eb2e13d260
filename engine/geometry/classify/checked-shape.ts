import { RESIDUAL_MARGIN, WITNESS_SLACK } from '../../numeric/tolerances';
import { addScaled, norm, subtract, type Vector } from '../../numeric/vector';
import { naturalScale } from '../../polynomial/natural-scale';
import type { Locus } from '../figures/locus';
import { piecesOf, type Placed } from '../figures/locus-equations';
import type { TraceableCurve } from '../figures/polyline';
import { combine, type Round } from '../figures/round';
import { hasOnlyRounds, shapeOfRounds, type Shape } from './shape-parts';

/** So many vertices of each arc are tried. */
const ARC_WITNESSES = 4;

/**
 * The shape, once its parts have been put into the equations that it was found from. A part that misses one is a doubt,
 * and a point, line, circle, plane or sphere that misses is left out where that leaves the rest as it is.
 */
export function checkedShape(shape: Shape, locus: Locus): Shape {
  const loci = [...(locus.kind === 'round' || locus.kind === 'union' ? [] : [locus]), ...(locus.sources ?? [])];
  if (!loci.length || !(shape.rounds.length + shape.curves.length)) return shape;
  const all = loci.map(piecesOf);
  const size = Math.max(0, ...all.flat(2).map(({ polynomial }) => naturalScale(polynomial)));
  const misses = (point: Vector): boolean =>
    !all.every((pieces) => pieces.some((piece) => piece.every((equation) => holds(equation, point, size))));

  const strays = shape.rounds.map((round) => witnessesOf(round, size).find(misses));
  // A curve with no end has yet to be traced, which is worth the time only where its equations were rewritten.
  const curves = shape.curves.filter(({ extent }) => extent && (extent.bounded || locus.sources));
  const doubts = [...strays, ...curves.map((curve) => verticesOf(curve).find(misses))].filter((point) => !!point);
  if (!doubts.length) return shape;
  const kept = hasOnlyRounds(shape) ? shapeOfRounds(shape.rounds.filter((_, i) => !strays[i])) : shape;
  return { ...kept, doubts: [...shape.doubts, ...doubts] };
}

function holds({ origin, polynomial }: Placed, point: Vector, size: number): boolean {
  const local = subtract(point, origin);
  const excess = Math.abs(polynomial.at(local)) - RESIDUAL_MARGIN * polynomial.errorAt(local);
  return excess <= 0 || excess <= WITNESS_SLACK * (size + norm(local)) * norm(polynomial.gradientAt(local));
}

/** No special direction, so that a round which is wrong is not right just there by symmetry. */
const ASKEW: Vector = [0.6, -0.48, 0.64];

function witnessesOf({ center, directions, radius }: Round, size: number): Vector[] {
  const askew = combine(directions, ASKEW, [0, 0, 0]);
  const around = [...directions, ...(directions.length > 1 ? [askew] : [])].flatMap((direction) =>
    [-1, 1].map((side) => addScaled(center, direction, (side * (radius ?? size)) / norm(direction))),
  );
  return radius ? around : [center, ...around];
}

function verticesOf(curve: TraceableCurve): Vector[] {
  return curve
    .shown(curve.extent!)
    .flatMap((line) =>
      Array.from({ length: ARC_WITNESSES }, (_, i) => line[Math.floor(((i + 0.5) * line.length) / ARC_WITNESSES)]),
    );
}

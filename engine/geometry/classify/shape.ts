import { unlessRefused } from '../../error';
import { memoised } from '../../numeric/memoised';
import { contains, isPreview, type Locus } from '../figures/locus';
import { distinctRounds, pointAt, roundKind, type Round } from '../figures/round';
import { kindOfAll } from '../figures/shape-kind';
import { meetOfSystem } from '../trace/space-curve';
import { checkedShape } from './checked-shape';
import { shapeOfCommonZeros } from './shape-of-common-zeros';
import { shapeOfZeros } from './shape-of-zeros';
import { hasOnlyRounds, hasPoints, joined, NOTHING, shapeOfRounds, type Shape } from './shape-parts';

export const shapeOf = memoised((locus: Locus): Shape =>
  unlessRefused(() => withContacts(isPreview(locus) ? resolve(locus) : checkedShape(resolve(locus), locus), locus), {
    ...NOTHING,
    kind: 'out-of-range',
  }),
);

function withContacts(shape: Shape, locus: Locus): Shape {
  if (!shape.handles.length || !locus.hasNoHandle?.()) return shape;
  const rounds = [...shape.rounds, ...shape.handles.map(pointAt)];
  return { ...(hasOnlyRounds(shape) ? shapeOfRounds(rounds) : shape), rounds, handles: [], doubts: shape.doubts };
}

function resolve(locus: Locus): Shape {
  switch (locus.kind) {
    case 'round':
      return shapeOfRounds([locus.round], locus.isFlatPoint ? 'flat-point' : undefined);
    case 'zeros':
      return shapeOfZeros(locus);
    case 'system': {
      const curve = meetOfSystem(locus);
      const points = curve.isolatedPoints.map(pointAt);
      if (!('straight' in curve) || !curve.extent) return shapeOfRounds(points);
      const { lines, isAll } = curve.straight;
      if (isAll) return shapeOfRounds([...lines, ...points]);
      return { ...shapeOfRounds(points), kind: kindOfAll([...lines.map(roundKind), 'space-curve']), curves: [curve] };
    }
    case 'common':
      return shapeOfCommonZeros(locus).result;
    case 'union':
      return { ...shapeOfUnion(locus.parts), doubts: locus.parts.flatMap((part) => shapeOf(part).doubts) };
    case 'polylines':
      return { ...NOTHING, kind: locus.polylines.length ? 'polylines' : 'empty', polylines: locus.polylines };
    case 'cloud':
      return { ...NOTHING, kind: 'cloud', cloud: locus.points };
    case 'empty':
      return { ...NOTHING, kind: locus.isInfinity ? 'infinity' : 'empty' };
    case 'unknown':
      return { ...NOTHING, kind: locus.reason };
  }
}

function shapeOfUnion(loci: readonly Locus[]): Shape {
  const isOnCurve = (round: Round, own: Locus): boolean =>
    !round.directions.length &&
    loci.some((other) => other !== own && !hasOnlyRounds(shapeOf(other)) && contains(other, round.center));
  const parts = loci
    .map((locus) => {
      const shape = shapeOf(locus);
      const rounds = shape.rounds.filter((round) => !isOnCurve(round, locus));
      return hasOnlyRounds(shape) && rounds.length < shape.rounds.length ? shapeOfRounds(rounds) : shape;
    })
    .filter(hasPoints);
  if (parts.length < 2) return parts[0] ?? NOTHING;
  // Parts that were found apart may repeat a point or a line that they share.
  const whole = joined(parts);
  const rounds = distinctRounds(whole.rounds);
  return hasOnlyRounds(whole) && (rounds.length < whole.rounds.length || whole.rounds.length > parts.length)
    ? shapeOfRounds(rounds)
    : { ...whole, rounds };
}

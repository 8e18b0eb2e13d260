import type { Vector } from '../../numeric/vector';
import type { Polynomial } from '../../polynomial/polynomial';
import type { Extent } from '../figures/figure';
import type { Measure } from '../figures/measure';
import { distinctRounds, roundKind, type Round } from '../figures/round';
import { kindOfAll, type ShapeKind } from '../figures/shape-kind';

/** What the real zeros of one polynomial are, in its own coordinates. */
export interface ZeroSet {
  readonly kind: ShapeKind;
  /** The parts that are points, lines, circles, planes or spheres. */
  readonly rounds: readonly Round[];
  /** Present where the polynomial must be contoured to be seen. */
  readonly extent?: Extent;
  /** What to contour: the polynomial without its repeated factors, and without those that are in `rounds`. */
  readonly polynomial?: Polynomial;
  /** Isolated points beside a larger part, such as inversion leaves. They are neither named nor drawn. */
  readonly handles?: readonly Vector[];
  readonly measures?: readonly Measure[];
}

export const NO_ZEROS: ZeroSet = { kind: 'empty', rounds: [] };

export function ofRounds(rounds: readonly Round[], kind = kindOfAll(rounds.map(roundKind))): ZeroSet {
  return { kind, rounds };
}

/** The zeros of a product, at most one of whose factors is more than spheres and planes. */
export function ofFactors(factors: readonly ZeroSet[]): ZeroSet {
  const general = factors.find(({ extent }) => extent);
  const rounds = distinctRounds(factors.flatMap((factor) => factor.rounds));
  const extended = rounds.filter(({ directions }) => directions.length);
  if (!general && !extended.length) return ofRounds(rounds);
  const points = rounds.filter(({ directions }) => !directions.length).map(({ center }) => center);
  const named = factors.find(
    (factor) => !factor.extent && factor.rounds.length > 1 && factor.rounds.length === extended.length,
  );
  const kinds = [...(named ? [named.kind] : extended.map(roundKind)), ...(general ? [general.kind] : [])];
  return {
    ...general,
    kind: kindOfAll(kinds),
    rounds: extended,
    handles: [...factors.flatMap(({ handles = [] }) => handles), ...points],
  };
}

import type { Task } from '../../numeric/task';
import type { Polynomial } from '../../polynomial/polynomial';
import type { Extent } from '../figures/figure';
import type { Measure } from '../figures/measure';
import { roundKind, type Round } from '../figures/round';
import { kindOfAll, type ShapeKind } from '../figures/shape-kind';

/** What the real zeros of one factor of a polynomial are, in its own coordinates. */
export interface ZeroSet {
  readonly kind: ShapeKind;
  /** The parts that are points, lines, circles, planes or spheres. */
  readonly rounds: readonly Round[];
  /** Present where the polynomial must be contoured to be seen. */
  readonly extent?: Extent;
  /** Present where `extent` is only a preview. */
  readonly provedExtent?: () => Task<Extent>;
  /** The factor, taken once. */
  readonly polynomial?: Polynomial;
  /** It is a sphere's equation. If that has radius 0, it may be the point that inversion leaves at its centre. */
  readonly isSphere?: boolean;
  /** No sign change was seen, so it may have only points and curves, or nothing. */
  readonly mayBeThin?: boolean;
  readonly measures?: readonly Measure[];
}

export const NO_ZEROS: ZeroSet = { kind: 'empty', rounds: [] };

export function ofRounds(rounds: readonly Round[], kind = kindOfAll(rounds.map(roundKind))): ZeroSet {
  return { kind, rounds };
}

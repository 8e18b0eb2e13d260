import type { Extent } from './figure';
import type { Polynomial } from './polynomial';
import { distinctRounds, roundName, type Round } from './round';
import type { Vector } from './vector';

/** Positions and directions follow the figure into other coordinates. Numbers and lengths stay. */
export type Measure = { readonly name: string } & (
  | { readonly kind: 'position' | 'direction'; readonly value: Vector }
  | { readonly kind: 'numbers'; readonly value: readonly number[] }
);

/** What the real zeros of one polynomial are, in its own coordinates. */
export interface ZeroSet {
  readonly name: string;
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

export const NO_ZEROS: ZeroSet = { name: 'empty', rounds: [] };

export const position = (name: string, value: Vector): Measure => ({ name, kind: 'position', value });
export const direction = (name: string, value: Vector): Measure => ({ name, kind: 'direction', value });
export const numbers = (name: string, ...value: number[]): Measure => ({ name, kind: 'numbers', value });

const COUNTS = ['two', 'three', 'four', 'five', 'six', 'seven', 'eight'];

export function nameOfAll(names: readonly string[]): string {
  if (names.length < 2) return names[0] ?? 'empty';
  if (names.some((name) => name !== names[0])) return names.join(' and ');
  if (names.length === 2 && names[0] === 'point') return 'point pair';
  return `${COUNTS[names.length - 2] ?? names.length} ${names[0]}s`;
}

export function ofRounds(rounds: readonly Round[], name = nameOfAll(rounds.map(roundName))): ZeroSet {
  return { name, rounds };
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
  const names = [...(named ? [named.name] : extended.map(roundName)), ...(general ? [general.name] : [])];
  return {
    ...general,
    name: nameOfAll(names),
    rounds: extended,
    handles: [...factors.flatMap(({ handles = [] }) => handles), ...points],
  };
}

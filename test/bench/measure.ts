/** One piece of work, timed for Cyclide and for its peer. */
export interface Comparison {
  name: string;
  ours: number;
  /** Of the engine alone, where `ours` is that of a call of `cyclide/engine`. */
  kernel?: number;
  peer: number;
  unit: string;
}

/** Figures that have no peer: a table, and the lines that sum it up. */
export interface Report {
  rows: Record<string, string | number>[];
  summary: string[];
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

/** Whole numbers below `RANDOM_RANGE`, the same on every run. */
export const RANDOM_RANGE = 2147483647;
export const seeded = (state: number) => (): number => (state = (state * 48271) % RANDOM_RANGE);

/** With `--tiny`, each benchmark runs once and small, only to show that it still works. */
export const IS_TINY = process.argv.includes('--tiny');
export const sized = <T>(full: T, tiny: T): T => (IS_TINY ? tiny : full);

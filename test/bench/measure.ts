/** One piece of work, timed for Cyclide and for its peer. */
export interface Comparison {
  name: string;
  ours: number;
  peer: number;
  unit: string;
}

/** Figures that have no peer: a table, and the lines that sum it up. */
export interface Report {
  rows: Record<string, string | number>[];
  summary: string[];
}

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1];

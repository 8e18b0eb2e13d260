/** A row of a matrix whose entries are known only to within their errors. */
export interface UncertainRow {
  readonly values: number[];
  readonly errors: number[];
}

/** An entry known to this relative error is as good a pivot as its size makes it. */
const SHARP = 1e-12;

/**
 * A basis of the vectors that every row annihilates, by elimination with complete pivoting. An entry within its
 * error is zero, so the rank needs no threshold. Each vector is 1 in its own `free` column and 0 in the others'.
 */
export function nullSpace(matrix: readonly UncertainRow[], width: number): (UncertainRow & { free: number })[] {
  let rows = matrix.map(({ values, errors }) => ({ values: [...values], errors: [...errors] }));
  const pivots = new Map<number, UncertainRow>();
  const columns = Array.from({ length: width }, (_, column) => column);
  for (let pivot; (pivot = bestPivot(rows, columns));) {
    const { row, column } = pivot;
    rows = rows.filter((other) => other !== row);
    for (const other of [...rows, ...pivots.values()]) eliminate(other, row, column);
    pivots.set(column, row);
  }

  return columns
    .filter((column) => !pivots.has(column))
    .map((free) => {
      const entries = columns.map((column) => {
        const row = pivots.get(column);
        return row ? ratio(row, free, row, column) : { value: column === free ? -1 : 0, error: 0 };
      });
      return { free, values: entries.map(({ value }) => -value), errors: entries.map(({ error }) => error) };
    });
}

/**
 * Independent rows with the same span. Each group of columns is cleared as far as it can be before the next.
 * An entry counts as zero up to `margin` times its error.
 */
export function echelon(
  matrix: readonly UncertainRow[],
  groups: readonly (readonly number[])[],
  margin = 1,
): UncertainRow[] {
  let rows = matrix.map(({ values, errors }) => ({ values: [...values], errors: [...errors] }));
  const independent: UncertainRow[] = [];
  for (const columns of groups) {
    for (let pivot; (pivot = bestPivot(rows, columns, margin));) {
      const { row, column } = pivot;
      rows = rows.filter((other) => other !== row);
      for (const other of rows) eliminate(other, row, column);
      independent.push(row);
    }
    // What was too unsure to be a pivot must read as zero from here on.
    for (const { values, errors } of rows) {
      for (const column of columns) errors[column] = Math.max(errors[column], 2 * Math.abs(values[column]));
    }
  }
  return independent;
}

function bestPivot(
  rows: readonly UncertainRow[],
  columns: readonly number[],
  margin = 1,
): { row: UncertainRow; column: number } | undefined {
  let best;
  let bestScore = 0;
  for (const row of rows) {
    for (const column of columns) {
      const size = Math.abs(row.values[column]);
      const score = size > margin * row.errors[column] ? size * Math.min(1, (SHARP * size) / row.errors[column]) : 0;
      if (score > bestScore) [best, bestScore] = [{ row, column }, score];
    }
  }
  return best;
}

function ratio(top: UncertainRow, i: number, bottom: UncertainRow, j: number): { value: number; error: number } {
  const value = top.values[i] / bottom.values[j];
  return { value, error: (top.errors[i] + Math.abs(value) * bottom.errors[j]) / Math.abs(bottom.values[j]) };
}

function eliminate(row: UncertainRow, pivot: UncertainRow, column: number): void {
  const factor = ratio(row, column, pivot, column);
  for (let i = 0; i < row.values.length; i++) {
    row.values[i] -= factor.value * pivot.values[i];
    row.errors[i] += Math.abs(factor.value) * pivot.errors[i] + factor.error * Math.abs(pivot.values[i]);
  }
  row.values[column] = row.errors[column] = 0;
}

import { SHARP_PIVOT } from './tolerances';

/** A row of a matrix whose entries are known only to within their errors. */
export interface UncertainRow {
  readonly values: number[];
  readonly errors: number[];
}

/** Such rows, one after another. An entity's factors are read from hundreds, which are too many for an array each. */
export interface UncertainMatrix extends UncertainRow {
  readonly width: number;
}

export interface NullSpace {
  /** Each is 1 in its own `free` column and 0 in the others'. */
  readonly vectors: (UncertainRow & { free: number })[];
  /** How many times its error the largest entry that was taken for zero is. At most 1, unless more vectors were asked for. */
  readonly misfit: number;
}

export function stacked(rows: readonly UncertainRow[], width: number): UncertainMatrix {
  const joined = (parts: number[][]): number[] => ([] as number[]).concat(...parts);
  return { width, values: joined(rows.map(({ values }) => values)), errors: joined(rows.map(({ errors }) => errors)) };
}

/**
 * A basis of the vectors that every row annihilates, by elimination with complete pivoting. An entry within its
 * error is zero, so the rank needs no threshold. Elimination stops early to leave `fewest` vectors.
 */
export function nullSpace({ width, values, errors }: UncertainMatrix, fewest = 0): NullSpace {
  const matrix = { width, values: values.slice(), errors: errors.slice() };
  const columns = indicesTo(width);
  const all = indicesTo(values.length / width);
  const open = all.slice();
  const pivotRows = columns.map(() => -1);
  for (let rank = 0, pivot; rank < width - fewest && (pivot = bestPivot(matrix, open, columns)) >= 0; rank++) {
    const row = Math.floor(pivot / width);
    open.splice(open.indexOf(row), 1);
    pivotRows[pivot % width] = row;
    if (rank + 1 < width) eliminate(matrix, all, row, pivot % width);
  }

  let misfit = 0;
  for (let i = 0; fewest && i < open.length; i++) {
    for (let entry = open[i] * width, end = entry + width; entry < end; entry++)
      if (matrix.values[entry]) misfit = Math.max(misfit, Math.abs(matrix.values[entry]) / matrix.errors[entry]);
  }
  const vectors = columns
    .filter((column) => pivotRows[column] < 0)
    .map((free) => {
      const vector = { free, values: columns.map((column) => Number(column === free)), errors: columns.map(() => 0) };
      pivotRows.forEach((row, column) => {
        if (row < 0) return;
        vector.values[column] = -matrix.values[row * width + free] / matrix.values[row * width + column];
        vector.errors[column] = Math.max(1, misfit) * ratioError(matrix, row * width + free, row * width + column);
      });
      return vector;
    });
  return { vectors, misfit };
}

/**
 * Independent rows with the same span. Each group of columns is cleared as far as it can be before the next.
 * An entry counts as zero up to `margin` times its error.
 */
export function echelon(
  rows: readonly UncertainRow[],
  groups: readonly (readonly number[])[],
  margin = 1,
): UncertainRow[] {
  const matrix = stacked(rows, rows[0].values.length);
  const { width, values, errors } = matrix;
  const open = indicesTo(rows.length);
  const independent: UncertainRow[] = [];
  for (const columns of groups) {
    for (let pivot; (pivot = bestPivot(matrix, open, columns, margin)) >= 0;) {
      const row = Math.floor(pivot / width);
      open.splice(open.indexOf(row), 1);
      eliminate(matrix, open, row, pivot % width);
      const cut = (entries: number[]): number[] => entries.slice(row * width, (row + 1) * width);
      independent.push({ values: cut(values), errors: cut(errors) });
    }
    // What was too unsure to be a pivot must read as zero from here on.
    for (const row of open) {
      for (const column of columns) {
        const entry = row * width + column;
        errors[entry] = Math.max(errors[entry], 2 * Math.abs(values[entry]));
      }
    }
  }
  return independent;
}

function indicesTo(count: number): number[] {
  const indices = [];
  for (let i = 0; i < count; i++) indices.push(i);
  return indices;
}

/** The index of the entry, or −1 if all are zero. */
function bestPivot(
  { width, values, errors }: UncertainMatrix,
  rows: readonly number[],
  columns: readonly number[],
  margin = 1,
): number {
  let best = -1;
  let bestScore = 0;
  for (let i = 0; i < rows.length; i++) {
    for (let j = 0; j < columns.length; j++) {
      const entry = rows[i] * width + columns[j];
      const size = Math.abs(values[entry]);
      if (size <= bestScore || !(size > margin * errors[entry])) continue;
      const score = size * Math.min(1, (SHARP_PIVOT * size) / errors[entry]);
      if (score > bestScore) {
        best = entry;
        bestScore = score;
      }
    }
  }
  return best;
}

function ratioError({ values, errors }: UncertainMatrix, top: number, bottom: number): number {
  return (errors[top] + Math.abs(values[top] / values[bottom]) * errors[bottom]) / Math.abs(values[bottom]);
}

/** Clears one column of these rows, but for the pivot's own. */
function eliminate(matrix: UncertainMatrix, rows: readonly number[], pivotRow: number, column: number): void {
  const { width, values, errors } = matrix;
  const pivot = pivotRow * width;
  for (let i = 0; i < rows.length; i++) {
    const row = rows[i] * width;
    if (row === pivot || (values[row + column] === 0 && errors[row + column] === 0)) continue;
    const factor = values[row + column] / values[pivot + column];
    const factorError = ratioError(matrix, row + column, pivot + column);
    for (let j = 0; j < width; j++) {
      values[row + j] -= factor * values[pivot + j];
      errors[row + j] += Math.abs(factor) * errors[pivot + j] + factorError * Math.abs(values[pivot + j]);
    }
    values[row + column] = errors[row + column] = 0;
  }
}

import type { Coefficient } from '../../engine/models/shared/coefficient-table';
import { MOST_COPIES } from '../../engine/models/shared/model-advice';
import { termKey, termsUpTo, termTex } from '../../engine/models/shared/terms';
import type { Report } from './report';

/** Two coefficients closer than this share of their size differ only by rounding. */
const ROUNDING = 1e-9;

let everyTerm: Pick<Coefficient, 'key' | 'tex'>[] | undefined;
/** The terms of every model, highest degree first. */
const allTerms = (): Pick<Coefficient, 'key' | 'tex'>[] =>
  (everyTerm ??= termsUpTo(MOST_COPIES, 3).map((term) => ({ key: termKey(term), tex: termTex(term) })));

export interface ComparedRow {
  readonly key: string;
  readonly tex: string;
  /** One for each column, and none for a column that has no coefficients at all. */
  readonly values: readonly (number | undefined)[];
  readonly agrees: boolean;
}

export interface Comparison {
  readonly columns: readonly (readonly Coefficient[] | undefined)[];
  readonly rows: readonly ComparedRow[];
}

export type Direction = 'up' | 'down';

const isSame = (a: number, b: number): boolean => Math.abs(a - b) <= ROUNDING * Math.max(Math.abs(a), Math.abs(b));

const byKey = (coefficients: readonly Coefficient[]): Map<string, number> =>
  new Map(coefficients.map(({ key, value }) => [key, value]));

/** Which way each coefficient has gone that is no longer the same. One that is not listed is 0. */
export function changesBetween(before: readonly Coefficient[], after: readonly Coefficient[]): Map<string, Direction> {
  const [old, now] = [byKey(before), byKey(after)];
  const changes = new Map<string, Direction>();
  for (const key of new Set([...now.keys(), ...old.keys()])) {
    const [from, to] = [old.get(key) ?? 0, now.get(key) ?? 0];
    if (!isSame(from, to)) changes.set(key, to > from ? 'up' : 'down');
  }
  return changes;
}

/**
 * Sets coefficients side by side. Any multiple of an entity has the same points, so `scaled` divides each entity by
 * its coefficient in the first row that they all have, or failing that by its own first.
 */
export function compare(
  reports: readonly (Report | undefined)[],
  part: 'terms' | 'blades',
  scaled = false,
): Comparison {
  const given = reports.map((report) =>
    (part === 'terms' ? report?.terms?.coefficients : report?.blades('null'))?.filter(({ value }) => value),
  );
  const present = new Map(given.flatMap((column = []) => column.map((entry) => [entry.key, entry] as const)));
  const heads = part === 'terms' ? allTerms().filter(({ key }) => present.has(key)) : [...present.values()];

  const entities = given.map((column, i) => (scaled && column?.length && reports[i]!.form ? byKey(column) : undefined));
  const shared = heads.find(({ key }) => entities.every((entity) => !entity || entity.has(key)));
  const columns = given.map((column, i) => {
    const entity = entities[i];
    const unit = entity?.get((shared ?? heads.find(({ key }) => entity.has(key))!).key) ?? 1;
    return column?.map((entry) => ({ ...entry, value: entry.value / unit }));
  });

  const lookups = columns.map((column) => column && byKey(column));
  const rows = heads.map(({ key, tex }) => {
    const values = lookups.map((lookup) => lookup && (lookup.get(key) ?? 0));
    const [first, ...others] = values.filter((value) => value !== undefined);
    return { key, tex, values, agrees: others.length > 0 && others.every((other) => isSame(first, other)) };
  });
  return { columns, rows };
}

/** A row for each measure that any report has. Where a figure of several parts repeats a name, so do the rows. */
export function compareMeasures(reports: readonly (Report | undefined)[]): { name: string; texts: string[] }[] {
  const rows = new Map<string, { name: string; texts: string[] }>();
  reports.forEach((report, column) =>
    report?.measures.forEach(({ name, text }, i, all) => {
      const key = `${name} ${all.slice(0, i).filter((earlier) => earlier.name === name).length}`;
      if (!rows.has(key)) rows.set(key, { name, texts: reports.map(() => '') });
      rows.get(key)!.texts[column] = text;
    }),
  );
  return [...rows.values()];
}

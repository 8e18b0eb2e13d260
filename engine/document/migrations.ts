import { CyclideError } from '../error';
import { itemsFedByPointsOf } from './picked-points';
import type { GraphNode } from './types';

/** A parsed file that has not been checked yet, so any field may be missing or of the wrong kind. */
export type UncheckedGraph = Readonly<Record<string, unknown>>;

export interface Migration {
  /** It takes a file of the version before this one. */
  readonly to: number;
  /** Returns a changed copy, with every field that it does not know carried along. */
  migrate(graph: UncheckedGraph): UncheckedGraph;
  /** What the user is told on opening an older file, about results that may differ. It is given the checked nodes. */
  notices?(nodes: readonly GraphNode[]): string[];
}

/** One for each version after the first. A released migration is never changed. */
export const MIGRATIONS: readonly Migration[] = [
  // Version 2 is written alike, and orders the points of an intersection by orientation.
  { to: 2, migrate: (graph) => graph, notices: (nodes) => itemsFedByPointsOf(nodes).map(noticeOfOrder) },
];

function noticeOfOrder({ id, label, group }: GraphNode): string {
  const name = `Item "${id}"${label ? ` (${label})` : ''}${group === undefined ? '' : ` in the group "${group}"`}`;
  return `${name} may now pick another point: Points of has a new order, which stays steady as figures move. Check its index.`;
}

export function latestVersion(migrations: readonly Migration[]): number {
  const misplaced = migrations.findIndex(({ to }, i) => to !== i + 2);
  if (misplaced >= 0) throw new Error(`The migration to version ${misplaced + 2} is missing or out of order.`);
  return migrations.length + 1;
}

/** Brings a file of any earlier version up to the latest. */
export function migrated(graph: UncheckedGraph, migrations: readonly Migration[]): UncheckedGraph {
  const { version } = graph;
  const latest = latestVersion(migrations);
  if (typeof version === 'number' && version > latest) {
    throw new CyclideError(
      `This graph is in format version ${version}, from a newer Cyclide. Update Cyclide to open it.`,
    );
  }
  if (typeof version !== 'number' || !Number.isInteger(version) || version < 1) {
    throw new CyclideError(`The graph's "version" must be a whole number from 1 to ${latest}.`);
  }
  return migrations.slice(version - 1).reduce((older, { to, migrate }) => {
    try {
      return { ...migrate(older), version: to };
    } catch (error) {
      const reason = error instanceof CyclideError ? error.message : 'It is damaged.';
      throw new CyclideError(`The graph cannot be brought from version ${to - 1} to ${to}. ${reason}`, {
        cause: error,
      });
    }
  }, graph);
}

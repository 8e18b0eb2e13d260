import type { GraphNode } from './types';
import { linksOf } from './wires';

/** How many nodes of a cycle its line names. */
const NAMED = 6;

/** A sentence for each wire from nowhere and each cycle, found without evaluating anything. */
export function wiringFaults(nodes: readonly GraphNode[]): string[] {
  const ids = new Set(nodes.map(({ id }) => id));
  const dangling = nodes.flatMap((node) =>
    linksOf(node)
      .filter(({ wire }) => !ids.has(wire.from))
      .map(
        ({ input, wire }) =>
          `Node "${node.id}": its input "${input}" is wired from "${wire.from}", and there is no such node.`,
      ),
  );
  const cycles = cyclesIn(nodes).map((cycle) => {
    if (cycle.length === 1) return `Node "${cycle[0]}" is wired to itself, which is a cycle.`;
    const names = cycle.slice(0, NAMED).map((id) => `"${id}"`);
    const more = cycle.length > NAMED ? ` and ${cycle.length - NAMED} more` : '';
    return `Nodes ${names.join(', ')}${more} are wired in a cycle.`;
  });
  return [...dangling, ...cycles];
}

/** The sets of nodes that all depend on each other, in the file's order. Kosaraju's two passes, with no recursion. */
function cyclesIn(nodes: readonly GraphNode[]): string[][] {
  const consumers = new Map(nodes.map(({ id }): [string, string[]] => [id, []]));
  const sources = new Map(nodes.map((node) => [node.id, linksOf(node).map(({ wire }) => wire.from)]));
  for (const [id, from] of sources) for (const source of from) consumers.get(source)?.push(id);

  const leaders = new Map<string, string>();
  for (const leader of finishingOrder(sources).reverse()) {
    const reached = new Set([leader]);
    for (const id of reached) {
      if (leaders.has(id)) continue;
      leaders.set(id, leader);
      for (const consumer of consumers.get(id)!) reached.add(consumer);
    }
  }
  const members = new Map<string, string[]>();
  for (const { id } of nodes) {
    const leader = leaders.get(id)!;
    if (!members.has(leader)) members.set(leader, []);
    members.get(leader)!.push(id);
  }
  return [...members.values()].filter(([first, second]) => second !== undefined || sources.get(first)!.includes(first));
}

/** The order in which a depth-first walk is done with each node. */
function finishingOrder(next: ReadonlyMap<string, readonly string[]>): string[] {
  const finished: string[] = [];
  const seen = new Set<string>();
  const path: { id?: string; rest: Iterator<string, undefined> }[] = [{ rest: next.keys() }];
  while (path.length) {
    const { value: id } = path.at(-1)!.rest.next();
    if (id === undefined) {
      const done = path.pop()!.id;
      if (done !== undefined) finished.push(done);
    } else if (next.has(id) && !seen.has(id)) {
      seen.add(id);
      path.push({ id, rest: next.get(id)!.values() });
    }
  }
  return finished;
}

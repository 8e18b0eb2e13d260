export const MAX_POINTS = 100_000;
/** Less than the limit, which a table shares with the graph's other lists. */
const THINNED_POINTS = 90_000;
/** Its multiples spread evenly, and never fall into step with the rows of a depth camera's frame. */
const GOLDEN_SECTION = (Math.sqrt(5) - 1) / 2;

export interface EvenSample<Item> {
  readonly kept: Item[];
  readonly total: number;
}

/** All the items if there are at most `most`. Otherwise the first `head`, and an even sample of the rest, in order. */
export function evenSampleOf<Item>(items: Iterable<Item>, most = MAX_POINTS, head = 0): EvenSample<Item> {
  let held: { item: Item; rank: number }[] = [];
  let [total, share] = [0, 1];
  for (const item of items) {
    const rank = total < head ? 0 : (total * GOLDEN_SECTION) % 1;
    total++;
    // What can no longer be in the sample is let go, so that a large scan takes little memory.
    if (rank < share && held.push({ item, rank }) > 2 * most) {
      share = most / total;
      held = held.filter((entry) => entry.rank < share);
    }
  }
  const last = total > most ? held.map(({ rank }) => rank).sort((a, b) => a - b)[THINNED_POINTS] : 1;
  return { kept: held.filter(({ rank }) => rank < last).map(({ item }) => item), total };
}

export const noteOfThinning = (kept: number, total: number, noun: 'points' | 'rows'): string =>
  `Thinned ${total} ${noun} to ${kept}, taken evenly from the whole file, since a table holds at most ${MAX_POINTS}.`;

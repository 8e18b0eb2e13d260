import type { Crossing, SweepColumn } from './sweep-column';

/** The index of the lower of the two neighbours in a column that are nearest to each other. */
export function closestPair(crossings: readonly Crossing[]): number {
  let best = 0;
  for (let i = 1; i < crossings.length - 1; i++)
    if (crossings[i + 1].v - crossings[i].v < crossings[best + 1].v - crossings[best].v) best = i;
  return best;
}

/** Joins the crossings of neighbouring columns in order. Where one has more, its closest pairs turn back into each other. */
export function chainsThrough(columns: readonly SweepColumn[]): Crossing[][] {
  for (let i = 1; i < columns.length; i++) {
    const left = columns[i - 1].crossings;
    const right = columns[i].crossings;
    const fewer = right.length < left.length ? right : left;
    let more = fewer === left ? right : left;
    while (more.length > fewer.length + 1) {
      const pair = closestPair(more);
      join(more[pair], more[pair + 1]);
      more = more.toSpliced(pair, 2);
    }
    for (let j = 0; j < fewer.length; j++) join(fewer[j], more[j]);
  }

  // The open chains are walked from their ends first, so that what is left is closed.
  const chains: Crossing[][] = [];
  for (const endsOnly of [true, false]) {
    for (const { crossings } of columns)
      for (const start of crossings) if (start.first && !(endsOnly && start.second)) chains.push(walkFrom(start));
  }
  return chains;
}

function join(a: Crossing, b: Crossing): void {
  if (a.first) a.second = b;
  else a.first = b;
  if (b.first) b.second = a;
  else b.first = a;
}

function forget(crossing: Crossing, neighbour: Crossing): void {
  if (crossing.first === neighbour) crossing.first = crossing.second;
  crossing.second = undefined;
}

function walkFrom(start: Crossing): Crossing[] {
  const chain = [start];
  for (let last = start, next; (next = last.second ?? last.first); last = next) {
    forget(last, next);
    forget(next, last);
    chain.push(next);
  }
  return chain;
}

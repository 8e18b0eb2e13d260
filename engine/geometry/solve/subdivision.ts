import type { SearchBox } from './expansion';

/** What to do with a box: the axis to halve it along, or that it is settled, or that it never will be. */
export type Verdict = number | 'settled' | 'open';

function halfOf({ center, half }: SearchBox, axis: number, side: number): SearchBox {
  const part = { center: center.slice(), half: half.slice() };
  part.half[axis] /= 2;
  part.center[axis] += side * part.half[axis];
  return part;
}

/**
 * Halves boxes until each is settled, and returns for each start those that are not. The largest go first, so that when
 * `budget` boxes have been examined, what is left is as small as it can be.
 */
export function subdivideAll(
  starts: readonly SearchBox[],
  budget: number,
  examine: (box: SearchBox, start: number) => Verdict,
): SearchBox[][] {
  const open = starts.map((): SearchBox[] => []);
  let levels = starts.map((box) => [box]);
  for (let examined = 0, count; (count = levels.reduce((sum, { length }) => sum + length, 0));) {
    examined += count;
    levels = levels.map((level, start) => {
      const next: SearchBox[] = [];
      for (const box of level) {
        const verdict = examine(box, start);
        if (verdict === 'settled') continue;
        if (verdict === 'open' || examined > budget) open[start].push(box);
        else next.push(halfOf(box, verdict, -1), halfOf(box, verdict, 1));
      }
      return next;
    });
  }
  return open;
}

export const subdivide = (start: SearchBox, budget: number, examine: (box: SearchBox) => Verdict): SearchBox[] =>
  subdivideAll([start], budget, examine)[0];

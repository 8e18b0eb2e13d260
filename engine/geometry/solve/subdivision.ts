import type { Task } from '../../numeric/task';
import type { SearchBox } from './expansion';

/** What to do with a box: the axis to halve it along, or that it is settled, or that it never will be. */
export type BoxFinding = number | 'settled' | 'open';

const BOXES_TO_A_PAUSE = 32;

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
export function* subdivide(
  starts: readonly SearchBox[],
  budget: number,
  examine: (box: SearchBox, start: number) => BoxFinding,
): Task<SearchBox[][]> {
  const open = starts.map((): SearchBox[] => []);
  const levels = starts.map((box) => [box]);
  for (let examined = 0, count; (count = levels.reduce((sum, { length }) => sum + length, 0));) {
    examined += count;
    for (let start = 0; start < levels.length; start++) {
      const next: SearchBox[] = [];
      let visits = 0;
      for (const box of levels[start]) {
        if (++visits % BOXES_TO_A_PAUSE === 0) yield Math.min(1, examined / budget);
        const verdict = examine(box, start);
        if (verdict === 'settled') continue;
        if (verdict === 'open' || examined > budget) open[start].push(box);
        else next.push(halfOf(box, verdict, -1), halfOf(box, verdict, 1));
      }
      levels[start] = next;
    }
  }
  return open;
}

import type { Vector } from '../numeric/vector';

/** A text that stands beside a place in the picture. */
export interface PlacedText {
  readonly text: string;
  readonly at: Vector;
}

/** In characters. */
const LINE = 32;
const MOST_IN_ONE_PLACE = 12;

/** Nothing is cut, since the number may stand anywhere. A word is broken only if it is longer than a line. */
export function wrapped(text: string): string[] {
  const words = text.match(new RegExp(`\\S{1,${LINE}}`, 'gu')) ?? [];
  return words.reduce<string[]>((lines, word) => {
    const last = lines.at(-1);
    return last && last.length + 1 + word.length <= LINE ? lines.with(-1, `${last} ${word}`) : [...lines, word];
  }, []);
}

/** One label for each place, with the lines of all the texts that stand there. */
export function labelsOf(texts: readonly PlacedText[]): { lines: string[]; at: Vector }[] {
  const places = new Map<string, PlacedText[]>();
  for (const placed of texts) {
    const key = String(placed.at);
    (places.get(key) ?? places.set(key, []).get(key)!).push(placed);
  }
  return [...places.values()].map((all) => {
    const more = all.length > MOST_IN_ONE_PLACE ? [`and ${all.length - MOST_IN_ONE_PLACE} more`] : [];
    return { at: all[0].at, lines: [...all.slice(0, MOST_IN_ONE_PLACE).flatMap(({ text }) => wrapped(text)), ...more] };
  });
}

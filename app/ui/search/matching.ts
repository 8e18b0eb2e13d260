import { distance } from 'fastest-levenshtein';
import { searchForm } from '../../../engine/text/search-form';

export interface Searchable {
  readonly id: string;
  readonly title: string;
  readonly summary?: string;
  readonly keywords?: readonly string[];
}

export interface Section<T> {
  readonly title: string;
  readonly nodes: readonly T[];
}

type Closeness = (text: string, word: string) => number;

/** A British spelling is found by its American one too. */
const wordsOf = (text: string): string[] =>
  searchForm(text)
    .replace(/centre|colour/g, (word) => `${word} ${word === 'centre' ? 'center' : 'color'}`)
    .split(/[\s.,;:()-]+/);

/** What makes one word of another, as in "rotation", "scaling" and "planes". "Inversion" is not "inverse", so -sion stays. */
const ENDING = /(?<=...)(?:ications?|itions?|(?<=t)ions?|e?ments?|ings?|ies|e[ds]?|y|(?<![su])s)$/;
const ENDINGS = ['ications', 'itions', 'ements', 'ments', 'ings'];

/** The same for a verb and its nouns. The doubled letter of "cutting" and "fitted" is dropped. */
const stemOf = (word: string): string => word.replace(ENDING, '').replace(/(?<=..)(.)\1$/, '$1');

/** Whether it is a form of the other word that is still being typed, as "rotati" is of "rotate". */
function startsFormOf(other: string, word: string): boolean {
  const stem = stemOf(other);
  const endings = stem.endsWith('t') ? ['ions', ...ENDINGS] : ENDINGS;
  return stem.length > 3 && word.startsWith(stem) && endings.some((end) => end.startsWith(word.slice(stem.length)));
}

/** 3 for a whole word of the text in any of its forms, 2 for the start of one, 1 for any other part, else 0. */
const exactly: Closeness = (text, word) => {
  const [words, stem] = [wordsOf(text), stemOf(word)];
  if (words.some((other) => stemOf(other) === stem)) return 3;
  if (words.some((other) => other.startsWith(word) || startsFormOf(other, word))) return 2;
  return Number(word.length > 2 && searchForm(text).includes(word));
};

/** Also finds a word with a slip or two in it, and one with letters left out. */
const loosely: Closeness = (text, word) => {
  const slips = Math.min(
    ...wordsOf(text).map((other) => {
      const least = Math.min(distance(other, word), distance(other.slice(0, word.length), word) + 0.5);
      return other[0] === word[0] ? least : least + 1;
    }),
  );
  const isMisspelt = slips <= (word.length > 4 ? 2 : word.length > 3 ? 1.5 : 0);
  const starts = wordsOf(text).some((other) => other[0] === word[0]);
  const isShortened =
    starts &&
    text.length < 40 &&
    [...searchForm(text)].reduce((found, letter) => found + Number(letter === word[found]), 0) >= word.length;
  return (
    exactly(text, word) || Math.max(isMisspelt ? 1 / (1 + slips) : 0, isShortened ? word.length / text.length / 2 : 0)
  );
};

function score(item: Searchable, section: string, words: readonly string[], closeness: Closeness): number {
  const scores = words.map((word) =>
    Math.max(
      20 * closeness(item.title, word),
      6 * exactly(item.id, word),
      5 * closeness(item.keywords?.join(' ') ?? '', word),
      2 * exactly(section, word),
      exactly(item.summary ?? '', word),
    ),
  );
  if (scores.includes(0)) return 0;
  // Of two titles that match, the shorter is the nearer: "Plane" before "Parallel planes". Other ties keep their order.
  const isInTitle = words.some((word) => closeness(item.title, word));
  return scores.reduce((sum, value) => sum + value) + (isInTitle ? 1 / item.title.length : 0);
}

/** The items that match every word of the query, still in sections. The best match comes first. */
export function searchPalette<T extends Searchable>(
  sections: readonly Section<T>[],
  query: string,
): readonly Section<T>[] {
  const words = searchForm(query).split(/\s+/).filter(Boolean);
  if (!words.length) return sections;
  const matches = (closeness: Closeness): { section: Section<T>; item: T; score: number }[] =>
    sections
      .flatMap((section) =>
        section.nodes.map((item) => ({ section, item, score: score(item, section.title, words, closeness) })),
      )
      .filter(({ score }) => score > 0)
      .sort((a, b) => b.score - a.score);
  const exact = matches(exactly);
  const found = exact.length ? exact : matches(loosely);
  return [...new Set(found.map(({ section }) => section))].map((section) => ({
    title: section.title,
    nodes: found.filter((match) => match.section === section).map(({ item }) => item),
  }));
}

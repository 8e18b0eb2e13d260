import headings from '../../../docs/glossary.md?headings';

/** Plain text, or a word with the heading of its entry. */
export type GlossedPart = string | { readonly text: string; readonly entry: string };

// A heading lists all the words that its entry explains. The longest go first, so that "point pair" is found whole.
const WORDS = headings
  .flatMap((entry) => entry.split(', ').map((word) => ({ word, entry })))
  .sort((a, b) => b.word.length - a.word.length);
const withEndings = (word: string): string =>
  `(${word.endsWith('y') ? `${word.slice(0, -1)}(?:y|ies)` : `${word}(?:e?s|d)?`})`;
const ANY_WORD = new RegExp(`\\b(?:${WORDS.map(({ word }) => withEndings(word)).join('|')})\\b`, 'gi');

/** With a capital, and nothing before it that makes it a surface, the word is this program's name. */
const isOwnName = ({ 0: word, index, input }: RegExpExecArray): boolean =>
  word === 'Cyclide' && !/\b(a|dupin|darboux|parabolic|ring|horned|spindle) $/i.test(input.slice(0, index));

/** Marks the first mention of each entry that is not among those `explained`, and adds it to them. */
export function glossedParts(text: string, explained = new Set<string>()): GlossedPart[] {
  const parts: GlossedPart[] = [];
  let end = 0;
  for (const match of text.matchAll(ANY_WORD)) {
    const { entry } = WORDS[match.indexOf(match[0], 1) - 1];
    if (explained.has(entry) || isOwnName(match)) continue;
    explained.add(entry);
    parts.push(text.slice(end, match.index), { text: match[0], entry });
    end = match.index + match[0].length;
  }
  return [...parts, text.slice(end)].filter(Boolean);
}

import type { NodeDefinition, NodeFamily } from '../../nodes/definition';

/** In lower case and without accents, so that "mobius" finds Möbius. */
function plain(text: string): string {
  return text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** 3 for a whole word of the text, 2 for the start of one, 1 for any other part, else 0. */
function closeness(text: string, word: string): number {
  const words = plain(text).split(/[\s.,;:()-]+/);
  if (words.includes(word)) return 3;
  return words.some((other) => other.startsWith(word)) ? 2 : Number(word.length > 2 && plain(text).includes(word));
}

function score(node: NodeDefinition, family: NodeFamily, words: readonly string[]): number {
  const scores = words.map((word) =>
    Math.max(
      20 * closeness(node.title, word),
      6 * closeness(node.id, word),
      5 * closeness(node.keywords?.join(' ') ?? '', word),
      2 * closeness(family.title, word),
      closeness(node.summary, word),
    ),
  );
  if (scores.includes(0)) return 0;
  // Of two equal matches, the shorter title is the nearer: "Plane" before "Parallel planes".
  return scores.reduce((sum, value) => sum + value) + 1 / node.title.length;
}

/** The nodes that match every word of the query, still in families. The best match comes first. */
export function searchPalette(families: readonly NodeFamily[], query: string): readonly NodeFamily[] {
  const words = plain(query).split(/\s+/).filter(Boolean);
  if (!words.length) return families;
  const found = families
    .flatMap((family) => family.nodes.map((node) => ({ family, node, score: score(node, family, words) })))
    .filter(({ score }) => score > 0)
    .sort((a, b) => b.score - a.score);
  return [...new Set(found.map(({ family }) => family))].map((family) => ({
    title: family.title,
    nodes: found.filter((match) => match.family === family).map(({ node }) => node),
  }));
}

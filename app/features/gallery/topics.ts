import type { GraphDocument } from '../../../engine/document/types';
import { findModel } from '../../../engine/models/registry';
import { searchForm } from '../../../engine/text/search-form';
import { findDefinition } from '../../../nodes/families/catalogue';
import type { Example } from '../../state/storage/examples';

/** The lessons, then the rest in teaching order: each builds on those before it. */
export const TOPICS: readonly string[] = [
  'Lessons',
  'First steps',
  'Cyclides',
  'Versors and operations',
  'Figures of Easter 2015',
  'Curves in the plane',
  'Figures of the TCGA paper',
  'Quadrics in QCGA',
  'Parkin’s model',
  'Between models',
  'Cubic and quartic surfaces',
  'Surfaces of higher degree',
  'Any intersection',
  'Constructions',
  'Fitting',
];

export interface Topic {
  readonly title: string;
  readonly examples: readonly Example[];
}

/** In lower case and without accents or punctuation, so that "limacon" finds Limaçon, and "parkin's" Parkin’s. */
function wordsOf(text: string): string[] {
  return searchForm(text).match(/[\p{L}\p{N}]+/gu) ?? [];
}

function searchWords({ title, description, topic, model, nodes }: GraphDocument): string[] {
  const names = nodes.flatMap(({ type, label }) => [findDefinition(type)?.title, label]);
  return wordsOf([title, description, topic, model, findModel(model)?.title, ...names].join(' '));
}

/** A number must match whole, or "figure 1" would find figures 10 to 15. A letter may follow it, as in 1A. */
function matches(word: string, sought: string): boolean {
  return word.startsWith(sought) && !/^\d\d/.test(word.slice(sought.length - 1));
}

export const lessonNumberOf = (name: string): string | undefined => /^lesson-(\d+)-/.exec(name)?.[1];

/** "Lesson 9" names one lesson, whichever others have a 9 somewhere. */
const NAMED_LESSON = /\blessons? ?0*(\d+)\b/;

/** The examples that match every word of the query, by topic. A topic that `TOPICS` lacks comes last. */
export function topicsOf(examples: readonly Example[], query = ''): Topic[] {
  const phrase = wordsOf(query).join(' ');
  const lesson = NAMED_LESSON.exec(phrase)?.[1];
  const sought = wordsOf(phrase.replace(NAMED_LESSON, ''));
  const topics = new Map<string, Example[]>(TOPICS.map((title) => [title, []]));
  for (const example of examples) {
    const number = lessonNumberOf(example.name);
    if (lesson !== undefined && lesson !== number) continue;
    const words = [...searchWords(example.document), number ?? ''];
    if (!sought.every((start) => words.some((word) => matches(word, start)))) continue;
    const title = example.document.topic ?? 'Others';
    topics.set(title, [...(topics.get(title) ?? []), example]);
  }
  return [...topics].flatMap(([title, examples]) => (examples.length ? { title, examples } : []));
}

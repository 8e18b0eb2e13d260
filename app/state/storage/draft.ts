import * as v from 'valibot';
import { isRecord } from '../../../engine/document/wires';

/** Who wrote a draft last. A writer is one opening of a graph in one tab, and counts its changes from 0. */
const stamp = v.object({ writer: v.string(), sequence: v.number() });
const optionalText = v.fallback(v.optional(v.string()), undefined);

// Whatever else is wrong with a record, it stays in the list, and no writer takes it for its own.
const draft = v.object({
  id: v.string(),
  /** The graph file. */
  text: v.string(),
  stamp: v.fallback(v.optional(stamp), undefined),
  /** `untouched` is an example or a new graph as it came, and `opened` a file as it came. */
  state: v.fallback(v.picklist(['untouched', 'opened', 'edited']), 'edited'),
  title: optionalText,
  nodes: v.fallback(v.optional(v.number()), undefined),
  /** When it last changed, in milliseconds since 1970. */
  time: v.fallback(v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15)), 0),
  /** The name of the file that it came from, which Save keeps. */
  fileName: optionalText,
  /** Tells the drafts that began as the same example or link. */
  origin: optionalText,
  thumbnail: v.fallback(v.optional(v.pipe(v.string(), v.startsWith('data:image/'))), undefined),
});

const save = v.object({
  draft: v.object({ ...draft.entries, stamp }),
  /** The stamp that the draft had when this writer opened it. */
  base: v.optional(stamp),
  /** Where the graph goes if another writer has changed the draft. Chosen beforehand, so a save can be repeated. */
  spareId: v.string(),
});

export type Stamp = v.InferOutput<typeof stamp>;
export type Draft = v.InferOutput<typeof draft>;
export type Save = v.InferOutput<typeof save>;

/** Reads a stored record, however damaged. */
export function draftFrom(id: string, record: unknown): Draft {
  const fields = isRecord(record) ? record : {};
  const text = [fields.text, record].find((part) => typeof part === 'string') ?? JSON.stringify(record) ?? '';
  return v.parse(draft, { ...fields, id, text });
}

export function saveFrom(json: unknown): Save | undefined {
  return v.is(save, json) ? v.parse(save, json) : undefined;
}

/** Whether it holds anything that could not be had again at once. */
export function isWorthListing({ state, nodes, title }: Draft): boolean {
  return state !== 'untouched' && (nodes !== 0 || Boolean(title));
}

/** `crypto.randomUUID` is missing on insecure origins. */
export function randomId(): string {
  return [...crypto.getRandomValues(new Uint32Array(3))].map((part) => part.toString(36)).join('-');
}

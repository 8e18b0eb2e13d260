import { graphFragmentOf } from '../../../engine/document/link-fragment';
import type { Draft } from './draft';
import { exampleSource } from './examples';

/** Somewhere that a graph can be read from. */
export interface GraphSource {
  /** As it is named in a message. */
  readonly name: string;
  readonly state: Draft['state'];
  readonly fileName?: string;
  /** Set where the same address may be followed again. */
  readonly link?: string;
  read(): Promise<string | Uint8Array>;
}

/** The only graph that the page ever fetches: the one that `cyclide serve FILE` offers. */
const SERVED_FILE = 'graph.json';

export function example(name: string): GraphSource {
  return {
    name: `the example “${name}”`,
    state: 'untouched',
    link: `example=${name}`,
    read: () => exampleSource(name),
  };
}

/** The graph that an address holds in itself, if any. */
export function sourceInLink(address: string): GraphSource | undefined {
  const fragment = graphFragmentOf(address);
  if (!fragment) return undefined;
  return {
    name: 'the link',
    state: 'opened',
    link: fragment,
    read: async () => (await import('../../../engine/document/link')).graphInFragment(fragment),
  };
}

export function asksFor(mode: 'present' | 'embed' | 'edit'): boolean {
  return new URLSearchParams(location.search).has(mode);
}

/** Where the editor opens the graph that this embed shows. */
export function editorAddress(hasLesson: boolean): string {
  const address = new URL(`./${location.search}${location.hash}`, location.href);
  for (const name of ['embed', 'step']) address.searchParams.delete(name);
  if (hasLesson && address.searchParams.has('example')) address.searchParams.set('edit', '');
  return address.href;
}

/** The graph that the address asks for, if any. */
export function linkedSource(): GraphSource | undefined {
  const held = sourceInLink(location.hash);
  if (held) return held;
  const query = new URLSearchParams(location.search);
  if (query.get('open') === SERVED_FILE)
    return {
      name: SERVED_FILE,
      state: 'opened',
      link: `open=${SERVED_FILE}`,
      read: async () => (await import('./served-graph')).readServed(SERVED_FILE),
    };
  return query.has('example') ? example(query.get('example')!) : undefined;
}

/** The draft that this entry of the browser's history showed. */
export function draftInHistory(): string | undefined {
  const id: unknown = history.state?.draft;
  return typeof id === 'string' ? id : undefined;
}

let pointedAt: string | undefined;

/**
 * Takes the link out of the address, which no longer describes what is open. So a reload brings back the draft, and
 * following the link anew opens the linked graph.
 */
export function pointAddressAt(id: string): void {
  pointedAt = id;
  if (draftInHistory() === id && !linkedSource() && !asksFor('present')) return;
  const address = new URL(location.href);
  for (const name of ['example', 'open', 'present', 'edit'])
    if (address.searchParams.has(name)) address.searchParams.delete(name);
  if (graphFragmentOf(address.hash)) address.hash = '';
  history.replaceState({ ...history.state, draft: id }, '', address);
}

/** For an earlier entry of the history, which may still hold a link that the graph has outgrown. */
export function pointAddressAgain(): void {
  if (pointedAt !== undefined) pointAddressAt(pointedAt);
}

/** The step of a presentation that the address names, counted from 0. */
export function stepInAddress(): number | undefined {
  const step = new URLSearchParams(location.search).get('step') ?? '';
  return /^[1-9]\d*$/.test(step) ? Number(step) - 1 : undefined;
}

/** This address at a step, counted from 0, or else in the editor. The rest stays as it was written. */
export function addressAt(step: number | undefined): string {
  const address = new URL(location.href);
  const stale = step === undefined ? ['step', 'edit', 'present'] : ['step', 'edit'];
  const kept = address.search.split(/[?&]/).filter((part) => part && !stale.includes(part.split('=')[0]));
  const own = step !== undefined ? [`step=${step + 1}`] : address.searchParams.has('example') ? ['edit'] : [];
  address.search = [...kept, ...own].join('&');
  return address.href;
}

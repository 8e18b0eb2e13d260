import { CyclideError } from '../error';
import { MAX_NODES } from './schema';
import { FORMAT_VERSION, type GraphDocument, type GraphNode, type GraphSettings } from './types';
import { linksOf, withoutWiresFrom } from './wires';

/** `put` adds or replaces a node. Its `rank` is set only by undo, to return a node to its place in the file. */
export type Edit =
  | { readonly kind: 'put'; readonly node: GraphNode; readonly rank?: number }
  | { readonly kind: 'remove'; readonly id: string }
  | { readonly kind: 'settings'; readonly settings: GraphSettings };

export interface Change {
  /** The nodes that were added, replaced or removed. */
  readonly ids: ReadonlySet<string>;
  readonly settings: boolean;
}

interface Entry {
  readonly node: GraphNode;
  readonly rank: number;
}

const inOrder = (entries: Entry[]): GraphNode[] => entries.sort((a, b) => a.rank - b.rank).map(({ node }) => node);

const NOBODY: ReadonlySet<string> = new Set();

/** The open document. An edit costs what it touches, however large the graph. */
export class Graph {
  #settings: GraphSettings;
  #nextRank = 0;
  readonly #entries = new Map<string, Entry>();
  readonly #consumers = new Map<string, Set<string>>();
  readonly #groups = new Map<string, { ids: Set<string>; nodes?: readonly GraphNode[] }>();
  readonly #listeners = new Set<(change: Change) => void>();

  constructor({ nodes, ...settings }: GraphDocument) {
    this.#settings = settings;
    for (const node of nodes) this.#perform({ kind: 'put', node });
  }

  get settings(): GraphSettings {
    return this.#settings;
  }

  get size(): number {
    return this.#entries.size;
  }

  node(id: string): GraphNode | undefined {
    return this.#entries.get(id)?.node;
  }

  /** Tells a node from a later one that took its id. Edits keep it, and so does undoing its deletion. */
  rankOf(id: string): number | undefined {
    return this.#entries.get(id)?.rank;
  }

  /** All nodes, in the file's order. */
  nodes(): GraphNode[] {
    return inOrder([...this.#entries.values()]);
  }

  groups(): string[] {
    return [...this.#groups.keys()].sort();
  }

  /** The nodes of a group, in the file's order. It is the same array until one of them changes. */
  members(group: string): readonly GraphNode[] {
    const entry = this.#groups.get(group);
    return entry ? (entry.nodes ??= inOrder([...entry.ids].map((id) => this.#entries.get(id)!))) : [];
  }

  /** The nodes of a group, or else those outside all groups. */
  nodesIn(group: string | undefined): readonly GraphNode[] {
    return group === undefined ? this.nodes().filter((node) => node.group === undefined) : this.members(group);
  }

  /** The nodes with a wire from this one. */
  consumers(id: string): ReadonlySet<string> {
    return this.#consumers.get(id) ?? NOBODY;
  }

  /** The given nodes and all that depend on them. */
  downstream(ids: Iterable<string>): Set<string> {
    const reached = new Set(ids);
    for (const id of reached) for (const consumer of this.consumers(id)) reached.add(consumer);
    return reached;
  }

  /** Whether no node has this id, and no dangling wire names it. */
  isFree(id: string): boolean {
    return !this.#entries.has(id) && !this.consumers(id).size;
  }

  freshId(stem: string): string {
    let id = stem;
    for (let n = 2; !this.isFree(id); n++) id = `${stem}-${n}`;
    return id;
  }

  /** The edits that delete these nodes, and clear the slots that their wires went to. */
  removal(ids: Iterable<string>): Edit[] {
    const doomed = new Set(ids);
    const survivors = new Set([...doomed].flatMap((id) => [...this.consumers(id)]).filter((id) => !doomed.has(id)));
    return [
      ...[...survivors].map((id): Edit => ({ kind: 'put', node: withoutWiresFrom(this.node(id)!, doomed) })),
      ...[...doomed].map((id): Edit => ({ kind: 'remove', id })),
    ];
  }

  /** Why so many nodes cannot be added. With more than a file may have, the graph would not open again. */
  refusalToGrow(nodes: number): string | undefined {
    if (nodes <= 0 || this.size + nodes <= MAX_NODES) return undefined;
    return `The graph would have more than the limit of ${MAX_NODES} nodes. Delete some first.`;
  }

  /** Performs the edits in order, tells the listeners once, and returns the edits that undo them. A refusal changes nothing. */
  apply(edits: readonly Edit[]): Edit[] {
    this.#checkRoomFor(edits);
    const inverse = edits.flatMap((edit) => this.#perform(edit)).reverse();
    const ids = edits.flatMap((edit) => (edit.kind === 'put' ? edit.node.id : edit.kind === 'remove' ? edit.id : []));
    const change = { ids: new Set(ids), settings: edits.some(({ kind }) => kind === 'settings') };
    for (const listener of this.#listeners) listener(change);
    return inverse;
  }

  /** Listeners run in the order they subscribed. Returns the function that ends the subscription. */
  subscribe(listener: (change: Change) => void): () => void {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  }

  toDocument(): GraphDocument {
    return { format: 'cyclide-graph', version: FORMAT_VERSION, ...this.#settings, nodes: this.nodes() };
  }

  #checkRoomFor(edits: readonly Edit[]): void {
    if (this.size + edits.length <= MAX_NODES) return;
    const stays = new Map<string, boolean>();
    for (const edit of edits) {
      if (edit.kind !== 'settings') stays.set(edit.kind === 'put' ? edit.node.id : edit.id, edit.kind === 'put');
    }
    const growth = [...stays].reduce((sum, [id, kept]) => sum + Number(kept) - Number(this.#entries.has(id)), 0);
    const refusal = this.refusalToGrow(growth);
    if (refusal) throw new CyclideError(refusal);
  }

  #perform(edit: Edit): Edit[] {
    if (edit.kind === 'settings') {
      const settings = this.#settings;
      this.#settings = edit.settings;
      return [{ kind: 'settings', settings }];
    }
    const id = edit.kind === 'put' ? edit.node.id : edit.id;
    const old = this.#entries.get(id);
    if (old) for (const { wire } of linksOf(old.node)) this.#consumers.get(wire.from)?.delete(id);
    this.#regroup(id, old?.node.group, edit.kind === 'put' ? edit.node.group : undefined);
    if (edit.kind === 'remove') {
      this.#entries.delete(id);
      return old ? [{ kind: 'put', ...old }] : [];
    }
    this.#entries.set(id, { node: edit.node, rank: edit.rank ?? old?.rank ?? this.#nextRank++ });
    for (const { wire } of linksOf(edit.node)) {
      this.#consumers.set(wire.from, (this.#consumers.get(wire.from) ?? new Set<string>()).add(id));
    }
    return [old ? { kind: 'put', ...old } : { kind: 'remove', id }];
  }

  #regroup(id: string, from: string | undefined, to: string | undefined): void {
    if (from !== undefined) {
      const { ids } = this.#groups.get(from)!;
      ids.delete(id);
      if (ids.size) this.#groups.set(from, { ids });
      else this.#groups.delete(from);
    }
    if (to !== undefined) this.#groups.set(to, { ids: (this.#groups.get(to)?.ids ?? new Set<string>()).add(id) });
  }
}

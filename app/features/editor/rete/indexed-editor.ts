import { NodeEditor, type Root } from 'rete';
import type { ReteConnection, ReteNode, Schemes } from './schemes';

const NONE: ReadonlySet<ReteConnection> = new Set();

/** Rete's editor, with indices. Its own searches an array for each node and wire that it adds, which is too slow for 20,000. */
export class IndexedEditor extends NodeEditor<Schemes> {
  readonly #nodes = new Map<string, ReteNode>();
  readonly #connections = new Map<string, ReteConnection>();
  readonly #byTarget = new Map<string, Set<ReteConnection>>();
  #isAsking = true;

  override getNode(id: string): ReteNode | undefined {
    return this.#nodes.get(id);
  }

  override getConnection(id: string): ReteConnection | undefined {
    return this.#connections.get(id);
  }

  connectionsInto(id: string): ReadonlySet<ReteConnection> {
    return this.#byTarget.get(id) ?? NONE;
  }

  /** The changes that `start` begins are announced to the plugins, but cannot be refused by them. */
  withoutAsking<T>(start: () => T): T {
    this.#isAsking = false;
    try {
      return start();
    } finally {
      this.#isAsking = true;
    }
  }

  override emit<Signal extends Root<Schemes>>(signal: Signal): Promise<Extract<Root<Schemes>, Signal> | undefined> {
    if (!this.#isAsking) return Promise.resolve(signal as Extract<Root<Schemes>, Signal>);
    this.#index(signal);
    return super.emit(signal);
  }

  #index(signal: Root<Schemes>): void {
    if (signal.type === 'nodecreated') this.#nodes.set(signal.data.id, signal.data);
    else if (signal.type === 'noderemoved') this.#nodes.delete(signal.data.id);
    else if (signal.type === 'connectioncreated') {
      const { id, target } = signal.data;
      this.#connections.set(id, signal.data);
      this.#byTarget.set(target, (this.#byTarget.get(target) ?? new Set<ReteConnection>()).add(signal.data));
    } else if (signal.type === 'connectionremoved') {
      const { id, target } = signal.data;
      this.#connections.delete(id);
      this.#byTarget.get(target)!.delete(signal.data);
      if (!this.connectionsInto(target).size) this.#byTarget.delete(target);
    }
  }
}

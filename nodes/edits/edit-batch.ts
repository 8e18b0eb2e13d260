import type { Edit, Graph } from '../../engine/document/graph';
import type { GraphNode } from '../../engine/document/types';

/** Changes to several nodes, each of which sees the ones before, gathered into one list of edits. */
export class EditBatch {
  readonly #changed = new Map<string, GraphNode | undefined>();
  readonly #ids = new Set<string>();
  /** For each stem, the first number that may still be free. */
  readonly #numbers = new Map<string, number>();

  constructor(readonly graph: Graph) {}

  node(id: string): GraphNode | undefined {
    return this.#changed.has(id) ? this.#changed.get(id) : this.graph.node(id);
  }

  /** As the graph's own, but never the same one twice. */
  freshId(stem: string): string {
    let [id, n] = [stem, this.#numbers.get(stem) ?? 2];
    while (!this.graph.isFree(id) || this.#ids.has(id)) id = `${stem}-${n++}`;
    this.#numbers.set(stem, n);
    this.#ids.add(id);
    return id;
  }

  put(node: GraphNode): void {
    this.#changed.set(node.id, node);
  }

  change(id: string, how: (node: GraphNode) => GraphNode): void {
    const node = this.node(id);
    const changed = node && how(node);
    if (changed !== node) this.put(changed!);
  }

  remove(id: string): void {
    this.#changed.set(id, undefined);
  }

  edits(): Edit[] {
    return [...this.#changed].map(([id, node]) => (node ? { kind: 'put', node } : { kind: 'remove', id }));
  }
}

import { shallowRef } from 'vue';
import type { Graph } from '../../../engine/document/graph';
import type { GraphNode } from '../../../engine/document/types';
import { groupRunBy } from '../../../nodes/runtime/groups';
import { reuseIfEqual } from '../../ui/reuse-if-equal';

/** How far into a graph's groups the editor has gone. */
export class GroupPath {
  /** The group nodes that have been opened, from the outermost in. */
  readonly ids = shallowRef<readonly string[]>([]);
  /** The name of the group that is open. */
  readonly scope = shallowRef<string>();
  #types: readonly string[] = [];

  constructor(private readonly graph: Graph) {}

  /** Goes as far along the path as each node is a group node inside the last. Gives those nodes, unless nothing changed. */
  follow(path: readonly string[]): GraphNode[] | undefined {
    const callers: GraphNode[] = [];
    let scope: string | undefined;
    for (const node of path.map((id) => this.graph.node(id))) {
      const group = node && node.group === scope ? groupRunBy(node) : undefined;
      if (group === undefined || !this.graph.members(group).length) break;
      callers.push(node!);
      scope = group;
    }
    const ids = reuseIfEqual(
      this.ids.value,
      callers.map(({ id }) => id),
    );
    const types = reuseIfEqual(
      this.#types,
      callers.map(({ type }) => type),
    );
    if (ids === this.ids.value && types === this.#types) return undefined;
    this.#types = types;
    this.ids.value = ids;
    this.scope.value = scope;
    return callers;
  }
}

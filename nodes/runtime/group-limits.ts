import type { Computation } from '../../engine/dataflow/dataflow';
import type { Graph } from '../../engine/document/graph';
import { MAX_NODES } from '../../engine/document/schema';
import { groupRunBy } from './groups';
import type { NodeResult } from './node-result';

export const MAX_GROUP_DEPTH = 32;

// Each group has a cell in the dataflow, which its group nodes depend on. No one types an id that starts like this.
const MARK = '\0group:';

export const cellOfGroup = (group: string): string => MARK + group;
export const groupOfCell = (id: string): string | undefined =>
  id.startsWith(MARK) ? id.slice(MARK.length) : undefined;

let computations = 0;

/** The group's depth and unfolded size, or the limit that it passes. It differs each time, so that its group nodes run again. */
export function groupCheck(graph: Graph, group: string): Computation<NodeResult> {
  const members = graph.members(group);
  const dependencies = members.flatMap((member) => groupRunBy(member) ?? []).map(cellOfGroup);
  const refusal = (error: string): NodeResult => ({ error, origin: cellOfGroup(group) });
  return {
    dependencies,
    compute: (read) => {
      let [depth, size] = [1, members.length];
      for (const inner of dependencies.flatMap((id) => read(id) ?? [])) {
        if (!inner.outputs) return inner;
        depth = Math.max(depth, 1 + (inner.outputs.depth as number));
        size += inner.outputs.size as number;
      }
      if (depth > MAX_GROUP_DEPTH)
        return refusal(`“${group}” has more than the limit of ${MAX_GROUP_DEPTH} levels of groups.`);
      if (size > MAX_NODES)
        return refusal(`With the groups inside it, “${group}” has more than the limit of ${MAX_NODES} nodes.`);
      return { outputs: { depth, size, computation: ++computations } };
    },
  };
}

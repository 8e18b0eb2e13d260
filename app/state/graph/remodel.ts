import type { Edit } from '../../../engine/document/graph';
import { inSpace } from '../../../nodes/edits/model-dimensions';
import type { ReactiveGraph } from './reactive-graph';

/** Performs edits that may change models. The vectors of nodes that end up in space gain a z, in the same undo step. */
export function remodel(open: ReactiveGraph, edits: readonly Edit[]): void {
  open.inOneStep(() => {
    open.perform(edits);
    const changed = edits.flatMap((edit) =>
      edit.kind === 'put' ? edit.node.id : edit.kind === 'settings' ? open.graph.nodes().map(({ id }) => id) : [],
    );
    const lifts = [...open.graph.downstream(changed)].flatMap((id): Edit[] => {
      const before = open.graph.node(id)!;
      const node = inSpace(before);
      return node !== before && open.modelOf(id).dimension === 3 ? [{ kind: 'put', node }] : [];
    });
    open.perform(lifts);
  });
}

export function setFileModel(open: ReactiveGraph, model: string): void {
  remodel(open, [{ kind: 'settings', settings: { ...open.settings, model } }]);
}

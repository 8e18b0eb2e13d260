import type { GraphNode } from '../../../../engine/document/types';
import type { Vector } from '../../../../engine/numeric/vector';
import type { DraggableHandle } from '../../../../nodes/edits/handles/draggable-handles';
import { withNumber } from '../../../../nodes/edits/handles/number-sources';
import type { ReactiveGraph } from '../../../state/graph/reactive-graph';

/** One gesture on a handle. All that it sets is one undo step, and numbers that stay the same are left as typed. */
export class HandleEdit {
  private current: Vector;

  constructor(
    private readonly open: ReactiveGraph,
    private readonly offer: DraggableHandle,
    private readonly gesture: unknown = {},
  ) {
    this.current = offer.handle.values;
  }

  set(values: Vector): void {
    const { open, offer, current } = this;
    const { dimension } = open.modelOf(offer.owner);
    const changed = new Map<string, GraphNode>();
    // A direction is shown as a unit vector whatever was typed, so its components only make sense together.
    // The same goes for a point on a figure, which is shown at its foot.
    const isWhole =
      (offer.handle.kind === 'direction' || offer.handle.on) && values.some((value, i) => value !== current[i]);
    offer.sources.forEach((source, i) => {
      const node = source && (changed.get(source.id) ?? open.node(source.id));
      if (node && (isWhole || values[i] !== current[i]))
        changed.set(node.id, withNumber(node, source, values[i], dimension));
    });
    this.current = values;
    open.perform(
      [...changed.values()].map((node) => ({ kind: 'put', node })),
      this.gesture,
    );
  }

  cancel(): void {
    this.open.cancel(this.gesture);
  }
}

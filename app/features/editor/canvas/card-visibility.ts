import { computed, type ComputedRef } from 'vue';
import { isAnnotation } from '../../../../nodes/edits/node-layout';
import { overlaps } from '../../../../nodes/edits/placement';
import { reuseIfEqual } from '../../../ui/reuse-if-equal';
import type { GraphView } from './graph-view';

/** Up to this many nodes all have their cards, so that Tab and the browser's search reach every one. */
const FEW_NODES = 80;
/** A component for each node would be most of the time to open a large graph, and one for all would slow each edit. */
const BATCH = 50;

/** Nodes that are looked at, and outlined, together. */
interface Batch {
  readonly ids: readonly string[];
  readonly carded: ComputedRef<readonly string[]>;
}

/** Which nodes have cards. A card evaluates its node, so in a large graph only those that can be read, or soon may be. */
export class Cards {
  readonly #areAll = computed(() => this.view.open.size <= FEW_NODES);

  readonly #batches = computed<readonly Batch[]>((before) => {
    const ids = this.areAll ? [] : this.view.open.ids;
    return Array.from({ length: Math.ceil(ids.length / BATCH) }, (_, i) => {
      const own = reuseIfEqual(before?.[i]?.ids, ids.slice(i * BATCH, (i + 1) * BATCH));
      if (own === before?.[i]?.ids) return before[i];
      return {
        ids: own,
        carded: computed((last) =>
          reuseIfEqual(
            last,
            own.filter((id) => this.#hasCard(id)),
          ),
        ),
      };
    });
  });

  readonly #ids = computed<readonly string[]>((before) =>
    this.areAll
      ? this.view.open.ids
      : reuseIfEqual(
          before,
          this.batches.flatMap(({ carded }) => carded.value),
        ),
  );

  constructor(private readonly view: GraphView) {}

  get areAll(): boolean {
    return this.#areAll.value;
  }

  get ids(): readonly string[] {
    return this.#ids.value;
  }

  /** All the nodes of a large graph. Those that have no card are drawn as outlines. */
  get batches(): readonly Batch[] {
    return this.#batches.value;
  }

  #hasCard(id: string): boolean {
    const { canvas, sketches, workspace } = this.view;
    const [sketch, surroundings] = [sketches.of(id), canvas.surroundings.value];
    if (!sketch) return false;
    if (isAnnotation(sketch.node) || id === workspace.inspected) return true;
    return surroundings !== undefined && overlaps(surroundings, sketch.box);
  }
}

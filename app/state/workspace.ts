import { defineStore } from 'pinia';
import { computed, ref, shallowRef } from 'vue';
import { emptyDocument, type GraphDocument } from '../../engine/document/types';
import { withDistinctColors } from '../../nodes/edits/colors';
import { ReactiveGraph } from './graph/reactive-graph';

/** The graph that is open, and what is selected in it. */
export const useWorkspace = defineStore('workspace', () => {
  const open = shallowRef(new ReactiveGraph(emptyDocument(), true));
  /** Counts the graphs opened, so that views know when to start afresh. */
  const generation = ref(0);
  const picked = shallowRef<readonly string[]>([]);
  /** A deleted node stays picked, so that undo brings it back selected. */
  const present = computed(() =>
    picked.value.filter((id) => open.value.node(id) && open.value.node(id)!.group === open.value.scope),
  );
  const selected = computed<ReadonlySet<string>>((before) =>
    before?.size === present.value.length && present.value.every((id) => before.has(id))
      ? before
      : new Set(present.value),
  );
  const inspected = computed(() => present.value.at(-1));

  function load(document: GraphDocument, worksInBackground = true): void {
    show(new ReactiveGraph(withDistinctColors(document), worksInBackground));
  }

  function show(graph: ReactiveGraph): void {
    open.value.work?.setShown(false);
    graph.work?.setShown(true);
    open.value = graph;
    generation.value++;
    selectLastVisible();
  }

  function selectLastVisible(): void {
    select(open.value.ids.findLast((id) => open.value.isVisible(id)));
  }

  function select(id: string | undefined): void {
    picked.value = id === undefined ? [] : [id];
  }

  function toggleSelected(id: string): void {
    picked.value = selected.value.has(id) ? picked.value.filter((other) => other !== id) : [...picked.value, id];
  }

  function selectAll(ids: Iterable<string>): void {
    picked.value = [...new Set(ids)];
  }

  /** Opens a group node, and selects its last result. */
  function enterGroup(id: string): void {
    open.value.enter([...open.value.path, id]);
    selectLastVisible();
  }

  /** Goes back out to this depth, and selects the group node that was left. */
  function leaveGroups(depth: number): void {
    select(open.value.path[depth]);
    open.value.enter(open.value.path.slice(0, depth));
  }

  return {
    open,
    generation,
    selected,
    inspected,
    load,
    show,
    select,
    toggleSelected,
    selectAll,
    enterGroup,
    leaveGroups,
  };
});

<script setup lang="ts">
import { computed, onBeforeUnmount, watch } from 'vue';
import type { GraphNode } from '../../engine/document/types';
import { useWorkspace } from '../stores/workspace';
import { useGraphView } from './graph-view';
import { layoutOf, outputAnchor, positionOf, wirePath } from './node-layout';
import NodeCard from './NodeCard.vue';
import { rowsOf } from './rows';

// Puts one node's card into its Rete element, and the wires that end on it into the wire layer.
const { id } = defineProps<{ id: string }>();
const workspace = useWorkspace();
const view = useGraphView();
const { open, canvas, wires } = view;

// A deleted node keeps its last state for the moment until it is unmounted.
const node = computed<GraphNode>((last) => open.node(id) ?? last!);
const sketch = computed(() => layoutOf(node.value.type, rowsOf(node.value, open.fileModel), view.unfolded.has(id)));
const showsCard = computed(() => view.showsCard(id, { ...positionOf(node.value), ...sketch.value }));
// A node's own model is found by a walk up its wires, which an outline is not worth.
const model = computed(() => (showsCard.value ? open.modelOf(id) : open.fileModel));
const rows = computed(() => rowsOf(node.value, model.value));
const layout = computed(() =>
  showsCard.value ? layoutOf(node.value.type, rows.value, view.unfolded.has(id)) : sketch.value,
);
const lifted = computed(() => {
  const port = wires.held.value?.pickedFrom;
  return port?.id === id ? port.row.id : undefined;
});

const paths = computed(() => {
  const { x, y } = positionOf(node.value);
  return layout.value.rows.flatMap((row) => {
    const source = row.wire && row.id !== lifted.value && open.node(row.wire.from);
    if (!source) return [];
    const from = outputAnchor(source, row.wire?.output);
    return { id: row.id, type: from.type, path: wirePath(from, { x, y: y + row.y }) };
  });
});

const nodeView = canvas.addNode(id, view.nodeDrag(id));
wires.rows.set(id, () => layout.value.rows);
watch(
  () => node.value.position,
  (position) => nodeView.translate(position?.[0] ?? 0, position?.[1] ?? 0),
  { immediate: true },
);
onBeforeUnmount(() => {
  wires.rows.delete(id);
  canvas.removeNode(id);
});
</script>

<template>
  <Teleport :to="nodeView.element">
    <NodeCard
      v-if="showsCard"
      :node="node"
      :rows="layout.rows"
      :width="layout.width"
      :model="model"
      :foldable="rows.some(({ advanced }) => advanced)"
    />
    <div
      v-else
      class="outline"
      :class="{ selected: workspace.selected.has(id) }"
      :style="{ width: `${layout.width}px`, height: `${layout.height}px` }"
      data-testid="node-outline"
    />
  </Teleport>
  <Teleport :to="canvas.wireLayer">
    <path v-for="wire in paths" :key="wire.id" class="wire" data-testid="wire" :data-type="wire.type" :d="wire.path" />
  </Teleport>
</template>

<style scoped>
.outline {
  border-radius: var(--radius);
  background: var(--border-strong);
  cursor: move;
}

.outline.selected {
  background: var(--accent);
}
</style>

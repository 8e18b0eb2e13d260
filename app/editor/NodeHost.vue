<script setup lang="ts">
import { computed, onBeforeUnmount, watch } from 'vue';
import type { GraphNode } from '../../engine/document/types';
import { useWorkspace } from '../stores/workspace';
import { useGraphView } from './graph-view';
import { isAnnotation, layoutOf, positionOf, wirePath, type Layout } from './node-layout';
import NodeCard from './NodeCard.vue';
import AnnotationCard from './notes/AnnotationCard.vue';
import { rowsOf, type Row } from './rows';

// Puts one node's card into its Rete element, and the wires that end on it into the wire layer.
const { id } = defineProps<{ id: string }>();
const workspace = useWorkspace();
const view = useGraphView();
const { open, canvas, wires } = view;

// A deleted node keeps its last state for the moment until it is unmounted.
const node = computed<GraphNode>((last) => open.node(id) ?? last!);
const definition = computed(() => open.definitionOf(id));
const layoutWith = (rows: readonly Row[]): Layout =>
  layoutOf(node.value, definition.value, rows, view.unfolded.has(id));
const sketch = computed(() => layoutWith(rowsOf(node.value, open.fileModel, definition.value)));
const showsCard = computed(() => view.showsCard(id, { ...positionOf(node.value), ...sketch.value }));
// A node's own model is found by a walk up its wires, which an outline is not worth.
const model = computed(() => (showsCard.value ? open.modelOf(id) : open.fileModel));
const rows = computed(() => rowsOf(node.value, model.value, definition.value));
const layout = computed(() => (showsCard.value ? layoutWith(rows.value) : sketch.value));
const selected = computed(() => workspace.selected.has(id));
const lifted = computed(() => {
  const port = wires.held.value?.pickedFrom;
  return port?.id === id ? port.row.id : undefined;
});

const paths = computed(() => {
  const { x, y } = positionOf(node.value);
  return layout.value.rows.flatMap((row) => {
    const from = row.wire && row.id !== lifted.value && view.sourceOf(row.wire);
    if (!from) return [];
    return { id: row.id, type: from.type, path: wirePath(from, { x, y: y + row.y }) };
  });
});

const nodeView = canvas.addNode(id);
view.layouts.set(id, () => layout.value);
watch(
  () => node.value.position,
  (position) => nodeView.translate(position?.[0] ?? 0, position?.[1] ?? 0),
  { immediate: true },
);
onBeforeUnmount(() => {
  view.layouts.delete(id);
  canvas.removeNode(id);
});
</script>

<template>
  <Teleport :to="nodeView.element">
    <AnnotationCard v-if="isAnnotation(node)" :node="node" :size="layout" />
    <NodeCard
      v-else-if="showsCard"
      :node="node"
      :definition="definition"
      :rows="layout.rows"
      :width="layout.width"
      :model="model"
      :foldable="rows.some(({ advanced }) => advanced)"
    />
    <div
      v-else
      class="outline"
      :class="{ selected }"
      :data-activity="view.activityOf(id)"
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
  background: var(--activity, var(--border-strong));
  cursor: move;
}

.outline.selected {
  background: var(--accent);
}
</style>

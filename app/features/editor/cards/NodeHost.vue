<script setup lang="ts">
import { computed, onBeforeUnmount, watch } from 'vue';
import type { GraphNode } from '../../../../engine/document/types';
import { isAnnotation, layoutOf } from '../../../../nodes/edits/node-layout';
import { rowsOf } from '../../../../nodes/edits/rows';
import { useGraphView } from '../canvas/graph-view';
import AnnotationCard from './AnnotationCard.vue';
import NodeCard from './NodeCard.vue';

// Puts one node's card into its Rete element, and the wires that end on it into the wire layer.
const { id } = defineProps<{ id: string }>();
const view = useGraphView();
const { open, canvas, wires } = view;

// A deleted node keeps its last state for the moment until it is unmounted.
const node = computed<GraphNode>((last) => open.node(id) ?? last!);
const definition = computed(() => open.definitionOf(id));
const model = computed(() => open.modelOf(id));
const rows = computed(() => rowsOf(node.value, model.value, definition.value));
const layout = computed(() => layoutOf(node.value, definition.value, rows.value, view.unfolded.has(id)));
const lifted = computed(() => {
  const port = wires.held.value?.pickedFrom;
  return port?.id === id ? port.row.id : undefined;
});

const paths = computed(() => view.wiresInto(node.value, layout.value.rows).filter((wire) => wire.id !== lifted.value));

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
      v-else
      :node="node"
      :definition="definition"
      :rows="layout.rows"
      :width="layout.width"
      :model="model"
      :foldable="rows.some(({ advanced }) => advanced)"
    />
  </Teleport>
  <Teleport :to="canvas.wireLayer">
    <path v-for="wire in paths" :key="wire.id" class="wire" data-testid="wire" :data-type="wire.type" :d="wire.path" />
  </Teleport>
</template>

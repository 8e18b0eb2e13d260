<script setup lang="ts">
import { computed, onBeforeUnmount, watch } from 'vue';
import type { GraphNode } from '../../engine/document/types';
import { useGraphView } from './graph-view';
import { layoutOf, outputAnchor, positionOf, wirePath } from './node-layout';
import NodeCard from './NodeCard.vue';
import { rowsOf } from './rows';

// Puts one node's card into its Rete element, and the wires that end on it into the wire layer.
const { id } = defineProps<{ id: string }>();
const view = useGraphView();
const { open, canvas, wires } = view;

// A deleted node keeps its last state for the moment until it is unmounted.
const node = computed<GraphNode>((last) => open.node(id) ?? last!);
const model = computed(() => open.modelOf(id));
const rows = computed(() => rowsOf(node.value, model.value));
const layout = computed(() => layoutOf(node.value.type, rows.value, view.unfolded.has(id)));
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
      :node="node"
      :rows="layout.rows"
      :width="layout.width"
      :dimension="model.dimension"
      :foldable="rows.some(({ advanced }) => advanced)"
    />
  </Teleport>
  <Teleport :to="canvas.wireLayer">
    <path v-for="wire in paths" :key="wire.id" class="wire" data-testid="wire" :data-type="wire.type" :d="wire.path" />
  </Teleport>
</template>

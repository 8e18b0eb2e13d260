<script setup lang="ts">
import { onMounted, useTemplateRef } from 'vue';
import type { GraphNode } from '../../../../engine/document/types';
import { renaming as edits } from '../../../../nodes/edits/group-sockets';
import { nameOf } from '../../../../nodes/edits/names';
import { supplyName } from '../../../state/named-nodes';
import { useGraphView } from '../canvas/graph-view';
import { withRoomForRows } from '../canvas/naming';

const { node } = defineProps<{ node: GraphNode }>();
const view = useGraphView();
const { open, canvas, renaming } = view;
const field = useTemplateRef('field');

onMounted(() => {
  field.value!.value = nameOf(node);
  field.value!.focus();
  field.value!.select();
});

function rename(): void {
  if (renaming.value !== node.id) return;
  const label = field.value!.value.trim() || undefined;
  renaming.value = undefined;
  if (label === nameOf(node) || label === node.label) return;
  open.inOneStep(() => {
    open.perform(edits(open.graph, node.id, label));
    withRoomForRows(view, () => supplyName(open, node.id));
  });
}

function abandon(): void {
  renaming.value = undefined;
  canvas.focus(node.id);
}
</script>

<template>
  <input
    ref="field"
    class="field"
    aria-label="Node name"
    data-typing
    @blur="rename"
    @keydown.enter.prevent="canvas.focus(node.id)"
    @keydown.esc.prevent="abandon"
  />
</template>

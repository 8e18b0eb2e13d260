<script setup lang="ts">
import { computed } from 'vue';
import { DEFAULT_OUTPUT, type GraphNode } from '../../engine/document/types';
import type { Model } from '../../engine/models/model';
import { findDefinition } from '../../nodes/catalogue';
import { useWorkspace } from '../stores/workspace';
import { useGraphView } from './graph-view';
import InputRow from './InputRow.vue';
import { nameOf } from './names';
import { HEADER, LINE, outputsOf, PADDING, type PlacedRow } from './node-layout';
import NodeFooter from './NodeFooter.vue';
import NodeHeader from './NodeHeader.vue';

const { node } = defineProps<{
  node: GraphNode;
  rows: readonly PlacedRow[];
  width: number;
  model: Model;
  foldable: boolean;
}>();
const workspace = useWorkspace();
const { wires } = useGraphView();

const selected = computed(() => workspace.selected.has(node.id));
const outputs = computed(() => outputsOf(node.type));
const named = computed(() => outputs.value.filter(({ name }) => name !== DEFAULT_OUTPUT));

/** A press on a control neither drags nor selects the node, so the inspector stays on what is being watched. */
function keepFromCanvas(event: Event): void {
  if ((event.target as Element).closest('input, select, textarea, button, .socket, .control')) event.stopPropagation();
}
</script>

<template>
  <div
    class="node"
    :class="{ selected, unknown: !findDefinition(node.type) }"
    :style="{ width: `${width}px`, '--line': `${LINE}px` }"
    :data-node="node.id"
    role="group"
    :aria-label="nameOf(node)"
    :aria-current="selected"
    tabindex="0"
    @pointerdown="keepFromCanvas"
    @keydown.enter.self="workspace.select(node.id)"
  >
    <NodeHeader :node="node" :foldable="foldable" :style="{ height: `${HEADER}px` }" />
    <div :style="{ paddingBlock: `${PADDING}px` }">
      <p v-for="{ name, help } in named" :key="name" class="output" :title="help" :data-output="name">{{ name }}</p>
      <InputRow v-for="row in rows" :key="row.id" :node="node" :row="row" :model="model" />
    </div>
    <NodeFooter :node="node" />
    <span
      v-for="{ name, type, help, y } in outputs"
      :key="name"
      class="socket filled"
      :style="{ left: '100%', top: `${y}px` }"
      :data-type="type"
      :data-output="name"
      :title="`${name} (${type}). ${help}`"
      @pointerdown="wires.fromOutput($event, node.id, name)"
    />
  </div>
</template>

<style scoped>
/* The edge is a shadow and not a border, so that it adds nothing to the sizes that place the sockets. */
.node {
  position: relative;
  border-radius: var(--radius);
  outline-offset: 3px;
  background: var(--surface-2);
  box-shadow:
    0 0 0 1px var(--border),
    var(--shadow);
  cursor: default;
}

.node:has(.failed) {
  box-shadow:
    0 0 0 1px var(--danger),
    var(--shadow);
}

.node.selected {
  box-shadow:
    0 0 0 2px var(--accent),
    0 0 0 6px var(--accent-soft);
}

.unknown {
  background: repeating-linear-gradient(135deg, var(--surface-2) 0 8px, var(--field) 8px 16px);
}

.output {
  height: var(--line);
  padding: 0 var(--space-3);
  line-height: var(--line);
  text-align: right;
}
</style>

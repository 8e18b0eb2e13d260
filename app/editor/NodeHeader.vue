<script setup lang="ts">
import { ChevronDown, ChevronUp } from '@lucide/vue';
import { computed, useTemplateRef, watch } from 'vue';
import type { GraphNode } from '../../engine/document/types';
import { findDefinition } from '../../nodes/catalogue';
import { useGraphView } from './graph-view';
import { kindOf, nameOf } from './names';

const { node } = defineProps<{ node: GraphNode; foldable: boolean }>();
const { open, unfolded, renaming } = useGraphView();

const name = computed(() => nameOf(node));
const editing = computed(() => renaming.value === node.id);
const field = useTemplateRef('field');
watch(field, (input) => {
  if (!input) return;
  input.value = name.value;
  input.focus();
  input.select();
});

function rename(): void {
  if (!editing.value) return;
  const label = field.value!.value.trim() || undefined;
  renaming.value = undefined;
  if (label !== name.value && label !== node.label) open.update(node.id, (old) => ({ ...old, label }));
}

function fold(): void {
  if (!unfolded.delete(node.id)) unfolded.add(node.id);
}
</script>

<template>
  <header>
    <input
      v-if="editing"
      ref="field"
      class="field"
      aria-label="Node name"
      data-draft
      @blur="rename"
      @keydown.enter="rename"
      @keydown.esc="renaming = undefined"
    />
    <div
      v-else
      class="names"
      :title="`${name}\n${findDefinition(node.type)?.summary ?? ''}`"
      @dblclick="renaming = node.id"
    >
      <p class="name ellipsis">{{ name }}</p>
      <p class="kind ellipsis">{{ kindOf(node) }}</p>
    </div>
    <button
      v-if="foldable"
      class="icon-button small"
      aria-label="More inputs"
      :title="unfolded.has(node.id) ? 'Fewer inputs' : 'More inputs'"
      :aria-expanded="unfolded.has(node.id)"
      @click="fold"
    >
      <component :is="unfolded.has(node.id) ? ChevronUp : ChevronDown" />
    </button>
  </header>
</template>

<style scoped>
header {
  display: flex;
  align-items: center;
  padding: 0 var(--space-2) 0 var(--space-3);
  border-bottom: 1px solid var(--border);
  cursor: move;
}

.names {
  flex: 1;
  min-width: 0;
  line-height: 1.25;
}

.name {
  font-weight: 600;
}

.kind {
  color: var(--text-muted);
  font-size: var(--text-xs);
}
</style>

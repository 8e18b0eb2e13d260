<script setup lang="ts">
import { ChevronDown, ChevronRight, ChevronUp, LogIn } from '@lucide/vue';
import { computed } from 'vue';
import type { GraphNode } from '../../../../engine/document/types';
import type { NodeDefinition } from '../../../../nodes/define/definition';
import { nameOf, nodeKindOf } from '../../../../nodes/edits/names';
import IconButton from '../../../ui/IconButton.vue';
import { useGraphView } from '../canvas/graph-view';
import { familyHue } from './family-hue';
import NameField from './NameField.vue';

const { node, isGroup } = defineProps<{
  node: GraphNode;
  definition?: NodeDefinition;
  summary?: string;
  foldable: boolean;
  isGroup: boolean;
}>();
const { open, workspace, unfolded, renaming } = useGraphView();

function fold(): void {
  if (!unfolded.delete(node.id)) unfolded.add(node.id);
}

/** On a group node, a double-click anywhere but on the name opens the group. */
function rename(event: MouseEvent): void {
  if (isGroup && !(event.target as Element).matches('.name > span')) return;
  event.stopPropagation();
  renaming.value = node.id;
}

const hue = computed(() => familyHue(node.type));
</script>

<template>
  <header :class="{ tinted: hue !== undefined }" :style="{ '--hue': hue }">
    <NameField v-if="renaming === node.id" :node="node" />
    <div v-else class="names" :title="`${nameOf(node)}\n${summary ?? ''}`" @dblclick="rename">
      <p class="name ellipsis">
        <span>{{ nameOf(node) }}</span>
      </p>
      <p class="kind ellipsis">{{ node.bypassed ? 'Bypassed' : nodeKindOf(node) }}</p>
    </div>
    <IconButton v-if="isGroup" small :icon="LogIn" label="Open the group" @click="workspace.enterGroup(node.id)" />
    <IconButton
      v-if="node.collapsed"
      small
      :icon="ChevronRight"
      label="Expand"
      keys="H"
      @click="open.update(node.id, (old) => ({ ...old, collapsed: undefined }))"
    />
    <IconButton
      v-else-if="foldable"
      small
      :icon="unfolded.has(node.id) ? ChevronUp : ChevronDown"
      label="More inputs"
      :aria-expanded="unfolded.has(node.id)"
      @click="fold"
    />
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

.tinted {
  border-radius: var(--radius) var(--radius) 0 0;
  background: linear-gradient(oklch(70% 0.14 var(--hue)) 3px, transparent 0), oklch(70% 0.14 var(--hue) / 10%);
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

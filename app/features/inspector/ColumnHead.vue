<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import type { GraphNode } from '../../../engine/document/types';
import { colorOf } from '../../../nodes/edits/colors';
import { nameOf } from '../../../nodes/edits/names';
import { useWorkspace } from '../../state/workspace';
import IconButton from '../../ui/IconButton.vue';
import type { ComparedColumn } from './compared-column';
import PinButton from './PinButton.vue';

defineProps<{ node: GraphNode; column: ComparedColumn }>();
defineEmits<{ step: [index: number] }>();
const workspace = useWorkspace();
</script>

<template>
  <th scope="col">
    <div v-if="column.count > 1" class="steps muted">
      <IconButton
        :icon="ChevronLeft"
        :label="`Previous of ${nameOf(node)}`"
        small
        :disabled="column.index === 0"
        @click="$emit('step', column.index - 1)"
      />
      <span class="ellipsis">{{ column.output ?? `${column.index + 1}/${column.count}` }}</span>
      <IconButton
        :icon="ChevronRight"
        :label="`Next of ${nameOf(node)}`"
        small
        :disabled="column.index === column.count - 1"
        @click="$emit('step', column.index + 1)"
      />
    </div>
    <div class="head" :style="{ borderColor: column.report?.form ? colorOf(node) : undefined }">
      <button class="name" :title="`Select ${nameOf(node)}`" @click="workspace.select(node.id)">
        {{ nameOf(node) }}
      </button>
      <PinButton :id="node.id" :label="`Pin ${nameOf(node)}`" />
    </div>
  </th>
</template>

<style scoped>
.head,
.steps {
  display: flex;
  align-items: center;
  justify-content: end;
}

.head {
  margin-left: var(--space-1);
  padding: 2px 0;
  border-bottom: 3px solid var(--border-strong);
}

.name {
  display: -webkit-box;
  min-width: 0;
  padding: 0;
  overflow: hidden;
  border: 0;
  background: none;
  font-weight: 600;
  line-height: 1.2;
  text-align: right;
  cursor: pointer;
  -webkit-box-orient: vertical;
  -webkit-line-clamp: 2;
}

.name:hover {
  text-decoration: underline;
}

.steps {
  font-size: var(--text-xs);
  font-weight: 400;
}
</style>

<script setup lang="ts">
import { Download, Trash2, Undo2 } from '@lucide/vue';
import { computed } from 'vue';
import { downloadDraft } from '../../state/storage/download-draft';
import type { Draft } from '../../state/storage/draft';
import IconButton from '../../ui/IconButton.vue';
import { sizeText, timeText } from './time-and-size-text';

const { draft } = defineProps<{ draft: Draft; isOpen: boolean; isDeleted: boolean }>();
defineEmits<{ open: []; toggleDeleted: [] }>();

const title = computed(() => draft.title || draft.fileName || 'Untitled graph');
const facts = computed(() =>
  [
    draft.time && timeText(draft.time, Date.now()),
    draft.nodes !== undefined && `${draft.nodes} ${draft.nodes === 1 ? 'node' : 'nodes'}`,
    sizeText(new Blob([draft.text]).size),
    draft.title && draft.fileName,
  ]
    .filter(Boolean)
    .join(' · '),
);
</script>

<template>
  <li :class="{ deleted: isDeleted }" data-testid="recent">
    <button class="entry" :disabled="isDeleted" @click="$emit('open')">
      <img v-if="draft.thumbnail" class="thumbnail" :src="draft.thumbnail" alt="" />
      <span v-else class="thumbnail" />
      <span class="heading">
        <strong class="ellipsis">{{ title }}</strong>
        <span v-if="isOpen" class="badge">Open now</span>
      </span>
      <span class="muted ellipsis">{{ isDeleted ? 'Deleted' : facts }}</span>
    </button>
    <IconButton v-if="!isDeleted" :icon="Download" :label="`Download ${title}`" @click="downloadDraft(draft)" />
    <!-- One button for both, so that it keeps the focus. -->
    <button
      :class="isDeleted ? 'button outlined' : 'icon-button'"
      :aria-label="isDeleted ? `Undo deleting ${title}` : `Delete ${title}`"
      :title="isOpen ? 'The open graph cannot be deleted' : isDeleted ? undefined : `Delete ${title}`"
      :disabled="isOpen"
      @click="$emit('toggleDeleted')"
    >
      <template v-if="isDeleted"><Undo2 />Undo</template>
      <Trash2 v-else />
    </button>
  </li>
</template>

<style scoped>
li {
  display: flex;
  gap: var(--space-1);
  align-items: center;
  padding-right: var(--space-2);
  border-radius: var(--radius);
}

li:not(.deleted):hover {
  background: var(--hover);
}

.entry {
  display: grid;
  flex: 1;
  grid-template-columns: auto minmax(0, 1fr);
  column-gap: var(--space-3);
  padding: var(--space-1) var(--space-2);
  border: 0;
  border-radius: var(--radius);
  outline-offset: -2px;
  background: none;
  text-align: left;
}

.thumbnail {
  grid-row: span 2;
  width: 56px;
  height: 56px;
  border: 1px solid var(--border);
  border-radius: var(--radius-sm);
}

.entry:enabled {
  cursor: pointer;
}

.heading {
  align-self: end;
  display: flex;
  gap: var(--space-2);
  align-items: center;
}

strong {
  font-size: var(--text-md);
  font-weight: 600;
}

.deleted strong {
  color: var(--text-muted);
  text-decoration: line-through;
}

.badge {
  flex: none;
  padding: 1px var(--space-2);
  border-radius: var(--radius-sm);
  background: var(--accent-soft);
  font-size: var(--text-xs);
  font-weight: 500;
}
</style>

<script setup lang="ts">
import { Check, Ellipsis, TriangleAlert } from '@lucide/vue';
import { computed } from 'vue';
import { useAutosave } from '../../state/autosave';

const STATES = {
  stored: { icon: Check, text: 'Draft saved', help: 'It is kept in this browser. Save makes a file of it.' },
  storing: { icon: Ellipsis, text: 'Saving', help: 'It is being stored in this browser.' },
  inFile: { icon: Check, text: 'Downloaded', help: 'The browser could not store it, but your file is up to date.' },
  failed: { icon: TriangleAlert, text: 'Not saved', help: 'The browser could not store it. Save makes a file of it.' },
};

const autosave = useAutosave();
const state = computed(() => {
  const { writer, trouble } = autosave;
  if (writer.state === 'untouched') return undefined;
  if (!writer.isPending) return STATES.stored;
  if (!trouble || trouble === 'slow') return STATES.storing;
  return writer.isInFile ? STATES.inFile : STATES.failed;
});
</script>

<template>
  <span class="state muted" :class="{ failed: state === STATES.failed }" :title="state?.help" data-testid="saved-state">
    <template v-if="state">
      <component :is="state.icon" /><span>{{ state.text }}</span>
    </template>
  </span>
</template>

<style scoped>
/* A fixed width, so that the title stays put. */
.state {
  display: flex;
  flex: 0 0 88px;
  gap: var(--space-1);
  align-items: center;
  font-size: var(--text-xs);
  white-space: nowrap;
}

.lucide {
  width: 13px;
  height: 13px;
}

/* On a laptop the title needs the room more than the word does. */
@media (width < 1500px) {
  .state:not(.failed) {
    flex-basis: 13px;
    overflow: hidden;
  }
}

.failed {
  color: var(--danger);
  font-weight: 600;
}
</style>

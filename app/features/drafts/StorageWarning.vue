<script setup lang="ts">
import { Download, TriangleAlert } from '@lucide/vue';
import { useAutosave } from '../../state/autosave';
import { useFiles } from '../../state/files';

const ADVICE = {
  full: 'The browser’s storage is full. Deleting graphs from Recent makes room.',
  slow: 'The browser’s storage is slow to answer. Cyclide keeps trying.',
  blocked: 'The browser’s storage is blocked or out of order.',
};

const autosave = useAutosave();
const files = useFiles();
</script>

<template>
  <div v-if="autosave.trouble" class="warning" role="alert" data-testid="storage-warning">
    <TriangleAlert />
    <p>
      <strong>Changes are not {{ autosave.trouble === 'slow' ? 'saved yet' : 'being saved' }}.</strong>
      {{ ADVICE[autosave.trouble] }}
    </p>
    <button class="button outlined" @click="files.save()"><Download />Download this graph</button>
  </div>
</template>

<style scoped>
.warning {
  display: flex;
  gap: var(--space-3);
  align-items: center;
  justify-content: center;
  padding: var(--space-1) var(--space-3);
  border-bottom: 1px solid var(--danger);
  background: var(--danger-soft);
}

.warning > .lucide,
strong {
  color: var(--danger);
  font-weight: 600;
}

.button {
  background-color: var(--surface-2);
}
</style>

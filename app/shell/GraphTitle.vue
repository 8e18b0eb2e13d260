<script setup lang="ts">
import { computed, ref, watchEffect } from 'vue';
import EvictionWarning from '../features/drafts/EvictionWarning.vue';
import SavedState from '../features/drafts/SavedState.vue';
import { useAutosave } from '../state/autosave';
import { useWorkspace } from '../state/workspace';

const UNTITLED = 'Untitled graph';

const workspace = useWorkspace();
const autosave = useAutosave();
const isUnsaved = computed(() => autosave.trouble !== undefined && autosave.writer.isAtRisk);
const title = computed(() => workspace.open.settings.title ?? '');
const typing = ref<string>();

watchEffect(() => (document.title = `${isUnsaved.value ? '• ' : ''}${title.value || UNTITLED} – Cyclide`));

function commit(): void {
  const typed = typing.value?.trim();
  typing.value = undefined;
  if (typed !== undefined && typed !== title.value) workspace.open.configure({ title: typed || undefined });
}
</script>

<template>
  <div class="title">
    <input
      class="field"
      aria-label="Graph title"
      :size="((typing ?? title) || UNTITLED).length"
      :placeholder="UNTITLED"
      :value="typing ?? title"
      :data-typing="typing"
      @input="typing = ($event.target as HTMLInputElement).value"
      @blur="commit"
      @keydown.enter="($event.target as HTMLElement).blur()"
      @keydown.esc="typing = undefined"
    />
    <SavedState />
    <EvictionWarning />
  </div>
</template>

<style scoped>
.title {
  display: flex;
  flex: 1;
  gap: var(--space-1);
  align-items: center;
  justify-content: center;
  min-width: 140px;
  padding: 0 var(--space-3);
}

input.field {
  width: auto;
  min-width: 0;
  height: var(--control);
  padding: 0 var(--space-2);
  background: none;
  font-size: var(--text-md);
  font-weight: 600;
  text-overflow: ellipsis;
}
</style>

<script setup lang="ts">
import { onUnmounted, ref, shallowRef } from 'vue';
import { downloadBlob, fileNameFor } from '../../shell/download';
import { useWorkspace } from '../../stores/workspace';
import type { Watch } from './shot';

// The foot of a panel: it makes and saves a file, shows how far it has come, and cancels.
const { make, extension } = defineProps<{
  label: string;
  extension: string;
  make: (watch: Watch) => Promise<Blob>;
  disabled?: boolean;
}>();
const workspace = useWorkspace();
const running = shallowRef<AbortController>();
const share = ref(0);
const outcome = shallowRef<{ problem?: string; news?: string }>({});

async function start(): Promise<void> {
  const { signal } = (running.value = new AbortController());
  [share.value, outcome.value] = [0, {}];
  try {
    const blob = await make({ signal, progress: (done) => (share.value = done) });
    signal.throwIfAborted();
    const name = fileNameFor(workspace.open.settings.title, extension);
    downloadBlob(blob, name);
    outcome.value = { news: `Exported ${name}.` };
  } catch (error) {
    outcome.value = signal.aborted ? { news: 'Cancelled. No file was made.' } : { problem: (error as Error).message };
  } finally {
    running.value = undefined;
  }
}

onUnmounted(() => running.value?.abort());
</script>

<template>
  <p v-if="outcome.problem" class="problem" role="alert">{{ outcome.problem }}</p>
  <div class="export-actions">
    <progress v-if="running" :value="share" aria-label="Drawing" />
    <span class="muted ellipsis" role="status">{{ outcome.news }}</span>
    <!-- One button, so that it keeps the focus. -->
    <button
      class="button"
      :class="running ? 'outlined' : 'primary'"
      :disabled="disabled && !running"
      @click="running ? running.abort() : start()"
    >
      {{ running ? 'Cancel' : label }}
    </button>
  </div>
</template>

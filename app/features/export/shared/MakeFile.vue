<script setup lang="ts">
import { onUnmounted, ref, shallowRef } from 'vue';
import { useWorkspace } from '../../../state/workspace';
import { downloadBlob, fileNameFor } from '../../../ui/download';
import type { Progress } from '../../../state/storage/worker-calls';

// The foot of a panel: it makes and saves a file, shows how far it has come, and cancels.
const { make, extension } = defineProps<{
  label: string;
  extension: string;
  /** It may pass remarks on the file to `remark`. */
  make: (progress: Required<Progress>, remark: (line: string) => void) => Promise<Blob>;
  disabled?: boolean;
}>();
const workspace = useWorkspace();
const emit = defineEmits<{ busy: [busy: boolean] }>();
const running = shallowRef<AbortController>();
const share = ref(0);
const outcome = shallowRef<{ problem?: string; news?: readonly string[] }>({});

async function start(): Promise<void> {
  const { signal } = (running.value = new AbortController());
  [share.value, outcome.value] = [0, {}];
  const remarks: string[] = [];
  emit('busy', true);
  try {
    const blob = await make({ signal, report: (done) => (share.value = done) }, (line) => remarks.push(line));
    signal.throwIfAborted();
    const name = fileNameFor(workspace.open.settings.title, extension);
    downloadBlob(blob, name);
    outcome.value = { news: [`Exported ${name}.`, ...remarks] };
  } catch (error) {
    outcome.value = signal.aborted ? { news: ['Cancelled. No file was made.'] } : { problem: (error as Error).message };
  } finally {
    running.value = undefined;
    emit('busy', false);
  }
}

onUnmounted(() => running.value?.abort());
</script>

<template>
  <div class="messages">
    <p v-if="outcome.problem" class="problem" role="alert">{{ outcome.problem }}</p>
    <div role="status">
      <p v-for="(line, i) in outcome.news" :key="i" :class="{ muted: i }">{{ line }}</p>
    </div>
  </div>
  <div class="export-actions">
    <progress v-if="running" :value="share" aria-label="Export progress" />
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

<style scoped>
.messages {
  overflow-wrap: anywhere;
  white-space: pre-line;
}
</style>

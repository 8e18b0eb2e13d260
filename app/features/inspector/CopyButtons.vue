<script setup lang="ts" generic="Format extends string">
import { Check, Copy } from '@lucide/vue';
import { onScopeDispose, ref } from 'vue';
import { CyclideError } from '../../../engine/error';
import { offerCommands } from '../../state/commands';
import { useCopying } from '../../state/copying';
import { useNotices } from '../../state/notices';

const CONFIRMED_MS = 1600;

/** `subject` completes "Copy the … as LaTeX". */
const { subject, write, formats } = defineProps<{
  subject: string;
  write: (format: Format) => string;
  formats: readonly Format[];
}>();
const copying = useCopying();
const copied = ref<string>();
let timer: ReturnType<typeof setTimeout> | undefined;

const titleFor = (format: Format): string => `Copy the ${subject} as ${format === 'Text' ? 'plain text' : format}`;

async function copy(format: Format): Promise<void> {
  try {
    if (!(await copying.copy(write(format)))) return;
  } catch (error) {
    if (!(error instanceof CyclideError)) throw error;
    return void useNotices().show({ tone: 'error', title: 'Could not copy', lines: [error.message], passing: true });
  }
  copied.value = format;
  clearTimeout(timer);
  timer = setTimeout(() => (copied.value = undefined), CONFIRMED_MS);
}

onScopeDispose(() => clearTimeout(timer));
offerCommands(() =>
  formats.map((format) => ({ section: 'Inspector', title: titleFor(format), run: () => copy(format) })),
);
</script>

<template>
  <div class="copy muted">
    <span class="verb" :class="{ copied }" role="status">
      <component :is="copied ? Check : Copy" />{{ copied ? 'Copied' : 'Copy' }}
    </span>
    <button
      v-for="format in formats"
      :key="format"
      class="button outlined"
      :class="{ copied: copied === format }"
      :aria-label="titleFor(format)"
      :title="titleFor(format)"
      @click="copy(format)"
    >
      {{ format }}
    </button>
  </div>
</template>

<style scoped>
.copy,
.verb {
  display: flex;
  gap: var(--space-1);
  align-items: center;
  font-size: var(--text-xs);
}

.verb {
  flex: 0 0 58px;
  white-space: nowrap;
}

.lucide {
  width: 13px;
  height: 13px;
}

.button {
  height: 24px;
  padding: 0 var(--space-2);
  color: var(--text);
}

.copied,
.button.copied {
  color: var(--accent);
}

.button.copied {
  background-color: var(--accent-soft);
}
</style>

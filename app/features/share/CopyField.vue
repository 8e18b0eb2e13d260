<script setup lang="ts">
import { Check, Copy } from '@lucide/vue';
import { ref, useTemplateRef } from 'vue';

const { text } = defineProps<{ label: string; action: string; text: string }>();
const field = useTemplateRef('field');
const copied = ref<string>();
const isRefused = ref(false);

async function copy(): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    isRefused.value = false;
  } catch {
    // A dialog keeps the focus, so the older way must copy from a field inside it.
    field.value!.focus();
    field.value!.select();
    isRefused.value = !document.execCommand('copy');
  }
  copied.value = isRefused.value ? undefined : text;
}
</script>

<template>
  <div class="row">
    <input ref="field" class="field" readonly :aria-label="label" :value="text" @focus="field!.select()" />
    <button class="button outlined" @click="copy">
      <component :is="copied === text ? Check : Copy" />{{ action }}
    </button>
  </div>
  <p :class="isRefused ? 'muted' : 'visually-hidden'" role="status">
    {{ isRefused ? 'The browser keeps its clipboard from this page. Press Ctrl+C.' : copied === text ? 'Copied' : '' }}
  </p>
</template>

<style scoped>
.row {
  display: flex;
  gap: var(--space-2);
}

.field {
  height: var(--control);
  padding: 0 var(--space-2);
  text-overflow: ellipsis;
}

.button {
  min-width: 112px;
}
</style>

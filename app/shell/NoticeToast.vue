<script setup lang="ts">
import { CircleAlert, Info, X } from '@lucide/vue';
import { computed } from 'vue';
import { useNotices } from '../state/notices';

/** A damaged file can have a remark for each of thousands of nodes. */
const MOST_LINES = 50;

const notices = useNotices();
const lines = computed(() => {
  const all = notices.current?.lines ?? [];
  return all.length > MOST_LINES ? [...all.slice(0, MOST_LINES), `And ${all.length - MOST_LINES} more.`] : all;
});
</script>

<template>
  <div v-if="notices.current" class="notice popover" :class="notices.current.tone" role="alert" data-testid="notice">
    <component :is="notices.current.tone === 'error' ? CircleAlert : Info" class="sign" />
    <div class="text">
      <strong>{{ notices.current.title }}</strong>
      <p v-for="(line, i) in lines" :key="i">{{ line }}</p>
    </div>
    <button v-if="notices.current.action" class="button outlined" @click="notices.current.action.run()">
      {{ notices.current.action.label }}
    </button>
    <button class="icon-button small" aria-label="Dismiss" @click="notices.dismiss()"><X /></button>
  </div>
</template>

<style scoped>
.notice {
  position: fixed;
  inset: auto 0 var(--space-5);
  display: flex;
  gap: var(--space-3);
  width: fit-content;
  max-width: min(560px, 100vw - var(--space-6));
  margin: auto;
  padding: var(--space-3) var(--space-3) var(--space-3) var(--space-4);
}

.text {
  max-height: 40vh;
  overflow: auto;
  overflow-wrap: anywhere;
}

strong {
  font-size: var(--text-md);
  font-weight: 600;
}

.button {
  align-self: center;
}

.sign {
  margin-top: 2px;
  color: var(--accent);
}

.error {
  border-color: var(--danger);
}

.error .sign {
  color: var(--danger);
}
</style>

<script setup lang="ts" generic="T extends string">
defineProps<{ label: string; choices: readonly T[] }>();
const chosen = defineModel<T>({ required: true });
</script>

<template>
  <div class="segments" role="group" :aria-label="label">
    <button v-for="choice in choices" :key="choice" :aria-pressed="choice === chosen" @click="chosen = choice">
      {{ choice }}
    </button>
  </div>
</template>

<style scoped>
.segments {
  display: flex;
  padding: 2px;
  border-radius: var(--radius-sm);
  background: var(--hover);
}

button {
  flex: 1;
  padding: 2px var(--space-2);
  border: 0;
  border-radius: var(--radius-sm);
  background: none;
  color: var(--text-muted);
  font-weight: 500;
  white-space: nowrap;
  cursor: pointer;
}

[aria-pressed='true'] {
  background: var(--surface-2);
  box-shadow: 0 0 0 1px var(--border-strong);
  color: var(--text);
}
</style>

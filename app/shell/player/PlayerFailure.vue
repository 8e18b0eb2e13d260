<script setup lang="ts">
import { CircleAlert } from '@lucide/vue';

defineProps<{ reason: string }>();
</script>

<template>
  <main>
    <CircleAlert />
    <h1>Could not open the graph</h1>
    <p role="alert">{{ reason }}</p>
  </main>
</template>

<style scoped>
main {
  display: grid;
  gap: var(--space-2);
  place-content: center;
  justify-items: center;
  height: 100%;
  padding: var(--space-5);
  text-align: center;
}

.lucide {
  width: 32px;
  height: 32px;
  color: var(--danger);
}

h1 {
  font-size: var(--text-lg);
  font-weight: 600;
}

p {
  max-width: 50ch;
  font-size: var(--text-md);
  overflow-wrap: anywhere;
}
</style>

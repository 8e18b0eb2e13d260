<script setup lang="ts">
import type { GraphDocument } from '../../engine/document/types';
import { findModel } from '../../engine/models/registry';

defineProps<{ name: string; document: GraphDocument }>();
</script>

<template>
  <button :data-example="name">
    <strong>{{ document.title ?? name }}</strong>
    <span class="description muted">{{ document.description }}</span>
    <span class="facts muted">{{ findModel(document.model)?.title }} · {{ document.nodes.length }} nodes</span>
  </button>
</template>

<style scoped>
button {
  display: flex;
  flex-direction: column;
  gap: var(--space-1);
  width: 100%;
  height: 100%;
  padding: var(--space-3) var(--space-4);
  border: 1px solid var(--border);
  border-radius: var(--radius);
  outline-offset: -2px;
  background: var(--surface-1);
  text-align: left;
  cursor: pointer;
}

button:hover {
  border-color: var(--accent);
  background: var(--accent-soft);
}

strong {
  font-size: var(--text-md);
  font-weight: 600;
}

.description {
  flex: 1;
}

.facts {
  margin-top: var(--space-1);
  font-size: var(--text-xs);
  font-weight: 500;
}
</style>

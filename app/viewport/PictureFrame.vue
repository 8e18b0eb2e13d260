<script setup lang="ts">
import { Info } from '@lucide/vue';

const MAX_NOTICES = 4;

// What surrounds a picture's canvas: its tools, a hint while it is empty, and notices.
defineProps<{ notices: readonly string[]; hint?: string }>();
</script>

<template>
  <div class="picture">
    <slot />
    <div v-if="$slots.tools" class="tools floating"><slot name="tools" /></div>
    <p v-if="hint" class="hint">{{ hint }}</p>
    <div class="notices" role="status">
      <p v-for="(notice, index) in notices.slice(0, MAX_NOTICES)" :key="index" class="floating"><Info />{{ notice }}</p>
      <p v-if="notices.length > MAX_NOTICES" class="floating">and {{ notices.length - MAX_NOTICES }} more</p>
    </div>
  </div>
</template>

<style scoped>
.picture {
  position: relative;
  width: 100%;
  height: 100%;
  overflow: hidden;
  background: var(--surface-1);
}

:slotted(canvas) {
  position: absolute;
  width: 100%;
  height: 100%;
  outline-offset: -2px;
  cursor: grab;
  touch-action: none;
}

:slotted(canvas:active) {
  cursor: grabbing;
}

.tools {
  position: absolute;
  top: var(--space-3);
  right: var(--space-3);
  display: flex;
}

.tools :slotted([aria-pressed='true']) {
  color: var(--accent);
}

.hint {
  position: absolute;
  inset: auto var(--space-4) var(--space-4);
  color: var(--text-muted);
  text-align: center;
  pointer-events: none;
}

.notices {
  position: absolute;
  inset: auto var(--space-3) var(--space-3);
  display: grid;
  gap: var(--space-1);
  justify-items: start;
  pointer-events: none;
}

.notices p {
  display: flex;
  gap: var(--space-2);
  align-items: center;
  padding: var(--space-1) var(--space-2);
  overflow-wrap: anywhere;
}

.notices svg {
  color: var(--text-muted);
}
</style>

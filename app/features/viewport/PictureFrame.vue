<script setup lang="ts">
import { Info } from '@lucide/vue';

const MAX_NOTICES = 4;

// What surrounds one viewport: its tools, a hint while it is empty, and notices.
defineProps<{ notices: readonly string[]; hint?: string; large: boolean }>();
</script>

<template>
  <div class="picture" :class="{ large }" role="group">
    <slot />
    <div class="tools floating"><slot name="tools" /></div>
    <p v-if="hint" class="hint">{{ hint }}</p>
    <div class="foot">
      <div class="notices" role="status">
        <p v-for="(notice, index) in notices.slice(0, MAX_NOTICES)" :key="index" class="floating">
          <Info />{{ notice }}
        </p>
        <p v-if="notices.length > MAX_NOTICES" class="floating">and {{ notices.length - MAX_NOTICES }} more</p>
      </div>
      <slot name="foot" />
    </div>
  </div>
</template>

<style scoped>
.picture {
  position: relative;
  overflow: clip;
  container-type: inline-size;
  isolation: isolate;
  user-select: none;
}

:slotted(.surface) {
  position: absolute;
  width: 100%;
  height: 100%;
  outline-offset: -2px;
  cursor: grab;
  touch-action: none;
}

/* A flat picture covers what the shared canvas last had there. */
:slotted(canvas) {
  background: var(--surface-1);
}

:slotted(.surface:active) {
  cursor: grabbing;
}

.tools {
  position: absolute;
  top: var(--space-3);
  right: var(--space-3);
  z-index: 2;
  display: flex;
}

@container (max-width: 400px) {
  .tools,
  .foot {
    --control: 24px;
    --space-3: 6px;
  }
}

.large .tools {
  --control: 40px;
}

.large .notices {
  font-size: var(--text-md);
}

.tools :deep(.icon-button:is([aria-pressed='true'], .marked)) {
  background-color: var(--accent-soft);
  color: var(--accent);
}

.hint {
  position: absolute;
  inset: auto var(--space-4) var(--space-4);
  color: var(--text-muted);
  text-align: center;
  pointer-events: none;
}

.foot {
  position: absolute;
  inset: auto var(--space-3) var(--space-3);
  z-index: 2;
  pointer-events: none;
}

.foot,
.notices {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
  justify-items: start;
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

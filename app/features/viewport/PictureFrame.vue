<script setup lang="ts">
import { Info, Scan } from '@lucide/vue';
import { AT_WORK } from '../../state/scene-item';

const MAX_NOTICES = 4;

// What surrounds one viewport: its tools, a hint while it is empty, what its view misses, and notices.
defineProps<{ notices: readonly string[]; hint?: string; misfit?: string; large: boolean }>();
defineEmits<{ fit: [] }>();
</script>

<template>
  <div class="picture" :class="{ large }" role="group">
    <slot />
    <div class="tools floating"><slot name="tools" /></div>
    <p v-if="hint" class="hint">{{ hint }}</p>
    <div class="notices misfit" role="status">
      <p v-if="misfit" class="floating" data-testid="misfit">
        <Info />{{ misfit }}
        <button class="button outlined" aria-label="Fit the scene" @click="$emit('fit')"><Scan />Fit</button>
      </p>
    </div>
    <div class="foot">
      <div class="notices" role="status">
        <p
          v-for="(notice, index) in notices.slice(0, MAX_NOTICES)"
          :key="index"
          class="floating"
          :class="{ passing: notice.endsWith(AT_WORK) }"
        >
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

/* Work that soon ends would only make it flicker. */
.passing {
  animation: unseen 0.3s step-end;
}

@keyframes unseen {
  from {
    opacity: 0;
  }
}

/* Under the tools and clear of the compass, since the page's own notices can cover the foot. */
.misfit {
  position: absolute;
  inset: 56px var(--space-3) auto 84px;
  z-index: 2;
  justify-items: end;
  pointer-events: none;
}

.large .misfit {
  top: 64px;
}

.misfit button {
  flex: none;
  pointer-events: auto;
}

.notices svg {
  color: var(--text-muted);
}
</style>

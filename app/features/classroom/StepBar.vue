<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import type { Step } from '../../../engine/document/lesson';
import IconButton from '../../ui/IconButton.vue';
import MarkdownText from '../../ui/text/MarkdownText.vue';

defineProps<{ step: Step; index: number; count: number }>();
const emit = defineEmits<{ go: [index: number] }>();
</script>

<template>
  <section class="bar" aria-label="Step" :style="{ '--done': (index + 1) / count }">
    <div class="words" aria-live="polite" tabindex="0" data-testid="caption">
      <h2 v-if="step.title">{{ step.title }}</h2>
      <MarkdownText v-if="step.caption" :source="step.caption" glossed />
    </div>
    <nav v-if="count > 1" aria-label="Steps">
      <IconButton
        :icon="ChevronLeft"
        label="Previous step"
        keys="←"
        :aria-disabled="index === 0"
        @click="emit('go', index - 1)"
      />
      <span class="muted" data-testid="step-count">{{ index + 1 }} / {{ count }}</span>
      <IconButton
        :icon="ChevronRight"
        label="Next step"
        keys="→"
        :aria-disabled="index === count - 1"
        @click="emit('go', index + 1)"
      />
    </nav>
  </section>
</template>

<style scoped>
/* Most captions fit its least height, so the picture keeps its size from step to step. A longer one makes it grow. */
.bar {
  display: flex;
  grid-area: bar;
  gap: 0 1.5em;
  min-height: min(9.5em, 32dvh);
  max-height: 70dvh;
  padding: 0.8em 1em 0.5em 1.6em;
  background: linear-gradient(to right, var(--accent) calc(100% * var(--done)), var(--border) 0) top / 100% 3px
    no-repeat;
}

.words {
  flex: auto;
  min-width: 0;
  min-height: 0;
  overflow: auto;
  outline-offset: -2px;
  font-size: var(--text-md);
  overflow-wrap: anywhere;
}

.words > * {
  max-width: 62em;
}

.words :deep(.markdown .display) {
  margin: 0.3em 0;
}

h2 {
  font-size: var(--text-lg);
  font-weight: 650;
}

nav {
  --control: max(44px, 2.4em);
  display: flex;
  gap: var(--space-2);
  align-items: center;
  align-self: center;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

nav .icon-button {
  background-color: var(--field);
  color: var(--text);
}

nav :deep(.lucide) {
  width: 1.4em;
  height: 1.4em;
}

[aria-disabled='true'] {
  opacity: 0.4;
  cursor: default;
}

@media (orientation: portrait) {
  .bar {
    flex-direction: column;
    min-height: 32dvh;
    padding-inline: 1em;
  }
}
</style>

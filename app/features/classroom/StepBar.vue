<script setup lang="ts">
import { ChevronLeft, ChevronRight, RotateCcw } from '@lucide/vue';
import { useTemplateRef, watch } from 'vue';
import type { Step } from '../../../engine/document/lesson';
import IconButton from '../../ui/IconButton.vue';
import MarkdownText from '../../ui/text/MarkdownText.vue';

const { index } = defineProps<{ step: Step; index: number; count: number }>();
const emit = defineEmits<{ go: [index: number]; reset: [] }>();
const words = useTemplateRef('words');
watch(
  () => index,
  () => words.value?.scrollTo(0, 0),
);
</script>

<template>
  <section class="bar" aria-label="Step" :style="{ '--done': (index + 1) / count }">
    <div ref="words" class="words scrolls" aria-live="polite" tabindex="0" data-testid="caption">
      <h2 v-if="step.title">{{ step.title }}</h2>
      <MarkdownText v-if="step.caption" :source="step.caption" glossed />
    </div>
    <nav aria-label="Steps">
      <button class="button" title="Put this step back as it was (R)" @click="emit('reset')"><RotateCcw />Reset</button>
      <template v-if="count > 1">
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
      </template>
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

nav .button {
  padding: 0 var(--space-2);
  color: var(--text-muted);
}

nav .icon-button :deep(.lucide) {
  width: 1.4em;
  height: 1.4em;
}

[aria-disabled='true'] {
  opacity: 0.4;
  cursor: default;
}

@media (orientation: portrait), (height < 500px) {
  .bar {
    min-height: 0;
    padding: var(--space-2) var(--space-3) var(--space-1);
  }
}

@media (orientation: portrait) {
  .bar {
    flex-direction: column;
    gap: var(--space-1);
  }

  nav {
    align-self: stretch;
  }

  nav .button {
    margin-right: auto;
  }
}

@media (width < 600px), (height < 500px) {
  .words {
    font-size: var(--text-sm);
    line-height: 1.4;
  }

  h2 {
    font-size: var(--text-md);
  }
}

@media (orientation: landscape) and (height < 500px) {
  .bar {
    gap: var(--space-2);
  }

  nav {
    display: grid;
    grid-template-columns: repeat(3, auto);
    gap: var(--space-1);
  }

  nav .button {
    grid-column: span 3;
  }
}
</style>

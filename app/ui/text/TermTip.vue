<script setup lang="ts">
import { computed, watchEffect } from 'vue';
import { GLOSSARY_ENTRIES } from '../glossary/glossary-entries';
import MarkdownText from './MarkdownText.vue';

const [WIDTH, MARGIN] = [300, 8];

const { term } = defineProps<{ term: HTMLElement }>();
const entry = computed(() => term.dataset.term!);

const place = computed(() => {
  const { left, top, bottom } = term.getBoundingClientRect();
  const width = Math.min(WIDTH, innerWidth - 2 * MARGIN);
  const y = top > innerHeight / 2 ? { bottom: `${innerHeight - top + 2}px` } : { top: `${bottom + 2}px` };
  return { left: `${Math.max(MARGIN, Math.min(left, innerWidth - width - MARGIN))}px`, width: `${width}px`, ...y };
});

watchEffect((onCleanup) => {
  const described = term;
  described.setAttribute('aria-describedby', 'term-tip');
  onCleanup(() => described.removeAttribute('aria-describedby'));
});
</script>

<template>
  <Teleport to="body">
    <div id="term-tip" class="term-tip popover" role="tooltip" :style="place">
      <p class="heading">{{ entry.split(', ').length > 2 ? term.textContent : entry }}</p>
      <MarkdownText :source="GLOSSARY_ENTRIES.get(entry) ?? ''" />
    </div>
  </Teleport>
</template>

<style scoped>
/* It lets clicks through, since it opens over controls that the pointer may be on its way to. */
.term-tip {
  position: fixed;
  z-index: 30;
  padding: var(--space-2) var(--space-3);
  font-size: var(--text-md);
  pointer-events: none;
  animation: appear 0s 0.2s backwards;
}

.heading {
  font-weight: 600;
}

.heading::first-letter {
  text-transform: uppercase;
}

@keyframes appear {
  from {
    opacity: 0;
  }
}
</style>

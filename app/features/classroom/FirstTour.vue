<script setup lang="ts">
import { computed, ref, watch, watchEffect } from 'vue';
import { offerCommands } from '../../state/commands';
import { preference } from '../../state/preferences';
import { GlossedText } from '../../ui/glossary/glossed-text';

type Pane = 'graph' | 'picture' | 'inspector';

/** Each stop outlines what its selector finds. The page stays in use throughout. */
const STOPS: readonly { at?: string; pane?: Pane; title: string; text: string }[] = [
  { title: 'New here?', text: 'Five short stops show you around.' },
  {
    at: '.graph-pane',
    pane: 'graph',
    title: 'The graph',
    text: 'Each node is one operation of the algebra. Drag a slider, and all that depends on it follows.',
  },
  {
    at: '.scene',
    pane: 'picture',
    title: 'The picture',
    text: 'Drag to look around. Click an entity to select it, then drag its handles.',
  },
  {
    at: '.inspector',
    pane: 'inspector',
    title: 'The inspector',
    text: 'The selected entity’s coefficients, equation and measures. Those that change light up.',
  },
  {
    at: '.graph-pane .primary',
    pane: 'graph',
    title: 'Build',
    text: 'Add a node by its name, or type an equation. Drop a wire on an empty place to see what fits.',
  },
  {
    at: '[aria-label=Examples]',
    title: 'Learn',
    text: 'Open one of the lessons among the examples. Help, at the top right, has a tutorial and a primer.',
  },
];

const emit = defineEmits<{ visit: [pane: Pane] }>();
const taken = preference('tour', ['done']);
const index = ref(0);
const stop = computed(() => (taken.value ? undefined : STOPS[index.value]));
const isLast = computed(() => index.value === STOPS.length - 1);

watch(stop, (now) => now?.pane && emit('visit', now.pane));
watchEffect((onCleanup) => {
  const element = stop.value?.at ? document.querySelector(stop.value.at) : undefined;
  element?.setAttribute('data-toured', '');
  onCleanup(() => element?.removeAttribute('data-toured'));
});

offerCommands(() => [
  { section: 'Window', title: 'Take the tour', run: () => ([taken.value, index.value] = [undefined, 1]) },
]);
</script>

<template>
  <section v-if="stop" class="tour" aria-label="Tour">
    <div aria-live="polite">
      <h2>{{ stop.title }}</h2>
      <p><GlossedText :text="stop.text" /></p>
    </div>
    <div class="actions">
      <button class="button primary" @click="isLast ? (taken = 'done') : index++">
        {{ !index ? 'Take the tour' : isLast ? 'Done' : 'Next' }}
      </button>
      <button v-if="!isLast" class="button" @click="taken = 'done'">Skip</button>
      <span v-if="index" class="muted">{{ index }} / {{ STOPS.length - 1 }}</span>
    </div>
  </section>
</template>

<style scoped>
.tour {
  padding: var(--space-3) var(--space-4);
  border-top: 2px solid var(--accent);
  background: var(--accent-soft);
}

h2 {
  font-size: var(--text-md);
  font-weight: 600;
}

.actions {
  display: flex;
  gap: var(--space-1);
  align-items: center;
  margin-top: var(--space-2);
}

.muted {
  margin-left: auto;
}
</style>

<style>
[data-toured] {
  position: relative;
}

[data-toured]::after {
  content: '';
  position: absolute;
  inset: 0;
  z-index: 5;
  border: 3px solid var(--activity-recomputed);
  border-radius: var(--radius-sm);
  pointer-events: none;
}
</style>

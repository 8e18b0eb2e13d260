<script setup lang="ts">
import { ChevronLeft, ChevronRight, Layers } from '@lucide/vue';
import { computed } from 'vue';
import { shapeOf } from '../../../engine/geometry/classify/shape';
import { shapeHeading } from '../../../engine/geometry/figures/shape-words';
import IconButton from '../../ui/IconButton.vue';
import type { ShownComponents } from './use-viewport-items';

const { shown } = defineProps<{ name: string; shown?: ShownComponents }>();
const emit = defineEmits<{ toggle: []; choose: [only: number | undefined] }>();

const caption = computed(() =>
  shown?.only
    ? `${shown.only} of ${shown.all.length}: ${shapeHeading(shapeOf(shown.all[shown.only - 1]))}`
    : `all ${shown?.all.length}`,
);

/** Round through all together, and then each alone. */
function step(by: number): void {
  const stops = shown!.all.length + 1;
  emit('choose', ((shown!.only ?? 0) + by + stops) % stops || undefined);
}
</script>

<template>
  <div class="components floating" role="group" :aria-label="`Components of ${name}`">
    <button
      type="button"
      class="button"
      aria-label="Components"
      :aria-pressed="shown !== undefined"
      :title="`The surfaces that meet in ${name}: one for each blade of its product with a point`"
      @click="emit('toggle')"
    >
      <Layers /><span :class="{ spare: shown }">Components</span>
    </button>
    <template v-if="shown">
      <IconButton :icon="ChevronLeft" label="Previous component" small @click="step(-1)" />
      <IconButton :icon="ChevronRight" label="Next component" small @click="step(1)" />
      <output class="ellipsis" :title="caption">{{ caption }}</output>
    </template>
  </div>
</template>

<style scoped>
.components {
  display: flex;
  align-items: center;
  max-width: 100%;
  pointer-events: auto;
}

.button {
  padding: 0 var(--space-2);
}

[aria-pressed='true'] {
  color: var(--accent);
}

output {
  padding: 0 var(--space-2) 0 var(--space-1);
}

@container (max-width: 400px) {
  .spare {
    display: none;
  }
}
</style>

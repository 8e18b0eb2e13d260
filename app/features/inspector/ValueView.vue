<script setup lang="ts">
import { ChevronLeft, ChevronRight } from '@lucide/vue';
import { computed } from 'vue';
import type { InspectedPart } from '../../../engine/document/lesson';
import { Entity, Versor } from '../../../engine/models/shared/entity';
import { List, type Value } from '../../../nodes/define/values';
import type { MeasuredSource } from '../../../nodes/edits/measuring-nodes';
import { headlineOf } from '../../../nodes/format/summary';
import { useProvedValue } from '../../state/proofs';
import ReportView from './ReportView.vue';

const { value } = defineProps<{ value: Value; name: string; source?: MeasuredSource; only?: InspectedPart }>();
const proved = useProvedValue(() => (value instanceof List ? value : undefined));
const wanted = defineModel<number>('item', { default: 0 });
const count = computed(() => (value instanceof List ? value.items.length : 0));
/** The list may shrink under a slider, and grow again. */
const index = computed(() => Math.min(wanted.value, count.value - 1));
</script>

<template>
  <template v-if="value instanceof List">
    <div class="part">
      <p class="headline" data-testid="list-summary">{{ headlineOf(proved!) }}</p>
      <div v-if="count > 1" class="spread">
        <button
          class="icon-button small"
          aria-label="Previous item"
          :disabled="index === 0"
          @click="wanted = index - 1"
        >
          <ChevronLeft />
        </button>
        <input
          type="range"
          aria-label="Item"
          min="1"
          :max="count"
          :value="index + 1"
          @input="wanted = ($event.target as HTMLInputElement).valueAsNumber - 1"
        />
        <button
          class="icon-button small"
          aria-label="Next item"
          :disabled="index === count - 1"
          @click="wanted = index + 1"
        >
          <ChevronRight />
        </button>
        <span class="place muted">{{ index + 1 }} of {{ count }}</span>
      </div>
      <slot />
    </div>
    <ValueView
      v-if="count"
      :value="value.items[index]"
      :name="name"
      :source="source && { ...source, path: [...source.path, index] }"
      :only="only"
    />
  </template>
  <ReportView
    v-else-if="value instanceof Entity || value instanceof Versor"
    :value="value"
    :name="name"
    :source="source"
    :only="only"
    ><slot
  /></ReportView>
  <div v-else class="part">
    <p class="headline plain" data-testid="plain-value">{{ headlineOf(value) }}</p>
    <slot />
  </div>
</template>

<style scoped>
input {
  flex: 1;
  min-width: 0;
}

.place,
.plain {
  font-variant-numeric: tabular-nums;
}

.place {
  min-width: 52px;
  text-align: right;
  white-space: nowrap;
}
</style>

<script setup lang="ts">
import { computed } from 'vue';
import { AXES, resized, type Vector } from '../../../engine/numeric/vector';
import NumberField from './NumberField.vue';
import type { Range } from './ranges';

const { value, dimension } = defineProps<{
  label: string;
  value: Vector;
  dimension: number;
  range?: Range;
  marked?: number;
}>();
const emit = defineEmits<{ set: [value: Vector, gesture?: unknown] }>();

const components = computed(() => resized(value, dimension));
</script>

<template>
  <div class="components">
    <NumberField
      v-for="(component, i) in components"
      :key="i"
      :label="`${label} ${AXES[i]}`"
      :title="AXES[i]"
      :data-component="i"
      :class="{ marked: i === marked }"
      :value="component"
      :range="range"
      :digits="3"
      @set="(next, gesture) => emit('set', components.with(i, next), gesture)"
    />
  </div>
</template>

<style scoped>
.components {
  display: grid;
  grid-auto-columns: 1fr;
  grid-auto-flow: column;
  gap: 2px;
}

.marked {
  outline: 2px solid var(--accent);
  border-radius: var(--radius-sm);
}
</style>

<script setup lang="ts">
import { computed } from 'vue';
import type { Range } from './ranges';

const { value, range } = defineProps<{ label: string; value: number; range: Range }>();
const emit = defineEmits<{ set: [value: number, gesture: unknown] }>();

const share = computed(() => (range.max > range.min ? (value - range.min) / (range.max - range.min) : 0));
/** Renewed by each press, of the pointer or of a key. */
let gesture = {};

function begin(event: Event): void {
  if (!(event instanceof KeyboardEvent && event.repeat)) gesture = {};
}

function slide({ target }: Event): void {
  emit('set', (target as HTMLInputElement).valueAsNumber, gesture);
}
</script>

<template>
  <input
    type="range"
    :aria-label="label"
    :min="range.min"
    :max="range.max"
    :step="range.step > 0 ? range.step : 'any'"
    :value="value"
    :style="{ '--share': Math.max(0, Math.min(1, share)) }"
    @pointerdown="begin"
    @keydown="begin"
    @input="slide"
  />
</template>

<style scoped>
input {
  --thumb: 16px;
  --filled: calc(var(--thumb) / 2 + (100% - var(--thumb)) * var(--share));
  display: block;
  width: 100%;
  height: 24px;
  margin: 0;
  border-radius: var(--radius-sm);
  background: linear-gradient(to right, var(--accent) var(--filled), var(--border-strong) 0) center / 100% 4px no-repeat;
  cursor: pointer;
  appearance: none;
}

input::-webkit-slider-thumb {
  width: var(--thumb);
  height: var(--thumb);
  border: 0;
  border-radius: 50%;
  background: var(--accent);
  box-shadow: 0 0 0 2px var(--surface-2);
  appearance: none;
}

input::-moz-range-thumb {
  width: var(--thumb);
  height: var(--thumb);
  border: 0;
  border-radius: 50%;
  background: var(--accent);
  box-shadow: 0 0 0 2px var(--surface-2);
}
</style>

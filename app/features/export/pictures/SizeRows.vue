<script setup lang="ts">
import { computed } from 'vue';
import { LEAST_SIDE, type PictureSize } from './picture-size';

const USUAL_SIZES = [
  { title: 'Small', width: 640, height: 480 },
  { title: 'Square', width: 1080, height: 1080 },
  { title: 'HD', width: 1280, height: 720 },
  { title: 'Full HD', width: 1920, height: 1080 },
  { title: 'Print', width: 3000, height: 2000 },
  { title: '4K', width: 3840, height: 2160 },
];

const { most } = defineProps<{ most: number }>();
const size = defineModel<PictureSize>({ required: true });
const offered = computed(() => USUAL_SIZES.filter(({ width }) => width <= most));
const usual = computed({
  get: () => offered.value.find(({ width, height }) => width === size.value.width && height === size.value.height),
  set: (chosen) => (size.value = { width: chosen!.width, height: chosen!.height }),
});
const [width, height] = (['width', 'height'] as const).map((side) =>
  computed({ get: () => size.value[side], set: (pixels) => (size.value = { ...size.value, [side]: pixels }) }),
);
</script>

<template>
  <label class="export-row">
    Size
    <select v-model="usual" class="field">
      <option v-if="!usual" :value="undefined" disabled>Your own</option>
      <option v-for="choice in offered" :key="choice.title" :value="choice">{{ choice.title }}</option>
    </select>
  </label>
  <div class="export-row">
    Pixels
    <div class="sides">
      <input v-model.number="width" class="field" type="number" aria-label="Width" :min="LEAST_SIDE" :max="most" />
      ×
      <input v-model.number="height" class="field" type="number" aria-label="Height" :min="LEAST_SIDE" :max="most" />
    </div>
  </div>
</template>

<style scoped>
.sides {
  display: flex;
  gap: var(--space-2);
  align-items: center;
}
</style>

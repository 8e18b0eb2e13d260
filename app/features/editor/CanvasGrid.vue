<script setup lang="ts">
import { computed } from 'vue';
import { useGraphView } from './canvas/graph-view';

const SPACING = 24;

const { transform } = useGraphView().canvas;
const style = computed(() => {
  const { x, y, k } = transform.value;
  // The spacing doubles as the view zooms out, so that the dots never crowd into grey.
  const size = SPACING * k * 2 ** Math.max(0, Math.ceil(Math.log2(0.6 / k)));
  return { backgroundPosition: `${x}px ${y}px`, backgroundSize: `${size}px ${size}px` };
});
</script>

<template>
  <div class="grid" :style="style" />
</template>

<style scoped>
.grid {
  position: absolute;
  inset: 0;
  background-image: radial-gradient(var(--border) 1px, transparent 1.4px);
}
</style>

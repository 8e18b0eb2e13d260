<script setup lang="ts">
import { useGraphView } from './graph-view';
import { wirePath } from './node-layout';

const { canvas, wires } = useGraphView();
const { held } = wires;
</script>

<template>
  <Teleport v-if="held" :to="canvas.wireLayer.parentElement">
    <svg class="wire-layer above" aria-hidden="true">
      <path
        class="wire"
        :class="{ loose: !held.wire || !held.target, refused: held.refusal }"
        :data-type="held.type"
        :d="wirePath(held.from, held.to)"
      /></svg
  ></Teleport>
  <p v-if="held?.refusal" class="problem reason">{{ held.refusal }}</p>
</template>

<style scoped>
.above {
  z-index: 4;
}

.loose,
.refused {
  stroke-dasharray: 6 4;
}

.refused {
  stroke: var(--danger);
}

.reason {
  position: absolute;
  inset: auto var(--space-3) var(--space-3);
  pointer-events: none;
}
</style>

<script setup lang="ts">
import { useGraphView } from './graph-view';
import { wirePath } from './node-layout';

const { canvas, wires } = useGraphView();
const { held } = wires;
</script>

<template>
  <Teleport v-if="held" :to="canvas.wireLayer">
    <path
      class="wire"
      :class="{ loose: !held.wire || !held.target, refused: held.refusal }"
      :data-type="held.type"
      :d="wirePath(held.from, held.to)"
    />
  </Teleport>
  <p v-if="held?.refusal" class="problem reason">{{ held.refusal }}</p>
</template>

<style scoped>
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

<script setup lang="ts">
import { computed } from 'vue';
import { wirePath } from '../../../nodes/edits/node-layout';
import { useGraphView } from './canvas/graph-view';

// What a gesture draws over the graph: the wire in hand, the wire about to be cut into, and the selection box.
const { canvas, wires, nodes, search, band } = useGraphView();
const held = computed(() => {
  const waiting = search.value?.at && (search.value.wire || search.value.target);
  return wires.held.value ?? (waiting ? wires.describe(search.value!, search.value!.at!) : undefined);
});
const cut = computed(() => nodes.over.value && wires.describe(nodes.over.value, { x: 0, y: 0 }));
</script>

<template>
  <Teleport v-if="held || cut || band" :to="canvas.wireLayer.parentElement">
    <svg class="wire-layer above" aria-hidden="true">
      <path
        v-if="held"
        class="wire"
        :class="{ loose: !held.wire || !held.target, refused: held.refusal }"
        :data-type="held.type"
        :d="wirePath(held.from, held.to)"
      />
      <path v-if="cut" class="wire cut" data-testid="wire-to-cut" :d="wirePath(cut.from, cut.to)" />
      <rect v-if="band" class="band" v-bind="band" />
    </svg>
  </Teleport>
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

.cut {
  stroke: var(--accent);
  stroke-width: 6;
  opacity: 0.6;
}

.band {
  fill: var(--accent-soft);
  stroke: var(--accent);
  vector-effect: non-scaling-stroke;
}

.reason {
  position: absolute;
  inset: auto var(--space-3) var(--space-3);
  pointer-events: none;
}
</style>

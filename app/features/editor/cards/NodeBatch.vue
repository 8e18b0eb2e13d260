<script setup lang="ts">
import { computed, type ComputedRef } from 'vue';
import { reuseIfEqual } from '../../../ui/reuse-if-equal';
import { useGraphView } from '../canvas/graph-view';
import type { ReteNode } from '../rete/schemes';
import NodeHost from './NodeHost.vue';

// Draws some of the renderer's nodes, each as a card or else as a plain box.
const { batch } = defineProps<{ batch: ReadonlyMap<HTMLElement, ReteNode> }>();
const view = useGraphView();
const { canvas, workspace } = view;

const nodesWhere = (test: (node: ReteNode) => boolean): ComputedRef<ReteNode[]> =>
  computed((before) => reuseIfEqual(before, [...batch.values()].filter(test)));
const outlined = nodesWhere((node) => !view.hasCard(node));
const selected = nodesWhere(({ id }) => outlined.value.length > 0 && workspace.selected.has(id));
const cards = computed(() => [...batch].filter(([, node]) => !outlined.value.includes(node)));
</script>

<template>
  <NodeHost v-for="[element, node] in cards" :key="node.key" :node="node" :element="element" />
  <Teleport v-if="outlined.length" :to="canvas.outlineLayer">
    <g>
      <rect
        v-for="{ node, box } in outlined.map((node) => ({ node, box: node.outline }))"
        :key="node.id"
        :x="box.x"
        :y="box.y"
        :width="box.width"
        :height="box.height"
        :class="{ selected: selected.includes(node) }"
        rx="8"
        :data-host="node.id"
        :data-activity="view.activityOf(node.id)"
        data-testid="node-outline"
      />
    </g>
  </Teleport>
</template>

<style scoped>
rect {
  fill: var(--activity, var(--border-strong));
  cursor: move;
  pointer-events: all;
}

.selected {
  fill: var(--accent);
}
</style>

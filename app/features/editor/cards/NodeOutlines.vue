<script setup lang="ts">
import { computed } from 'vue';
import { reuseIfEqual } from '../../../ui/reuse-if-equal';
import { useGraphView } from '../canvas/graph-view';

// Draws those of these nodes that have no card, as plain boxes, and the wires that end on them.
const { ids } = defineProps<{ ids: readonly string[] }>();
const view = useGraphView();
const { canvas, layouts, sketches, workspace } = view;

const outlines = computed(() => ids.flatMap((id) => (layouts.has(id) ? [] : (sketches.of(id) ?? []))));
const wires = computed(() => outlines.value.flatMap(({ node, layout }) => view.wiresInto(node, layout.rows)));
const selected = computed<readonly string[]>((before) =>
  reuseIfEqual(
    before,
    ids.filter((id) => workspace.selected.has(id)),
  ),
);
</script>

<template>
  <Teleport :to="canvas.outlineLayer">
    <g>
      <rect
        v-for="{ node: { id }, box } in outlines"
        :key="id"
        :class="{ selected: selected.includes(id) }"
        :x="box.x"
        :y="box.y"
        :width="box.width"
        :height="box.height"
        rx="8"
        :data-host="id"
        :data-activity="view.activityOf(id)"
        data-testid="node-outline"
      />
    </g>
  </Teleport>
  <Teleport :to="canvas.wireLayer">
    <g>
      <path v-for="({ type, path }, i) in wires" :key="i" class="wire" data-testid="wire" :data-type="type" :d="path" />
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

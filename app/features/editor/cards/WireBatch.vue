<script setup lang="ts">
import { computed } from 'vue';
import { wirePath } from '../../../../nodes/edits/node-layout';
import { useGraphView } from '../canvas/graph-view';
import type { ReteConnection } from '../rete/schemes';

interface DrawnWire {
  readonly id: string;
  readonly type: string;
  readonly d: string;
}

// Draws some of the renderer's connections. Their ends come from the nodes' layouts, so the page is never measured.
const { batch } = defineProps<{ batch: ReadonlyMap<HTMLElement, ReteConnection> }>();
const view = useGraphView();

const lifted = computed(() => view.wires.held.value?.pickedFrom);
const paths = computed<DrawnWire[]>((before) => {
  const now = [...batch.values()].flatMap((connection) => {
    const course = view.courseOf(connection);
    if (!course || (lifted.value?.id === connection.target && lifted.value.row.id === connection.targetInput))
      return [];
    return { id: connection.id, type: course.from.type, d: wirePath(course.from, course.to) };
  });
  // Most edits of a node move none of its wires.
  const isSame =
    before?.length === now.length &&
    now.every(({ id, type, d }, i) => id === before[i].id && type === before[i].type && d === before[i].d);
  return isSame ? before : now;
});
</script>

<template>
  <Teleport :to="view.canvas.wireLayer">
    <g>
      <path v-for="{ id, type, d } in paths" :key="id" class="wire" data-testid="wire" :data-type="type" :d="d" />
    </g>
  </Teleport>
</template>

<script setup lang="ts">
import { Plus, Scan, Trash, ZoomIn, ZoomOut } from '@lucide/vue';
import { useWorkspace } from '../stores/workspace';
import { useGraphView } from './graph-view';

const ZOOM_STEP = 1.25;

const emit = defineEmits<{ add: [anchor: DOMRect] }>();
const workspace = useWorkspace();
const { canvas } = useGraphView();

function add({ currentTarget }: MouseEvent): void {
  emit('add', (currentTarget as HTMLElement).getBoundingClientRect());
}
</script>

<template>
  <div class="toolbar">
    <button class="button primary" aria-haspopup="dialog" @click="add"><Plus />Add node</button>
    <div class="floating">
      <button
        class="icon-button"
        aria-label="Delete the selected nodes"
        title="Delete the selected nodes (Delete)"
        :disabled="!workspace.selected.size"
        @click="workspace.deleteSelected()"
      >
        <Trash />
      </button>
      <button
        class="icon-button"
        aria-label="Zoom the graph out"
        title="Zoom out"
        @click="canvas.zoomBy(1 / ZOOM_STEP)"
      >
        <ZoomOut />
      </button>
      <button class="icon-button" aria-label="Zoom the graph in" title="Zoom in" @click="canvas.zoomBy(ZOOM_STEP)">
        <ZoomIn />
      </button>
      <button
        class="icon-button"
        aria-label="Show the whole graph"
        title="Show the whole graph (Home)"
        @click="canvas.fit()"
      >
        <Scan />
      </button>
    </div>
  </div>
</template>

<style scoped>
.toolbar {
  position: absolute;
  inset: var(--space-3) var(--space-3) auto;
  z-index: 1;
  display: flex;
  align-items: center;
  justify-content: space-between;
  pointer-events: none;
}

.toolbar > * {
  display: flex;
  pointer-events: auto;
}
</style>

<script setup lang="ts">
import { computed, nextTick, onMounted, onUnmounted, provide, shallowRef, useTemplateRef } from 'vue';
import type { NodeDefinition } from '../../nodes/definition';
import { isForPage, onKey } from '../shell/keys';
import { useWorkspace } from '../stores/workspace';
import CanvasGrid from './CanvasGrid.vue';
import { GRAPH_VIEW, GraphView } from './graph-view';
import GraphToolbar from './GraphToolbar.vue';
import HeldWire from './HeldWire.vue';
import type { Point } from './node-layout';
import NodeHost from './NodeHost.vue';
import NodePalette from './NodePalette.vue';
import { followPointer } from './pointer-drag';
import './sockets.css';

const workspace = useWorkspace();
const { open } = workspace;
const container = useTemplateRef('container');
const view = shallowRef<GraphView>();
provide(GRAPH_VIEW, () => view.value!);

const ids = computed(() => open.ids);
/** Where the palette is on the page, and where in the graph its node is to go. */
const palette = shallowRef<{ anchor: DOMRect; at?: Point }>();

const resizes = new ResizeObserver(() =>
  view.value!.canvas.fitted ? view.value!.canvas.fit() : view.value!.canvas.survey(),
);
onMounted(async () => {
  view.value = new GraphView(container.value!);
  await nextTick();
  if (container.value) resizes.observe(container.value);
});
onUnmounted(() => {
  resizes.disconnect();
  view.value?.canvas.destroy();
});

function pressBackground(event: PointerEvent): void {
  if (event.target !== container.value || event.button !== 0) return;
  followPointer(event, { click: () => workspace.select(undefined), move: () => (view.value!.canvas.fitted = false) });
}

function offerNodesAt(event: MouseEvent): void {
  if (event.target !== container.value) return;
  palette.value = { anchor: new DOMRect(event.clientX, event.clientY), at: view.value!.canvas.pointAt(event) };
}

function add(definition: NodeDefinition): void {
  view.value!.add(definition, palette.value?.at);
  palette.value = undefined;
}

onKey((event) => {
  if (!isForPage(event) || event.ctrlKey || event.metaKey || event.altKey) return;
  if (event.key === 'Delete' || event.key === 'Backspace') workspace.deleteSelected();
  else if (event.key === 'F2') view.value!.renaming.value = workspace.inspected;
  else if (event.key === 'Home') void view.value!.canvas.fit();
  else return;
  event.preventDefault();
});
</script>

<template>
  <section class="graph-pane" aria-label="Graph">
    <div class="stage">
      <template v-if="view">
        <CanvasGrid />
        <GraphToolbar @add="palette = { anchor: $event }" />
      </template>
      <div
        ref="container"
        class="canvas"
        data-testid="graph-canvas"
        @pointerdown="pressBackground"
        @dblclick="offerNodesAt"
      />
      <template v-if="view">
        <NodeHost v-for="id in ids" :id="id" :key="id" />
        <HeldWire />
      </template>
      <div v-if="!ids.length" class="empty">
        <h2>An empty graph</h2>
        <p class="muted">Double-click anywhere to add a node.<br />A torus is a good start.</p>
      </div>
    </div>
    <p v-if="open.settings.description" class="description" tabindex="0">{{ open.settings.description }}</p>
    <NodePalette v-if="palette" :anchor="palette.anchor" @choose="add" @close="palette = undefined" />
  </section>
</template>

<style scoped>
.graph-pane {
  display: flex;
  flex-direction: column;
  height: 100%;
  background: var(--surface-0);
}

.stage {
  position: relative;
  flex: 1;
  min-height: 0;
}

.canvas {
  position: absolute;
  inset: 0;
  isolation: isolate;
  cursor: grab;
  user-select: none;
}

/* Rete's holder must not catch the presses that are meant for the background. */
.canvas > :deep(div) {
  width: 0;
}

.empty {
  position: absolute;
  inset: 0;
  display: grid;
  gap: var(--space-1);
  place-content: center;
  text-align: center;
  pointer-events: none;
}

.empty h2 {
  font-size: var(--text-md);
  font-weight: 600;
}

.description {
  max-height: 25%;
  padding: var(--space-3) var(--space-4);
  overflow: auto;
  border-top: 1px solid var(--border);
  outline-offset: -2px;
  background: var(--surface-1);
  color: var(--text-muted);
  overflow-wrap: anywhere;
}
</style>

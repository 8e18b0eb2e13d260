<script setup lang="ts">
import { computed, onMounted, onUnmounted, provide, shallowRef, useTemplateRef, watch } from 'vue';
import { overlaps } from '../../../nodes/edits/placement';
import { mainSliderOf } from '../../../nodes/edits/sliders';
import { offerCommands } from '../../state/commands';
import { useEditorSettings } from '../../state/editor-settings';
import { setFileModel } from '../../state/graph/remodel';
import { useNodeRequests, type NodeAdder } from '../../state/node-requests';
import { useWorkspace } from '../../state/workspace';
import SegmentedChoice from '../../ui/fields/SegmentedChoice.vue';
import { GlossedText } from '../../ui/glossary/glossed-text';
import { adderFor } from './canvas/adding';
import { listenToClipboard } from './canvas/clipboard';
import { GRAPH_VIEW, GraphView } from './canvas/graph-view';
import CanvasGrid from './CanvasGrid.vue';
import NodeBatch from './cards/NodeBatch.vue';
import WireBatch from './cards/WireBatch.vue';
import { listenToCanvas } from './gestures/canvas-events';
import GraphMinimap from './GraphMinimap.vue';
import GraphToolbar from './GraphToolbar.vue';
import HeldWire from './HeldWire.vue';
import { nodeCommands } from './node-commands';
import { ActivityLegend, GraphMenu, GroupTrail, SocketTip } from './popups';
import NodeSearch from './search/NodeSearch.vue';
import './sockets.css';
import { viewCommands } from './view-commands';

const workspace = useWorkspace();
const settings = useEditorSettings();
const { open } = workspace;
const container = useTemplateRef('container');
const view = shallowRef<GraphView>();
provide(GRAPH_VIEW, () => view.value!);
offerCommands(() => (view.value ? [...nodeCommands(view.value), ...viewCommands(view.value)] : []));
defineExpose({ view });

const world = computed({
  get: () => (open.fileModel.dimension === 2 ? 'Plane' : 'Space'),
  set: (chosen) => setFileModel(open, chosen === 'Plane' ? 'dcga-2d' : 'dcga-3d'),
});

const requests = useNodeRequests();
let ownAdder: NodeAdder | undefined;

const listening = new AbortController();
const resizes = new ResizeObserver(() => view.value!.canvas.refit());
onMounted(async () => {
  view.value = new GraphView(container.value!);
  requests.adder = ownAdder = adderFor(view.value);
  listenToCanvas(view.value, listening.signal);
  listenToClipboard(view.value, listening.signal);
  await view.value.rendered();
  if (!container.value) return;
  // An example is there to be read. A graph of one's own opens whole.
  if (open.settings.topic && open.size) view.value.canvas.fitToRead(mainSliderOf(open.graph) ?? open.ids[0]);
  resizes.observe(container.value);
});
onUnmounted(() => {
  if (requests.adder === ownAdder) requests.adder = undefined;
  listening.abort();
  resizes.disconnect();
  view.value?.dispose();
});

// A node that was selected elsewhere, as in the picture, is brought into view.
watch(
  () => workspace.inspected,
  (id) => {
    const { canvas } = view.value!;
    const box = id === undefined || canvas.pressed || workspace.selected.size > 1 ? undefined : canvas.boxOf(id);
    if (box && !overlaps(canvas.view(), box, -Math.min(box.width, box.height) / 2)) canvas.reveal(id);
  },
);

watch(
  () => open.path,
  () => {
    const { canvas } = view.value!;
    const hadFocus = document.activeElement === document.body || container.value!.contains(document.activeElement);
    // By the next frame the new nodes have their places and their sizes.
    requestAnimationFrame(() => {
      canvas.fit();
      if (hadFocus) canvas.focus(workspace.inspected);
    });
  },
);
</script>

<template>
  <section class="graph-pane" aria-label="Graph">
    <GroupTrail v-if="open.path.length" />
    <div class="stage">
      <template v-if="view">
        <CanvasGrid />
        <GraphToolbar />
      </template>
      <div
        ref="container"
        class="canvas"
        :class="{ selecting: settings.dragSelects, grabbing: view?.nodes.grabbing.value }"
        data-testid="graph-canvas"
        role="group"
        aria-label="Nodes. The arrow keys go from one to the next."
        tabindex="0"
      />
      <template v-if="view">
        <NodeBatch v-for="(batch, i) in view.renderer.nodes.all" :key="i" :batch="batch" />
        <WireBatch v-for="(batch, i) in view.renderer.connections.all" :key="i" :batch="batch" />
        <HeldWire />
        <GraphMinimap v-if="settings.showsMinimap" />
        <ActivityLegend v-if="settings.showsActivity" />
        <SocketTip
          v-if="view.probe.value && !view.wires.held.value"
          :element="view.probe.value.element"
          :probe="view.probe.value.read()"
        />
        <NodeSearch v-if="view.search.value" :request="view.search.value" />
        <GraphMenu v-if="view.menu.value" :anchor="view.menu.value" />
      </template>
      <div v-if="!open.size" class="empty">
        <h2>An empty graph</h2>
        <SegmentedChoice
          v-if="!open.path.length"
          v-model="world"
          label="Draw in"
          :choices="['Plane', 'Space'] as const"
        />
        <p class="muted">
          Double-click anywhere to add a node.<br />Try “{{ world === 'Plane' ? 'astroid' : 'torus' }}”, or type an
          equation.
        </p>
      </div>
    </div>
    <p v-if="open.settings.description && !open.path.length" class="description" tabindex="0">
      <GlossedText :text="open.settings.description" />
    </p>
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
  outline-offset: -2px;
  cursor: grab;
  touch-action: none;
  user-select: none;
  -webkit-touch-callout: none;
}

.selecting {
  cursor: crosshair;
}

.grabbing,
.grabbing :deep(*) {
  cursor: move !important;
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

/* It stands clear of the middle, where a first double-click will land. */
.empty .segments {
  order: -1;
  justify-self: center;
  margin-bottom: var(--space-5);
  pointer-events: auto;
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

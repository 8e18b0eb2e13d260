<script setup lang="ts">
import { Axis3d, Info, Scan } from '@lucide/vue';
import { computed, onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watch } from 'vue';
import type { Theme } from './palette';
import type { SceneItem } from './scene-item';
import { Viewport, type ViewportStatus } from './viewport';

const MAX_NOTICES = 4;

const props = defineProps<{ items: readonly SceneItem[]; theme: Theme; fitKey: unknown }>();
const canvas = useTemplateRef('canvas');
const status = shallowRef<ViewportStatus>({ graphics: 'ready', empty: false, notices: [] });
const showsGuides = shallowRef(true);
const description = computed(() => `3D view of ${props.items.map(({ name }) => name).join(', ') || 'nothing'}`);
let viewport: Viewport | undefined;

onMounted(() => {
  viewport = new Viewport(canvas.value!, (next) => (status.value = next));
  viewport.setTheme(props.theme);
  viewport.setItems(props.items);
  viewport.reset();
});
onBeforeUnmount(() => viewport?.dispose());
watch(
  () => props.items,
  (items) => viewport?.setItems(items),
);
watch(
  () => props.theme,
  (theme) => viewport?.setTheme(theme),
);
watch(
  () => props.fitKey,
  () => viewport?.reset(),
);
watch(showsGuides, (shown) => viewport?.showGuides(shown));
</script>

<template>
  <div class="viewport">
    <canvas ref="canvas" data-testid="viewport" tabindex="0" role="img" :aria-label="description" />
    <div v-if="status.graphics === 'unavailable'" class="message" role="alert">
      <strong>The 3D view needs WebGL2</strong>
      <p>
        This browser does not offer it. Turn on hardware acceleration, or try another browser. The graph and the
        inspector still work.
      </p>
    </div>
    <div v-else-if="status.graphics === 'lost'" class="message" role="alert">
      <strong>The browser reset its graphics</strong>
      <p>The picture should come back by itself. If it does not, save the graph and reload the page.</p>
    </div>
    <template v-else>
      <div class="tools floating">
        <button
          class="icon-button"
          type="button"
          aria-label="Axes and grid"
          title="Show or hide the axes and the grid"
          :aria-pressed="showsGuides"
          @click="showsGuides = !showsGuides"
        >
          <Axis3d />
        </button>
        <button
          class="icon-button"
          type="button"
          aria-label="Fit"
          title="Fit the scene in view"
          @click="viewport?.fit()"
        >
          <Scan />
        </button>
      </div>
      <p v-if="status.empty" class="hint">Nothing to show yet. Add a surface, or turn on a node’s eye.</p>
    </template>
    <div class="notices" role="status">
      <p v-for="(notice, index) in status.notices.slice(0, MAX_NOTICES)" :key="index" class="floating">
        <Info />{{ notice }}
      </p>
      <p v-if="status.notices.length > MAX_NOTICES" class="floating">
        and {{ status.notices.length - MAX_NOTICES }} more
      </p>
    </div>
  </div>
</template>

<style scoped>
.viewport {
  position: relative;
  width: 100%;
  height: 100%;
  overflow: hidden;
  background: var(--surface-1);
}

canvas {
  position: absolute;
  width: 100%;
  height: 100%;
  outline-offset: -2px;
  cursor: grab;
  touch-action: none;
}

canvas:active {
  cursor: grabbing;
}

.tools {
  position: absolute;
  top: var(--space-3);
  right: var(--space-3);
  display: flex;
}

.tools [aria-pressed='true'] {
  color: var(--accent);
}

.message {
  position: absolute;
  inset: 0;
  display: grid;
  gap: var(--space-2);
  place-content: center;
  padding: var(--space-5);
  background: var(--surface-1);
  font-size: var(--text-md);
  text-align: center;
}

.message p {
  max-width: 44ch;
  color: var(--text-muted);
}

.hint {
  position: absolute;
  inset: auto var(--space-4) var(--space-4);
  color: var(--text-muted);
  text-align: center;
  pointer-events: none;
}

.notices {
  position: absolute;
  inset: auto var(--space-3) var(--space-3);
  display: grid;
  gap: var(--space-1);
  justify-items: start;
  pointer-events: none;
}

.notices p {
  display: flex;
  gap: var(--space-2);
  align-items: center;
  padding: var(--space-1) var(--space-2);
  overflow-wrap: anywhere;
}

.notices svg {
  color: var(--text-muted);
}
</style>

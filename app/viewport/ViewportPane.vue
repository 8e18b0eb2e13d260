<script setup lang="ts">
import { Axis3d, Scan } from '@lucide/vue';
import { computed, onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watch } from 'vue';
import type { Theme } from './palette';
import PictureFrame from './PictureFrame.vue';
import type { SceneItem } from './scene-item';
import { Viewport, type ViewportStatus } from './viewport';

const props = defineProps<{ items: readonly SceneItem[]; theme: Theme; fitKey: unknown }>();
const canvas = useTemplateRef('canvas');
const status = shallowRef<ViewportStatus>({ graphics: 'ready', empty: false, notices: [] });
const showsGuides = shallowRef(true);
const description = computed(() => `3D view of ${props.items.map(({ name }) => name).join(', ') || 'nothing'}`);
const hint = computed(() =>
  status.value.empty && status.value.graphics === 'ready'
    ? 'Nothing to show yet. Add a surface, or turn on a node’s eye.'
    : undefined,
);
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
  <PictureFrame :notices="status.notices" :hint="hint">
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
    <template v-if="status.graphics === 'ready'" #tools>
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
      <button class="icon-button" type="button" aria-label="Fit" title="Fit the scene in view" @click="viewport?.fit()">
        <Scan />
      </button>
    </template>
  </PictureFrame>
</template>

<style scoped>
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
</style>

<script setup lang="ts">
import { CircleDot, Grid3x3, Scan } from '@lucide/vue';
import { computed, onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watch } from 'vue';
import type { Theme } from '../viewport/palette';
import PictureFrame from '../viewport/PictureFrame.vue';
import type { SceneItem } from '../viewport/scene-item';
import { planeSceneOf } from './plane-scene';
import { PlaneViewport, type Appearance } from './plane-viewport';

const props = defineProps<{ items: readonly SceneItem[]; theme: Theme; fitKey: unknown }>();
const canvas = useTemplateRef('canvas');
const showsGuides = shallowRef(true);
const marksHandles = shallowRef(false);
const scene = computed(() => planeSceneOf(props.items));
const appearance = computed<Appearance>(() => ({
  theme: props.theme,
  showsGuides: showsGuides.value,
  marksHandles: marksHandles.value,
}));
const description = computed(() => `2D view of ${props.items.map(({ name }) => name).join(', ') || 'nothing'}`);
let viewport: PlaneViewport | undefined;

onMounted(() => {
  viewport = new PlaneViewport(canvas.value!, appearance.value);
  viewport.setItems(scene.value.items);
});
onBeforeUnmount(() => viewport?.dispose());
watch(scene, ({ items }) => viewport?.setItems(items));
watch(appearance, (next) => viewport?.setAppearance(next));
watch(
  () => props.fitKey,
  () => viewport?.fit(),
);
</script>

<template>
  <PictureFrame
    :notices="scene.notices"
    :hint="items.length ? undefined : 'Nothing to show yet. Add a curve, or turn on a node’s eye.'"
  >
    <canvas ref="canvas" data-testid="viewport" tabindex="0" role="img" :aria-label="description" />
    <template #tools>
      <button
        class="icon-button"
        aria-label="Handle points"
        title="Mark handle points: the lone points that inversion leaves at its centre"
        :aria-pressed="marksHandles"
        @click="marksHandles = !marksHandles"
      >
        <CircleDot />
      </button>
      <button
        class="icon-button"
        aria-label="Axes and grid"
        title="Show or hide the axes and the grid"
        :aria-pressed="showsGuides"
        @click="showsGuides = !showsGuides"
      >
        <Grid3x3 />
      </button>
      <button class="icon-button" aria-label="Fit" title="Fit the scene in view" @click="viewport?.fit()">
        <Scan />
      </button>
    </template>
  </PictureFrame>
</template>

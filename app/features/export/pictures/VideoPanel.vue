<script setup lang="ts">
import { computed, ref, shallowRef, watch } from 'vue';
import { slidersOf } from '../../../../nodes/edits/lesson-steps';
import { nameOf } from '../../../../nodes/edits/names';
import { useViewports } from '../../../state/viewports';
import { useWorkspace } from '../../../state/workspace';
import MakeFile from '../shared/MakeFile.vue';
import type { Progress } from '../../../state/storage/worker-calls';
import { MOST_VIDEO_SIDE, type PictureSize } from './picture-size';
import { recordingObstacle, type VideoFormat } from './recorder';
import SizeRows from './SizeRows.vue';
import { LEAST_SECONDS, MOST_SECONDS, videoFile, type Motion } from './video-file';
import ViewportRow from './ViewportRow.vue';

const viewports = useViewports();
const sliders = slidersOf(useWorkspace().open.graph);
const viewport = ref(0);
const size = shallowRef<PictureSize>({ width: 1280, height: 720 });
const format = ref<VideoFormat>('WebM');
const seconds = ref(6);
const comesBack = ref(false);
/** Absent for a turn of the camera. */
const slider = ref(sliders.at(0)?.id);

const canTurn = computed(() => !viewports.isFlat(viewports.all[viewport.value]));
watch(canTurn, (can) => can || (slider.value ??= sliders.at(0)?.id));
const canMove = computed(() => canTurn.value || sliders.length > 0);
const obstacle = computed(
  () =>
    recordingObstacle() ?? (canMove.value ? undefined : 'Nothing here can move. Add a Number node, and wire it in.'),
);

function make(progress: Progress): Promise<Blob> {
  const motion: Motion =
    slider.value === undefined ? { kind: 'turn' } : { kind: comesBack.value ? 'bounce' : 'once', slider: slider.value };
  return videoFile({ viewport: viewport.value, size: size.value }, format.value, motion, seconds.value, progress);
}
</script>

<template>
  <div class="export-panel">
    <p class="muted">A slider from end to end, or a turn of the camera.</p>
    <ViewportRow v-model="viewport" />
    <label v-if="canMove" class="export-row">
      Motion
      <select v-model="slider" class="field">
        <option v-for="node in sliders" :key="node.id" :value="node.id">Slider: {{ nameOf(node) }}</option>
        <option v-if="canTurn" :value="undefined">A turn of the camera</option>
      </select>
    </label>
    <div v-if="slider !== undefined" class="export-row">
      Direction
      <label><input v-model="comesBack" type="checkbox" /> Back and forth</label>
    </div>
    <label class="export-row">
      Seconds
      <input v-model.number="seconds" class="field" type="number" step="any" :min="LEAST_SECONDS" :max="MOST_SECONDS" />
    </label>
    <label class="export-row">
      Format
      <select v-model="format" class="field">
        <option value="WebM">WebM, for web pages</option>
        <option value="MP4">MP4, for slides</option>
      </select>
    </label>
    <SizeRows v-model="size" :most="MOST_VIDEO_SIDE" />
    <p v-if="obstacle" class="problem" role="alert">{{ obstacle }}</p>
    <MakeFile
      :label="`Export ${format}`"
      :extension="format.toLowerCase()"
      :make="make"
      :disabled="obstacle !== undefined"
    />
  </div>
</template>

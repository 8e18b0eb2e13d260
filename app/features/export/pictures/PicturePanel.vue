<script setup lang="ts">
import { ref, shallowRef } from 'vue';
import MakeFile from '../shared/MakeFile.vue';
import type { Progress } from '../../../state/storage/worker-calls';
import { pictureFile } from './picture-file';
import { MOST_PICTURE_SIDE, type PictureSize } from './picture-size';
import SizeRows from './SizeRows.vue';
import ViewportRow from './ViewportRow.vue';

const viewport = ref(0);
const size = shallowRef<PictureSize>({ width: 1920, height: 1080 });
const transparent = ref(false);

const make = (progress: Progress): Promise<Blob> =>
  pictureFile({ viewport: viewport.value, size: size.value, transparent: transparent.value }, progress);
</script>

<template>
  <div class="export-panel">
    <p class="muted">
      The viewport as you see it. The whole graph is inside the file: drop the picture on Cyclide to open it again.
    </p>
    <ViewportRow v-model="viewport" />
    <SizeRows v-model="size" :most="MOST_PICTURE_SIDE" />
    <div class="export-row">
      Background
      <label><input v-model="transparent" type="checkbox" /> Transparent</label>
    </div>
    <MakeFile label="Export PNG" extension="png" :make="make" />
  </div>
</template>

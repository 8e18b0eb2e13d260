<script setup lang="ts">
import { useViewports } from '../../../state/viewports';

const viewports = useViewports();
const chosen = defineModel<number>({ required: true });
</script>

<template>
  <label v-if="viewports.all.length > 1" class="export-row">
    Viewport
    <select v-model="chosen" class="field">
      <option v-for="(settings, index) in viewports.all" :key="index" :value="index">
        Viewport {{ index + 1 }}, {{ viewports.isFlat(settings) ? 'flat' : 'in 3D' }}
      </option>
    </select>
  </label>
</template>

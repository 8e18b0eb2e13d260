<script setup lang="ts">
import { computed, onBeforeUnmount, onMounted, shallowRef, useTemplateRef } from 'vue';
import { useViewports } from '../../state/viewports';
import { SharedCanvas } from './space/shared-canvas';
import ViewportPane from './ViewportPane.vue';

const viewports = useViewports();
const host = useTemplateRef('host');
const sharedCanvas = shallowRef<SharedCanvas>();
const lastUsed = shallowRef(0);
const active = computed(() => Math.min(lastUsed.value, viewports.all.length - 1));

onMounted(() => (sharedCanvas.value = new SharedCanvas(host.value!)));
onBeforeUnmount(() => sharedCanvas.value?.dispose());
</script>

<template>
  <div class="scene">
    <div ref="host" class="stage" data-testid="stage" aria-hidden="true" />
    <div v-if="sharedCanvas" class="viewports" :data-count="viewports.all.length">
      <ViewportPane
        v-for="(settings, index) in viewports.all"
        :key="viewports.keyOf(settings)"
        :shared-canvas="sharedCanvas"
        :index="index"
        :settings="settings"
        :active="index === active"
        @focusin="lastUsed = index"
      />
    </div>
  </div>
</template>

<style scoped>
.scene {
  position: relative;
  height: 100%;
  background: var(--surface-1);
  container-type: size;
}

.stage,
.stage :deep(canvas),
.viewports {
  position: absolute;
  width: 100%;
  height: 100%;
}

/* Two stand along the longer side. Of three, the first has half the room. */
.viewports {
  display: grid;
  grid-auto-columns: minmax(0, 1fr);
  grid-auto-rows: minmax(0, 1fr);
  overflow: hidden;
}

.viewports > :not(:only-child) {
  box-shadow: -1px -1px 0 var(--border-strong);
}

.viewports:is([data-count='3'], [data-count='4']) {
  grid-template-columns: repeat(2, minmax(0, 1fr));
}

.viewports[data-count='3'] > :first-child {
  grid-column: span 2;
}

@container (orientation: landscape) {
  .viewports[data-count='2'] {
    grid-auto-flow: column;
  }

  .viewports[data-count='3'] > :first-child {
    grid-area: span 2 / auto;
  }
}
</style>

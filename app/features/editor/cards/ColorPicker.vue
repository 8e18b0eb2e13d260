<script setup lang="ts">
import { ref, useTemplateRef } from 'vue';
import type { GraphNode, NodeView } from '../../../../engine/document/types';
import { colorOf, COLORS } from '../../../../nodes/edits/colors';
import { withView } from '../../../../nodes/edits/node-edits';
import { shownOpacityOf } from '../../../state/shown-opacity';
import { ButtonPopover } from '../../../ui/popups';
import { useGraphView } from '../canvas/graph-view';

const { node } = defineProps<{ node: GraphNode; faded: boolean }>();
const { open } = useGraphView();
const button = useTemplateRef('button');
const shown = ref(false);
const gesture = ref(0);

function set(view: NodeView, dragging = false): void {
  open.update(node.id, (old) => withView(old, view), dragging ? `look ${node.id} ${gesture.value}` : undefined);
}

const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;
</script>

<template>
  <button
    ref="button"
    class="icon-button small"
    aria-label="Colour and opacity"
    title="Colour and opacity"
    aria-haspopup="dialog"
    :aria-expanded="shown"
    @click="shown = !shown"
  >
    <span class="dot" :class="{ faded }" :style="{ background: colorOf(node) }" />
  </button>
  <!-- Mounted only while shown: a graph may have thousands of these. -->
  <ButtonPopover v-if="shown" :button="button!" label="Colour and opacity" @close="shown = false">
    <div class="picker" @change="gesture++">
      <div class="swatches">
        <button
          v-for="{ name, hex } in COLORS"
          :key="hex"
          class="swatch"
          :style="{ background: hex }"
          :aria-label="name"
          :title="name"
          :aria-pressed="hex === colorOf(node)"
          @click="set({ color: hex })"
        />
      </div>
      <label>
        Other colour
        <input type="color" :value="colorOf(node)" @input="set({ color: valueOf($event) }, true)" />
      </label>
      <label>
        Opacity
        <input
          type="range"
          min="0.05"
          max="1"
          step="0.05"
          :value="shownOpacityOf(open, node.id)"
          @input="set({ opacity: Number(valueOf($event)) }, true)"
        />
      </label>
      <button class="button outlined" :disabled="node.view?.opacity === undefined" @click="set({ opacity: undefined })">
        Automatic opacity
      </button>
    </div>
  </ButtonPopover>
</template>

<style scoped>
.dot {
  width: 12px;
  height: 12px;
  border-radius: 50%;
  box-shadow: inset 0 0 0 1px var(--hover);
}

.faded {
  opacity: 0.35;
}

.picker {
  display: grid;
  gap: var(--space-3);
  padding: var(--space-3);
}

.swatches,
label {
  display: flex;
  gap: var(--space-2);
  align-items: center;
  justify-content: space-between;
}

.swatch {
  width: 20px;
  height: 20px;
  padding: 0;
  border: 0;
  border-radius: 50%;
  outline-offset: 4px;
  cursor: pointer;
}

.swatch[aria-pressed='true'] {
  box-shadow:
    0 0 0 2px var(--surface-2),
    0 0 0 4px var(--text);
}

[type='color'] {
  width: 40px;
  height: 24px;
  padding: 0;
  border: 0;
  background: none;
}
</style>

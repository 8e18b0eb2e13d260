<script setup lang="ts">
import { onBeforeUnmount, useTemplateRef } from 'vue';
import type { Ends } from '../canvas/connecting';
import { useGraphView, type SocketReading } from '../canvas/graph-view';

const { probe, ends } = defineProps<{ probe: SocketReading; ends: Ends }>();
const view = useGraphView();
const element = useTemplateRef('element');

function show({ type }: Event): void {
  const isWanted = type === 'focus' ? element.value!.matches(':focus-visible') : !view.canvas.pressed;
  if (isWanted) view.probe.value = { element: element.value!, read: () => probe };
}

function hide(): void {
  if (view.probe.value?.element === element.value) view.probe.value = undefined;
}
onBeforeUnmount(hide);
</script>

<template>
  <!-- A pointer's click is told from a drag where the drag is followed. One with no count came from the keyboard. -->
  <button
    ref="element"
    class="socket"
    aria-haspopup="dialog"
    @pointerenter="show"
    @focus="show"
    @pointerleave="hide"
    @blur="hide"
    @click="$event.detail || view.wires.offer(element, ends)"
  />
</template>

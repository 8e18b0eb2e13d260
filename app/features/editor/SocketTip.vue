<script setup lang="ts">
import { computed } from 'vue';
import { DEFAULT_OUTPUT } from '../../../engine/document/types';
import type { Value } from '../../../nodes/define/values';
import { isVector } from '../../../nodes/edits/rows';
import { tooltipLines } from '../../../nodes/format/tooltip-text';
import { refusalOn } from '../../../nodes/runtime/node-result';
import { useGraphView, type SocketReading } from './canvas/graph-view';

const WIDTH = 260;

const { element, probe } = defineProps<{ element: HTMLElement; probe: SocketReading }>();
const { open, canvas } = useGraphView();

const lines = computed(() => {
  const { wire, value } = probe;
  if (!wire) {
    if (value === undefined) return ['nothing yet'];
    return typeof value !== 'object' || isVector(value)
      ? tooltipLines(value as Value)
      : [JSON.stringify(value).slice(0, 200)];
  }
  const result = open.result(wire.from);
  const { outputs, error = refusalOn(wire, result) } = result;
  const output = wire.output ?? DEFAULT_OUTPUT;
  return outputs && Object.hasOwn(outputs, output) ? tooltipLines(outputs[output]) : ['no value', error ?? ''];
});

const place = computed(() => {
  void canvas.transform.value;
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const x = Math.max(
    8,
    Math.min(element.dataset.output === undefined ? right - WIDTH / 2 : left, innerWidth - WIDTH - 8),
  );
  const y = top > innerHeight / 3 ? { bottom: `${innerHeight - top + 4}px` } : { top: `${bottom + 4}px` };
  return { left: `${x}px`, width: `${WIDTH}px`, ...y };
});
</script>

<template>
  <Teleport to="body">
    <div class="tip popover" role="tooltip" :style="place">
      <p class="caption">{{ probe.label }} · {{ element.dataset.type }}</p>
      <p v-for="(line, i) in lines" :key="i" :class="{ value: !i }">{{ line }}</p>
      <p v-if="probe.help" class="help muted">{{ probe.help }}</p>
    </div>
  </Teleport>
</template>

<style scoped>
.tip {
  position: fixed;
  padding: var(--space-2) var(--space-3);
  font-variant-numeric: tabular-nums;
  overflow-wrap: anywhere;
  pointer-events: none;
  animation: appear 0s 0.15s backwards;
}

.value {
  font-size: var(--text-md);
  font-weight: 600;
}

.help {
  margin-top: var(--space-1);
}

@keyframes appear {
  from {
    opacity: 0;
  }
}
</style>

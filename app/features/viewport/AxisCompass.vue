<script setup lang="ts">
import { computed } from 'vue';
import { AXES } from '../../../engine/numeric/vector';
import { AXIS_VIEWS, axisViewOf, type AxisView } from './shared/axis-views';
import type { View } from './shared/camera';

const { view } = defineProps<{ view: View }>();
const emit = defineEmits<{ look: [name: AxisView] }>();

/** From +x, +y and +z, and then from the other sides. */
const NAMES = Object.keys(AXIS_VIEWS) as AxisView[];
const KEYS: Partial<Record<AxisView, string>> = { front: ' (1)', right: ' (3)', top: ' (7)' };
/** In CSS pixels. */
const ARM = 24;

const ends = computed(() =>
  NAMES.map((name, i) => {
    const [axis, sign] = [i % 3, i < 3 ? 1 : -1];
    const [x, y, nearness] = [view.right[axis], -view.up[axis], -view.forward[axis]].map((share) => sign * share);
    const label = `${name[0].toUpperCase()}${name.slice(1)} view`;
    return { name, label, letter: AXES[axis], sign, x: ARM * x, y: ARM * y, layer: Math.round(10 + 9 * nearness) };
  }),
);

/** The end that points at the eye hides the opposite one, and so stands in for it. */
function look(name: AxisView): void {
  emit('look', axisViewOf(view.camera) === name ? NAMES[(NAMES.indexOf(name) + 3) % 6] : name);
}
</script>

<template>
  <div class="compass" role="group" aria-label="Axis views">
    <svg viewBox="-36 -36 72 72" aria-hidden="true">
      <line v-for="{ name, x, y } in ends.slice(0, 3)" :key="name" :x2="x" :y2="y" />
    </svg>
    <button
      v-for="{ name, label, letter, sign, x, y, layer } in ends"
      :key="name"
      type="button"
      :class="{ negative: sign < 0 }"
      :aria-label="label"
      :title="`${label}, from ${sign < 0 ? '−' : '+'}${letter}${KEYS[name] ?? ''}`"
      :style="{ translate: `${x}px ${y}px`, zIndex: layer }"
      @click="look(name)"
    >
      {{ sign < 0 ? `−${letter}` : letter }}
    </button>
  </div>
</template>

<style scoped>
.compass {
  position: absolute;
  top: var(--space-1);
  left: var(--space-1);
  display: grid;
  place-items: center;
  width: 72px;
  height: 72px;
  isolation: isolate;
  pointer-events: none;
}

.compass > * {
  grid-area: 1 / 1;
}

line {
  stroke: var(--text-muted);
  stroke-width: 1.5;
}

button {
  width: 19px;
  height: 19px;
  padding: 0 0 2px;
  border: 1px solid var(--text-muted);
  border-radius: 50%;
  background: var(--text-muted);
  color: var(--surface-1);
  font-size: var(--text-xs);
  font-weight: 600;
  line-height: 1;
  white-space: nowrap;
  cursor: pointer;
  pointer-events: auto;
}

.negative {
  border-color: var(--border-strong);
  background: var(--surface-1);
  color: var(--text-muted);
  font-size: 9px;
  font-weight: 500;
}

button:hover {
  border-color: var(--accent);
  background: var(--accent);
  color: var(--on-accent);
}
</style>

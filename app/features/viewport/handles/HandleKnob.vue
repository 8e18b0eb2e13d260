<script setup lang="ts">
import { computed, useTemplateRef } from 'vue';
import { AXES, subtract, unit } from '../../../../engine/numeric/vector';
import { formatNumber, formatVector } from '../../../../engine/text/number';
import { nameOf } from '../../../../nodes/edits/names';
import { useWorkspace } from '../../../state/workspace';
import type { View } from '../shared/camera';
import { liftingAxis } from './dragging';
import type { Knob } from './knobs';
import { headingOf } from './tethers';

const { view, knob } = defineProps<{ view: View; knob: Knob; held: boolean; prominent: boolean }>();
const emit = defineEmits<{ press: [event: PointerEvent, lifts: boolean] }>();
const workspace = useWorkspace();
const button = useTemplateRef('button');

const name = computed(() => {
  const node = workspace.open.node(knob.offer.owner);
  return `${node ? nameOf(node) : knob.offer.owner}: ${knob.offer.handle.label}`;
});
const reading = computed(() => {
  const { kind, values } = knob.offer.handle;
  if (values.length > 1) return formatVector(values, kind === 'direction' ? 2 : 6);
  return formatNumber(values[0]) + (kind === 'angle' ? '°' : '');
});
const lift = computed(() => {
  const axis = liftingAxis(view, knob);
  return axis === undefined
    ? undefined
    : { axis: AXES[axis], heading: headingOf(view, knob.at, unit(knob.offer.frame.axes[axis])) };
});
const heading = computed(() =>
  knob.offer.handle.kind === 'direction' ? headingOf(view, knob.at, unit(subtract(knob.at, knob.from))) : 0,
);

function press(event: PointerEvent, lifts: boolean): void {
  // Not every browser gives a pressed button the focus, and the arrow shows by it under a finger.
  button.value!.focus({ preventScroll: true });
  emit('press', event, lifts);
}
</script>

<template>
  <div class="knob" :class="{ held, prominent }" :style="{ translate: `${knob.x}px ${knob.y}px` }">
    <div
      v-if="lift"
      class="lift"
      data-testid="lift"
      :title="`Drag along ${lift.axis}`"
      :style="{ rotate: `${lift.heading}deg` }"
      @pointerdown="press($event, true)"
      @mousedown.prevent
    >
      <svg viewBox="-12 0 24 44" aria-hidden="true"><path d="M0 3 6.5 15H1.5V33h-3V15h-5Z" /></svg>
    </div>
    <button
      ref="button"
      type="button"
      aria-roledescription="handle"
      :aria-label="name"
      :aria-description="`${reading}. The arrow keys move it.`"
      @pointerdown="press($event, false)"
    >
      <svg
        viewBox="-12 -12 24 24"
        aria-hidden="true"
        :class="knob.offer.handle.kind"
        :style="{ rotate: `${heading}deg` }"
      >
        <rect v-if="knob.offer.handle.kind === 'length'" x="-5" y="-5" width="10" height="10" rx="1.5" />
        <path v-else-if="knob.offer.handle.kind === 'direction'" d="M0-8 6.5 6 0 3l-6.5 3Z" />
        <path v-else-if="knob.offer.handle.kind === 'angle'" d="M0-7.5 7.5 0 0 7.5-7.5 0Z" />
        <circle v-else :r="knob.offer.handle.kind === 'point' ? 8.5 : 6" />
      </svg>
    </button>
    <span
      class="reading floating"
      :class="{ leftward: knob.x > view.width / 2, upward: knob.y > view.height - 50 }"
      aria-hidden="true"
    >
      <span class="muted">{{ knob.offer.handle.label }}</span> {{ reading }}
    </span>
  </div>
</template>

<style scoped>
.knob {
  --grip: 24px;
  position: absolute;
  top: 0;
  left: 0;
}

@media (pointer: coarse) {
  .knob {
    --grip: 34px;
  }
}

.knob:is(:hover, :focus-within) {
  z-index: 1;
}

button,
.lift {
  position: absolute;
  left: calc(var(--grip) / -2);
  display: grid;
  place-items: center;
  width: var(--grip);
  padding: 0;
  pointer-events: auto;
  touch-action: none;
}

button {
  top: calc(var(--grip) / -2);
  height: var(--grip);
  border: 0;
  border-radius: 50%;
  background: none;
  cursor: move;
}

.lift {
  bottom: 0;
  height: 44px;
  transform-origin: bottom;
  visibility: hidden;
  cursor: ns-resize;
}

.knob:is(.prominent, :hover) .lift {
  visibility: visible;
}

svg {
  width: 24px;
  fill: var(--surface-2);
  stroke: var(--text);
  stroke-linejoin: round;
  stroke-width: 1.75;
}

.lift svg {
  fill: var(--text);
  stroke: var(--surface-1);
  stroke-width: 1;
}

:is(button, .lift):hover svg,
.held button svg {
  fill: var(--accent);
}

/* A ring, through which the point itself shows. */
.knob button svg.point {
  fill: none;
  stroke-width: 1.5;
}

.knob:is(:hover, .held) svg.point {
  stroke: var(--accent);
  stroke-width: 3;
}

.reading {
  position: absolute;
  top: 14px;
  left: 10px;
  display: none;
  padding: 1px var(--space-2);
  font-size: var(--text-md);
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

.reading.leftward {
  right: 10px;
  left: auto;
}

.reading.upward {
  top: auto;
  bottom: 14px;
}

.knob:is(:hover, .held, :has(:focus-visible)) .reading {
  display: block;
}
</style>

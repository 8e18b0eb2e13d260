<script setup lang="ts">
import { computed, shallowRef } from 'vue';
import type { DraggableHandle } from '../../../../nodes/edits/handles/draggable-handles';
import { useWorkspace } from '../../../state/workspace';
import { followPointer } from '../../../ui/pointer-drag';
import type { View } from '../shared/camera';
import { dragOf } from './dragging';
import { HandleEdit } from './editing';
import HandleKnob from './HandleKnob.vue';
import { knobsIn, type Knob } from './knobs';
import { nudged } from './nudging';
import { tetherOf } from './tethers';

const { view, offers } = defineProps<{ view: View; offers: () => readonly DraggableHandle[] }>();
const emit = defineEmits<{ pick: [id: string, toggles: boolean] }>();
const workspace = useWorkspace();
/** The keys of the knob that is being dragged, and of the one with the focus. */
const held = shallowRef<string>();
const focused = shallowRef<string>();
const knobs = computed(() => knobsIn(view, offers(), held.value ?? focused.value));
/** Renewed by each press of a key, but not by its repeats. */
let keyPress = {};

const pointCounts = computed(() => {
  const counts = new Map<string, number>();
  for (const { handle, shownAs } of offers())
    if (handle.kind === 'point') counts.set(shownAs, (counts.get(shownAs) ?? 0) + 1);
  return counts;
});

/** Whether it shows its tether and its arrow unasked. Those of a whole table would be a thicket. */
function isProminent({ offer: { handle, key, owner, shownAs } }: Knob): boolean {
  if (handle.kind !== 'point' || key === held.value || key === focused.value) return true;
  return pointCounts.value.get(shownAs) === 1 && [owner, shownAs].some((id) => workspace.selected.has(id));
}

const tethers = computed(() =>
  knobs.value
    .filter(isProminent)
    .map((knob) => tetherOf(view, knob))
    .join(''),
);

function press(down: PointerEvent, knob: Knob, lifts: boolean): void {
  if (down.button !== 0 || held.value) return;
  const drag = dragOf(view, knob, lifts || down.shiftKey);
  const edit = new HandleEdit(workspace.open, knob.offer);
  let isKept = false;
  held.value = knob.offer.key;
  followPointer(down, {
    move: ({ clientX, clientY }) => {
      const values = drag(clientX - down.clientX, clientY - down.clientY);
      if (values) edit.set(values);
    },
    drop: () => (isKept = true),
    // Any other knob is there because of the selection, and so must not change it.
    click: () => knob.offer.handle.kind === 'point' && !lifts && emit('pick', knob.offer.shownAs, down.shiftKey),
    end: () => {
      if (!isKept) edit.cancel();
      held.value = undefined;
    },
  });
}

function nudge(event: KeyboardEvent, knob: Knob): void {
  // No key may edit under a drag.
  if (held.value) return event.preventDefault();
  const values =
    event.ctrlKey || event.metaKey || event.altKey ? undefined : nudged(view, knob, event.key, event.shiftKey);
  if (!values) return;
  event.preventDefault();
  if (!event.repeat) keyPress = {};
  new HandleEdit(workspace.open, knob.offer, keyPress).set(values);
}
</script>

<template>
  <div class="handles" role="group" aria-label="Handles">
    <svg aria-hidden="true">
      <path class="casing" :d="tethers" />
      <path :d="tethers" />
    </svg>
    <HandleKnob
      v-for="knob in knobs"
      :key="knob.offer.key"
      :view="view"
      :knob="knob"
      :held="knob.offer.key === held"
      :prominent="isProminent(knob)"
      @press="(event, lifts) => press(event, knob, lifts)"
      @keydown="nudge($event, knob)"
      @focusin="focused = knob.offer.key"
      @focusout="focused = undefined"
    />
  </div>
</template>

<style scoped>
.handles,
svg {
  position: absolute;
  inset: 0;
  width: 100%;
  height: 100%;
  pointer-events: none;
}

path {
  fill: none;
  stroke: var(--text);
  stroke-dasharray: 4 3;
  stroke-width: 1.25;
  opacity: 0.8;
}

.casing {
  stroke: var(--surface-1);
  stroke-dasharray: none;
  stroke-width: 3;
  opacity: 0.4;
}
</style>

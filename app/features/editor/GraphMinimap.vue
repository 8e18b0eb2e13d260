<script setup lang="ts">
import { computed, shallowRef, watch } from 'vue';
import { boundsOf, centreOf, type Box } from '../../../nodes/edits/node-layout';
import { encloses, grown } from '../../../nodes/edits/placement';
import { FRAME } from '../../../nodes/families/structure';
import { followPointer } from '../../ui/pointer-drag';
import { useGraphView } from './canvas/graph-view';

/** A large graph is measured only when its nodes have been still for this long. */
const REST_MS = 150;

const view = useGraphView();
const { open, canvas, workspace } = view;

// Measured once a frame at most, and only when nodes have moved. All of them are one path, however many they are.
const boxes = shallowRef(new Map<string, Box>());
watch(
  () => [open.arrangement, open.ids],
  (_, before, onCleanup) => {
    const measure = (): unknown => (boxes.value = canvas.boxes());
    if (view.isSmall || !before) {
      const frame = requestAnimationFrame(measure);
      onCleanup(() => cancelAnimationFrame(frame));
    } else {
      const timer = setTimeout(measure, REST_MS);
      onCleanup(() => clearTimeout(timer));
    }
  },
  { immediate: true },
);

const pathOf = (keep: (id: string) => boolean, among: Iterable<string> = boxes.value.keys()): string =>
  [...among]
    .map((id) => {
      const box = keep(id) && boxes.value.get(id);
      return box ? `M${box.x} ${box.y}h${box.width}v${box.height}h${-box.width}z` : '';
    })
    .join('');
const isFrame = (id: string): boolean => open.graph.node(id)?.type === FRAME;
const nodes = computed(() => pathOf((id) => !isFrame(id)));
const frames = computed(() => pathOf(isFrame));
const selected = computed(() => pathOf((id) => !isFrame(id), workspace.selected));
const bounds = computed(() => boundsOf([...boxes.value.values()]));
const seen = computed(() => (void canvas.transform.value, canvas.view()));
/** While the map is pressed it holds still. */
const held = shallowRef<Box>();
const area = computed(() => held.value ?? grown(boundsOf([bounds.value, seen.value]), 0.04));
const isNeeded = computed(
  () => held.value || (boxes.value.size > 0 && !encloses(grown(seen.value, 0.06), bounds.value)),
);

function steer(down: PointerEvent): void {
  const toGraph = (down.currentTarget as SVGSVGElement).getScreenCTM()!.inverse();
  const move = ({ clientX, clientY }: PointerEvent): void => {
    const to = new DOMPoint(clientX, clientY).matrixTransform(toGraph);
    const [from, { k }] = [centreOf(canvas.view()), canvas.transform.value];
    canvas.panBy(k * (from.x - to.x), k * (from.y - to.y));
  };
  held.value = area.value;
  move(down);
  followPointer(down, { move, end: () => (held.value = undefined) });
}
</script>

<template>
  <svg
    v-if="isNeeded"
    class="minimap floating"
    data-testid="minimap"
    role="img"
    aria-label="Minimap"
    :viewBox="`${area.x} ${area.y} ${area.width} ${area.height}`"
    @pointerdown.prevent="steer"
  >
    <path class="frames" :d="frames" />
    <path class="nodes" :d="nodes" />
    <path class="chosen" :d="selected" />
    <rect v-bind="seen" />
  </svg>
</template>

<style scoped>
.minimap {
  position: absolute;
  right: var(--space-3);
  bottom: var(--space-3);
  width: 140px;
  height: 96px;
  cursor: pointer;
  touch-action: none;
}

path,
rect {
  vector-effect: non-scaling-stroke;
}

.frames {
  fill: var(--hover);
}

/* The stroke keeps the nodes of a very large graph from shrinking to nothing. */
.nodes {
  fill: var(--border-strong);
  stroke: var(--border-strong);
}

.chosen {
  fill: var(--accent);
  stroke: var(--accent);
}

rect {
  fill: var(--accent-soft);
  stroke: var(--accent);
}
</style>

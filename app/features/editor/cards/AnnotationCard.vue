<script setup lang="ts">
import { computed } from 'vue';
import type { GraphNode } from '../../../../engine/document/types';
import { withBox } from '../../../../nodes/edits/frames';
import { nameOf } from '../../../../nodes/edits/names';
import { HEADER, LEAST_SIZE, positionOf, type Point, type Size } from '../../../../nodes/edits/node-layout';
import { FRAME } from '../../../../nodes/families/structure';
import { dragOnCanvas } from '../canvas/canvas-drag';
import { useGraphView } from '../canvas/graph-view';
import { cardAttributes } from './card-attributes';
import ColorPicker from './ColorPicker.vue';
import NameField from './NameField.vue';
import NoteText from './NoteText.vue';

const KEY_STEP = 24;

const { node, size } = defineProps<{ node: GraphNode; size: Size }>();
const view = useGraphView();
const { open, canvas, renaming } = view;
const edit = (): void => void (renaming.value = node.id);
const attributes = cardAttributes(view, () => node, edit);
const isFrame = computed(() => node.type === FRAME);

function resize(from: Size, by: Point, gesture?: unknown): void {
  const [width, height] = [
    Math.max(LEAST_SIZE.width, from.width + by.x),
    Math.max(LEAST_SIZE.height, from.height + by.y),
  ];
  canvas.fitted = false;
  open.update(node.id, (old) => withBox(old, { ...positionOf(old), width, height }), gesture);
}

function dragCorner(down: PointerEvent): void {
  if (down.button !== 0) return;
  const [from, start] = [canvas.boxOf(node.id)!, canvas.pointAt(down)];
  dragOnCanvas(canvas, down, {
    move: ({ x, y }) => resize(from, { x: x - start.x, y: y - start.y }, down),
    end: (completed) => completed || open.cancel(down),
  });
}
</script>

<template>
  <div
    v-bind="attributes"
    class="annotation"
    :class="isFrame ? 'frame' : 'note'"
    :style="{
      width: `${size.width}px`,
      minHeight: `${size.height}px`,
      '--tint': node.view?.color,
      '--strength': node.view?.opacity,
    }"
    :data-annotation="node.id"
  >
    <header v-if="isFrame" :style="{ height: `${HEADER - 8}px` }">
      <NameField v-if="renaming === node.id" :node="node" />
      <p v-else class="name ellipsis" @dblclick="edit">{{ nameOf(node) }}</p>
      <ColorPicker :node="{ ...node, view: { color: '#999999', ...node.view } }" :faded="false" />
    </header>
    <NoteText v-else :node="node" />
    <button
      class="corner"
      aria-label="Resize"
      title="Resize"
      @pointerdown="dragCorner"
      @keydown.left.prevent="resize(size, { x: -KEY_STEP, y: 0 })"
      @keydown.right.prevent="resize(size, { x: KEY_STEP, y: 0 })"
      @keydown.up.prevent="resize(size, { x: 0, y: -KEY_STEP })"
      @keydown.down.prevent="resize(size, { x: 0, y: KEY_STEP })"
    />
  </div>
</template>

<style scoped>
.annotation {
  position: relative;
  display: flex;
  flex-direction: column;
  border-radius: var(--radius);
  outline-offset: 3px;
  cursor: move;
}

.note {
  background: var(--note);
  box-shadow:
    0 0 0 1px var(--border),
    var(--shadow);
}

.frame {
  background: color-mix(in srgb, var(--tint, #999) calc(var(--strength, 0.5) * 24%), transparent);
  box-shadow: 0 0 0 1px color-mix(in srgb, var(--tint, #999) 55%, transparent);
}

.annotation.selected {
  box-shadow: 0 0 0 2px var(--accent);
}

header {
  display: flex;
  align-items: center;
  padding: 0 var(--space-2) 0 var(--space-3);
  pointer-events: auto;
}

.name {
  flex: 1;
  font-size: var(--text-md);
  font-weight: 600;
}

.corner {
  position: absolute;
  right: 0;
  bottom: 0;
  width: 20px;
  height: 20px;
  padding: 6px 4px 4px 6px;
  border: 0;
  background: linear-gradient(
      135deg,
      transparent 50%,
      var(--border-strong) 50% 62%,
      transparent 62% 75%,
      var(--border-strong) 75% 87%,
      transparent 87%
    )
    content-box;
  cursor: nwse-resize;
  pointer-events: auto;
}
</style>

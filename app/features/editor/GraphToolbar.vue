<script setup lang="ts">
import { Activity, Ellipsis, Network, Plus, Scan, SquareDashedMousePointer, Trash, ZoomIn, ZoomOut } from '@lucide/vue';
import { useEditorSettings } from '../../state/editor-settings';
import IconButton from '../../ui/IconButton.vue';
import { useGraphView } from './canvas/graph-view';
import { deleteSelection } from './node-commands';
import { arrange, ZOOM_STEP } from './view-commands';

const view = useGraphView();
const { canvas, workspace, search, menu } = view;
const settings = useEditorSettings();
const anchorOf = ({ currentTarget }: MouseEvent): DOMRect => (currentTarget as HTMLElement).getBoundingClientRect();
</script>

<template>
  <div class="toolbar">
    <button
      class="button primary"
      aria-haspopup="dialog"
      title="Add a node (Shift+A)"
      @click="search = { anchor: anchorOf($event) }"
    >
      <Plus />Add node
    </button>
    <div class="floating">
      <IconButton
        :icon="SquareDashedMousePointer"
        label="Drag to select"
        keys="B"
        :aria-pressed="settings.dragSelects"
        @click="settings.dragSelects = !settings.dragSelects"
      />
      <IconButton
        :icon="Trash"
        label="Delete the selected nodes"
        keys="Delete"
        :disabled="!workspace.selected.size"
        @click="deleteSelection(view)"
      />
      <IconButton
        :icon="Ellipsis"
        label="More actions"
        keys="right-click"
        aria-haspopup="menu"
        @click="menu = anchorOf($event)"
      />
    </div>
    <div class="floating">
      <IconButton
        :icon="Network"
        class="sideways"
        label="Lay out automatically"
        keys="Shift+L"
        @click="arrange(view)"
      />
      <IconButton
        :icon="Activity"
        label="Show what was recomputed"
        keys="Shift+R"
        :aria-pressed="settings.showsActivity"
        @click="settings.showsActivity = !settings.showsActivity"
      />
      <IconButton :icon="ZoomOut" label="Zoom the graph out" keys="-" @click="canvas.zoomBy(1 / ZOOM_STEP)" />
      <IconButton :icon="ZoomIn" label="Zoom the graph in" keys="+" @click="canvas.zoomBy(ZOOM_STEP)" />
      <IconButton :icon="Scan" label="Show the whole graph" keys="Home" @click="canvas.fit()" />
    </div>
  </div>
</template>

<style scoped>
.toolbar {
  position: absolute;
  inset: var(--space-3) var(--space-3) auto;
  z-index: 1;
  display: flex;
  align-items: center;
  flex-wrap: wrap;
  gap: var(--space-2);
  pointer-events: none;
}

.toolbar > * {
  display: flex;
  pointer-events: auto;
}

.primary {
  margin-right: auto;
}

.sideways :deep(svg) {
  rotate: -90deg;
}

[aria-pressed='true'] {
  background-color: var(--accent-soft);
  color: var(--accent);
}
</style>

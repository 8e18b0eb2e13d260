<script setup lang="ts">
import { Columns2, Download, FilePlus, FolderOpen, LayoutGrid, Moon, Redo2, Rows2, Sun, Undo2 } from '@lucide/vue';
import { defineAsyncComponent, ref, useTemplateRef } from 'vue';
import { setFileModel } from '../editor/dimensions';
import ChoiceField from '../editor/fields/ChoiceField.vue';
import { MODEL_CHOICES } from '../editor/model-choices';
import { useFiles } from '../stores/files';
import { useTheme } from '../stores/theme';
import { useWorkspace } from '../stores/workspace';
import GraphTitle from './GraphTitle.vue';
import { useShortcuts } from './shortcuts';

const GalleryDialog = defineAsyncComponent(() => import('../gallery/GalleryDialog.vue'));

const stacked = defineModel<boolean>('stacked', { required: true });
const workspace = useWorkspace();
const files = useFiles();
const theme = useTheme();
const gallery = ref(false);
const fileInput = useTemplateRef('fileInput');

const chooseFile = (): void => fileInput.value!.click();
useShortcuts(chooseFile);

function openChosen(): void {
  const file = fileInput.value!.files?.[0];
  if (file) void files.openFile(file);
  // Otherwise choosing the same file again would raise no event.
  fileInput.value!.value = '';
}
</script>

<template>
  <header class="top-bar">
    <h1><img src="./logo.svg" alt="" width="22" height="22" />Cyclide</h1>
    <button class="button" aria-label="New" title="New graph" @click="files.startNew()">
      <FilePlus /><span>New</span>
    </button>
    <button class="button" aria-label="Open" title="Open a graph file (Ctrl+O)" @click="chooseFile">
      <FolderOpen /><span>Open</span>
    </button>
    <button class="button" aria-label="Save" title="Save as a graph file (Ctrl+S)" @click="files.save()">
      <Download /><span>Save</span>
    </button>
    <button class="button" aria-label="Examples" aria-haspopup="dialog" @click="gallery = true">
      <LayoutGrid /><span>Examples</span>
    </button>
    <hr />
    <button
      class="icon-button"
      aria-label="Undo"
      title="Undo (Ctrl+Z)"
      :disabled="!workspace.open.canUndo"
      @click="workspace.open.undo()"
    >
      <Undo2 />
    </button>
    <button
      class="icon-button"
      aria-label="Redo"
      title="Redo (Ctrl+Shift+Z)"
      :disabled="!workspace.open.canRedo"
      @click="workspace.open.redo()"
    >
      <Redo2 />
    </button>
    <GraphTitle />
    <label class="model">
      <span class="muted">Model</span>
      <ChoiceField
        label="Model of the file"
        :value="workspace.open.settings.model"
        :choices="MODEL_CHOICES"
        @set="setFileModel(workspace.open, $event)"
      />
    </label>
    <hr />
    <button
      class="icon-button"
      :aria-label="`Put the graph ${stacked ? 'beside' : 'above'} the picture`"
      :title="`Put the graph ${stacked ? 'beside' : 'above'} the picture`"
      @click="stacked = !stacked"
    >
      <component :is="stacked ? Columns2 : Rows2" />
    </button>
    <button
      class="icon-button"
      :aria-label="`Use the ${theme.other} theme`"
      :title="`Use the ${theme.other} theme`"
      @click="theme.toggle()"
    >
      <component :is="theme.other === 'dark' ? Moon : Sun" />
    </button>
    <input
      ref="fileInput"
      type="file"
      accept=".json,application/json"
      hidden
      data-testid="open-graph"
      @change="openChosen"
    />
    <GalleryDialog v-if="gallery" @close="gallery = false" />
  </header>
</template>

<style scoped>
.top-bar {
  display: flex;
  gap: 2px;
  align-items: center;
  height: 46px;
  padding: 0 var(--space-2) 0 var(--space-3);
  overflow-x: auto;
  border-bottom: 1px solid var(--border);
}

h1,
.model {
  display: flex;
  flex: none;
  gap: var(--space-2);
  align-items: center;
}

h1 {
  margin-right: var(--space-3);
  font-size: var(--text-md);
  font-weight: 700;
}

.button .lucide {
  color: var(--text-muted);
}

hr {
  height: 18px;
  margin: 0 var(--space-2);
  border: 0;
  border-left: 1px solid var(--border);
}

.model .field {
  width: auto;
  max-width: 200px;
  height: var(--control);
  padding: 0 var(--space-2);
}

@media (width < 1000px) {
  .button span,
  .model span {
    display: none;
  }
}
</style>

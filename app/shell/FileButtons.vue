<script setup lang="ts">
import { Download, FilePlus, FolderOpen, History, LayoutGrid, Share2 } from '@lucide/vue';
import { defineAsyncComponent, ref, useTemplateRef } from 'vue';
import { offerCommands } from '../state/commands';
import { useFiles } from '../state/files';

const GalleryDialog = defineAsyncComponent(() => import('../features/gallery/GalleryDialog.vue'));
const RecentDialog = defineAsyncComponent(() => import('../features/drafts/RecentDialog.vue'));
const ShareDialog = defineAsyncComponent(() => import('../features/share/ShareDialog.vue'));

const files = useFiles();
const gallery = ref(false);
const recent = ref(false);
const sharing = ref(false);
const fileInput = useTemplateRef('fileInput');

const chooseFile = (): void => fileInput.value!.click();

function openChosen(): void {
  void files.openFiles([...(fileInput.value!.files ?? [])]);
  // Otherwise choosing the same file again would raise no event.
  fileInput.value!.value = '';
}

offerCommands(() => [
  { section: 'File', title: 'New graph', run: () => void files.startNew() },
  { section: 'File', title: 'New graph in the plane', run: () => void files.startNew('dcga-2d') },
  { section: 'File', title: 'Open a file', keys: ['Ctrl+O'], whileTyping: true, run: chooseFile },
  { section: 'File', title: 'Open a recent graph', run: () => (recent.value = true) },
  { section: 'File', title: 'Save as a file', keys: ['Ctrl+S'], whileTyping: true, run: files.save },
  { section: 'File', title: 'Open an example', run: () => (gallery.value = true) },
  { section: 'File', title: 'Share as a link, an iframe or an HTML file', run: () => (sharing.value = true) },
]);
</script>

<template>
  <button class="button" aria-label="New" title="New graph" @click="files.startNew()">
    <FilePlus /><span>New</span>
  </button>
  <button class="button" aria-label="Open" title="Open a graph file (Ctrl+O)" @click="chooseFile">
    <FolderOpen /><span>Open</span>
  </button>
  <button class="button" aria-label="Recent" title="Recent graphs" aria-haspopup="dialog" @click="recent = true">
    <History /><span>Recent</span>
  </button>
  <button class="button" aria-label="Save" title="Save as a graph file (Ctrl+S)" @click="files.save()">
    <Download /><span>Save</span>
  </button>
  <button class="button" aria-label="Examples" aria-haspopup="dialog" @click="gallery = true">
    <LayoutGrid /><span>Examples</span>
  </button>
  <button
    class="button"
    aria-label="Share"
    title="Share as a link or a page"
    aria-haspopup="dialog"
    @click="sharing = true"
  >
    <Share2 /><span>Share</span>
  </button>
  <input
    ref="fileInput"
    type="file"
    accept=".json,.html,.png,application/json"
    hidden
    data-testid="open-graph"
    @change="openChosen"
  />
  <GalleryDialog v-if="gallery" @close="gallery = false" />
  <RecentDialog v-if="recent" @close="recent = false" />
  <ShareDialog v-if="sharing" @close="sharing = false" />
</template>

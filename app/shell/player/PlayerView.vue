<script setup lang="ts">
import { Download, ExternalLink } from '@lucide/vue';
import { writeGraphFile } from '../../../engine/document/file';
import type { GraphDocument } from '../../../engine/document/types';
import PlayerHelp from '../../features/help/PlayerHelp.vue';
import { downloadBlob, fileNameFor } from '../../ui/download';
import TermWatcher from '../../ui/text/TermWatcher.vue';
import PresentationView from '../PresentationView.vue';

/** `graph` is as it was shared, whatever has been done to its sliders since. */
const { graph } = defineProps<{ graph: GraphDocument; editorLink?: string }>();

function download(): void {
  const file = new Blob([writeGraphFile(graph, () => true)], { type: 'application/json' });
  downloadBlob(file, fileNameFor(graph.title, 'graph.json'));
}
</script>

<template>
  <TermWatcher />
  <PresentationView>
    <template #links>
      <a v-if="editorLink" class="button" :href="editorLink" target="_blank" rel="noopener">
        <ExternalLink /><span>Open in Cyclide</span>
      </a>
      <button v-else class="button" title="Download the graph file, to edit it in Cyclide" @click="download">
        <Download /><span>Graph file</span>
      </button>
    </template>
    <template #help="{ close }"><PlayerHelp @close="close" /></template>
  </PresentationView>
</template>

<style scoped>
a {
  color: inherit;
  text-decoration: none;
}

a:hover {
  background: var(--hover);
}
</style>

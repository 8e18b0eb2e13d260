<script setup lang="ts">
import { FileOutput } from '@lucide/vue';
import { defineAsyncComponent, ref } from 'vue';
import { offerCommands } from '../../state/commands';

const ExportDialog = defineAsyncComponent(() => import('./ExportDialog.vue'));

const open = ref(false);

offerCommands(() => [{ section: 'File', title: 'Export', run: () => (open.value = true) }]);
</script>

<template>
  <button
    class="button"
    aria-label="Export"
    title="Export for another program"
    aria-haspopup="dialog"
    @click="open = true"
  >
    <FileOutput /><span>Export</span>
  </button>
  <ExportDialog v-if="open" @close="open = false" />
</template>

<script setup lang="ts">
import { onMounted, onUnmounted } from 'vue';
import { useFiles } from '../stores/files';
import { useWorkspace } from '../stores/workspace';
import ModalDialog from './ModalDialog.vue';

const files = useFiles();
const workspace = useWorkspace();

function warn(event: BeforeUnloadEvent): void {
  if (workspace.open.edited) event.preventDefault();
}
onMounted(() => addEventListener('beforeunload', warn));
onUnmounted(() => removeEventListener('beforeunload', warn));
</script>

<template>
  <ModalDialog
    v-if="files.answer"
    title="Save your changes first?"
    description="This graph has changes that are not in any file."
    insistent
    @close="files.answer?.('cancel')"
  >
    <template #actions>
      <button class="button outlined" @click="files.answer?.('cancel')">Cancel</button>
      <button class="button outlined" @click="files.answer?.('discard')">Discard changes</button>
      <button class="button primary" @click="files.answer?.('save')">Save and continue</button>
    </template>
  </ModalDialog>
</template>

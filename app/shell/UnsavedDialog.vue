<script setup lang="ts">
import { useFiles } from '../state/files';
import { ModalDialog } from '../ui/popups';

const files = useFiles();
</script>

<template>
  <ModalDialog
    v-if="files.answer"
    title="Download your changes first?"
    description="The browser could not store this graph, and its changes are not in any file."
    insistent
    @close="files.answer?.('cancel')"
  >
    <template #actions>
      <button class="button outlined" @click="files.answer?.('cancel')">Cancel</button>
      <button class="button outlined" @click="files.answer?.('discard')">Discard changes</button>
      <button class="button primary" @click="files.answer?.('save')">Download and continue</button>
    </template>
  </ModalDialog>
</template>

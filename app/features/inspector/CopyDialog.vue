<script setup lang="ts">
import { useCopying } from '../../state/copying';
import { ModalDialog } from '../../ui/popups';

const copying = useCopying();
</script>

<template>
  <ModalDialog
    v-if="copying.refused !== undefined"
    title="Copy it from here"
    description="The browser keeps its clipboard from this page. The text is selected, so press Ctrl+C."
    @close="copying.refused = undefined"
  >
    <textarea
      class="field"
      aria-label="Text to copy"
      readonly
      :value="copying.refused"
      @focus="($event.target as HTMLTextAreaElement).select()"
    />
  </ModalDialog>
</template>

<style scoped>
.field {
  height: 12em;
  padding: var(--space-2);
  font-family: ui-monospace, monospace;
  resize: none;
}
</style>

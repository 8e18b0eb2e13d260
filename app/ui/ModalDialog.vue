<script setup lang="ts">
import { X } from '@lucide/vue';
import { DialogContent, DialogDescription, DialogOverlay, DialogPortal, DialogRoot, DialogTitle } from 'reka-ui';

/** An `insistent` dialog holds something that a stray click outside must not throw away. */
defineProps<{ title: string; description: string; wide?: boolean; insistent?: boolean }>();
const emit = defineEmits<{ close: [] }>();
</script>

<template>
  <DialogRoot open @update:open="emit('close')">
    <DialogPortal>
      <DialogOverlay class="modal-scrim" />
      <DialogContent class="modal popover" :class="{ wide }" @interact-outside="insistent && $event.preventDefault()">
        <header>
          <DialogTitle>{{ title }}</DialogTitle>
          <DialogDescription class="muted">{{ description }}</DialogDescription>
        </header>
        <slot />
        <footer v-if="$slots.actions"><slot name="actions" /></footer>
        <button class="icon-button modal-close" aria-label="Close" @click="emit('close')"><X /></button>
      </DialogContent>
    </DialogPortal>
  </DialogRoot>
</template>

<!-- Not scoped: the portal's elements do not carry this component's scope. -->
<style>
.modal-scrim {
  position: fixed;
  inset: 0;
  z-index: 20;
  background: var(--scrim);
}

.modal {
  position: fixed;
  inset: 0;
  display: flex;
  flex-direction: column;
  gap: var(--space-4);
  width: min(480px, 100vw - var(--space-6));
  height: fit-content;
  max-height: calc(100vh - 2 * var(--space-6));
  margin: auto;
  padding: var(--space-5);
}

.modal.wide {
  width: min(980px, 100vw - var(--space-6));
}

.modal > header h2 {
  margin: 0 var(--space-5) var(--space-1) 0;
  font-size: var(--text-lg);
  font-weight: 600;
}

.modal > footer {
  display: flex;
  gap: var(--space-2);
  justify-content: end;
}

.modal-close {
  position: absolute;
  top: var(--space-4);
  right: var(--space-4);
}
</style>

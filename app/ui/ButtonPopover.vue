<script setup lang="ts">
import { PopoverContent, PopoverPortal, PopoverRoot } from 'reka-ui';

/** The `button` opens and closes it, and has the focus again after Escape. */
defineProps<{ button: HTMLElement; label: string; align?: 'start' }>();
const emit = defineEmits<{ close: [] }>();
</script>

<template>
  <PopoverRoot open @update:open="emit('close')">
    <PopoverPortal>
      <PopoverContent
        class="popover"
        :aria-label="label"
        :reference="button"
        :align="align"
        :side-offset="6"
        :collision-padding="8"
        @interact-outside="button.contains($event.target as Node) && $event.preventDefault()"
        @escape-key-down="button.focus()"
      >
        <slot />
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

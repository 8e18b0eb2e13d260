<script setup lang="ts">
import { Pin } from '@lucide/vue';
import { computed } from 'vue';
import { usePins } from '../../state/pins';
import IconButton from '../../ui/IconButton.vue';

const { id } = defineProps<{ id: string; label: string }>();
const pins = usePins();
const isPinned = computed(() => pins.ids.includes(id));
</script>

<template>
  <IconButton :icon="Pin" :label="label" small :aria-pressed="isPinned" @click="pins.toggle([id])" />
</template>

<style scoped>
[aria-pressed='true'] {
  color: var(--accent);
}

[aria-pressed='true'] :deep(.lucide) {
  fill: currentColor;
}
</style>

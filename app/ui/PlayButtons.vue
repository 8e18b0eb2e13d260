<script setup lang="ts">
import { ArrowLeftRight, ArrowRightToLine, Pause, Play, Repeat } from '@lucide/vue';
import IconButton from './IconButton.vue';

const MODES = {
  once: { icon: ArrowRightToLine, words: 'Plays once' },
  loop: { icon: Repeat, words: 'Plays in a loop' },
  bounce: { icon: ArrowLeftRight, words: 'Plays back and forth' },
};

defineProps<{ name: string; mode: keyof typeof MODES; playing: boolean; small?: boolean }>();
const emit = defineEmits<{ nextMode: []; toggle: [] }>();
</script>

<template>
  <IconButton
    :small="small"
    :icon="MODES[mode].icon"
    :label="MODES[mode].words"
    keys="click to change"
    @click="emit('nextMode')"
  />
  <IconButton
    :small="small"
    :icon="playing ? Pause : Play"
    :label="`${playing ? 'Pause' : 'Play'} ${name}`"
    @click="emit('toggle')"
  />
</template>

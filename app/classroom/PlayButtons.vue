<script setup lang="ts">
import { ArrowLeftRight, ArrowRightToLine, Pause, Play, Repeat } from '@lucide/vue';
import { computed } from 'vue';
import { PLAY_MODES, type GraphNode } from '../../engine/document/types';
import { withView } from '../editor/edits';
import { nameOf } from '../editor/names';
import IconButton from '../shell/IconButton.vue';
import { playModeOf, usePlayback } from '../stores/playback';
import { usePresentation } from '../stores/presentation';

const MODES = {
  once: { icon: ArrowRightToLine, words: 'Plays once' },
  loop: { icon: Repeat, words: 'Plays in a loop' },
  bounce: { icon: ArrowLeftRight, words: 'Plays back and forth' },
};

const { node } = defineProps<{ node: GraphNode; small?: boolean }>();
const playback = usePlayback();
const presentation = usePresentation();
const mode = computed(() => playModeOf(node));
const isPlaying = computed(() => playback.playing.has(node.id));

function nextMode(): void {
  const play = PLAY_MODES[(PLAY_MODES.indexOf(mode.value) + 1) % PLAY_MODES.length];
  presentation.slide([{ kind: 'put', node: withView(node, { play }) }]);
  if (isPlaying.value) playback.start(node.id);
}
</script>

<template>
  <IconButton
    :small="small"
    :icon="MODES[mode].icon"
    :label="MODES[mode].words"
    keys="click to change"
    @click="nextMode"
  />
  <IconButton
    :small="small"
    :icon="isPlaying ? Pause : Play"
    :label="`${isPlaying ? 'Pause' : 'Play'} ${nameOf(node)}`"
    @click="playback.toggle(node.id)"
  />
</template>

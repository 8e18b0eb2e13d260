<script setup lang="ts">
import { computed } from 'vue';
import type { SceneItem } from '../../state/scene-item';
import { throttled } from '../../ui/throttled';
import { descriptionOf } from './description';

// The items come by a function, so that a slider's step does not redraw the pane around this.
const { items, flat } = defineProps<{ items: () => readonly SceneItem[]; flat: boolean }>();
const shown = throttled(
  () => items(),
  (all) => all,
);
const description = computed(() => descriptionOf(shown.value, flat ? 2 : 3));
</script>

<template>
  <p class="visually-hidden">{{ description }}</p>
</template>

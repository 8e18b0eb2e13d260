<script setup lang="ts">
import { previewedUntilRest } from '../../state/proofs';
import { namedItems, type SceneItem } from '../../state/scene-item';
import { throttled } from '../../ui/throttled';
import { describedLoci, descriptionOf } from './description';

// The items come by a function, so that a slider's step does not redraw the pane around this.
const { items, flat } = defineProps<{ items: () => readonly SceneItem[]; flat: boolean }>();
const shown = throttled(() => items(), namedItems);
const description = previewedUntilRest(
  () => shown.value,
  describedLoci,
  (all) => descriptionOf(all, flat ? 2 : 3),
);
</script>

<template>
  <p class="visually-hidden">{{ description }}</p>
</template>

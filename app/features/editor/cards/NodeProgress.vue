<script setup lang="ts">
import { Play, X } from '@lucide/vue';
import { computed } from 'vue';
import IconButton from '../../../ui/IconButton.vue';
import { useGraphView } from '../canvas/graph-view';

const { id, isCancelled } = defineProps<{ id: string; isCancelled: boolean }>();
const { work } = useGraphView().open;
const share = computed(() => work?.progress.value.get(id) ?? 0);
</script>

<template>
  <p v-if="isCancelled" class="muted">Cancelled</p>
  <progress v-else aria-label="Working" :value="share" />
  <IconButton
    small
    :icon="isCancelled ? Play : X"
    :label="isCancelled ? 'Go on' : 'Cancel'"
    @click="work?.setCancelled(id, !isCancelled)"
  />
</template>

<style scoped>
p,
progress {
  flex: 1;
  min-width: 0;
  accent-color: var(--accent);
}
</style>

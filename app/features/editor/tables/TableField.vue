<script setup lang="ts">
import { Table } from '@lucide/vue';
import { ref } from 'vue';
import type { Vector } from '../../../../engine/numeric/vector';
import { TableDialog } from './popups';

defineProps<{ points: readonly Vector[] }>();
const emit = defineEmits<{ set: [points: readonly Vector[]] }>();
const editing = ref(false);
</script>

<template>
  <button class="button outlined" aria-haspopup="dialog" @click="editing = true"><Table />Edit table</button>
  <TableDialog v-if="editing" :points="points" @set="emit('set', $event)" @close="editing = false" />
</template>

<style scoped>
.button {
  gap: var(--space-1);
  height: 22px;
  padding: 0 var(--space-2);
}
</style>

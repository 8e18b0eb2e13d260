<script setup lang="ts">
import { computed } from 'vue';
import { parseTerm, termDegree } from '../../../engine/models/terms';
import { termLabel } from '../names';
import ChoiceField from './ChoiceField.vue';

const { keys } = defineProps<{ keys: readonly string[] }>();
const emit = defineEmits<{ pick: [key: string] }>();

const choices = computed(() => [
  { value: '', text: 'Add a term…' },
  ...keys.map((key) => ({ value: key, text: termLabel(key), group: `Degree ${termDegree(parseTerm(key))}` })),
]);
</script>

<template>
  <ChoiceField label="Add a term" value="" :choices="choices" @set="$event && emit('pick', $event)" />
</template>

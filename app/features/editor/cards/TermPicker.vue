<script setup lang="ts">
import { computed } from 'vue';
import { parseTerm } from '../../../../engine/language/equations/term';
import { termDegree } from '../../../../engine/models/shared/terms';
import { termLabel } from '../../../../nodes/edits/names';
import ChoiceField from '../../../ui/fields/ChoiceField.vue';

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

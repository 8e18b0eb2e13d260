<script setup lang="ts">
import { computed } from 'vue';
import type { Choice } from './choice';

const { choices } = defineProps<{ label: string; value: string; choices: readonly Choice[] }>();
const emit = defineEmits<{ set: [value: string] }>();

const groups = computed(() => new Set(choices.flatMap(({ group }) => group ?? [])));
const choicesIn = (group?: string): Choice[] => choices.filter((choice) => choice.group === group);
</script>

<template>
  <select
    class="field"
    :aria-label="label"
    :value="value"
    @change="emit('set', ($event.target as HTMLSelectElement).value)"
  >
    <!-- A file may hold a value that is not on offer. Show it rather than a blank. -->
    <option v-if="!choices.some((choice) => choice.value === value)" :value="value" disabled>{{ value }}</option>
    <option v-for="choice in choicesIn()" :key="choice.value" :value="choice.value">{{ choice.text }}</option>
    <optgroup v-for="group in groups" :key="group" :label="group">
      <option v-for="choice in choicesIn(group)" :key="choice.value" :value="choice.value">{{ choice.text }}</option>
    </optgroup>
  </select>
</template>

<style scoped>
select {
  display: block;
  text-overflow: ellipsis;
  cursor: pointer;
}
</style>

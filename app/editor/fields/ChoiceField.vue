<script setup lang="ts">
defineProps<{ label: string; value: string; choices: readonly { value: string; text: string }[] }>();
const emit = defineEmits<{ set: [value: string] }>();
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
    <option v-for="choice in choices" :key="choice.value" :value="choice.value">{{ choice.text }}</option>
  </select>
</template>

<style scoped>
select {
  display: block;
  text-overflow: ellipsis;
  cursor: pointer;
}
</style>

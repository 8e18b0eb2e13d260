<script setup lang="ts">
import { ListOrdered, Presentation } from '@lucide/vue';
import { offerCommands } from '../../state/commands';
import { usePresentation } from '../../state/presentation';

const authoring = defineModel<boolean>('authoring', { required: true });
const presentation = usePresentation();

offerCommands(() => [
  { section: 'Present', title: 'Present', keys: ['Shift+P'], run: () => presentation.begin() },
  {
    section: 'Present',
    title: `${authoring.value ? 'Close' : 'Edit'} the lesson`,
    run: () => (authoring.value = !authoring.value),
  },
]);
</script>

<template>
  <button
    class="button"
    aria-label="Lesson"
    title="Capture and edit the steps of a lesson"
    :aria-pressed="authoring"
    @click="authoring = !authoring"
  >
    <ListOrdered /><span>Lesson</span>
  </button>
  <button class="button outlined" aria-label="Present" title="Present (Shift+P)" @click="presentation.begin()">
    <Presentation /><span>Present</span>
  </button>
</template>

<style scoped>
[aria-pressed='true'] {
  background-color: var(--accent-soft);
}
</style>

<script setup lang="ts">
defineProps<{ label: string; value: string }>();
const emit = defineEmits<{ set: [value: string, gesture: unknown]; begin: []; finish: [gesture: unknown] }>();

/** Each key goes straight to the document, and one visit to the field is one undo step. */
let visit = {};

function begin(): void {
  visit = {};
  emit('begin');
}

function type({ target }: Event): void {
  emit('set', (target as HTMLTextAreaElement).value, visit);
}

function scrollIfLong(event: WheelEvent): void {
  const { scrollHeight, clientHeight } = event.target as HTMLElement;
  if (scrollHeight > clientHeight) event.stopPropagation();
}
</script>

<template>
  <textarea
    class="field"
    spellcheck="false"
    autocapitalize="off"
    :aria-label="label"
    :value="value"
    @focus="begin"
    @blur="emit('finish', visit)"
    @input="type"
    @wheel.passive="scrollIfLong"
    @keydown.enter.prevent="($event.target as HTMLElement).blur()"
  />
</template>

<style scoped>
textarea.field {
  display: block;
  height: 40px;
  padding: 2px var(--space-1);
  line-height: 17px;
  resize: none;
}
</style>

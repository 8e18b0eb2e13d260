<script setup lang="ts">
import glossary from '../../../docs/glossary.md?raw';
import lessons from '../../../docs/lessons.md?raw';
import ModalDialog from '../../ui/ModalDialog.vue';
import { readMarkdownPage } from '../../ui/text/markdown';
import MarkdownText from '../../ui/text/MarkdownText.vue';

// The player may be one file, which has no room for the whole manual. Links to its other pages stay words.
const emit = defineEmits<{ close: [] }>();
const prose = readMarkdownPage(`${lessons}\n${glossary}`, (token, inside) =>
  token.type === 'link' ? { tag: 'span', children: inside(token.tokens) } : undefined,
);
</script>

<template>
  <ModalDialog title="Help" description="How to follow a lesson, and what its words mean." wide @close="emit('close')">
    <article tabindex="0" aria-label="Page"><MarkdownText :source="prose" /></article>
  </ModalDialog>
</template>

<style scoped>
article {
  overflow: auto;
  font-size: var(--text-md);
}

article :deep(:is(h3, h4):not(:first-child)) {
  margin-top: var(--space-4);
}

article :deep(td) {
  vertical-align: top;
}
</style>

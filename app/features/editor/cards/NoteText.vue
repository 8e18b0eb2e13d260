<script setup lang="ts">
import { computed, defineAsyncComponent, useTemplateRef, watch } from 'vue';
import type { GraphNode } from '../../../../engine/document/types';
import { withValue } from '../../../../nodes/edits/node-edits';
import { useGraphView } from '../canvas/graph-view';

const MarkdownText = defineAsyncComponent(() => import('../../../ui/text/MarkdownText.vue'));

const { node } = defineProps<{ node: GraphNode }>();
const { open, canvas, renaming } = useGraphView();
const text = computed(() => (typeof node.inputs?.text === 'string' ? node.inputs.text : ''));
const field = useTemplateRef('field');
watch(field, (element) => element?.focus());
watch([field, text], growToText, { flush: 'post' });

/** By script, since Firefox and older Safaris lack `field-sizing`. */
function growToText(): void {
  if (!field.value) return;
  const { style } = field.value;
  style.minHeight = '';
  style.minHeight = `${field.value.scrollHeight}px`;
}

/** Each key goes straight to the document, and one visit to the field is one undo step. */
function type(): void {
  open.update(node.id, (old) => withValue(old, { input: 'text' }, field.value!.value), field.value);
}
</script>

<template>
  <textarea
    v-if="renaming === node.id"
    ref="field"
    aria-label="Note text"
    placeholder="**Markdown**, and $\TeX$"
    :value="text"
    @input="type"
    @blur="renaming = undefined"
    @keydown.esc.prevent="canvas.focus(node.id)"
    @keydown.ctrl.enter.prevent="canvas.focus(node.id)"
    @keydown.meta.enter.prevent="canvas.focus(node.id)"
  />
  <div v-else class="text" @dblclick="renaming = node.id">
    <MarkdownText v-if="text.trim()" :source="text" />
    <p v-else class="muted">Double-click to write.</p>
  </div>
</template>

<style scoped>
.text,
textarea {
  flex: 1;
  padding: var(--space-3);
  overflow: clip;
  overflow-wrap: anywhere;
}

textarea {
  border: 0;
  border-radius: var(--radius);
  outline: none;
  background: none;
  resize: none;
}
</style>

<script setup lang="ts">
import { onBeforeUnmount, onMounted, shallowRef, useTemplateRef, watch } from 'vue';
import type { Model } from '../../../../engine/models/shared/model';
import FormulaField from '../../../ui/fields/FormulaField.vue';
import type { CodeEditor } from './code-editor';

// CodeMirror is fetched when the first Formula node shows. Until then, and if it cannot be, the field is plain.
const props = defineProps<{ label: string; value: string; known: readonly string[]; model: Model }>();
const emit = defineEmits<{ set: [value: string, gesture: unknown]; begin: []; finish: [gesture: unknown] }>();
const host = useTemplateRef('host');
const editor = shallowRef<CodeEditor>();

onMounted(async () => {
  const loaded = await import('./code-editor').catch(() => undefined);
  if (!loaded || !host.value) return;
  const hadFocus = host.value.contains(document.activeElement);
  let visit = {};
  editor.value = new loaded.CodeEditor(host.value, props, {
    begin: () => ((visit = {}), emit('begin')),
    set: (text) => emit('set', text, visit),
    finish: () => emit('finish', visit),
  });
  if (hadFocus) editor.value.focus();
});
watch(
  () => props.value,
  (text) => editor.value?.show(text),
);
onBeforeUnmount(() => editor.value?.destroy());
</script>

<template>
  <div ref="host" class="control">
    <FormulaField
      v-if="!editor"
      :label="label"
      :value="value"
      @set="(text, visit) => emit('set', text, visit)"
      @begin="emit('begin')"
      @finish="emit('finish', $event)"
    />
  </div>
</template>

<script setup lang="ts">
import { computed, ref } from 'vue';
import { CODE_LANGUAGES, type CodeExtension } from '../../../engine/exact/writing/code-languages';
import { mainOutputOf } from '../../../nodes/define/definition';
import { leavesOf } from '../../../nodes/define/values';
import { nameOf } from '../../../nodes/edits/names';
import { isSymbol, upstreamNodes } from '../../../nodes/edits/upstream-nodes';
import type { NodeCode } from '../../../nodes/exact/node-code';
import { useExactSettings } from '../../state/exact-settings';
import { workExactly } from '../../state/exact-work';
import { useScene } from '../../state/scene';
import { useWorkspace } from '../../state/workspace';
import MakeFile from './shared/MakeFile.vue';
import type { Progress } from '../../state/storage/worker-calls';

const workspace = useWorkspace();
const { open } = workspace;
const candidates = [...new Set([...[...workspace.selected].reverse(), ...useScene().visible])];
const id = ref(candidates.at(0));
const language = ref<CodeExtension>('py');
const item = ref(1);
const fixed = ref([...useExactSettings().fixed]);
const isBusy = ref(false);

const sliders = computed(() =>
  id.value === undefined ? [] : upstreamNodes(open.graph, [id.value, ...open.path]).filter(isSymbol),
);
const symbols = computed({
  get: () => sliders.value.flatMap((slider) => (fixed.value.includes(slider.id) ? [] : slider.id)),
  set: (free) => (fixed.value = sliders.value.flatMap((slider) => (free.includes(slider.id) ? [] : slider.id))),
});
const count = computed(() => {
  const outputs = id.value === undefined ? undefined : open.result(id.value).outputs;
  const value = outputs?.[mainOutputOf(open.definitionOf(id.value!), outputs)];
  return value === undefined ? 1 : leavesOf(value).length;
});

async function make(progress: Required<Progress>, remark: (line: string) => void): Promise<Blob> {
  const order = {
    id: id.value!,
    item: count.value > 1 ? item.value - 1 : undefined,
    fixed: [...fixed.value],
    language: language.value,
  };
  const { text, remarks } = await workExactly<NodeCode>(open, order, progress);
  for (const line of remarks) remark(line);
  return new Blob([text], { type: 'text/plain' });
}
</script>

<template>
  <div class="export-panel">
    <fieldset :disabled="isBusy">
      <p class="muted">One node as plain functions of its sliders: its value at a point, and its blades.</p>
      <label v-if="candidates.length" class="export-row">
        Node
        <select v-model="id" class="field">
          <option v-for="own in candidates" :key="own" :value="own">{{ nameOf(open.node(own)!) }}</option>
        </select>
      </label>
      <p v-else class="muted">Show a node in the picture, or select one, to export it.</p>
      <label v-if="count > 1" class="export-row"
        >Item <input v-model.number="item" class="field" type="number" min="1" :max="count"
      /></label>
      <label class="export-row">
        Language
        <select v-model="language" class="field">
          <option v-for="({ title }, extension) in CODE_LANGUAGES" :key="extension" :value="extension">
            {{ title }}
          </option>
        </select>
      </label>
      <div v-if="sliders.length" class="export-row">
        <span>Arguments</span>
        <div class="sliders" role="group" aria-label="Sliders that are arguments">
          <label v-for="slider in sliders" :key="slider.id"
            ><input v-model="symbols" type="checkbox" :value="slider.id" /> {{ nameOf(slider) }}</label
          >
        </div>
      </div>
    </fieldset>
    <MakeFile
      :label="`Export ${CODE_LANGUAGES[language].title}`"
      :extension="language"
      :make="make"
      :disabled="id === undefined"
      @busy="isBusy = $event"
    />
  </div>
</template>

<style scoped>
.sliders {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-1) var(--space-3);
  max-height: 96px;
  overflow: auto;
  overflow-wrap: anywhere;
}
</style>

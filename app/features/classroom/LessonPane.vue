<script setup lang="ts">
import { ArrowDown, ArrowUp, Camera, Eye, Play, Trash, X } from '@lucide/vue';
import { computed, nextTick, ref, useTemplateRef } from 'vue';
import { INSPECTED_PARTS } from '../../../engine/document/lesson';
import { nameOf } from '../../../nodes/edits/names';
import { isSlider } from '../../../nodes/edits/sliders';
import { usePresentation } from '../../state/presentation';
import { useWorkspace } from '../../state/workspace';
import ChoiceField from '../../ui/fields/ChoiceField.vue';
import IconButton from '../../ui/IconButton.vue';
import MarkdownText from '../../ui/text/MarkdownText.vue';
import { useAuthoring } from './authoring';

const PARTS = [
  { value: '', text: 'Show the whole inspector' },
  ...INSPECTED_PARTS.map((part) => ({ value: part, text: `Show only the ${part}` })),
];

const emit = defineEmits<{ close: [] }>();
const { open } = useWorkspace();
const presentation = usePresentation();
const { steps, changesSince, applyToAll, capture, recapture, restore, change, move, remove, offerSlider } =
  useAuthoring();
const list = useTemplateRef('list');
/** The step whose caption is being typed, which shows how it will look. */
const typing = ref<number>();
let visit = {};

const sliders = computed(() => (open.scope === undefined ? open.ids.map((id) => open.node(id)!).filter(isSlider) : []));
const isOffered = (id: string): boolean => open.settings.lesson?.sliders?.includes(id) ?? true;

function write(index: number, field: 'title' | 'caption', { target }: Event): void {
  change(index, { [field]: (target as HTMLInputElement).value || undefined }, visit);
}

function beginTyping(index: number): void {
  [typing.value, visit] = [index, {}];
}

async function focusIn(index: number, selector: string): Promise<void> {
  await nextTick();
  list.value?.children[index]?.querySelector<HTMLElement>(selector)?.focus();
}

function add(): void {
  capture(steps.value.length);
  void focusIn(steps.value.length - 1, 'input');
}

function shift(index: number, by: number): void {
  move(index, index + by);
  void focusIn(index + by, `[data-shift="${by}"]`);
}
</script>

<template>
  <aside class="lesson" aria-label="Lesson">
    <header>
      <h2>Lesson</h2>
      <IconButton :icon="X" label="Close the lesson" @click="emit('close')" />
    </header>
    <div class="scroller">
      <p v-if="!steps.length" class="muted">
        Set the sliders, the eyes and the camera, select the nodes to talk about, and capture a step. With no steps, a
        presentation goes through the construction in order.
      </p>
      <ol ref="list">
        <li v-for="(step, i) in steps" :key="i" :aria-label="`Step ${i + 1}`">
          <div class="line">
            <b>{{ i + 1 }}</b>
            <input
              class="field"
              aria-label="Title"
              placeholder="Title"
              :value="step.title"
              @focus="beginTyping(i)"
              @input="write(i, 'title', $event)"
            />
          </div>
          <textarea
            class="field"
            aria-label="Caption"
            rows="4"
            placeholder="Caption: **Markdown**, and $\TeX$"
            :value="step.caption"
            @focus="beginTyping(i)"
            @input="write(i, 'caption', $event)"
          />
          <MarkdownText v-if="typing === i && step.caption" class="preview" :source="step.caption" />
          <ChoiceField
            label="What the inspectors show"
            :value="step.inspect ?? ''"
            :choices="PARTS"
            @set="change(i, { inspect: INSPECTED_PARTS.find((part) => part === $event) })"
          />
          <div class="line">
            <IconButton :icon="Eye" label="Show this step in the editor" @click="restore(i)" />
            <IconButton :icon="Camera" label="Capture this step again" @click="recapture(i)" />
            <IconButton :icon="Play" label="Present from this step" @click="presentation.begin(false, i)" />
            <IconButton
              :icon="ArrowUp"
              class="apart"
              label="Move earlier"
              data-shift="-1"
              :disabled="!i"
              @click="shift(i, -1)"
            />
            <IconButton
              :icon="ArrowDown"
              label="Move later"
              data-shift="1"
              :disabled="i === steps.length - 1"
              @click="shift(i, 1)"
            />
            <IconButton :icon="Trash" label="Delete this step" @click="remove(i)" />
          </div>
        </li>
      </ol>
      <fieldset v-if="sliders.length">
        <legend class="caption">Sliders to offer</legend>
        <label v-for="node in sliders" :key="node.id">
          <input type="checkbox" :checked="isOffered(node.id)" @change="offerSlider(node.id, !isOffered(node.id))" />
          {{ nameOf(node) }}
        </label>
      </fieldset>
    </div>
    <section v-if="changesSince.length" class="since" aria-label="Changed since the steps were captured">
      <p class="muted">Changed in the graph. The steps keep what was captured.</p>
      <p v-for="(later, i) in changesSince" :key="i" class="line">
        <span class="ellipsis" :title="later.name">{{ later.name }}</span>
        <button class="button outlined apart" @click="applyToAll(later)">Use in all steps</button>
      </p>
    </section>
    <button class="button primary" :disabled="open.scope !== undefined" @click="add"><Camera />Capture a step</button>
  </aside>
</template>

<style scoped>
.lesson {
  display: flex;
  flex-direction: column;
  min-height: 0;
}

header {
  display: flex;
  align-items: center;
  justify-content: space-between;
  padding: var(--space-2) var(--space-2) var(--space-1) var(--space-4);
}

h2 {
  font-size: var(--text-md);
  font-weight: 600;
}

.scroller {
  flex: 1;
  padding: 0 var(--space-3);
  overflow: hidden auto;
}

ol {
  margin: 0;
  padding: 0;
}

li {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
  margin-bottom: var(--space-2);
  padding: var(--space-2) var(--space-2) var(--space-1);
  border: 1px solid var(--border);
  border-radius: var(--radius);
  background: var(--surface-2);
}

.line {
  display: flex;
  align-items: center;
}

b {
  min-width: 22px;
}

input.field {
  height: 26px;
  font-weight: 600;
}

textarea.field {
  height: auto;
  min-height: 44px;
  padding: var(--space-1);
  resize: vertical;
}

.preview {
  overflow: auto;
}

.apart {
  margin-left: auto;
}

fieldset {
  display: grid;
  margin: var(--space-3) 0;
  padding: 0;
  border: 0;
}

.since {
  display: grid;
  flex: none;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
  max-height: 30%;
  padding: var(--space-2) var(--space-3) 0;
  overflow: auto;
  border-top: 1px solid var(--border);
}

.primary {
  margin: var(--space-3);
}
</style>

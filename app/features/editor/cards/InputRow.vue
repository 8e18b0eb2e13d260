<script setup lang="ts">
import { Plus, SlidersHorizontal, X } from '@lucide/vue';
import { computed } from 'vue';
import type { GraphNode, Json } from '../../../../engine/document/types';
import type { Model } from '../../../../engine/models/shared/model';
import { ORIGIN, type Vector } from '../../../../engine/numeric/vector';
import { unwiring } from '../../../../nodes/edits/lost-wires';
import { blankItem } from '../../../../nodes/edits/model-dimensions';
import { nameOf, termLabel } from '../../../../nodes/edits/names';
import { withValue } from '../../../../nodes/edits/node-edits';
import type { PlacedRow } from '../../../../nodes/edits/node-layout';
import { takesParameters, wiringToSliders } from '../../../../nodes/edits/parameter-sliders';
import { ownEntry } from '../../../../nodes/edits/rows';
import { sliderFor } from '../../../../nodes/edits/typed-nodes';
import { lettersWithValues } from '../../../../nodes/families/parameters';
import { remodel } from '../../../state/graph/remodel';
import { sliderRange } from '../../../state/graph/slider-range';
import { growModelFor } from '../../../state/model-growth';
import ChoiceField from '../../../ui/fields/ChoiceField.vue';
import FormulaField from '../../../ui/fields/FormulaField.vue';
import NumberField from '../../../ui/fields/NumberField.vue';
import SliderField from '../../../ui/fields/SliderField.vue';
import VectorField from '../../../ui/fields/VectorField.vue';
import { addNode } from '../canvas/adding';
import { useGraphView } from '../canvas/graph-view';
import TableField from '../tables/TableField.vue';
import CodeField from './CodeField.vue';
import { modelChoices } from './model-choices';
import SocketButton from './SocketButton.vue';
import TermPicker from './TermPicker.vue';

const { node, row, model } = defineProps<{ node: GraphNode; row: PlacedRow; model: Model }>();
const view = useGraphView();
const { open, wires } = view;

const source = computed(() => {
  const from = row.wire && open.node(row.wire.from);
  return from && nameOf(from);
});
const range = computed(() => (row.field === 'slider' ? sliderRange(open, node) : row.spec?.range));
const targeted = computed(() => {
  const held = wires.held.value;
  return held?.target?.id === node.id && held.target.row.id === row.id && (held.refusal ? 'refusing' : 'taking');
});
/** What the button of a spare row appends, where the list can hold plain values. */
const blank = computed(() => row.spec && blankItem(row.spec, model));

function set(value: Json | undefined, gesture?: unknown): void {
  open.update(node.id, (old) => withValue(old, row.slot, value), gesture);
}

function remove(): void {
  if (row.wire) open.perform(unwiring(open, { id: node.id, slot: row.slot }));
  else set(undefined);
}

/** A node that is named after its choice follows it. */
function choose(value: string): void {
  const titles = row.spec?.titles;
  open.inOneStep(() => {
    if (titles && node.label === titles[String(row.value)])
      open.update(node.id, (old) => ({ ...old, label: titles[value] }));
    set(value);
    growModelFor(open, node.id);
  });
}

function setModel(id: string): void {
  remodel(open, [{ kind: 'put', node: withValue(node, row.slot, id || undefined) }]);
}

/** A parameter that has only its default value. */
const isUnset = computed(
  () =>
    row.slot.input === 'parameters' &&
    takesParameters(node) &&
    row.field === 'number' &&
    ownEntry(node.inputs?.parameters, row.label) === undefined,
);

function makeSlider(): void {
  addNode(
    view,
    { type: 'input.number', label: row.label, inputs: sliderFor(row.value as number) },
    { target: { id: node.id, slot: row.slot, row } },
  );
}

/** Letters come and go while a formula is typed, so only those that are there at the end are wired. */
let beforeTyping: GraphNode | undefined;

function noteLetters(): void {
  beforeTyping = node;
}

function wireNewLetters(gesture: unknown): void {
  const edits =
    beforeTyping && beforeTyping !== node ? wiringToSliders(open.graph, node.id, model.dimension, beforeTyping) : [];
  if (edits.length) open.perform(edits, gesture);
  if (beforeTyping !== node) open.inOneStep(() => growModelFor(open, node.id), gesture);
}

function addTerm(key: string): void {
  open.update(node.id, (old) => withValue(old, { ...row.slot, key }, 1));
}
</script>

<template>
  <div v-if="row.field === 'picker'" class="row line" :style="{ height: `${row.height}px` }">
    <TermPicker :key="row.unused!.length" :keys="row.unused!" @pick="addTerm" />
  </div>
  <div v-else class="row" :class="[row.field, targeted]" :style="{ height: `${row.height}px` }" :data-row="row.id">
    <SocketButton
      v-if="!row.spec?.fixed || row.wire"
      :class="{ filled: row.wire }"
      :data-type="row.spec?.type ?? 'unknown'"
      :data-input="row.label"
      :aria-label="`Wire into ${row.label}`"
      :probe="{ label: row.label, help: row.spec?.help, wire: row.wire, value: row.value }"
      :ends="{ target: { id: node.id, slot: row.slot, row } }"
      @pointerdown="wires.fromInput($event, node.id, row)"
    />
    <div class="line">
      <span class="label ellipsis" :title="row.spec?.help">
        {{ row.spec?.holds === 'map' ? termLabel(row.label) : row.label }}
      </span>
      <span v-if="isUnset" class="source" :title="`${row.label} has no value or wire, so it is ${row.value}`">
        unset
      </span>
      <button
        v-if="isUnset"
        class="icon-button small"
        :aria-label="`Make a slider for ${row.label}`"
        title="Make a slider"
        @click="makeSlider"
      >
        <SlidersHorizontal />
      </button>
      <span v-if="row.wire" class="source ellipsis" :class="{ missing: source === undefined }" :title="source">
        {{ source ?? `no “${row.wire.from}”` }}
      </span>
      <span v-else-if="row.isLost" class="source missing ellipsis">needs a wire</span>
      <span v-else-if="row.field === 'raw'" class="source ellipsis">{{ JSON.stringify(row.value).slice(0, 60) }}</span>
      <NumberField
        v-else-if="row.field === 'number' || row.field === 'slider'"
        class="value"
        :label="row.label"
        :value="row.value as number"
        :range="range"
        :unit="row.spec?.unit"
        @set="set"
      />
      <input
        v-else-if="row.field === 'boolean'"
        type="checkbox"
        :aria-label="row.label"
        :checked="row.value === true"
        @change="set(row.value !== true)"
      />
      <ChoiceField
        v-else-if="row.field === 'choice'"
        class="value"
        :label="row.label"
        :value="String(row.value ?? '')"
        :choices="row.spec!.choices!.map((value) => ({ value, text: row.spec!.titles?.[value] ?? value }))"
        @set="choose"
      />
      <TableField v-else-if="row.field === 'table'" :points="row.value as Vector[]" @set="set" />
      <button
        v-else-if="row.field === 'spare' && blank !== undefined"
        class="icon-button small"
        :aria-label="`Add to ${row.slot.input}`"
        @click="set(blank)"
      >
        <Plus />
      </button>
      <button
        v-if="row.removable"
        class="icon-button small remove"
        :aria-label="`${row.wire ? 'Disconnect' : 'Remove'} ${row.label}`"
        :title="row.wire ? 'Disconnect' : 'Remove'"
        @click="remove"
      >
        <X />
      </button>
    </div>
    <SliderField
      v-if="row.field === 'slider'"
      :label="nameOf(node)"
      :value="row.value as number"
      :range="range!"
      @set="set"
    />
    <VectorField
      v-else-if="row.field === 'vector'"
      :label="row.label"
      :value="(row.value ?? ORIGIN) as Vector"
      :dimension="row.spec?.components ?? model.dimension"
      :marked="targeted ? wires.held.value?.target?.component : undefined"
      :range="range"
      @set="set"
    />
    <FormulaField
      v-else-if="row.field === 'formula'"
      :label="row.label"
      :value="String(row.value ?? '')"
      @set="set"
      @begin="noteLetters"
      @finish="wireNewLetters"
    />
    <CodeField
      v-else-if="row.field === 'code'"
      :label="row.label"
      :value="String(row.value ?? '')"
      :known="lettersWithValues(node.inputs)"
      :model="model"
      @set="set"
      @begin="noteLetters"
      @finish="wireNewLetters"
    />
    <ChoiceField
      v-else-if="row.field === 'model'"
      :label="row.label"
      :value="String(row.value ?? '')"
      :choices="[{ value: '', text: 'As the file' }, ...modelChoices(open.registry, String(row.value))]"
      @set="setModel"
    />
  </div>
</template>

<style scoped>
.row {
  position: relative;
  padding: 0 var(--space-2) 0 var(--space-3);
}

.row > .socket {
  top: calc(var(--line) / 2);
  left: 0;
}

.line {
  display: flex;
  gap: var(--space-1);
  align-items: center;
  height: var(--line);
}

.row:is(.vector, .slider) > :last-child {
  margin-top: -2px;
}

.label {
  flex: 1 0 auto;
  max-width: 60%;
  margin-right: auto;
}

.spare .label,
.source {
  color: var(--text-muted);
}

.spare .label {
  font-style: italic;
}

.source {
  font-size: var(--text-xs);
}

.missing {
  color: var(--danger);
}

.line > .value {
  flex: 0 1 72px;
}

.choice .line > .value {
  flex-basis: 100px;
}

/* On a wired row the button takes the place of the source's name, and only when it is wanted. */
@media (hover: hover) {
  .none .remove {
    position: absolute;
    right: var(--space-2);
    background-color: var(--surface-2);
    opacity: 0;
  }

  .none:hover .remove,
  .none .remove:focus-visible {
    opacity: 1;
  }
}

.taking {
  background: var(--accent-soft);
}

.refusing {
  background: var(--danger-soft);
}
</style>

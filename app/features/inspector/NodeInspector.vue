<script setup lang="ts">
import { computed, ref } from 'vue';
import type { GraphNode } from '../../../engine/document/types';
import { Entity } from '../../../engine/models/shared/entity';
import { hasTrait, mainOutputOf } from '../../../nodes/define/definition';
import { leavesOf, List } from '../../../nodes/define/values';
import { colorOf } from '../../../nodes/edits/colors';
import { nameOf } from '../../../nodes/edits/names';
import { wireFrom } from '../../../nodes/edits/node-edits';
import { helpIn } from '../../../nodes/families/model-help';
import { COPY_FORMATS, valueAs, type CopyFormat } from '../../../nodes/format/copied-text';
import { COPY_WORK, DisplayBudget } from '../../../nodes/runtime/budget/display-budget';
import { groupRunBy } from '../../../nodes/runtime/groups';
import { isDrawable } from '../../../nodes/runtime/visibility';
import { useExactSettings } from '../../state/exact-settings';
import { useHandles } from '../../state/handles';
import { useSteadyResult } from '../../state/steady-result';
import { useWorkspace } from '../../state/workspace';
import ChoiceField from '../../ui/fields/ChoiceField.vue';
import SegmentedChoice from '../../ui/fields/SegmentedChoice.vue';
import { GlossedText } from '../../ui/glossary/glossed-text';
import CopyButtons from './CopyButtons.vue';
import ExampleLink from './ExampleLink.vue';
import HelpTex from './HelpTex.vue';
import { ExactView } from './lazy-panels';
import PinButton from './PinButton.vue';
import ValueView from './ValueView.vue';

/** Rounding leaves less than this of an identity between everyday numbers. */
const NEARLY_NOTHING = 1e-8;

const { node } = defineProps<{ node: GraphNode }>();
const workspace = useWorkspace();

const definition = computed(() => workspace.open.definitionOf(node.id));
const help = computed(() => definition.value && helpIn(definition.value, workspace.open.modelOf(node.id)));
const result = useSteadyResult(() => workspace.open.result(node.id));
const outputs = computed(() => Object.keys(definition.value?.outputs ?? {}));
const chosen = ref<string>();
const usual = computed(() => {
  const given = result.value.outputs ?? {};
  return (
    [mainOutputOf(definition.value, given), ...Object.keys(given)].find((name) => Object.hasOwn(given, name)) ??
    outputs.value[0]
  );
});
/** A group's outputs may come and go while it is shown. */
const output = computed({
  get: () => (outputs.value.includes(chosen.value!) ? chosen.value! : usual.value),
  set: (name) => (chosen.value = name),
});
const value = computed(() => result.value.outputs?.[output.value]);
const facts = computed(() => (result.value.outputs && definition.value?.facts?.(result.value.outputs)) ?? []);
const handles = useHandles();
const source = computed(() => ({ wire: wireFrom(node.id, output.value), whole: () => value.value!, path: [] }));
/** The other node where the fault began. */
const culprit = computed(() => {
  const found = result.value;
  return found.error !== undefined && found.origin !== node.id ? workspace.open.node(found.origin) : undefined;
});

const formulas = useExactSettings();
/** A Formula or Expression that comes to nothing may be an identity. */
const mayBeIdentity = computed(() => {
  const own = value.value;
  const parts: readonly unknown[] =
    own instanceof Entity && own.kind === 'blades' ? own.multivector.values : [own].flat();
  const isNothing = parts.every((part) => typeof part === 'number' && Math.abs(part) < NEARLY_NOTHING);
  return isNothing && hasTrait(definition.value, 'typed-sum');
});
const item = computed(() =>
  value.value instanceof List
    ? leavesOf(new List(value.value.items.slice(0, Math.min(handles.pickedItem, value.value.items.length - 1)))).length
    : undefined,
);

function write(format: CopyFormat): string {
  new DisplayBudget(COPY_WORK).demand(value.value!, 'copy');
  return valueAs(format, value.value!, nameOf(node));
}
</script>

<template>
  <header>
    <span v-if="definition && isDrawable(definition)" class="dot" :style="{ background: colorOf(node) }" />
    <h2 class="ellipsis">{{ nameOf(node) }}</h2>
    <span
      v-if="nameOf(node).toLowerCase() !== node.id.toLowerCase()"
      class="id muted ellipsis"
      title="Its id in the file"
      >{{ node.id }}</span
    >
    <button
      v-if="outputs.length"
      class="button outlined switch"
      role="switch"
      :aria-checked="formulas.isOn"
      title="Show exact formulas in the sliders"
      @click="formulas.isOn = !formulas.isOn"
    >
      Formulas
    </button>
    <PinButton v-if="outputs.length" :id="node.id" class="pin" label="Pin to compare" keys="P" />
  </header>
  <div v-if="result.error !== undefined" class="part">
    <p :class="result.unfinished ? 'muted' : 'problem'" data-testid="inspector-error">
      <GlossedText :text="result.error" />
    </p>
    <button v-if="culprit" class="button outlined" @click="workspace.select(culprit.id)">
      <span class="ellipsis">Inspect {{ nameOf(culprit) }}</span>
    </button>
  </div>
  <template v-else-if="outputs.length">
    <dl v-if="facts.length" class="part pairs" data-testid="facts">
      <template v-for="{ name, text } in facts" :key="name">
        <dt>{{ name }}</dt>
        <dd>{{ text }}</dd>
      </template>
    </dl>
    <div v-if="outputs.length > 1" class="part">
      <SegmentedChoice v-if="outputs.length <= 3" v-model="output" label="Output" :choices="outputs" />
      <ChoiceField
        v-else
        label="Output"
        :value="output"
        :choices="outputs.map((name) => ({ value: name, text: name }))"
        @set="output = $event"
      />
      <p class="muted"><GlossedText :text="definition!.outputs[output].help ?? ''" /></p>
    </div>
    <p v-if="value === undefined" class="part muted" data-testid="refusal">{{ result.refusals?.[output] }}</p>
    <template v-else>
      <ValueView
        v-model:item="handles.pickedItem"
        :value="value"
        :name="nameOf(node)"
        :source="source"
        :only="formulas.isOn ? 'formulas' : undefined"
      >
        <CopyButtons v-if="!formulas.isOn" subject="result" :formats="COPY_FORMATS" :write="write" />
      </ValueView>
      <ExactView
        v-if="formulas.isOn || mayBeIdentity"
        :id="node.id"
        :output="output"
        :item="item"
        :mode="formulas.isOn ? undefined : 'verdict'"
      />
    </template>
  </template>
  <section v-if="definition && help" class="part">
    <h3 class="caption">About <GlossedText :text="definition.title" /></h3>
    <p><GlossedText :text="help.summary" /></p>
    <HelpTex v-if="help.tex" :tex="help.tex" />
    <p v-if="help.source" class="muted" data-testid="source">{{ help.source }}</p>
    <ExampleLink v-if="groupRunBy(node) === undefined" :type="node.type" />
  </section>
</template>

<style scoped>
header {
  display: flex;
  gap: var(--space-2);
  align-items: center;
  padding: var(--space-3) var(--space-4) 0;
}

h2 {
  font-size: var(--text-sm);
  font-weight: 600;
}

.dot {
  flex: none;
  width: 10px;
  height: 10px;
  border-radius: 50%;
}

.id {
  flex: 1;
  font-size: var(--text-xs);
  text-align: right;
}

.switch {
  flex: none;
  height: 22px;
  margin: -2px 0 -2px auto;
  padding: 0 var(--space-2);
  font-size: var(--text-xs);
}

.switch[aria-checked='true'] {
  border-color: var(--accent);
  background-color: var(--accent-soft);
}

.pin {
  margin: -2px calc(-1 * var(--space-1));
}
</style>

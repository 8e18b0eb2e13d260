<script setup lang="ts">
import { computed, ref } from 'vue';
import { DEFAULT_OUTPUT, type GraphNode } from '../../engine/document/types';
import { findDefinition } from '../../nodes/catalogue';
import { isDrawable } from '../../nodes/display';
import { colorOf } from '../editor/colors';
import { nameOf } from '../editor/names';
import { useWorkspace } from '../stores/workspace';
import SegmentedChoice from './SegmentedChoice.vue';
import TexMath from './TexMath.vue';
import ValueView from './ValueView.vue';

const { node } = defineProps<{ node: GraphNode }>();
const workspace = useWorkspace();

const definition = computed(() => findDefinition(node.type));
const result = computed(() => workspace.open.result(node.id));
const outputs = computed(() => Object.keys(definition.value?.outputs ?? {}));
const output = ref(outputs.value[0] ?? DEFAULT_OUTPUT);
/** The other node where the fault began. */
const culprit = computed(() => {
  const { value } = result;
  return value.error !== undefined && value.origin !== node.id ? workspace.open.node(value.origin) : undefined;
});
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
  </header>
  <div v-if="result.error !== undefined" class="part">
    <p class="problem" data-testid="inspector-error">{{ result.error }}</p>
    <button v-if="culprit" class="button outlined" @click="workspace.select(culprit.id)">
      <span class="ellipsis">Inspect {{ nameOf(culprit) }}</span>
    </button>
  </div>
  <template v-else>
    <div v-if="outputs.length > 1" class="part">
      <SegmentedChoice v-model="output" label="Output" :choices="outputs" />
      <p class="muted">{{ definition!.outputs[output].help }}</p>
    </div>
    <ValueView :value="result.outputs[output]" />
  </template>
  <section v-if="definition" class="part">
    <h3 class="caption">About {{ definition.title }}</h3>
    <p>{{ definition.summary }}</p>
    <p v-if="definition.formula" class="math" data-testid="formula"><TexMath :tex="definition.formula" /></p>
    <p v-if="definition.source" class="muted" data-testid="source">{{ definition.source }}</p>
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
</style>

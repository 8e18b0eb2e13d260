<script setup lang="ts">
import { Eye, EyeOff } from '@lucide/vue';
import { computed } from 'vue';
import type { GraphNode } from '../../../../engine/document/types';
import { Entity, Versor } from '../../../../engine/models/shared/entity';
import { mainOutputOf, type NodeDefinition } from '../../../../nodes/define/definition';
import { leavesOf } from '../../../../nodes/define/values';
import { nameOf } from '../../../../nodes/edits/names';
import { withView } from '../../../../nodes/edits/node-edits';
import { isSlider } from '../../../../nodes/edits/sliders';
import { guardedSummaryOf } from '../../../../nodes/format/summary';
import type { NodeResult } from '../../../../nodes/runtime/node-result';
import { isDrawable } from '../../../../nodes/runtime/visibility';
import { playModeOf, usePlayback } from '../../../state/playback';
import { useProvedValue } from '../../../state/proofs';
import { useSteadyResult } from '../../../state/steady-result';
import { isFarFigure } from '../../../state/table-centring';
import PlayButtons from '../../../ui/PlayButtons.vue';
import { throttled } from '../../../ui/throttled';
import { useGraphView } from '../canvas/graph-view';
import ColorPicker from './ColorPicker.vue';
import NodeOffer from './NodeOffer.vue';
import NodeProgress from './NodeProgress.vue';

/** An `idle` node's result is not asked for, so that it is not computed. */
const { node, definition, idle } = defineProps<{ node: GraphNode; definition?: NodeDefinition; idle: boolean }>();
const { open } = useGraphView();
const playback = usePlayback();

const result = useSteadyResult(() => (idle ? { outputs: {} } : open.result(node.id)));

function summarise({ outputs: named = {} }: NodeResult): string {
  if (idle) return 'not computed';
  const outputs = Object.entries(named);
  if (node.bypassed && outputs.every(([, value]) => !leavesOf(value).length)) return 'gives nothing';
  return mainValue.value !== undefined
    ? guardedSummaryOf(mainValue.value)
    : outputs.map(([name, value]) => (outputs.length > 1 ? `${name}: ` : '') + guardedSummaryOf(value)).join(', ');
}

/** What the picture shows has been named already. A hidden curve is traced, and a composed versor is tried, only for this line. */
function isCostly({ outputs }: NodeResult): boolean {
  if (outputs?.out instanceof Versor) return !outputs.out.flow;
  const [first] = visible.value || !outputs?.out ? [] : leavesOf(outputs.out);
  if (!(first instanceof Entity)) return false;
  const { dimension, degree } = first.complexity;
  return degree > 2 && (dimension < 2 || degree > 4);
}

const shown = throttled(
  () => result.value,
  (latest) => latest,
  isCostly,
);
const mainValue = useProvedValue(() => shown.value.outputs?.[mainOutputOf(definition, shown.value.outputs)]);
const summary = computed(() => summarise(shown.value));
/** Apart from the result, so that a new value with the same words redraws nothing. */
const error = computed(() => result.value.error);
const drawable = computed(() => definition && isDrawable(definition));
const visible = computed(() => open.isVisible(node.id));
/** The fault is this node's own, and not one that it only passes on. */
const isOrigin = computed(() => result.value.error !== undefined && result.value.origin === node.id);
const unfinished = computed(() => (isOrigin.value && !result.value.outputs ? result.value.unfinished : undefined));
const failed = computed(() => isOrigin.value && !unfinished.value);
const isFar = computed(() => isFarFigure(shown.value));
</script>

<template>
  <footer :class="{ failed, broken: error !== undefined && !unfinished }">
    <div v-if="drawable" class="look">
      <ColorPicker :node="node" :faded="!visible" />
      <button
        class="icon-button small"
        aria-label="Show in the picture"
        :title="visible ? 'Hide' : 'Show'"
        :aria-pressed="visible"
        @click="open.update(node.id, (old) => withView(old, { visible: !visible }))"
      >
        <component :is="visible ? Eye : EyeOff" />
      </button>
    </div>
    <div v-else-if="isSlider(node)" class="look">
      <PlayButtons
        :name="nameOf(node)"
        :mode="playModeOf(node)"
        :playing="playback.playing.has(node.id)"
        @next-mode="playback.nextMode(node.id)"
        @toggle="playback.toggle(node.id)"
        small
      />
    </div>
    <NodeProgress v-if="unfinished" :id="node.id" :is-cancelled="unfinished === 'cancelled'" />
    <p v-else-if="error !== undefined" :title="error" data-testid="node-error">{{ error }}</p>
    <p v-else data-testid="node-result">{{ summary }}</p>
    <NodeOffer
      v-if="definition && !idle && (failed || definition.inputs.each || isFar)"
      :node="node"
      :definition="definition"
    />
  </footer>
</template>

<style scoped>
footer {
  display: flex;
  align-items: center;
  min-height: 30px;
  padding: var(--space-1) var(--space-1) var(--space-1) var(--space-3);
  border-radius: 0 0 var(--radius) var(--radius);
  background: var(--hover);
  line-height: 1.25;
}

p {
  flex: 1;
  min-width: 0;
  font-weight: 500;
  font-variant-numeric: tabular-nums;
  overflow-wrap: anywhere;
}

/* A message flows round the buttons, so that the node grows as little as it can. */
.broken {
  display: flow-root;
  color: var(--text-muted);
}

.broken p {
  padding: 3px var(--space-1) 3px 0;
  font-weight: 400;
  overflow-wrap: break-word;
}

/* Until its node is selected, a long message fades out within the gap that the layout leaves above the next node. */
.node:not(.selected) > .broken p {
  max-height: 58px;
  overflow: clip;
  mask: linear-gradient(black 46px, transparent 60px);
}

.failed {
  background: var(--danger-soft);
  color: var(--danger);
}

.look {
  display: flex;
  float: right;
  order: 1;
}

[aria-pressed='true'] {
  color: var(--text);
}
</style>

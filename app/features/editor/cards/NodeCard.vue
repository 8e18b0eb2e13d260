<script setup lang="ts">
import { computed } from 'vue';
import { DEFAULT_OUTPUT, type GraphNode } from '../../../../engine/document/types';
import type { Model } from '../../../../engine/models/shared/model';
import type { NodeDefinition } from '../../../../nodes/define/definition';
import { wireFrom } from '../../../../nodes/edits/node-edits';
import { HEADER, LINE, outputsOf, PADDING, showsReading, type PlacedRow } from '../../../../nodes/edits/node-layout';
import { summaryIn } from '../../../../nodes/families/model-help';
import { groupRunBy } from '../../../../nodes/runtime/groups';
import { isWithin } from '../../../ui/keys';
import { ACTIVITY_NAMES } from '../canvas/activity';
import { useGraphView } from '../canvas/graph-view';
import { cardAttributes } from './card-attributes';
import EquationReading from './EquationReading.vue';
import InputRow from './InputRow.vue';
import NodeFooter from './NodeFooter.vue';
import NodeHeader from './NodeHeader.vue';
import SocketButton from './SocketButton.vue';

const { node, definition, rows } = defineProps<{
  node: GraphNode;
  definition?: NodeDefinition;
  rows: readonly PlacedRow[];
  width: number;
  model: Model;
  foldable: boolean;
}>();
const view = useGraphView();
const { wires, workspace } = view;

const outputs = computed(() => outputsOf(definition, node.collapsed));
const named = computed(() => outputs.value.filter(({ name }) => name !== DEFAULT_OUTPUT));
const activity = computed(() => view.activityOf(node.id));
const isGroup = computed(() => groupRunBy(node) !== undefined && definition !== undefined);
const firstWired = computed(() => rows.find(({ wire }) => wire));
const attributes = cardAttributes(
  view,
  () => node,
  () => isGroup.value && workspace.enterGroup(node.id),
);

function openGroup(event: MouseEvent): void {
  if (isGroup.value && !isWithin(event, 'input, select, textarea, button')) workspace.enterGroup(node.id);
}
</script>

<template>
  <div
    v-bind="attributes"
    class="node"
    :class="{ unknown: !definition, bypassed: node.bypassed, stacked: isGroup }"
    :style="{ width: `${width}px`, '--line': `${LINE}px` }"
    :data-node="node.id"
    :data-activity="activity"
    @dblclick="openGroup"
  >
    <span v-if="activity" class="activity" data-testid="activity">{{ ACTIVITY_NAMES[activity] }}</span>
    <NodeHeader
      :node="node"
      :definition="definition"
      :summary="definition && summaryIn(definition, model)"
      :foldable="foldable"
      :is-group="isGroup"
      :style="{ height: `${HEADER}px` }"
    />
    <div v-if="!node.collapsed" class="body" :style="{ paddingBlock: `${PADDING}px` }">
      <p v-for="{ name, help } in named" :key="name" class="output ellipsis" :title="help" :data-output="name">
        {{ name }}
      </p>
      <InputRow v-for="row in rows" :key="row.id" :node="node" :row="row" :model="model" />
      <EquationReading v-if="showsReading(node)" :node="node" :rows="rows" :dimension="model.dimension" />
    </div>
    <span
      v-else-if="firstWired"
      class="socket filled"
      :style="{ left: 0, top: `${firstWired.y}px` }"
      :data-type="firstWired.spec?.type ?? 'unknown'"
    />
    <NodeFooter :node="node" :definition="definition" :idle="activity === 'unwatched'" />
    <SocketButton
      v-for="{ name, type, help, y } in outputs"
      :key="name"
      class="filled"
      :style="{ left: '100%', top: `${y}px` }"
      :data-type="type"
      :data-output="name"
      :aria-label="`Wire from ${name}`"
      :probe="{ label: name, help, wire: wireFrom(node.id, name) }"
      :ends="{ wire: wireFrom(node.id, name) }"
      @pointerdown="wires.fromOutput($event, node.id, name)"
    />
  </div>
</template>

<style scoped>
/* The edge is a shadow and not a border, so that it adds nothing to the sizes that place the sockets. */
.node {
  position: relative;
  border-radius: var(--radius);
  outline-offset: 3px;
  background: var(--surface-2);
  box-shadow:
    0 0 0 1px var(--border),
    var(--shadow);
  cursor: default;
}

.node.selected:focus-visible {
  outline: 1px dashed var(--accent);
  outline-offset: 6px;
}

.node:has(.failed) {
  box-shadow:
    0 0 0 1px var(--danger),
    var(--shadow);
}

.node.selected {
  box-shadow:
    0 0 0 2px var(--accent),
    0 0 0 6px var(--accent-soft);
}

/* A second card shows behind a group's. */
.stacked::before {
  content: '';
  position: absolute;
  inset: 6px -1px -6px -1px;
  z-index: -1;
  margin: 0 5px;
  border: 1px solid var(--border-strong);
  border-radius: var(--radius);
  background: var(--surface-2);
}

.bypassed > .body,
[data-activity='unwatched'] > .body {
  opacity: 0.45;
}

.bypassed :deep(.name) {
  text-decoration: line-through;
}

.node[data-activity]:not(.selected) {
  box-shadow: 0 0 0 2px var(--activity);
}

.activity {
  position: absolute;
  bottom: calc(100% + 3px);
  right: var(--space-2);
  padding: 0 6px;
  border-radius: var(--radius-sm);
  background: var(--activity);
  color: var(--on-accent);
  font-size: var(--text-xs);
  font-weight: 600;
}

.unknown {
  background: repeating-linear-gradient(135deg, var(--surface-2) 0 8px, var(--field) 8px 16px);
}

.output {
  height: var(--line);
  padding: 0 var(--space-3);
  line-height: var(--line);
  text-align: right;
}
</style>

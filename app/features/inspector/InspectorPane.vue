<script setup lang="ts">
import { computed, defineAsyncComponent } from 'vue';
import { offerCommands } from '../../state/commands';
import { usePins } from '../../state/pins';
import { useWorkspace } from '../../state/workspace';
import CopyDialog from './CopyDialog.vue';
import './inspector.css';
import { GestureGuide } from './lazy-panels';
import NodeInspector from './NodeInspector.vue';

const ComparisonPanel = defineAsyncComponent(() => import('./ComparisonPanel.vue'));

const workspace = useWorkspace();
const pins = usePins();
const node = computed(() => (workspace.inspected === undefined ? undefined : workspace.open.node(workspace.inspected)));
const pinnable = (): string[] => [...workspace.selected].filter(pins.canPin);

offerCommands(() => [
  {
    section: 'Inspector',
    title: 'Pin the selection to compare, or unpin it',
    keys: ['P'],
    enabled: () => pinnable().length > 0,
    run: () => pins.toggle(pinnable()),
  },
  { section: 'Inspector', title: 'Unpin all', enabled: () => pins.ids.length > 0, run: pins.clear },
]);
</script>

<template>
  <aside class="inspector" aria-label="Inspector">
    <div class="selected" tabindex="0">
      <NodeInspector v-if="node" :key="`${workspace.generation} ${node.id}`" :node="node" />
      <GestureGuide v-else />
    </div>
    <ComparisonPanel v-if="pins.ids.length" :key="workspace.generation" />
    <CopyDialog />
  </aside>
</template>

<script setup lang="ts">
import { computed } from 'vue';
import { useWorkspace } from '../stores/workspace';
import GestureGuide from './GestureGuide.vue';
import NodeInspector from './NodeInspector.vue';
import './inspector.css';

const workspace = useWorkspace();
const node = computed(() => (workspace.inspected === undefined ? undefined : workspace.open.node(workspace.inspected)));
</script>

<template>
  <aside class="inspector" aria-label="Inspector" tabindex="0">
    <NodeInspector v-if="node" :key="`${workspace.generation} ${node.id}`" :node="node" />
    <GestureGuide v-else />
  </aside>
</template>

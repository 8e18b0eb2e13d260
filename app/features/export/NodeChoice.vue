<script setup lang="ts">
import { computed } from 'vue';
import { nameOf } from '../../../nodes/edits/names';
import { summaryOf } from '../../../nodes/format/summary';
import { useWorkspace } from '../../state/workspace';

const props = defineProps<{ ids: readonly string[] }>();
const chosen = defineModel<string[]>({ required: true });

const workspace = useWorkspace();
const rows = computed(() =>
  props.ids.map((id) => {
    const { outputs } = workspace.open.result(id);
    const summary = outputs ? Object.values(outputs).slice(0, 1).map(summaryOf).join() : 'error';
    return { id, name: nameOf(workspace.open.node(id)!), summary };
  }),
);
</script>

<template>
  <div class="export-row choice">
    <span>Nodes</span>
    <div class="nodes" role="group" aria-label="Nodes to export">
      <label v-for="{ id, name, summary } in rows" :key="id">
        <input v-model="chosen" type="checkbox" :value="id" />
        <span class="ellipsis">{{ name }}</span>
        <span class="ellipsis muted summary">{{ summary }}</span>
      </label>
      <p v-if="!rows.length" class="muted">Show a node in the picture, or select one, to export it.</p>
    </div>
  </div>
</template>

<style scoped>
.choice {
  align-items: baseline;
}

.nodes {
  max-height: 108px;
  overflow-y: auto;
}

label {
  display: flex;
  gap: var(--space-2);
  align-items: baseline;
  padding: 3px;
  cursor: pointer;
}

input {
  flex: none;
  align-self: center;
  margin: 0;
}

.summary {
  margin-left: auto;
}
</style>

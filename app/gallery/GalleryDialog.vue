<script setup lang="ts">
import { shallowRef } from 'vue';
import { findModel } from '../../engine/models/registry';
import ModalDialog from '../shell/ModalDialog.vue';
import { useFiles } from '../stores/files';
import { allExamples, type Example } from './examples';

const emit = defineEmits<{ close: [] }>();
const files = useFiles();
const examples = shallowRef<readonly Example[]>([]);
const problem = shallowRef<string>();

allExamples().then(
  (found) => (examples.value = found),
  (error: Error) => (problem.value = `The examples could not be loaded. ${error.message}`),
);

function choose(name: string): void {
  emit('close');
  void files.openExample(name);
}
</script>

<template>
  <ModalDialog
    title="Examples"
    description="Each is an ordinary graph: open it, drag its sliders, rewire it."
    wide
    @close="emit('close')"
  >
    <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
    <ul>
      <li v-for="{ name, document } in examples" :key="name">
        <button :data-example="name" @click="choose(name)">
          <strong>{{ document.title ?? name }}</strong>
          <span class="description muted">{{ document.description }}</span>
          <span class="facts muted">{{ findModel(document.model)?.title }} · {{ document.nodes.length }} nodes</span>
        </button>
      </li>
    </ul>
  </ModalDialog>
</template>

<style scoped>
ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(260px, 1fr));
  gap: var(--space-3);
  min-height: 200px;
  overflow: auto;
  list-style: none;
}

button {
  display: flex;
  flex-direction: column;
  gap: var(--space-1);
  width: 100%;
  height: 100%;
  padding: var(--space-3) var(--space-4);
  border: 1px solid var(--border);
  border-radius: var(--radius);
  outline-offset: -2px;
  background: var(--surface-1);
  text-align: left;
  cursor: pointer;
}

button:hover {
  border-color: var(--accent);
  background: var(--accent-soft);
}

strong {
  font-size: var(--text-md);
  font-weight: 600;
}

.description {
  flex: 1;
}

.facts {
  margin-top: var(--space-1);
  font-size: var(--text-xs);
  font-weight: 500;
}
</style>

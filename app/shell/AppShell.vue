<script setup lang="ts">
import { Pane, Splitpanes } from 'splitpanes';
import 'splitpanes/dist/splitpanes.css';
import { computed, nextTick, onMounted, watch } from 'vue';
import DropZone from '../drafts/DropZone.vue';
import StorageWarning from '../drafts/StorageWarning.vue';
import GraphPane from '../editor/GraphPane.vue';
import InspectorPane from '../inspector/InspectorPane.vue';
import { preference } from '../stores/preferences';
import { useWorkspace } from '../stores/workspace';
import NoticeToast from './NoticeToast.vue';
import { paneSizes } from './pane-sizes';
import ScenePane from './ScenePane.vue';
import TopBar from './TopBar.vue';
import UnsavedDialog from './UnsavedDialog.vue';

const workspace = useWorkspace();
const sizes = paneSizes(innerWidth);
const arrangement = preference('panes', ['beside', 'stacked']);
const stacked = computed({
  get: () => (arrangement.value ? arrangement.value === 'stacked' : innerWidth < innerHeight),
  set: (value) => (arrangement.value = value ? 'stacked' : 'beside'),
});

/** splitpanes makes its dividers itself, and gives them no name and no direction after the first. */
async function describeDividers(): Promise<void> {
  await nextTick();
  const [inner, outer] = document.querySelectorAll('.splitpanes__splitter');
  inner?.setAttribute('aria-label', 'Resize the graph');
  inner?.setAttribute('aria-orientation', stacked.value ? 'horizontal' : 'vertical');
  outer?.setAttribute('aria-label', 'Resize the inspector');
}
onMounted(describeDividers);
watch(stacked, describeDividers);
</script>

<template>
  <div class="shell">
    <TopBar v-model:stacked="stacked" />
    <StorageWarning />
    <main>
      <Splitpanes :maximize-panes="false">
        <Pane :size="100 - sizes.inspector" :min-size="30">
          <Splitpanes :horizontal="stacked" :maximize-panes="false">
            <Pane :size="sizes.graph" :min-size="10"><GraphPane :key="workspace.generation" /></Pane>
            <Pane :size="100 - sizes.graph" :min-size="10"><ScenePane /></Pane>
          </Splitpanes>
        </Pane>
        <Pane :size="sizes.inspector" :min-size="12"><InspectorPane /></Pane>
      </Splitpanes>
    </main>
    <NoticeToast />
    <UnsavedDialog />
    <DropZone />
  </div>
</template>

<style scoped>
.shell {
  display: grid;
  grid-template: auto auto minmax(0, 1fr) / minmax(0, 1fr);
  height: 100%;
}

main {
  grid-row: 3;
}

main :deep(.splitpanes .splitpanes__pane) {
  transition: none;
}

main :deep(.splitpanes__splitter) {
  position: relative;
  z-index: 2;
  outline: none;
  background: var(--border);
}

/* A hairline to see, and a wider strip to grab. */
main :deep(.splitpanes__splitter)::before {
  content: '';
  position: absolute;
  inset: -3px;
  transition: background 0.15s;
}

main :deep(.splitpanes__splitter:is(:hover, :focus-visible))::before {
  background: color-mix(in srgb, var(--accent) 50%, transparent);
}
</style>

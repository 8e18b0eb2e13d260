<script setup lang="ts">
import { Pane, Splitpanes, type SplitpanesResizedPayload } from 'splitpanes';
import 'splitpanes/dist/splitpanes.css';
import { computed, defineAsyncComponent, nextTick, onMounted, onScopeDispose, ref, watch } from 'vue';
import FirstTour from '../features/classroom/FirstTour.vue';
import DropZone from '../features/drafts/DropZone.vue';
import StorageWarning from '../features/drafts/StorageWarning.vue';
import GraphPane from '../features/editor/GraphPane.vue';
import InspectorPane from '../features/inspector/InspectorPane.vue';
import ScenePane from '../features/viewport/ScenePane.vue';
import { usePins } from '../state/pins';
import { preference } from '../state/preferences';
import { usePresentation } from '../state/presentation';
import { useWorkspace } from '../state/workspace';
import TermWatcher from '../ui/text/TermWatcher.vue';
import NoticeToast from './NoticeToast.vue';
import { paneSizes, widthToCompare } from './pane-sizes';
import PaneTabs from './PaneTabs.vue';
import TopBar from './TopBar.vue';
import UnsavedDialog from './UnsavedDialog.vue';

const PresentationView = defineAsyncComponent(() => import('./PresentationView.vue'));
const HelpDialog = defineAsyncComponent(() => import('../features/help/HelpDialog.vue'));
const LessonPane = defineAsyncComponent(() => import('../features/classroom/LessonPane.vue'));

const workspace = useWorkspace();
const presentation = usePresentation();
const authoring = ref(false);
const sizes = paneSizes(innerWidth);
const graphSize = ref(sizes.graph);
const pins = usePins();
const inspectorWidth = ref(sizes.inspector);
/** What the inspector goes back to when nothing is pinned. */
let chosenWidth = sizes.inspector;
watch(
  () => pins.ids.length,
  (pinned) => (inspectorWidth.value = Math.max(chosenWidth, widthToCompare(pinned, innerWidth))),
  { immediate: true },
);

function followDivider({ event, panes }: SplitpanesResizedPayload): void {
  if (event) inspectorWidth.value = chosenWidth = panes[1].size;
}

const arrangement = preference('panes', ['beside', 'stacked']);
const stacked = computed({
  get: () => (arrangement.value ? arrangement.value === 'stacked' : innerWidth < innerHeight),
  set: (value) => (arrangement.value = value ? 'stacked' : 'beside'),
});

const narrowness = matchMedia('(width < 760px)');
const isNarrow = ref(narrowness.matches);
narrowness.onchange = ({ matches }) => (isNarrow.value = matches);
onScopeDispose(() => (narrowness.onchange = null));
const tab = ref<'graph' | 'picture' | 'inspector'>('graph');
const tabs = computed(() => ({
  graph: 'Graph',
  picture: 'Picture',
  inspector: authoring.value ? 'Lesson' : 'Inspector',
}));
watch(authoring, (isOn) => isOn && (tab.value = 'inspector'));
watch(
  () => workspace.open,
  ({ size }) => size || (tab.value = 'graph'),
);

/** splitpanes makes its dividers itself, and gives them no name, no value and no direction after the first. */
async function describeDividers(): Promise<void> {
  await nextTick();
  const [inner, outer] = document.querySelectorAll('.splitpanes__splitter');
  inner?.setAttribute('aria-label', 'Resize the graph');
  inner?.setAttribute('aria-orientation', stacked.value ? 'horizontal' : 'vertical');
  outer?.setAttribute('aria-label', 'Resize the inspector');
  inner?.setAttribute('aria-valuenow', graphSize.value.toFixed());
  outer?.setAttribute('aria-valuenow', (100 - inspectorWidth.value).toFixed());
}
onMounted(describeDividers);
watch([stacked, isNarrow, graphSize, inspectorWidth, () => presentation.active], describeDividers);
</script>

<template>
  <TermWatcher />
  <PresentationView v-if="presentation.active" :key="workspace.generation">
    <template #help="{ close }"><HelpDialog start="lessons.md" @close="close" /></template>
  </PresentationView>
  <div v-else class="shell">
    <TopBar v-model:stacked="stacked" v-model:authoring="authoring" />
    <StorageWarning />
    <main v-if="isNarrow" class="side">
      <PaneTabs v-model="tab" :titles="tabs">
        <template #graph><GraphPane :key="workspace.generation" /></template>
        <template #picture><ScenePane /></template>
        <template #inspector>
          <LessonPane v-if="authoring" :key="workspace.generation" @close="authoring = false" />
          <InspectorPane v-else />
        </template>
      </PaneTabs>
      <FirstTour @visit="tab = $event" />
    </main>
    <main v-else>
      <Splitpanes :maximize-panes="false" @resized="followDivider">
        <Pane :size="100 - inspectorWidth" :min-size="30">
          <Splitpanes
            :horizontal="stacked"
            :maximize-panes="false"
            @resized="$event.event && (graphSize = $event.panes[0].size)"
          >
            <Pane :size="graphSize" :min-size="10"><GraphPane :key="workspace.generation" /></Pane>
            <Pane :size="100 - graphSize" :min-size="10"><ScenePane /></Pane>
          </Splitpanes>
        </Pane>
        <Pane :size="inspectorWidth" :min-size="12">
          <div class="side">
            <LessonPane v-if="authoring" :key="workspace.generation" @close="authoring = false" />
            <InspectorPane v-else />
            <FirstTour />
          </div>
        </Pane>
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

.side {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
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

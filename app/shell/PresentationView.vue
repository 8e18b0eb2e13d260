<script setup lang="ts">
import { CircleHelp, Maximize, Minimize, SquareFunction, Workflow, X } from '@lucide/vue';
import { computed, defineAsyncComponent, ref } from 'vue';
import { List } from '../../nodes/define/values';
import { useFullScreen } from '../features/classroom/full-screen';
import { usePresenterKeys } from '../features/classroom/presenter-keys';
import StepBar from '../features/classroom/StepBar.vue';
import StepPanel from '../features/classroom/StepPanel.vue';
import { useSteps } from '../features/classroom/use-steps';
import '../features/inspector/inspector.css';
import { ExactView } from '../features/inspector/lazy-panels';
import ValueView from '../features/inspector/ValueView.vue';
import ScenePane from '../features/viewport/ScenePane.vue';
import { offerCommands } from '../state/commands';
import { useExactSettings } from '../state/exact-settings';
import { usePresentation } from '../state/presentation';
import { useWorkspace } from '../state/workspace';
import IconButton from '../ui/IconButton.vue';
import NoticeToast from './NoticeToast.vue';
import { useShortcuts } from './shortcuts';

const GraphPane = defineAsyncComponent(() => import('../features/editor/GraphPane.vue'));

defineSlots<{ links?(): unknown; help(dialog: { close(): void }): unknown }>();

const { open } = useWorkspace();
const presentation = usePresentation();
const { step, index, count, go, reset } = useSteps();
const showsHelp = ref(false);
const closeHelp = (): void => void (showsHelp.value = false);
const showsGraph = ref(false);
const formulas = useExactSettings();
const part = computed(() => (formulas.isOn ? 'formulas' : step.value.inspect));
// A reload comes straight here, past the top bar that names the page.
if (open.settings.title && !presentation.standalone) document.title = `${open.settings.title} – Cyclide`;
const canBeFull = document.fullscreenEnabled;

const toggleGraph = (): void => void (showsGraph.value = !showsGraph.value);
const leave = (): void => void (presentation.standalone || presentation.end());
const { isFull, toggle: toggleFullScreen } = useFullScreen(presentation.fillsScreen && !presentation.standalone, leave);
usePresenterKeys({ by: (steps) => go(index.value + steps), reset, toggleGraph, toggleFullScreen, leave });
useShortcuts();
offerCommands(() => [
  { section: 'Edit', title: 'Undo', keys: ['Ctrl+Z'], run: () => open.undo() },
  { section: 'Window', title: 'Help', keys: ['F1', '?'], run: () => (showsHelp.value = true) },
]);
</script>

<template>
  <div class="presentation" data-testid="presentation">
    <header>
      <h1 class="ellipsis">{{ open.settings.title || 'Untitled graph' }}</h1>
      <slot name="links" />
      <IconButton
        :icon="SquareFunction"
        label="Show formulas"
        :aria-pressed="formulas.isOn"
        @click="formulas.isOn = !formulas.isOn"
      />
      <IconButton :icon="Workflow" label="Show the graph" keys="G" :aria-pressed="showsGraph" @click="toggleGraph" />
      <IconButton
        v-if="canBeFull"
        :icon="isFull ? Minimize : Maximize"
        :label="isFull ? 'Leave the full screen' : 'Fill the screen'"
        keys="F"
        @click="toggleFullScreen"
      />
      <IconButton :icon="CircleHelp" label="Help" keys="F1" aria-haspopup="dialog" @click="showsHelp = true" />
      <button
        v-if="!presentation.standalone"
        class="button"
        aria-label="Stop presenting"
        title="Back to the editor (Esc)"
        @click="leave"
      >
        <X /><span>Editor</span>
      </button>
    </header>
    <main>
      <div v-if="showsGraph" class="graph"><GraphPane /></div>
      <div class="picture-pane large"><ScenePane /></div>
      <StepPanel v-show="!showsGraph" v-slot="{ id, value, title }" class="large">
        <template v-if="part === 'formulas'">
          <p v-if="value instanceof List" class="part muted">The first of {{ value.items.length }}</p>
          <ExactView :id="id" :item="0" mode="slide" />
        </template>
        <ValueView v-else :value="value" :name="title" :only="part" />
      </StepPanel>
      <StepBar class="large" :step="step" :index="index" :count="count" @go="go" @reset="reset" />
    </main>
    <slot v-if="showsHelp" name="help" :close="closeHelp" />
    <NoticeToast class="toast-of-slide" />
  </div>
</template>

<style scoped>
.presentation {
  display: grid;
  grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
  height: 100%;
  background: var(--surface-1);
}

/* Type grows with the screen, from a phone to a projector. */
h1,
.large {
  --text-sm: clamp(14px, 0.5rem + 0.75vw, 26px);
  --text-xs: calc(0.82 * var(--text-sm));
  --text-md: calc(1.1 * var(--text-sm));
  --text-lg: calc(1.3 * var(--text-sm));
  font-size: var(--text-sm);
}

header {
  display: flex;
  gap: var(--space-1);
  align-items: center;
  padding: var(--space-2) var(--space-2) var(--space-2) var(--space-4);
  border-bottom: 1px solid var(--border);
}

h1 {
  flex: 1;
  font-weight: 600;
}

[aria-pressed='true'] {
  background-color: var(--accent-soft);
  color: var(--accent);
}

/* The picture keeps a third of the height. Where the rest does not fit, it shares what is left, and scrolls. */
main {
  display: grid;
  grid-template: 'graph picture panel' minmax(34dvh, 1fr) 'bar bar bar' minmax(0, auto) / auto minmax(0, 1fr) auto;
}

.graph {
  grid-area: graph;
  width: 50vw;
  border-right: 1px solid var(--border);
}

.picture-pane {
  grid-area: picture;
}

@media (orientation: landscape) and (height < 500px) {
  main {
    grid-template-areas: 'graph picture panel' 'bar bar panel';
  }
}

@media (width < 600px) {
  header {
    gap: 0;
    padding: var(--space-1) var(--space-1) var(--space-1) var(--space-3);
  }

  header :deep(.button) {
    gap: var(--space-1);
    padding: 0 var(--space-2);
  }
}

@media (orientation: portrait) {
  main {
    grid-template: 'graph' auto 'picture' minmax(34dvh, 1fr) 'panel' minmax(0, auto) 'bar' minmax(0, auto) / minmax(
        0,
        1fr
      );
  }

  /* At the foot it would cover the caption and the arrows. */
  .presentation .toast-of-slide {
    top: 48px;
    bottom: auto;
  }

  .graph {
    width: auto;
    height: 32dvh;
  }
}
</style>

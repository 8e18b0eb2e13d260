<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '../../engine/text/number';
import { isDrawable } from '../../nodes/display';
import { colorOf } from '../editor/colors';
import { sliderRange } from '../editor/fields/ranges';
import SliderField from '../editor/fields/SliderField.vue';
import { nameOf } from '../editor/names';
import '../inspector/inspector.css';
import ValueView from '../inspector/ValueView.vue';
import { usePins } from '../stores/pins';
import { usePresentation } from '../stores/presentation';
import { useScene } from '../stores/scene';
import { useWorkspace } from '../stores/workspace';
import PlayButtons from './PlayButtons.vue';
import { isSlider, sliderValue, sliding } from './steps';

/** More would never be scrolled to. */
const MOST_SHOWN = 12;

const workspace = useWorkspace();
const { open } = workspace;
const presentation = usePresentation();
const pins = usePins();
const scene = useScene();

const inspected = computed(() =>
  [...new Set([...workspace.selected, ...pins.ids])].filter(pins.canPin).slice(0, MOST_SHOWN),
);
const inspectors = computed(() =>
  inspected.value
    .filter((id) => !isSlider(open.node(id)!))
    .map((id) => {
      const { outputs, error } = open.result(id);
      return {
        node: open.node(id)!,
        value: outputs && Object.values(outputs)[0],
        error,
        isDrawn: isDrawable(open.definitionOf(id)!),
      };
    }),
);

/** Of the chosen sliders, those that move something on show. */
const sliders = computed(() => {
  const needed = open.upstream([...scene.visible, ...inspected.value]);
  const chosen = (open.settings.lesson?.sliders ?? open.ids).filter((id) => needed.has(id));
  return chosen
    .flatMap((id) => open.node(id) ?? [])
    .filter(isSlider)
    .slice(0, MOST_SHOWN);
});

function slide(id: string, value: number): void {
  presentation.slide(sliding(open.graph, Object.fromEntries([[id, value]])));
}
</script>

<template>
  <aside class="panel" aria-label="Sliders and inspectors" tabindex="0">
    <div v-for="node in sliders" :key="node.id" class="slider" :data-slider="node.id">
      <p>
        <span class="name ellipsis">{{ nameOf(node) }}</span>
        <span class="value">{{ formatNumber(sliderValue(open.graph, node), 4) }}</span>
        <PlayButtons :node="node" />
      </p>
      <SliderField
        :label="nameOf(node)"
        :value="sliderValue(open.graph, node)"
        :range="sliderRange(open, node)"
        @set="slide(node.id, $event)"
      />
    </div>
    <section
      v-for="{ node, value, error, isDrawn } in inspectors"
      :key="node.id"
      class="inspector"
      :data-inspector="node.id"
    >
      <h2><span v-if="isDrawn" class="dot" :style="{ background: colorOf(node) }" />{{ nameOf(node) }}</h2>
      <ValueView v-if="value !== undefined" :value="value" :name="nameOf(node)" />
      <p v-else class="problem">{{ error }}</p>
    </section>
    <p v-if="!inspectors.length" class="hint muted">Click an entity to see its coefficients.</p>
  </aside>
</template>

<style scoped>
.panel {
  grid-area: panel;
  width: min(23em, 42vw);
  overflow: hidden auto;
  border-left: 1px solid var(--border);
  outline-offset: -2px;
}

.slider {
  --control: max(36px, 1.9em);
  padding: 0.2em var(--space-4) 0.4em;
}

.slider p {
  display: flex;
  align-items: center;
}

.slider :deep(.lucide) {
  width: 1.1em;
  height: 1.1em;
}

.slider input {
  --thumb: 1.3em;
  height: 1.7em;
}

.name {
  flex: 1;
}

.value {
  margin-right: var(--space-2);
  font-weight: 600;
  font-variant-numeric: tabular-nums;
}

.panel .inspector {
  height: auto;
  border-top: 1px solid var(--border);
  contain: none;
}

.panel .inspector:first-child {
  border-top: 0;
}

h2 {
  padding: var(--space-3) var(--space-4) 0;
  font-size: var(--text-sm);
  font-weight: 600;
}

.dot {
  display: inline-block;
  width: 0.7em;
  height: 0.7em;
  margin-right: 0.4em;
  border-radius: 50%;
}

.hint,
.problem {
  margin: var(--space-4);
}

@media (orientation: portrait) {
  .panel {
    width: auto;
    height: 20dvh;
    border-top: 1px solid var(--border);
    border-left: 0;
  }
}
</style>

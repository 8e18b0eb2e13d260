<script setup lang="ts">
import { computed } from 'vue';
import { formatNumber } from '../../../engine/text/number';
import type { Value } from '../../../nodes/define/values';
import { colorOf } from '../../../nodes/edits/colors';
import { nameOf } from '../../../nodes/edits/names';
import { editsToSlide, isSlider, sliderValue } from '../../../nodes/edits/sliders';
import { isDrawable } from '../../../nodes/runtime/visibility';
import { sliderRange } from '../../state/graph/slider-range';
import { usePins } from '../../state/pins';
import { playModeOf, usePlayback } from '../../state/playback';
import { usePresentation } from '../../state/presentation';
import { useScene } from '../../state/scene';
import { useWorkspace } from '../../state/workspace';
import SliderField from '../../ui/fields/SliderField.vue';
import PlayButtons from '../../ui/PlayButtons.vue';

/** More would never be scrolled to. */
const MOST_SHOWN = 12;

defineSlots<{ default(shown: { id: string; value: Value; title: string }): unknown }>();

const workspace = useWorkspace();
const { open } = workspace;
const playback = usePlayback();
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
  presentation.slide(editsToSlide(open.graph, Object.fromEntries([[id, value]])));
}
</script>

<template>
  <aside class="panel" aria-label="Sliders and inspectors" tabindex="0">
    <div v-for="node in sliders" :key="node.id" class="slider" :data-slider="node.id">
      <p>
        <span class="name ellipsis">{{ nameOf(node) }}</span>
        <span class="value">{{ formatNumber(sliderValue(open.graph, node), 4) }}</span>
        <PlayButtons
          :name="nameOf(node)"
          :mode="playModeOf(node)"
          :playing="playback.playing.has(node.id)"
          @next-mode="playback.nextMode(node.id)"
          @toggle="playback.toggle(node.id)"
        />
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
      <slot v-if="value !== undefined" :id="node.id" :value="value" :title="nameOf(node)" />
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

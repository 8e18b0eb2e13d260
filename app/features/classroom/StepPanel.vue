<script setup lang="ts">
import { computed, onMounted, onUnmounted, ref, useTemplateRef, watch } from 'vue';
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

// Under the picture, the panel only grows within a step. A reading that comes and goes must not shake the picture.
const [scroller, content] = [useTemplateRef('scroller'), useTemplateRef('content')];
const tallest = ref(0);
const resizes = new ResizeObserver(([{ contentRect }]) => (tallest.value = contentRect.height));
onMounted(() => resizes.observe(content.value!));
onUnmounted(() => resizes.disconnect());
watch([() => presentation.index, () => inspected.value.join()], () => {
  tallest.value = 0;
  scroller.value!.scrollTo(0, 0);
});

function slide(id: string, value: number): void {
  presentation.slide(editsToSlide(open.graph, Object.fromEntries([[id, value]])));
}
</script>

<template>
  <aside class="panel" aria-label="Sliders and inspectors">
    <div v-if="sliders.length" class="sliders">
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
    </div>
    <div ref="scroller" class="readings scrolls" tabindex="0">
      <div ref="content" :style="{ '--tallest': `${tallest}px` }">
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
        <p v-if="!inspectors.length" class="hint muted">Click or tap an entity to see its coefficients.</p>
      </div>
    </div>
  </aside>
</template>

<style scoped>
.panel {
  display: flex;
  flex-direction: column;
  grid-area: panel;
  width: min(23em, 42vw);
  min-height: 0;
  border-left: 1px solid var(--border);
}

/* Each scrolls by itself, so a slider and the number that it changes are in view together. */
.sliders,
.readings {
  overflow: hidden auto;
  outline-offset: -2px;
}

.sliders {
  flex: none;
  max-height: 45dvh;
  border-bottom: 1px solid var(--border);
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

/* The sliders go below, where a finger does not cover the numbers. */
@media (orientation: portrait) {
  .panel {
    flex-direction: column-reverse;
    width: auto;
    border-top: 1px solid var(--border);
    border-left: 0;
  }

  .sliders {
    max-height: 16dvh;
    border-top: 1px solid var(--border);
    border-bottom: 0;
  }

  .readings > div {
    min-height: var(--tallest);
  }
}

/* On a phone a slider takes one line, and so do an entity's name and kind. */
@media (width < 600px), (height < 500px) {
  .slider {
    display: flex;
    gap: var(--space-2);
    align-items: center;
    padding: 0 var(--space-1) 0 var(--space-3);
  }

  .slider p {
    display: contents;
  }

  .name {
    flex: 0 1 auto;
    order: -2;
    max-width: 34%;
    line-height: 1.1;
    white-space: normal;
  }

  .slider input {
    flex: 1;
    order: -1;
    min-width: 0;
    height: var(--control);
  }

  .value {
    min-width: 2.6em;
    margin: 0;
    text-align: right;
  }

  .slider :deep(.icon-button:first-of-type),
  .inspector :deep(h3.caption) {
    display: none;
  }

  .panel .inspector {
    flex-flow: row wrap;
    gap: 2px var(--space-2);
    align-items: baseline;
    padding: var(--space-1) var(--space-3);
  }

  h2 {
    padding: 0;
  }

  .panel .inspector :deep(.part) {
    gap: 0;
    width: 100%;
    padding: 0;
    border: 0;
  }

  .panel .inspector :deep(.part:has(> .headline)) {
    display: contents;
  }

  .panel .inspector :deep(.headline) {
    font-size: var(--text-sm);
    font-weight: 400;
  }

  .panel .inspector :deep(.pairs) {
    row-gap: 0;
  }

  .panel .inspector :deep(dl:has(.coefficient)) {
    grid-template-columns: repeat(auto-fill, minmax(7.4em, 1fr));
  }

  .panel .inspector :deep(dl.wide) {
    grid-template-columns: repeat(auto-fill, minmax(11em, 1fr));
  }

  .panel .inspector :deep(dl > div) {
    min-height: 0;
    padding: 0;
  }

  /* In columns this narrow, a number at the right would seem to be the next name's. */
  .panel .inspector :deep(dl > div:has(> .coefficient)) {
    justify-content: start;
    line-height: 1.25;
  }

  .panel .inspector :deep(dt:has(+ .coefficient)) {
    min-width: 2.2em;
  }

  .panel .inspector :deep(.math) {
    line-height: 1.4;
  }

  .panel .inspector :deep([data-formula] > *) {
    padding: 0;
    line-height: 1.2;
  }

  .hint,
  .problem {
    margin: var(--space-1) var(--space-3);
  }
}
</style>

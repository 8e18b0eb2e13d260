<script lang="ts">
import { shallowRef, useTemplateRef, watchPostEffect } from 'vue';
import { debounceIfCostly } from '../debounce-if-costly';

/** In characters: about 30 terms. Anything longer takes more than a frame to typeset. */
const LONG_TEX = 600;

// KaTeX is large, so it arrives after the first picture.
const typesetter = shallowRef<typeof import('./typesetter')>();
let loading: Promise<unknown> | undefined;

function load(): void {
  loading ??= new Promise((painted) => requestAnimationFrame(() => setTimeout(painted))).then(
    async () => (typesetter.value = await import('./typesetter')),
  );
}
</script>

<script setup lang="ts">
const { tex } = defineProps<{ tex: string }>();
const element = useTemplateRef('element');
const shown = debounceIfCostly(
  () => tex,
  ({ length }) => length > LONG_TEX,
);
load();

// Runs again only when the text differs, so a slider re-typesets nothing that it leaves alone.
watchPostEffect(() => element.value && typesetter.value?.typeset(shown.value, element.value));
</script>

<template>
  <span ref="element" />
</template>

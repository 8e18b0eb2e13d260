<script lang="ts">
import { shallowRef, useTemplateRef, watchPostEffect } from 'vue';

// KaTeX is large, so it arrives after the first picture.
const typesetter = shallowRef<typeof import('./typesetter')>();
let loading: Promise<unknown> | undefined;

function load(): void {
  loading ??= import('./typesetter').then((module) => (typesetter.value = module));
}
</script>

<script setup lang="ts">
const { tex } = defineProps<{ tex: string }>();
const element = useTemplateRef('element');
load();

// Runs again only when the text differs, so a slider re-typesets nothing that it leaves alone.
watchPostEffect(() => element.value && typesetter.value?.typeset(tex, element.value));
</script>

<template>
  <span ref="element" />
</template>

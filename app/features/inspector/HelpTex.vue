<script setup lang="ts">
import { computed } from 'vue';
import { BETWEEN_LINES } from '../../../nodes/families/statement-tex';
import TexMath from '../../ui/text/TexMath.vue';

/** A rotation in QCGA takes a dozen. */
const MOST_LINES = 5;

const { tex } = defineProps<{ tex: string }>();
const lines = computed(() => tex.split(BETWEEN_LINES));
const shown = computed(() => (lines.value.length > MOST_LINES ? 2 : MOST_LINES));
</script>

<template>
  <div data-testid="formula">
    <p v-for="line in lines.slice(0, shown)" :key="line" class="math"><TexMath :tex="line" /></p>
    <details v-if="lines.length > shown">
      <summary class="muted">The other definitions</summary>
      <p v-for="line in lines.slice(shown)" :key="line" class="math"><TexMath :tex="line" /></p>
    </details>
  </div>
</template>

<script setup lang="ts">
import { computed, ref } from 'vue';
import type { ExactRow } from '../../../nodes/exact/exact-sheet';
import TexMath from '../../ui/text/TexMath.vue';

/** Typesetting is the cost, so a long list comes a page at a time. */
const PAGE = 30;

const { rows } = defineProps<{ rows: readonly ExactRow[] }>();
const limit = ref(PAGE);
const shown = computed(() => rows.slice(0, limit.value));
</script>

<template>
  <ul>
    <li v-for="{ key, keyTex, tex } in shown" :key="key" :data-formula="key">
      <TexMath v-if="keyTex" class="key" :tex="keyTex" />
      <p v-if="tex" class="math" tabindex="0"><TexMath :tex="tex" /></p>
      <p v-else class="muted">Too long to show. Copy it, or fix a slider.</p>
    </li>
  </ul>
  <button v-if="rows.length > limit" class="button outlined" @click="limit += PAGE">
    Show more of the {{ rows.length }}
  </button>
</template>

<style scoped>
ul {
  margin: 0;
  padding: 0;
  list-style: none;
}

li {
  display: flex;
  gap: var(--space-3);
  align-items: baseline;
}

li + li {
  border-top: 1px solid var(--hover);
}

.key {
  flex: none;
  min-width: 2em;
  max-width: 45%;
  color: var(--text-muted);
}

p {
  flex: 1;
  min-width: 0;
  outline-offset: -2px;
}
</style>

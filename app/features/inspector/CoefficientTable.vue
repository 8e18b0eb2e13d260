<script setup lang="ts">
import { computed, ref } from 'vue';
import type { Coefficient } from '../../../engine/models/shared/coefficient-table';
import { formatNumber } from '../../../engine/text/number';
import TexMath from '../../ui/text/TexMath.vue';
import { useHighlights } from './highlights';

/** Typesetting is the cost, so a long table comes a page at a time. */
const PAGE = 72;
/** A longer number would run out of a narrow column. */
const NARROW_CHARACTERS = 9;

/** `only` is the part to show. Coefficients light up when they change, unless the `subject` changes with them. */
const {
  coefficients,
  only,
  subject = '',
  areBlades,
} = defineProps<{
  coefficients: readonly Coefficient[];
  only?: readonly Coefficient[];
  subject?: string;
  areBlades?: boolean;
}>();
const limit = ref(PAGE);
const listed = computed(() => only ?? coefficients);
const shown = computed(() => listed.value.slice(0, limit.value));
const lit = useHighlights(() => [[subject, coefficients]]);
const termFor = (tex: string): string =>
  tex.startsWith('T_') ? 'Extraction operator' : areBlades ? 'Blade' : 'Coefficient';
/** Two columns do for blades of one vector each. */
const wide = computed(() => areBlades && shown.value.some(({ key }) => /[ ^]/.test(key)));
const hasLongNumber = computed(() =>
  shown.value.some(({ value }) => formatNumber(value, 5).length > NARROW_CHARACTERS),
);
</script>

<template>
  <dl v-if="listed.length" :class="{ wide, roomy: hasLongNumber }">
    <div v-for="{ key, tex, value } in shown" :key="key" :data-key="key">
      <dt :data-term="termFor(tex)"><TexMath :tex="tex" /></dt>
      <dd class="coefficient" :title="String(value)" :data-change="lit.get(subject)?.get(key)">
        {{ formatNumber(value, 5) }}
      </dd>
    </div>
  </dl>
  <p v-else class="muted">All are zero.</p>
  <button v-if="listed.length > limit" class="button outlined" @click="limit += PAGE">
    Show more of the {{ listed.length }}
  </button>
</template>

<style scoped>
dl {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(8.6em, 1fr));
  gap: 0 var(--space-4);
}

dl.roomy {
  grid-template-columns: repeat(auto-fill, minmax(10.5em, 1fr));
}

dl.wide {
  grid-template-columns: minmax(0, 1fr);
}

dl > div {
  display: flex;
  gap: var(--space-2);
  align-items: baseline;
  justify-content: space-between;
  min-height: 25px;
  padding: 2px 0;
  border-bottom: 1px solid var(--hover);
}

dt {
  cursor: help;
}

dd {
  font-variant-numeric: tabular-nums;
}
</style>

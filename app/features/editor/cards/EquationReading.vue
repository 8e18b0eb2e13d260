<script setup lang="ts">
import { computed } from 'vue';
import type { GraphNode } from '../../../../engine/document/types';
import { readingOf } from '../../../../engine/language/equations/equation-reading';
import { formulaTexOf } from '../../../../engine/language/formulas/formula-reading';
import { READING, type PlacedRow } from '../../../../nodes/edits/node-layout';
import { lettersWithValues } from '../../../../nodes/families/parameters';
import TexMath from '../../../ui/text/TexMath.vue';

const { node, rows, dimension } = defineProps<{ node: GraphNode; rows: readonly PlacedRow[]; dimension: number }>();

const reading = computed(() => {
  const { id, value: text } = rows.find(({ field }) => field === 'formula' || field === 'code') ?? {};
  if (typeof text !== 'string') return undefined;
  const known = lettersWithValues(node.inputs);
  if (id === 'equation') return readingOf(text, known, dimension);
  const tex = formulaTexOf(text, known);
  return tex === undefined ? undefined : { tex, remark: undefined };
});
</script>

<template>
  <div class="reading" :style="{ minHeight: `${READING}px` }" title="How the text was read" data-testid="reading">
    <TexMath v-if="reading" :tex="reading.tex" />
    <p v-if="reading?.remark" class="muted">{{ reading.remark }}</p>
  </div>
</template>

<style scoped>
.reading {
  max-height: 120px;
  padding: 2px var(--space-2) 2px var(--space-3);
  overflow: auto;
  font-size: var(--text-xs);
}
</style>

<script setup lang="ts">
import { computed, ref } from 'vue';
import { bladesAs, COPY_FORMATS } from '../../../nodes/format/copied-text';
import type { Report } from '../../../nodes/format/report';
import { debounceIfCostly } from '../../ui/debounce-if-costly';
import CoefficientTable from './CoefficientTable.vue';
import CopyButtons from './CopyButtons.vue';

/** A longer list gets a filter, and is not rebuilt at every step of a drag. */
const MANY = 200;

const { report, basis } = defineProps<{ report: Report; basis: 'null' | 'diagonal'; name: string; isBare?: boolean }>();
const filter = ref('');
const resting = debounceIfCostly(
  () => report,
  (): boolean => blades.value.length > MANY || Boolean(isUnlisted.value),
);
const blades = computed(() => resting.value.blades(basis));
const isUnlisted = computed(() => !blades.value.length && resting.value.whyUnlisted);
const matches = computed(() => {
  const wanted = filter.value
    .toLowerCase()
    .split(/[\s^∧,]+/)
    .filter(Boolean);
  if (!wanted.length) return blades.value;
  return blades.value.filter(({ key }) => wanted.every((name) => key.toLowerCase().split(/[ ^]/).includes(name)));
});
</script>

<template>
  <CopyButtons
    v-if="!isUnlisted && !isBare"
    subject="blades"
    :formats="COPY_FORMATS"
    :write="(format) => bladesAs(format, report.blades(basis), name)"
  />
  <input
    v-if="blades.length > MANY || filter"
    v-model="filter"
    class="field"
    aria-label="Filter the blades"
    :placeholder="`Those with, say, ${blades.at(-1)?.key.split('^').slice(-2).join(' ')}`"
    spellcheck="false"
    data-typing
  />
  <p v-if="isUnlisted" class="muted">{{ resting.whyUnlisted }}</p>
  <CoefficientTable
    v-else-if="matches.length || !filter"
    :coefficients="blades"
    :only="matches"
    :subject="basis"
    are-blades
  />
  <p v-else class="muted">No blade has all of those vectors.</p>
</template>

<script setup lang="ts">
import FilePanel from './FilePanel.vue';

const OFFERS = {
  LaTeX: { extension: 'tex', hint: 'A document with the equations, terms and blades of each node.' },
  CSV: { extension: 'csv', hint: 'A table with one coefficient in each row, for a spreadsheet.' },
} as const;
</script>

<template>
  <FilePanel :offers="OFFERS" />
</template>

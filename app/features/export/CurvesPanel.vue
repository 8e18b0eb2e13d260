<script setup lang="ts">
import FilePanel from './FilePanel.vue';

const OFFERS = {
  SVG: { extension: 'svg', hint: 'Curves and points as a drawing. A plane section is laid flat.' },
} as const;
</script>

<template>
  <FilePanel :offers="OFFERS" />
</template>

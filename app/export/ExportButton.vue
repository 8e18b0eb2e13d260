<script setup lang="ts">
import { FileOutput } from '@lucide/vue';
</script>

<template>
  <button class="button" aria-label="Export" aria-haspopup="dialog"><FileOutput /><span>Export</span></button>
</template>

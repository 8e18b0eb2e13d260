<script setup lang="ts">
import type { Component } from 'vue';

/** `keys` is the shortcut, for the tooltip. */
defineProps<{ icon: Component; label: string; keys?: string; small?: boolean }>();
</script>

<template>
  <button
    type="button"
    class="icon-button"
    :class="{ small }"
    :aria-label="label"
    :title="keys ? `${label} (${keys})` : label"
  >
    <component :is="icon" />
  </button>
</template>

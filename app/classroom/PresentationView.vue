<script setup lang="ts">
import ScenePane from '../shell/ScenePane.vue';
</script>

<template>
  <main style="height: 100%"><ScenePane /><slot name="links" /></main>
</template>

<script setup lang="ts">
import { defineAsyncComponent } from 'vue';
import { useScene } from '../stores/scene';
import { useTheme } from '../stores/theme';
import { useWorkspace } from '../stores/workspace';
import ViewportPane from '../viewport/ViewportPane.vue';

const PlanePane = defineAsyncComponent(() => import('../plane/PlanePane.vue'));

// A component of its own, so that a change in the picture does not re-render the panes around it.
const scene = useScene();
const theme = useTheme();
const workspace = useWorkspace();
</script>

<template>
  <component
    :is="scene.isPlane ? PlanePane : ViewportPane"
    :items="scene.items"
    :theme="theme.current"
    :fit-key="workspace.generation"
  />
</template>

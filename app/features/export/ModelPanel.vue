<script setup lang="ts">
import FilePanel from './FilePanel.vue';

const OFFERS = {
  STL: { extension: 'stl', hint: 'Surfaces alone, for a 3D printer. Closed ones are watertight.' },
  OBJ: { extension: 'obj', hint: 'Surfaces, curves and points as named objects, in plain text.' },
  glTF: { extension: 'gltf', hint: 'Surfaces, curves and points in colour, with y up.' },
  GLB: { extension: 'glb', hint: 'The same as glTF, in a smaller binary file.' },
} as const;
</script>

<template>
  <FilePanel :offers="OFFERS" />
</template>

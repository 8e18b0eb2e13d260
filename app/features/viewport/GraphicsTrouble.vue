<script setup lang="ts">
defineProps<{ trouble: 'unavailable' | 'lost' | 'refused' }>();
defineEmits<{ restart: [] }>();
</script>

<template>
  <div class="message" role="alert">
    <template v-if="trouble === 'unavailable'">
      <strong>The 3D view needs WebGL2</strong>
      <p>
        This browser does not offer it. Turn on hardware acceleration, or try another browser. The graph and the
        inspector still work.
      </p>
    </template>
    <template v-else-if="trouble === 'refused'">
      <strong>The graphics driver refused to draw this</strong>
      <p>
        It would not compile a shader. Hide the surface and restart the picture, or try another browser. The graph, the
        inspector and the export of meshes still work.
      </p>
    </template>
    <template v-else>
      <strong>The browser reset its graphics</strong>
      <p>Nothing is lost, and the picture should come back by itself.</p>
    </template>
    <button type="button" class="button outlined" @click="$emit('restart')">Restart the picture</button>
  </div>
</template>

<style scoped>
.message {
  position: absolute;
  inset: 0;
  display: grid;
  gap: var(--space-2);
  place-content: center;
  justify-items: center;
  padding: var(--space-5);
  background: var(--surface-1);
  font-size: var(--text-md);
  text-align: center;
}

p {
  max-width: 44ch;
  color: var(--text-muted);
}
</style>

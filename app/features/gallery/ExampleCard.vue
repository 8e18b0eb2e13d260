<script setup lang="ts">
import { Shapes } from '@lucide/vue';
import type { GraphDocument } from '../../../engine/document/types';
import { findModel } from '../../../engine/models/registry';
import { THUMBNAIL_SIZE } from './thumbnail-size';
import { thumbnailOf } from './thumbnails';
import { lessonNumberOf } from './topics';

defineProps<{ name: string; document: GraphDocument }>();
</script>

<template>
  <button :data-example="name">
    <span class="thumbnail muted" :style="{ aspectRatio: THUMBNAIL_SIZE.width / THUMBNAIL_SIZE.height }">
      <img v-if="thumbnailOf(name)" loading="lazy" decoding="async" alt="" :src="thumbnailOf(name)" />
      <Shapes v-else />
    </span>
    <strong
      ><template v-if="lessonNumberOf(name)">Lesson {{ lessonNumberOf(name) }}: </template
      >{{ document.title ?? name }}</strong
    >
    <span class="description muted">{{ document.description }}</span>
    <span class="facts muted">{{ findModel(document.model)?.title }} · {{ document.nodes.length }} nodes</span>
  </button>
</template>

<style scoped>
button {
  display: flex;
  flex-direction: column;
  gap: var(--space-1);
  width: 100%;
  height: 100%;
  padding: var(--space-3) var(--space-4);
  border: 1px solid var(--border);
  border-radius: var(--radius);
  outline-offset: -2px;
  background: var(--surface-1);
  text-align: left;
  cursor: pointer;
}

button:hover {
  border-color: var(--accent);
  background: var(--accent-soft);
}

.thumbnail {
  position: relative;
  display: grid;
  place-items: center;
  width: 100%;
  margin-bottom: var(--space-1);
}

img {
  position: absolute;
  width: 100%;
  height: 100%;
}

.thumbnail .lucide {
  width: 56px;
  height: 56px;
  opacity: 0.5;
  stroke-width: 1;
}

strong {
  font-size: var(--text-md);
  font-weight: 600;
}

.description {
  flex: 1;
}

.facts {
  margin-top: var(--space-1);
  font-size: var(--text-xs);
  font-weight: 500;
}
</style>

<script setup lang="ts">
import { computed } from 'vue';
import { coarsened, magnificationOf } from './shared/magnification';
import { nameTags } from './shared/name-tags';
import type { DrawnView } from './shared/viewer';

const { drawnView, presenting, showsNames } = defineProps<{
  drawnView: DrawnView;
  selected: ReadonlySet<string>;
  presenting: boolean;
  showsNames: boolean;
}>();
const magnification = computed(() => magnificationOf(drawnView.view, presenting));
const tags = computed(() =>
  nameTags({ ...drawnView, view: coarsened(drawnView.view, magnification.value) }, showsNames),
);
</script>

<template>
  <div class="tags" :style="{ scale: magnification }" aria-hidden="true">
    <div
      v-for="({ item, lines, x, y, left, bottom }, index) in tags"
      :key="index"
      class="tag"
      :style="{ translate: `${x}px ${y}px`, '--ink': item.color }"
    >
      <span
        :class="{ selected: selected.has(item.id) }"
        :style="{ left: `${left - x}px`, bottom: `${y - bottom}px` }"
        data-testid="name-tag"
        >{{ lines.join('\n') }}</span
      >
    </div>
  </div>
</template>

<style scoped>
.tags,
.tag {
  position: absolute;
  top: 0;
  left: 0;
  pointer-events: none;
}

/* A leader from the place on the entity to the corner of its name. */
.tag::before {
  content: '';
  position: absolute;
  width: 15px;
  border-top: 1.5px solid var(--text-muted);
  transform-origin: left;
  rotate: -45deg;
}

span {
  position: absolute;
  padding: 0 6px;
  border: 1.5px solid var(--ink);
  border-radius: var(--radius-sm);
  background: color-mix(in srgb, var(--surface-2) 88%, transparent);
  font-size: var(--text-md);
  line-height: 20px;
  white-space: pre;
}

.selected {
  font-weight: 650;
}
</style>

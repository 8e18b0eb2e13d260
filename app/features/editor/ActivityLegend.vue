<script setup lang="ts">
import { computed } from 'vue';
import { isAnnotation } from '../../../nodes/edits/node-layout';
import { ACTIVITY_NAMES, type Activity } from './canvas/activity';
import { useGraphView } from './canvas/graph-view';

const view = useGraphView();
const counts = computed(() => {
  const found: Record<Activity, number> = { recomputed: 0, cached: 0, unwatched: 0 };
  for (const id of view.open.ids) if (!isAnnotation(view.open.node(id)!)) found[view.activityOf(id) ?? 'unwatched']++;
  return found;
});
</script>

<template>
  <div class="legend floating" data-testid="activity-legend">
    <p class="caption">Since the last edit</p>
    <p v-for="(name, activity) in ACTIVITY_NAMES" :key="activity" :data-activity="activity">
      <b>{{ counts[activity] }}</b> {{ name }}
    </p>
  </div>
</template>

<style scoped>
.legend {
  position: absolute;
  bottom: var(--space-3);
  left: var(--space-3);
  padding: var(--space-2) var(--space-3);
  pointer-events: none;
}

b {
  display: inline-block;
  min-width: 22px;
  margin-top: 2px;
  padding: 0 var(--space-1);
  border-radius: var(--radius-sm);
  background: var(--activity);
  color: var(--on-accent);
  text-align: center;
}
</style>

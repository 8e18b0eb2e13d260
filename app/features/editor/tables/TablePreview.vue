<script setup lang="ts">
import { computed } from 'vue';
import { AXES } from '../../../../engine/numeric/vector';
import { formatNumber } from '../../../../engine/text/number';
import type { TableReading } from '../../../../engine/text/table/point-table';

const { reading } = defineProps<{ reading: TableReading }>();

const MAX_ROWS = 100;
const DIGITS = 10;

const shown = computed(() => reading.points.slice(0, MAX_ROWS));
</script>

<template>
  <div class="preview" tabindex="0" role="group" aria-label="The points as read">
    <table>
      <thead>
        <tr>
          <th class="muted" scope="col">Line</th>
          <th v-for="(_, i) in reading.columns" :key="i" scope="col">{{ AXES[i] }}</th>
        </tr>
      </thead>
      <tbody>
        <tr v-for="(point, row) in shown" :key="row">
          <th class="muted" scope="row">{{ reading.lines[row] }}</th>
          <td v-for="(value, i) in point" :key="i">{{ formatNumber(value, DIGITS) }}</td>
        </tr>
      </tbody>
    </table>
    <p v-if="reading.points.length > MAX_ROWS" class="muted">and {{ reading.points.length - MAX_ROWS }} more</p>
  </div>
</template>

<style scoped>
.preview {
  overflow: auto;
  border: 1px solid var(--border);
  border-radius: var(--radius-sm);
}

table {
  width: 100%;
  border-spacing: 0;
  font-variant-numeric: tabular-nums;
}

th,
td,
p {
  padding: var(--space-1) var(--space-3);
  text-align: right;
  white-space: nowrap;
}

th:first-child {
  width: 0;
  font-weight: 400;
}

thead th {
  position: sticky;
  top: 0;
  border-bottom: 1px solid var(--border);
  background: var(--surface-2);
  font-weight: 600;
}

tbody tr:nth-child(even) {
  background: var(--hover);
}
</style>

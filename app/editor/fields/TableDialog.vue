<script setup lang="ts">
import { FolderOpen } from '@lucide/vue';
import { computed, ref, useTemplateRef } from 'vue';
import { CyclideError } from '../../../engine/error';
import type { Vector } from '../../../engine/geometry/vector';
import { readPointTable } from '../../../engine/text/point-table';
import ModalDialog from '../../shell/ModalDialog.vue';

const { points } = defineProps<{ points: readonly Vector[] }>();
const emit = defineEmits<{ set: [points: readonly Vector[]]; close: [] }>();

const written = (rows: readonly Vector[]): string => rows.map((row) => row.join('\t')).join('\n');
const original = written(points);
const text = ref(original);
const importProblem = ref<string>();
const fileInput = useTemplateRef('fileInput');

function read(source: string | Uint8Array): { rows?: Vector[]; problem?: string } {
  try {
    return { rows: readPointTable(source) };
  } catch (error) {
    if (!(error instanceof CyclideError)) throw error;
    return { problem: error.message };
  }
}

const reading = computed(() => read(text.value));

async function importFile(): Promise<void> {
  const file = fileInput.value?.files?.[0];
  if (!file) return;
  const { rows, problem } = read(new Uint8Array(await file.arrayBuffer()));
  importProblem.value = problem && `${file.name}: ${problem}`;
  if (rows) text.value = written(rows);
  if (fileInput.value) fileInput.value.value = '';
}

function apply(): void {
  if (text.value !== original) emit('set', reading.value.rows!);
  emit('close');
}
</script>

<template>
  <ModalDialog
    title="Table of points"
    description="One point to a row. Paste from a spreadsheet, or import a CSV or text file."
    :insistent="text !== original"
    @close="emit('close')"
  >
    <textarea
      v-model="text"
      class="field"
      aria-label="Points"
      spellcheck="false"
      data-draft
      @input="importProblem = undefined"
    />
    <p v-if="importProblem ?? reading.problem" class="problem" role="alert">{{ importProblem ?? reading.problem }}</p>
    <p v-else class="muted" role="status">
      {{ reading.rows!.length }} {{ reading.rows!.length === 1 ? 'point' : 'points' }}
    </p>
    <input
      ref="fileInput"
      type="file"
      accept=".csv,.tsv,.txt,.xyz"
      hidden
      data-testid="import-points"
      @change="importFile"
    />
    <template #actions>
      <button class="button outlined import" @click="fileInput?.click()"><FolderOpen />Import a file</button>
      <button class="button outlined" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="!reading.rows" @click="apply">Use these points</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
textarea.field {
  height: 220px;
  padding: var(--space-2);
  font-variant-numeric: tabular-nums;
  white-space: pre;
  tab-size: 24;
  resize: none;
}

.import {
  margin-right: auto;
}
</style>

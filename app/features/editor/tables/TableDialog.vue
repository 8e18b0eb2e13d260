<script setup lang="ts">
import { FolderOpen, Info } from '@lucide/vue';
import { computed, nextTick, onScopeDispose, ref, useTemplateRef, watch } from 'vue';
import type { Vector } from '../../../../engine/numeric/vector';
import { counted } from '../../../../engine/text/quoting';
import ModalDialog from '../../../ui/ModalDialog.vue';
import { MAX_EDITABLE, useTableInput } from './table-input';
import TablePreview from './TablePreview.vue';
import TableSettings from './TableSettings.vue';

const { points } = defineProps<{ points: readonly Vector[] }>();
const emit = defineEmits<{ set: [points: readonly Vector[]]; close: [] }>();

const SHOWN_OF_LONG = 10_000;

const { text, options, outcome, isChanged, origin, refusal, edit, paste, importFile } = useTableInput(points);
const isLong = computed(() => text.value.length > MAX_EDITABLE);
const fileInput = useTemplateRef('fileInput');

function importChosen(): void {
  const input = fileInput.value!;
  if (input.files?.length) void importFile(input.files[0]);
  input.value = '';
}

/** A file, or a text too long for the box, takes the place of the whole table. */
function takePaste(event: ClipboardEvent): void {
  const pasted = event.clipboardData?.getData('text/plain') ?? '';
  const file = event.clipboardData?.files[0];
  const { selectionStart, selectionEnd, value } = event.target as HTMLTextAreaElement;
  if (file && (!pasted || pasted.trim().endsWith(file.name))) void importFile(file);
  else if (pasted && (isLong.value || pasted.length > MAX_EDITABLE)) paste(pasted);
  else {
    if (selectionEnd - selectionStart === value.length) paste(value);
    return;
  }
  event.preventDefault();
}

// While the dialog is open, a file that is dropped anywhere is a table, and no graph.
const listening = new AbortController();
onScopeDispose(() => listening.abort());
for (const type of ['dragenter', 'drop'] as const) {
  const take = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    if (type === 'drop' && event.dataTransfer.files.length) void importFile(event.dataTransfer.files[0]);
  };
  addEventListener(type, take, { capture: true, signal: listening.signal });
}

// Edits are in no draft until they are used.
addEventListener('beforeunload', (event) => isChanged.value && event.preventDefault(), { signal: listening.signal });

const isAsking = ref(false);
const [box, keepButton] = [useTemplateRef('box'), useTemplateRef('keepButton')];
watch([text, options], () => (isAsking.value = false));

async function ask(asks: boolean): Promise<void> {
  isAsking.value = asks;
  await nextTick();
  (asks ? keepButton : box).value?.focus();
}

/** Esc and × ask before they discard. A second Esc answers no. */
function close(): void {
  if (isChanged.value) void ask(!isAsking.value);
  else emit('close');
}

function apply(): void {
  if (isChanged.value) emit('set', outcome.value!.reading!.points);
  emit('close');
}
</script>

<template>
  <ModalDialog
    title="Table of points"
    description="One point to a row. Paste from a spreadsheet, or import or drop a CSV, text, XYZ, PLY, PCD, LAS, OBJ, OFF or STL file."
    wide
    :insistent="isChanged"
    @close="close"
  >
    <div class="body">
      <div class="sides">
        <section>
          <p class="muted heading">
            {{ origin ?? 'Text' }}<template v-if="isLong">, too long to edit here: only its start is shown</template>
          </p>
          <textarea
            ref="box"
            class="field"
            aria-label="Points"
            spellcheck="false"
            data-typing
            :value="isLong ? text.slice(0, text.lastIndexOf('\n', SHOWN_OF_LONG) + 1 || SHOWN_OF_LONG) : text"
            :readonly="isLong"
            @input="edit(($event.target as HTMLTextAreaElement).value)"
            @paste="takePaste"
          />
        </section>
        <section>
          <p class="muted heading" role="status">
            <template v-if="outcome?.reading">
              {{ counted(outcome.reading.points.length, 'point') }}
              {{ outcome.reading.columns.length === 2 ? 'in the plane' : 'in space' }}
            </template>
            <template v-else>{{ outcome ? 'Not read' : 'Reading…' }}</template>
          </p>
          <TablePreview v-if="outcome?.reading" :reading="outcome.reading" />
          <progress v-else-if="!outcome" aria-label="Reading" />
          <div v-else class="unread">
            <p class="problem" role="alert">{{ outcome.problem }}</p>
            <button
              v-for="way in outcome.ways"
              :key="way.label"
              class="button outlined"
              @click="options = { ...options, ...way.options }"
            >
              {{ way.label }}
            </button>
          </div>
        </section>
      </div>
      <TableSettings v-model="options" :reading="outcome?.reading" />
    </div>
    <p v-if="refusal" class="problem" role="alert">{{ refusal }}</p>
    <ul v-if="outcome?.reading?.notes.length" class="notes" aria-label="How it was read">
      <li v-for="note in outcome.reading.notes" :key="note"><Info />{{ note }}</li>
    </ul>
    <input
      ref="fileInput"
      type="file"
      accept=".csv,.tsv,.tab,.txt,.dat,.log,.asc,.xyz,.pts,.ply,.pcd,.las,.obj,.off,.stl,text/*"
      hidden
      data-testid="import-points"
      @change="importChosen"
    />
    <template v-if="isAsking" #actions>
      <strong class="question" role="alert">Discard your changes to the table?</strong>
      <button class="button outlined" @click="emit('close')">Discard</button>
      <button ref="keepButton" class="button primary" @click="ask(false)">Keep editing</button>
    </template>
    <template v-else #actions>
      <button class="button outlined import" @click="fileInput?.click()"><FolderOpen />Import a file</button>
      <button class="button outlined" @click="emit('close')">Cancel</button>
      <button class="button primary" :disabled="!outcome?.reading" @click="apply">Use these points</button>
    </template>
  </ModalDialog>
</template>

<style scoped>
.body {
  display: grid;
  gap: var(--space-4);
  /* Room for the focus rings, which scrolling would clip. */
  margin: calc(-1 * var(--space-1));
  padding: var(--space-1);
  overflow-y: auto;
}

.sides {
  display: grid;
  grid-template-columns: repeat(auto-fit, minmax(260px, 1fr));
  gap: var(--space-4);
}

section {
  display: grid;
  grid-template: auto 260px / minmax(0, 1fr);
  gap: var(--space-1);
}

progress {
  width: 100%;
  accent-color: var(--accent);
}

.heading {
  overflow: hidden;
  text-overflow: ellipsis;
  white-space: nowrap;
}

textarea.field {
  height: 100%;
  padding: var(--space-2);
  font-variant-numeric: tabular-nums;
  white-space: pre;
  tab-size: 24;
  resize: none;
}

.unread {
  display: flex;
  flex-wrap: wrap;
  gap: var(--space-2);
  align-content: start;
  overflow-y: auto;
}

.unread .problem {
  width: 100%;
}

.notes {
  display: grid;
  gap: var(--space-1);
  margin: 0;
  padding: var(--space-2) var(--space-3);
  border-radius: var(--radius-sm);
  background: var(--accent-soft);
  list-style: none;
}

.notes li {
  display: flex;
  gap: var(--space-2);
  overflow-wrap: anywhere;
}

.notes .lucide {
  flex: none;
  margin-top: 2px;
  color: var(--accent);
}

.import,
.question {
  align-self: center;
  margin-right: auto;
}
</style>

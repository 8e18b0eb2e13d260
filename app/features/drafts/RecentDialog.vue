<script setup lang="ts">
import { computed, ref, shallowReactive, shallowRef, watch } from 'vue';
import { searchForm } from '../../../engine/text/search-form';
import { useAutosave } from '../../state/autosave';
import { useFiles } from '../../state/files';
import { SlowStorage, withDraftStore } from '../../state/storage/database';
import { isWorthListing, type Draft } from '../../state/storage/draft';
import { newestFirst, type DraftStore } from '../../state/storage/draft-store';
import ModalDialog from '../../ui/ModalDialog.vue';
import RecentRow from './RecentRow.vue';

/** A longer list gets a search field. */
const MANY = 7;

const emit = defineEmits<{ close: [] }>();
const autosave = useAutosave();
const files = useFiles();
const stored = shallowRef<readonly Draft[]>();
/** Gone from storage, which makes room at once, but held for Undo until the dialog closes. */
const deleted = shallowReactive(new Map<string, Draft>());
const problem = ref<string>();
const query = ref('');

const drafts = computed(() => {
  const all = [...(stored.value ?? []), ...deleted.values()].map((draft) => [draft.id, draft] as const);
  return [...new Map(all).values()].filter(isWorthListing).sort(newestFirst);
});
const matches = computed(() => {
  const sought = searchForm(query.value.trim());
  return drafts.value.filter(({ title = '', fileName = '' }) => searchForm(`${title} ${fileName}`).includes(sought));
});

/** Makes a change, if any, and reads the list afresh. */
async function refresh(change?: (drafts: DraftStore) => Promise<void>): Promise<void> {
  try {
    stored.value = await withDraftStore(change ? 'readwrite' : 'readonly', async (drafts) => {
      await change?.(drafts);
      return drafts.all();
    });
    for (const { id } of stored.value) deleted.delete(id);
    problem.value = undefined;
  } catch (error) {
    problem.value =
      error instanceof SlowStorage ? error.message : `The browser’s storage failed. ${(error as Error).message}`;
  }
}
watch(
  () => autosave.storeChanges,
  () => refresh(),
  { immediate: true },
);

async function toggleDeleted(draft: Draft): Promise<void> {
  const isUndo = deleted.has(draft.id);
  await refresh(async (drafts) => {
    const current = await drafts.get(draft.id);
    if (isUndo && !current) drafts.put(draft);
    if (isUndo || !current) return;
    deleted.set(draft.id, current);
    drafts.remove(draft.id);
  });
  if (!problem.value) autosave.announce(draft.id);
}

function open(draft: Draft): void {
  emit('close');
  if (draft.id !== autosave.writer.id) void files.openDraft(draft);
}
</script>

<template>
  <ModalDialog
    title="Recent graphs"
    :description="`They are kept in this browser only${autosave.mayBeEvicted ? ', which may delete them' : ''}. Download one to keep it elsewhere.`"
    @close="emit('close')"
  >
    <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
    <input
      v-if="drafts.length > MANY || query"
      v-model="query"
      class="field"
      role="searchbox"
      aria-label="Search the recent graphs"
      placeholder="Search by title or file name"
    />
    <ul v-if="matches.length">
      <RecentRow
        v-for="draft in matches"
        :key="draft.id"
        :draft="draft"
        :is-open="draft.id === autosave.writer.id"
        :is-deleted="deleted.has(draft.id)"
        @open="open(draft)"
        @toggle-deleted="toggleDeleted(draft)"
      />
    </ul>
    <p v-else-if="stored" class="nothing muted" role="status">
      {{
        query ? `No graph matches “${query}”.` : 'Graphs that you edit, and files that you open, will be listed here.'
      }}
    </p>
  </ModalDialog>
</template>

<style scoped>
.field {
  flex: none;
  height: var(--control);
  padding: 0 var(--space-2);
}

ul {
  margin: 0 calc(-1 * var(--space-3));
  overflow: auto;
  list-style: none;
}

.nothing {
  padding: var(--space-5) 0;
  text-align: center;
}
</style>

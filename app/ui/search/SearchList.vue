<script setup lang="ts">
import { Search } from '@lucide/vue';
import { computed, nextTick, ref, watch } from 'vue';
import type { Section } from './matching';
import type { Option } from './option';
import SearchPopup from './SearchPopup.vue';

/** `things` is what is searched, in the plural. `none` is said when nothing matches, before the query. */
const { find } = defineProps<{
  anchor: DOMRect;
  label: string;
  things: string;
  none: string;
  placeholder: string;
  centred?: boolean;
  find: (query: string) => readonly Section<Option>[];
}>();
const emit = defineEmits<{ close: [] }>();

const opener = document.activeElement as HTMLElement | null;
const query = ref('');
const sections = computed(() => find(query.value));
const matches = computed(() => sections.value.flatMap(({ nodes }) => nodes));
const index = ref(0);
const active = computed<Option | undefined>(() => matches.value[index.value]);
const optionId = (option: Option): string => `palette-${encodeURIComponent(option.id)}`;

function move(to: number): void {
  index.value = (to + matches.value.length) % (matches.value.length || 1);
  if (active.value) document.getElementById(optionId(active.value))?.scrollIntoView({ block: 'nearest' });
}
watch(query, () => move(0), { flush: 'post' });

/** The focus goes back first, so that the choice is free to send it on. */
async function choose(option?: Option): Promise<void> {
  emit('close');
  await nextTick();
  opener?.focus({ preventScroll: true });
  option?.choose();
}
</script>

<template>
  <Teleport to="body">
    <SearchPopup :aria-label="label" :anchor="anchor" :centred="centred" @dismiss="emit('close')" @escape="choose()">
      <label class="search-box">
        <Search class="muted" />
        <input
          :value="query"
          role="combobox"
          :aria-label="`Search the ${things}`"
          aria-expanded="true"
          aria-controls="palette-list"
          :aria-activedescendant="active && optionId(active)"
          :placeholder="placeholder"
          autocomplete="off"
          autocapitalize="off"
          spellcheck="false"
          data-typing
          @keydown.down.prevent="move(index + 1)"
          @keydown.up.prevent="move(index - 1)"
          @input="query = ($event.target as HTMLInputElement).value"
          @keydown.enter.prevent="active && choose(active)"
        />
      </label>
      <div id="palette-list" class="list" role="listbox" :aria-label="label" tabindex="-1" @mousedown.prevent>
        <div v-for="section in sections" :key="section.title" role="group" :aria-label="section.title">
          <p class="caption" aria-hidden="true">{{ section.title }}</p>
          <div
            v-for="option in section.nodes"
            :id="optionId(option)"
            :key="option.id"
            role="option"
            :aria-selected="option === active"
            @pointermove="index = matches.indexOf(option)"
            @click="choose(option)"
          >
            <span v-if="option.socket" class="socket filled" :data-type="option.socket" />
            <span class="title ellipsis">{{ option.title }}</span>
            <span v-if="option.aside" class="aside muted ellipsis">{{ option.aside }}</span>
          </div>
        </div>
      </div>
      <p v-if="!active || !centred" class="summary muted" role="status">
        {{ active ? active.summary : query ? `${none} “${query}”.` : 'Nothing fits here.' }}
      </p>
    </SearchPopup>
  </Teleport>
</template>

<style scoped>
.title {
  flex: 0 0 auto;
  max-width: 85%;
}

.title:first-child {
  padding-left: var(--space-1);
}

.aside {
  margin-left: auto;
  padding-left: var(--space-2);
}

.search-box {
  padding: var(--space-3);
  border-bottom-width: 1px;
}

.list {
  flex: 1;
  padding: 0 var(--space-1) var(--space-1);
  overflow: auto;
  scroll-padding-top: var(--space-6);
}

.caption {
  padding: var(--space-3) var(--space-2) var(--space-1);
}

[role='option'] {
  display: flex;
  gap: var(--space-1);
  align-items: center;
  min-height: 28px;
  padding: 0 var(--space-2) 0 var(--space-1);
  border-radius: var(--radius-sm);
  cursor: pointer;
}

[aria-selected='true'] {
  background: var(--accent-soft);
}

[role='option'] .socket {
  position: static;
  flex: none;
  translate: none;
  pointer-events: none;
}

.summary {
  min-height: 72px;
  padding: var(--space-2) var(--space-3);
  border-top: 1px solid var(--border);
  overflow-wrap: anywhere;
}
</style>

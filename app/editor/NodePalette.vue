<script setup lang="ts">
import { Search } from '@lucide/vue';
import { PopoverContent, PopoverPortal, PopoverRoot } from 'reka-ui';
import { computed, ref, watch } from 'vue';
import { FAMILIES } from '../../nodes/catalogue';
import type { NodeDefinition } from '../../nodes/definition';
import { outputsOf } from './node-layout';
import { searchPalette } from './palette-search';

const { anchor } = defineProps<{ anchor: DOMRect }>();
const emit = defineEmits<{ choose: [definition: NodeDefinition]; close: [] }>();

const reference = { getBoundingClientRect: () => anchor };
const query = ref('');
const families = computed(() => searchPalette(FAMILIES, query.value));
const matches = computed(() => families.value.flatMap(({ nodes }) => nodes));
const index = ref(0);
const active = computed<NodeDefinition | undefined>(() => matches.value[index.value]);
const optionId = (node: NodeDefinition): string => `palette-${node.id}`;

function move(to: number): void {
  index.value = (to + matches.value.length) % (matches.value.length || 1);
  if (active.value) document.getElementById(optionId(active.value))?.scrollIntoView({ block: 'nearest' });
}
watch(query, () => move(0), { flush: 'post' });
</script>

<template>
  <PopoverRoot open @update:open="emit('close')">
    <PopoverPortal>
      <PopoverContent
        class="popover"
        aria-label="Add a node"
        align="start"
        :reference="reference"
        :side-offset="6"
        :collision-padding="8"
      >
        <div class="palette">
          <label class="search">
            <Search class="muted" />
            <input
              v-model="query"
              role="combobox"
              aria-label="Search the nodes"
              aria-expanded="true"
              aria-controls="palette-list"
              :aria-activedescendant="active && optionId(active)"
              placeholder="Search: torus, rotate, equation…"
              autocomplete="off"
              spellcheck="false"
              data-draft
              @keydown.down.prevent="move(index + 1)"
              @keydown.up.prevent="move(index - 1)"
              @keydown.enter.prevent="active && emit('choose', active)"
            />
          </label>
          <div id="palette-list" class="list" role="listbox" aria-label="Nodes" tabindex="-1" @mousedown.prevent>
            <div v-for="family in families" :key="family.title" role="group" :aria-label="family.title">
              <p class="caption" aria-hidden="true">{{ family.title }}</p>
              <div
                v-for="node in family.nodes"
                :id="optionId(node)"
                :key="node.id"
                role="option"
                :aria-selected="node === active"
                @pointermove="index = matches.indexOf(node)"
                @click="emit('choose', node)"
              >
                <span class="socket filled" :data-type="outputsOf(node.id)[0].type" />
                {{ node.title }}
              </div>
            </div>
          </div>
          <p class="summary muted" role="status">{{ active?.summary ?? `No node matches “${query}”.` }}</p>
        </div>
      </PopoverContent>
    </PopoverPortal>
  </PopoverRoot>
</template>

<style scoped>
.palette {
  display: flex;
  flex-direction: column;
  width: 300px;
  height: min(460px, var(--reka-popover-content-available-height));
}

.search {
  display: flex;
  gap: var(--space-2);
  align-items: center;
  padding: var(--space-3);
  border-bottom: 1px solid var(--border);
}

.search:focus-within {
  border-color: var(--accent);
}

.search input {
  flex: 1;
  border: 0;
  outline: none;
  background: none;
  font-size: var(--text-md);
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
  padding: 2px var(--space-1);
  border-radius: var(--radius-sm);
  cursor: pointer;
}

[aria-selected='true'] {
  background: var(--accent-soft);
}

[role='option'] .socket {
  position: static;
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

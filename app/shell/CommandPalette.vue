<script setup lang="ts">
import { searchPalette, type Section } from '../editor/search/matching';
import type { Option } from '../editor/search/option';
import SearchList from '../editor/search/SearchList.vue';
import { SECTIONS, useCommands } from '../stores/commands';
import { shortcutOf } from './key-names';

const emit = defineEmits<{ close: [] }>();
const anchor = new DOMRect(innerWidth / 2, 56);
const usable = useCommands().all.filter(({ enabled }) => enabled?.() !== false);
const sections = SECTIONS.map((title) => ({
  title,
  nodes: usable
    .filter(({ section }) => section === title)
    .map((command, i): Option => ({
      id: `${title}-${i}`,
      title: command.title,
      aside: shortcutOf(command),
      choose: command.run,
    })),
})).filter(({ nodes }) => nodes.length);
const find = (query: string): readonly Section<Option>[] => searchPalette(sections, query);
</script>

<template>
  <SearchList
    :anchor="anchor"
    label="Commands"
    things="commands"
    none="No command matches"
    placeholder="Search the commands…"
    centred
    :find="find"
    @close="emit('close')"
  />
</template>

<script setup lang="ts">
import { SECTIONS, useCommands } from '../state/commands';
import { shortcutOf } from '../ui/key-names';
import { searchPalette, type Section } from '../ui/search/matching';
import type { Option } from '../ui/search/option';
import SearchList from '../ui/search/SearchList.vue';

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

<script setup lang="ts">
import { computed } from 'vue';
import SearchList from '../../../ui/search/SearchList.vue';
import { useGraphView } from '../canvas/graph-view';
import type { SearchRequest } from '../canvas/search-request';
import { searchOptionsFor } from './search-options';

const { request } = defineProps<{ request: SearchRequest }>();
const view = useGraphView();
const find = computed(() => searchOptionsFor(view, request));
const words = computed(() => {
  const { wire, target } = request;
  if (wire && target) return { label: 'Insert a node', placeholder: 'Insert into this wire…' };
  if (wire) return { label: 'Wire to', placeholder: 'Wire it to…' };
  if (target) return { label: 'Wire from', placeholder: `Take ${target.slot.input} from…` };
  return { label: 'Add a node', placeholder: 'torus, rotate, 1,2,3, x^2+y^2=1…' };
});
</script>

<template>
  <SearchList
    v-bind="words"
    :anchor="request.anchor"
    things="nodes"
    none="No node matches"
    :find="find"
    @close="view.search.value = undefined"
  />
</template>

<script setup lang="ts">
import { computed } from 'vue';
import { useGraphView } from '../graph-view';
import { offersFor, type Request } from './offers';
import SearchList from './SearchList.vue';

const { request } = defineProps<{ request: Request }>();
const view = useGraphView();
const find = computed(() => offersFor(view, request));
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

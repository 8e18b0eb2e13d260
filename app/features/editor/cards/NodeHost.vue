<script setup lang="ts">
import { computed, onBeforeUnmount } from 'vue';
import { isAnnotation } from '../../../../nodes/edits/node-layout';
import { useGraphView } from '../canvas/graph-view';
import type { ReteNode } from '../rete/schemes';
import AnnotationCard from './AnnotationCard.vue';
import NodeCard from './NodeCard.vue';

// Draws one node's card in the element of its Rete view, which is on the page for as long as this is.
const { node, element } = defineProps<{ node: ReteNode; element: HTMLElement }>();
const { open, area } = useGraphView();

const definition = computed(() => open.definitionOf(node.id));
const model = computed(() => open.modelOf(node.id));
const layout = computed(() => node.layout);

element.classList.add('node-view');
element.setAttribute('data-host', node.id);
area.area.content.holder.append(element);
onBeforeUnmount(() => element.remove());
</script>

<template>
  <Teleport :to="element">
    <AnnotationCard v-if="isAnnotation(node.stored)" :node="node.stored" :size="layout" />
    <NodeCard
      v-else
      :node="node.stored"
      :definition="definition"
      :rows="layout.rows"
      :width="layout.width"
      :model="model"
      :foldable="layout.isFoldable ?? false"
    />
  </Teleport>
</template>

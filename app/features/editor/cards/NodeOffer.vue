<script setup lang="ts">
import { computed } from 'vue';
import { DEFAULT_OUTPUT, type GraphNode } from '../../../../engine/document/types';
import { linksOf, withInput } from '../../../../engine/document/wires';
import type { NodeDefinition } from '../../../../nodes/define/definition';
import { List } from '../../../../nodes/define/values';
import { centreTables, offeredCentre } from '../../../state/table-centring';
import { betterModelFor, growModelFor } from '../../../state/model-growth';
import { useGraphView } from '../canvas/graph-view';

// The one change that is likeliest to give what was meant, as a button under the node's result.
const { node, definition } = defineProps<{ node: GraphNode; definition: NodeDefinition }>();
const { open } = useGraphView();

const model = computed(() => betterModelFor(open, node.id));
const centre = computed(() => offeredCentre(open, node.id));

/** One list alone is meant to be spread: the points of a span, or the planes that meet. */
const offersEach = computed(() => {
  if (!definition.inputs.each || node.inputs?.each !== undefined) return false;
  const wires = linksOf(node).filter(({ input }) => definition.inputs[input]?.holds === 'list');
  return (
    wires.length > 1 &&
    wires.some(({ wire }) => open.result(wire.from).outputs?.[wire.output ?? DEFAULT_OUTPUT] instanceof List)
  );
});
</script>

<template>
  <button v-if="model" class="button outlined" @click="open.inOneStep(() => growModelFor(open, node.id, true))">
    Switch to {{ model.name }}
  </button>
  <button
    v-else-if="centre"
    class="button outlined"
    title="Coefficients lose digits so far from the origin. This moves the points there."
    @click="centreTables(open, centre)"
  >
    Centre the table
  </button>
  <button
    v-else-if="offersEach"
    class="button outlined"
    title="Its list is now taken all together. This gives one result for each item."
    @click="open.update(node.id, (old) => withInput(old, { input: 'each' }, true))"
  >
    One for each item
  </button>
</template>

<style scoped>
.button {
  position: absolute;
  top: calc(100% + var(--space-1));
  left: 0;
  z-index: 1;
  height: 24px;
  background: var(--surface-2);
  color: var(--accent);
}
</style>

<script setup lang="ts">
import { Plus } from '@lucide/vue';
import { shallowRef } from 'vue';
import { itemsToPick, measuringNode, type MeasuredSource } from '../../../nodes/edits/measuring-nodes';
import { withView } from '../../../nodes/edits/node-edits';
import type { MeasureRow } from '../../../nodes/format/report';
import { useNodeRequests, type PagePlace } from '../../state/node-requests';
import { useWorkspace } from '../../state/workspace';
import { GlossedText } from '../../ui/glossary/glossed-text';
import { followPointer } from '../../ui/pointer-drag';

// Each row makes the node that gives it: by a drag onto the canvas, or by its button.
const { source } = defineProps<{ rows: readonly MeasureRow[]; source?: MeasuredSource }>();
const requests = useNodeRequests();
const workspace = useWorkspace();
const held = shallowRef<{ name: string; x: number; y: number; isOver: boolean }>();

function add({ measure }: MeasureRow, place?: PagePlace): void {
  const [{ adder }, { open }, given] = [requests, workspace, source!];
  if (!adder) return;
  open.inOneStep(() => {
    let { wire } = given;
    for (const index of itemsToPick(measure!, given)) {
      adder.add({ type: 'list.item', inputs: { list: [wire], index } });
      // A new node is selected, unless it was refused.
      if (workspace.inspected === wire.from) return;
      wire = { from: workspace.inspected! };
      open.update(wire.from, (node) => withView(node, { visible: false }));
    }
    adder.add(measuringNode(measure!, wire), place);
  });
}

function press(down: PointerEvent, row: MeasureRow): void {
  const { adder } = requests;
  if (down.button !== 0 || !row.measure || !adder || !source) return;
  followPointer(down, {
    move: (event) => {
      // A drag that stays on the row is selecting its text.
      const isOver = adder.isOnCanvas(event);
      if (!held.value && !isOver && (down.target as Element).closest('dl')!.contains(event.target as Node)) return;
      getSelection()?.removeAllRanges();
      held.value = { name: row.name, x: event.clientX, y: event.clientY, isOver };
    },
    drop: (event) => adder.isOnCanvas(event) && add(row, event),
    end: () => (held.value = undefined),
  });
}
</script>

<template>
  <dl class="pairs">
    <template v-for="(row, i) in rows" :key="i">
      <dt :class="{ draggable: row.measure && source }" @pointerdown="press($event, row)">
        <GlossedText :text="row.name" />
      </dt>
      <dd @pointerdown="press($event, row)">
        {{ row.text
        }}<button
          v-if="row.measure && source"
          class="icon-button small"
          :aria-label="`Make a node for ${row.name}`"
          title="Make a node for this, or drag the row onto the canvas"
          @click="add(row)"
        >
          <Plus />
        </button>
      </dd>
    </template>
  </dl>
  <Teleport v-if="held" to="body">
    <p class="held popover" :class="{ over: held.isOver }" :style="{ left: `${held.x}px`, top: `${held.y}px` }">
      {{ held.name }}
    </p>
  </Teleport>
</template>

<style scoped>
.draggable {
  cursor: grab;
  user-select: none;
  touch-action: none;
}

dd {
  display: flex;
  justify-content: space-between;
}

dd button {
  flex: none;
  margin-block: -3px;
}

.held {
  position: fixed;
  z-index: 100;
  margin: var(--space-2);
  padding: var(--space-1) var(--space-3);
  opacity: 0.6;
  pointer-events: none;
}

.over {
  border-color: var(--accent);
  opacity: 1;
}
</style>

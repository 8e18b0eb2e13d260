<script setup lang="ts">
import { ListChecks } from '@lucide/vue';
import { computed, shallowRef } from 'vue';
import { colorOf } from '../../../nodes/edits/colors';
import { nameOf } from '../../../nodes/edits/names';
import { useScene } from '../../state/scene';
import { useWorkspace } from '../../state/workspace';
import IconButton from '../../ui/IconButton.vue';
import { ButtonPopover } from '../../ui/popups';

const { hidden } = defineProps<{ hidden: readonly string[] }>();
const emit = defineEmits<{ hide: [ids: string[]] }>();
const workspace = useWorkspace();
const scene = useScene();
const nodes = computed(() => scene.visible.flatMap((id) => workspace.open.node(id) ?? []));
const hidesAny = computed(() => hidden.length > 0 && scene.visible.some((id) => hidden.includes(id)));
/** The button, while the list is open. */
const opener = shallowRef<HTMLElement>();

function toggle(id: string): void {
  emit('hide', hidden.includes(id) ? hidden.filter((other) => other !== id) : [...hidden, id]);
}
</script>

<template>
  <IconButton
    :icon="ListChecks"
    label="Entities in this viewport"
    :class="{ marked: hidesAny }"
    aria-haspopup="dialog"
    :aria-expanded="opener !== undefined"
    @click="opener = opener ? undefined : $event.currentTarget"
  />
  <ButtonPopover
    v-if="opener"
    :button="opener"
    label="Entities in this viewport"
    align="start"
    @close="opener = undefined"
  >
    <div class="choice">
      <span class="caption">In this viewport</span>
      <label v-for="node in nodes" :key="node.id">
        <input type="checkbox" :checked="!hidden.includes(node.id)" @change="toggle(node.id)" />
        <span class="dot" :style="{ background: colorOf(node) }" />
        <span class="ellipsis">{{ nameOf(node) }}</span>
      </label>
      <p v-if="!nodes.length" class="muted">No node has its eye on.</p>
    </div>
  </ButtonPopover>
</template>

<style scoped>
.choice {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: var(--space-1);
  min-width: 180px;
  max-width: 280px;
  max-height: 60vh;
  padding: var(--space-3);
  overflow-y: auto;
}

label {
  display: flex;
  gap: var(--space-2);
  align-items: center;
  min-height: 24px;
  cursor: pointer;
}

input {
  margin: 0;
}

.dot {
  flex: none;
  width: 10px;
  height: 10px;
  border-radius: 50%;
}
</style>

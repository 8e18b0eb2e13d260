<script setup lang="ts">
import { ArrowLeft, ChevronRight } from '@lucide/vue';
import { computed } from 'vue';
import { groupRenaming } from '../../../nodes/edits/group-sockets';
import { nameOf } from '../../../nodes/edits/names';
import { callersOf } from '../../../nodes/runtime/groups';
import { useWorkspace } from '../../state/workspace';
import IconButton from '../../ui/IconButton.vue';
import { tryEdit } from './canvas/try-edit';

const workspace = useWorkspace();
const { open } = workspace;
const outer = computed(() => ['Whole graph', ...open.path.slice(0, -1).map((id) => nameOf(open.node(id)!))]);
const uses = computed(() => (open.scope === undefined ? 0 : callersOf(open.graph, open.scope).length));

function rename({ target }: Event): void {
  const field = target as HTMLInputElement;
  const name = field.value.trim();
  if (name && open.scope !== undefined && name !== open.scope)
    tryEdit(open, 'Could not rename the group', () => open.perform(groupRenaming(open.graph, open.scope!, name)));
  field.value = open.scope ?? '';
}
</script>

<template>
  <nav aria-label="Open groups">
    <IconButton
      :icon="ArrowLeft"
      label="Leave the group"
      keys="Esc"
      @click="workspace.leaveGroups(open.path.length - 1)"
    />
    <template v-for="(name, depth) in outer" :key="depth">
      <button class="button" @click="workspace.leaveGroups(depth)">
        <span class="ellipsis">{{ name }}</span>
      </button>
      <ChevronRight class="muted" />
    </template>
    <input
      class="field"
      aria-label="Group name"
      :value="open.scope"
      data-typing
      @change="rename"
      @keydown.enter="($event.target as HTMLElement).blur()"
    />
    <span v-if="uses > 1" class="muted ellipsis">Edits change all {{ uses }} of its nodes.</span>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  gap: 2px;
  align-items: center;
  padding: var(--space-1) var(--space-2);
  border-bottom: 1px solid var(--accent);
  background: var(--accent-soft);
}

.button {
  flex: 0 1 auto;
  min-width: 0;
  padding: 0 var(--space-1);
}

.field {
  flex: none;
  width: auto;
  max-width: 40%;
  height: 26px;
  margin-right: var(--space-2);
  padding: 0 var(--space-2);
  background: var(--surface-2);
  font-weight: 600;
}
</style>

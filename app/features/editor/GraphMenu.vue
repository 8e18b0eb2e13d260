<script setup lang="ts">
import {
  DropdownMenuContent,
  DropdownMenuItem,
  DropdownMenuPortal,
  DropdownMenuRoot,
  DropdownMenuSeparator,
} from 'reka-ui';
import { nextTick } from 'vue';
import type { Command } from '../../state/commands';
import { shortcutOf } from '../../ui/key-names';
import { useGraphView } from './canvas/graph-view';
import { nodeCommands } from './node-commands';
import { viewCommands } from './view-commands';

const { anchor } = defineProps<{ anchor: DOMRect }>();
const view = useGraphView();
const reference = { getBoundingClientRect: () => anchor };
const opener = document.activeElement as HTMLElement | null;

// Taken once, so that the menu holds still while it is open.
const about = view.workspace.selected.size ? 'selection' : 'canvas';
const commands = [...nodeCommands(view), ...viewCommands(view)].filter(
  ({ menu, enabled }) => menu?.includes(about) && enabled?.() !== false,
);
const sections = [...new Set(commands.map(({ section }) => section))].map((name) =>
  commands.filter(({ section }) => section === name),
);

/** The command runs where the menu was opened, and is free to move the focus. */
async function close(command?: Command): Promise<void> {
  const { pointer } = view;
  view.menu.value = undefined;
  await nextTick();
  opener?.focus({ preventScroll: true });
  view.pointer = pointer;
  command?.run();
}
</script>

<template>
  <DropdownMenuRoot open :modal="false" @update:open="view.menu.value && close()">
    <DropdownMenuPortal>
      <DropdownMenuContent
        class="popover graph-menu"
        aria-label="Actions"
        align="start"
        prioritize-position
        :reference="reference"
        :side-offset="4"
        :collision-padding="8"
        @close-auto-focus.prevent
        @focus-outside.prevent
        @contextmenu.prevent
      >
        <template v-for="(section, i) in sections" :key="i">
          <DropdownMenuSeparator v-if="i" />
          <DropdownMenuItem v-for="command in section" :key="command.title" @select="close(command)">
            {{ command.title }}<span class="muted" aria-hidden="true">{{ shortcutOf(command) }}</span>
          </DropdownMenuItem>
        </template>
      </DropdownMenuContent>
    </DropdownMenuPortal>
  </DropdownMenuRoot>
</template>

<!-- Not scoped: the portal's elements do not carry this component's scope. -->
<style>
.graph-menu {
  min-width: 230px;
  max-height: calc(100dvh - 16px);
  padding: var(--space-1);
  overflow: auto;
}

.graph-menu [role='menuitem'] {
  display: flex;
  gap: var(--space-5);
  justify-content: space-between;
  padding: 5px var(--space-2);
  border-radius: var(--radius-sm);
  outline: none;
  cursor: pointer;
}

.graph-menu [data-highlighted] {
  background: var(--accent-soft);
}

.graph-menu [role='separator'] {
  margin: var(--space-1) 0;
  border-top: 1px solid var(--border);
}
</style>

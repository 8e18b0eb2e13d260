<script setup lang="ts">
import { SECTIONS, useCommands } from '../state/commands';
import { localKeys, shortcutsOf } from '../ui/key-names';
import ModalDialog from '../ui/ModalDialog.vue';

type Line = readonly [aim: string, ...ways: string[]];

/** What is done with the pointer, or with keys that are no command. */
const GESTURES: Readonly<Record<string, readonly Line[]>> = {
  'Mouse and trackpad': [
    ['Add a node', 'Double-click'],
    ['Add one that fits', 'Drop a wire on nothing'],
    ['Insert a node', 'Drop it on a wire'],
    ['Select several', 'Shift+click', 'Shift+drag'],
    ['Duplicate', 'Alt+drag'],
    ['Pan', 'Drag', 'Two fingers'],
    ['Zoom', 'Wheel', 'Pinch'],
    ['Menu', 'Right-click', 'Hold'],
    ['Move a handle along z', 'Shift+drag'],
    ['Pick what is behind', 'Click again'],
    ['Cancel a drag', 'Esc'],
  ],
  'While presenting': [
    ['Next step', '→', 'Page Down', 'Space'],
    ['Previous step', '←', 'Page Up'],
    ['Show the graph', 'G'],
    ['Fill the screen', 'F'],
    ['Stop', 'Esc'],
  ],
  'Keyboard alone': [
    ['Go to a node', 'Arrows'],
    ['Go to its sockets and fields', 'Tab'],
    ['Wire the socket', 'Enter'],
    ['Add to the selection', 'Shift+Enter'],
    ['Move the selection', 'Shift+arrows'],
    ['Pan', 'Ctrl+arrows'],
    ['Move a handle', 'Arrows', 'Page Up', 'Page Down'],
  ],
};

const emit = defineEmits<{ close: [] }>();
const { all } = useCommands();
const sections = [
  ...Object.entries(GESTURES),
  ...SECTIONS.map((name): [string, Line[]] => [
    name,
    all
      .filter((command) => command.section === name && shortcutsOf(command).length)
      .map((command) => [command.title, ...shortcutsOf(command)]),
  ]),
].filter(([, lines]) => lines.length);
</script>

<template>
  <ModalDialog
    title="Shortcuts"
    :description="`Every action can also be found by name, with ${localKeys('Ctrl+K')}.`"
    wide
    @close="emit('close')"
  >
    <div class="scroller" tabindex="0" role="group" aria-label="Shortcuts">
      <div class="columns">
        <section v-for="[name, lines] in sections" :key="name">
          <h3 class="caption">{{ name }}</h3>
          <dl>
            <div v-for="[aim, ...ways] in lines" :key="aim">
              <dt>{{ aim }}</dt>
              <dd>
                <kbd v-for="way in ways" :key="way">{{ localKeys(way) }}</kbd>
              </dd>
            </div>
          </dl>
        </section>
      </div>
    </div>
  </ModalDialog>
</template>

<style scoped>
.scroller {
  overflow: auto;
  outline: none;
}

.columns {
  columns: 270px;
  column-gap: var(--space-6);
}

section {
  padding-bottom: var(--space-4);
  break-inside: avoid;
}

dl > div {
  display: flex;
  gap: var(--space-2);
  align-items: baseline;
  justify-content: space-between;
  padding: 2px 0;
}

dd {
  display: flex;
  gap: var(--space-1);
}

kbd {
  padding: 0 5px;
  border: 1px solid var(--border);
  border-radius: var(--radius-sm);
  background: var(--field);
  font: inherit;
  font-size: var(--text-xs);
  white-space: nowrap;
}
</style>

<script setup lang="ts">
import { CircleHelp, Columns2, Command, Moon, Redo2, Rows2, Sun, Undo2 } from '@lucide/vue';
import { computed, defineAsyncComponent, ref } from 'vue';
import ClassroomButtons from '../features/classroom/ClassroomButtons.vue';
import { modelChoices } from '../features/editor/cards/model-choices';
import ExportButton from '../features/export/ExportButton.vue';
import { offerCommands } from '../state/commands';
import { setFileModel } from '../state/graph/remodel';
import { useTheme } from '../state/theme';
import { useWorkspace } from '../state/workspace';
import ChoiceField from '../ui/fields/ChoiceField.vue';
import IconButton from '../ui/IconButton.vue';
import CommandPalette from './CommandPalette.vue';
import FileButtons from './FileButtons.vue';
import GraphTitle from './GraphTitle.vue';
import { useShortcuts } from './shortcuts';

const HelpDialog = defineAsyncComponent(() => import('../features/help/HelpDialog.vue'));
const ShortcutsDialog = defineAsyncComponent(() => import('./ShortcutsDialog.vue'));

const stacked = defineModel<boolean>('stacked', { required: true });
const authoring = defineModel<boolean>('authoring', { required: true });
const workspace = useWorkspace();
const theme = useTheme();
const stacking = computed(() => `Put the graph ${stacked.value ? 'beside' : 'above'} the picture`);
const theming = computed(() => `Use the ${theme.other} theme`);
const models = computed(() => modelChoices(workspace.open.registry, workspace.open.settings.model));
const modelText = computed(() => {
  const { model } = workspace.open.settings;
  return models.value.find(({ value }) => value === model)?.text ?? model;
});
const shown = ref<'commands' | 'shortcuts' | 'help'>();

useShortcuts();
offerCommands(() => [
  {
    section: 'Edit',
    title: 'Undo',
    keys: ['Ctrl+Z'],
    enabled: () => workspace.open.canUndo,
    run: () => workspace.open.undo(),
  },
  {
    section: 'Edit',
    title: 'Redo',
    keys: ['Ctrl+Shift+Z', 'Ctrl+Y'],
    enabled: () => workspace.open.canRedo,
    run: () => workspace.open.redo(),
  },
  {
    section: 'Window',
    title: 'Search the commands',
    keys: ['Ctrl+K', 'F3'],
    whileTyping: true,
    // A dialog would keep the focus. The list of shortcuts gives way.
    enabled: () => shown.value === 'shortcuts' || !document.querySelector('.modal'),
    run: () => (shown.value = 'commands'),
  },
  { section: 'Window', title: 'Help: tutorial, primer and glossary', keys: ['F1'], run: () => (shown.value = 'help') },
  { section: 'Window', title: 'List the shortcuts', keys: ['?'], run: () => (shown.value = 'shortcuts') },
  { section: 'Window', title: stacking.value, run: () => (stacked.value = !stacked.value) },
  { section: 'Window', title: theming.value, run: theme.toggle },
]);
</script>

<template>
  <header class="top-bar">
    <h1><img src="./logo.svg" alt="" width="22" height="22" />Cyclide</h1>
    <FileButtons />
    <ExportButton />
    <hr />
    <IconButton
      :icon="Undo2"
      label="Undo"
      keys="Ctrl+Z"
      :disabled="!workspace.open.canUndo"
      @click="workspace.open.undo()"
    />
    <IconButton
      :icon="Redo2"
      label="Redo"
      keys="Ctrl+Shift+Z"
      :disabled="!workspace.open.canRedo"
      @click="workspace.open.redo()"
    />
    <GraphTitle />
    <ClassroomButtons v-model:authoring="authoring" />
    <hr />
    <label class="model">
      <span class="muted">Model</span>
      <span class="menu" :title="modelText">
        <span aria-hidden="true" data-testid="model-name">{{ modelText.split(':')[0] }}</span>
        <ChoiceField
          label="Model of the file"
          :value="workspace.open.settings.model"
          :choices="models"
          @set="setFileModel(workspace.open, $event)"
        />
      </span>
    </label>
    <hr />
    <IconButton class="spare" :icon="stacked ? Columns2 : Rows2" :label="stacking" @click="stacked = !stacked" />
    <IconButton class="spare" :icon="theme.other === 'dark' ? Moon : Sun" :label="theming" @click="theme.toggle()" />
    <IconButton :icon="Command" label="Commands" keys="Ctrl+K" aria-haspopup="dialog" @click="shown = 'commands'" />
    <IconButton :icon="CircleHelp" label="Help" keys="F1" aria-haspopup="dialog" @click="shown = 'help'" />
    <CommandPalette v-if="shown === 'commands'" @close="shown = undefined" />
    <HelpDialog v-if="shown === 'help'" @close="shown = undefined" @shortcuts="shown = 'shortcuts'" />
    <ShortcutsDialog v-if="shown === 'shortcuts'" @close="shown = undefined" />
  </header>
</template>

<style scoped>
.top-bar {
  display: flex;
  gap: 2px;
  align-items: center;
  height: 46px;
  padding: 0 var(--space-2) 0 var(--space-3);
  overflow-x: auto;
  border-bottom: 1px solid var(--border);
}

h1,
.model {
  display: flex;
  flex: none;
  gap: var(--space-2);
  align-items: center;
}

h1 {
  margin-right: var(--space-3);
  font-size: var(--text-md);
  font-weight: 700;
}

hr {
  height: 18px;
  margin: 0 var(--space-2);
  border: 0;
  border-left: 1px solid var(--border);
}

/* Closed, the menu shows the model's name alone. What each model is for is in the open list. */
.menu {
  position: relative;
}

.menu > span {
  position: relative;
  z-index: 1;
  display: block;
  max-width: 140px;
  padding: 0 28px 0 var(--space-2);
  overflow: hidden;
  line-height: var(--control);
  white-space: nowrap;
  pointer-events: none;
}

.menu .field {
  position: absolute;
  inset: 0;
  height: 100%;
  -webkit-text-fill-color: transparent;
}

.menu :deep(:is(option, optgroup)) {
  -webkit-text-fill-color: var(--text);
}

.top-bar :deep(.button .lucide) {
  color: var(--text-muted);
}

/* The words go from the best-known icons first, so that the title keeps its room. */
@media (width < 1750px) {
  .top-bar :deep(:is([aria-label='New'], [aria-label='Open'], [aria-label='Recent'], [aria-label='Save']) span),
  .model .muted {
    display: none;
  }

  .top-bar :deep(.button) {
    padding: 0 var(--space-2);
  }
}

@media (width < 1280px) {
  .top-bar :deep(.button:not([aria-label='Examples']) span) {
    display: none;
  }
}

@media (width < 1100px) {
  .top-bar {
    flex-wrap: wrap;
    justify-content: end;
    height: auto;
    padding-block: var(--space-1);
  }

  .top-bar > :deep(.title) {
    flex-basis: 280px;
  }

  .top-bar :deep(.button span) {
    display: none;
  }
}

/* Two rows on a phone: the title and the model, then the buttons. What is left out is among the commands. */
@media (width < 600px) {
  .top-bar {
    gap: 0;
    justify-content: space-between;
    padding-inline: var(--space-1);
  }

  hr,
  .spare,
  .top-bar :deep([aria-label='Lesson']) {
    display: none;
  }

  h1 {
    order: -1;
    gap: 0;
    margin-right: 0;
    font-size: 0;
  }

  .top-bar > :deep(.title) {
    flex-basis: calc(100% - 160px);
    order: -1;
  }

  .model {
    order: -1;
  }

  .menu {
    width: 132px;
  }

  .top-bar :deep(.button) {
    padding: 0 6px;
  }
}
</style>

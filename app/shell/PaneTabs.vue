<script setup lang="ts" generic="Name extends string">
import { nextTick, useId, useTemplateRef } from 'vue';

// Every pane stays laid out behind the one on show, so each keeps its size and its view.
const { titles } = defineProps<{ titles: Readonly<Record<Name, string>> }>();
const shown = defineModel<Name>({ required: true });
const names = Object.keys(titles) as Name[];
const id = useId();
const list = useTemplateRef('list');

async function turn(by: number): Promise<void> {
  shown.value = names.at((names.indexOf(shown.value) + by) % names.length)!;
  await nextTick();
  list.value!.querySelector<HTMLElement>('[aria-selected=true]')!.focus();
}
</script>

<template>
  <div class="tabbed">
    <div
      v-for="name in names"
      :id="`${id}-${name}`"
      :key="name"
      role="tabpanel"
      :aria-label="titles[name]"
      :inert="name !== shown"
    >
      <slot :name="name" />
    </div>
    <div ref="list" role="tablist" aria-label="Panes" @keydown.left.stop="turn(-1)" @keydown.right.stop="turn(1)">
      <button
        v-for="name in names"
        :key="name"
        class="button"
        role="tab"
        :aria-controls="`${id}-${name}`"
        :aria-selected="name === shown"
        :tabindex="name === shown ? 0 : -1"
        @click="shown = name"
      >
        {{ titles[name] }}
      </button>
    </div>
  </div>
</template>

<style scoped>
.tabbed {
  display: grid;
  grid-template: minmax(0, 1fr) auto / minmax(0, 1fr);
}

[role='tabpanel'] {
  display: grid;
  grid-area: 1 / 1;
  grid-template: minmax(0, 1fr) / minmax(0, 1fr);
  overflow: hidden;
}

[inert] {
  visibility: hidden;
}

[role='tablist'] {
  display: flex;
  border-top: 1px solid var(--border);
}

.button {
  flex: 1;
  height: 44px;
  border-radius: 0;
  outline-offset: -2px;
  color: var(--text-muted);
  font-size: var(--text-md);
}

[aria-selected='true'] {
  box-shadow: inset 0 2px var(--accent);
  color: var(--accent);
}
</style>

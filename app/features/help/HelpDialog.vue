<script lang="ts">
import { nextTick, ref, shallowRef, useTemplateRef, watch } from 'vue';

/** Help opens where it was left, so that a reader can go and try a step. */
const place = ref('');
let scrolled = 0;
</script>

<script setup lang="ts">
import { Keyboard } from '@lucide/vue';
import ModalDialog from '../../ui/ModalDialog.vue';
import type { Prose } from '../../ui/text/markdown';
import MarkdownText from '../../ui/text/MarkdownText.vue';
import { CONTENTS, manualPage } from './manual';

/** `start` is the page for a reader who has not opened Help before. */
const { start = 'tutorial.md' } = defineProps<{ start?: string; onShortcuts?: () => void }>();
const emit = defineEmits<{ close: [] }>();
place.value ||= start;
const article = useTemplateRef('article');
const shown = shallowRef<{ page: string; prose: readonly Prose[] }>();
const problem = ref<string>();

watch(
  place,
  async (wanted, before) => {
    const [page, anchor] = wanted.split('#');
    try {
      const prose = await manualPage(page);
      if (wanted !== place.value) return;
      [shown.value, problem.value] = [{ page, prose }, undefined];
    } catch {
      problem.value = 'This page could not be loaded. Check the connection, and reload Cyclide.';
    }
    await nextTick();
    const heading =
      before && anchor ? article.value?.querySelector(`[data-anchor="${decodeURIComponent(anchor)}"]`) : undefined;
    if (heading) heading.scrollIntoView();
    else article.value?.scrollTo(0, before ? 0 : scrolled);
  },
  { immediate: true },
);

function followLink(event: MouseEvent): void {
  const target = (event.target as Element).closest<HTMLElement>('[data-page]')?.dataset.page;
  if (target === undefined) return;
  event.preventDefault();
  place.value = target;
  article.value?.focus();
}

const noteScroll = (): void => void (scrolled = article.value?.scrollTop ?? scrolled);
</script>

<template>
  <ModalDialog title="Help" description="It opens again where you leave it." wide @close="emit('close')">
    <p v-if="problem" class="problem" role="alert">{{ problem }}</p>
    <div class="manual">
      <nav aria-label="Pages">
        <button v-if="onShortcuts" class="button outlined" @click="onShortcuts"><Keyboard />Shortcuts</button>
        <template v-for="(pages, part) in CONTENTS" :key="part">
          <p class="caption">{{ part }}</p>
          <button
            v-for="(title, page) in pages"
            :key="page"
            class="button"
            :aria-current="page === shown?.page"
            @click="place = page"
          >
            {{ title }}
          </button>
        </template>
      </nav>
      <article ref="article" tabindex="0" aria-label="Page" @click="followLink" @scroll="noteScroll">
        <MarkdownText v-if="shown" :key="shown.page" :source="shown.prose" :glossed="shown.page !== 'glossary.md'" />
      </article>
    </div>
  </ModalDialog>
</template>

<style scoped>
.manual {
  display: grid;
  grid-template: minmax(0, 1fr) / 170px minmax(0, 1fr);
  gap: var(--space-5);
  height: 80vh;
  min-height: 0;
}

nav {
  display: flex;
  flex-direction: column;
  overflow: auto;
}

nav .button {
  flex: none;
  justify-content: start;
  outline-offset: -2px;
}

nav .caption {
  padding: var(--space-3) var(--space-3) var(--space-1);
}

[aria-current='true'] {
  background: var(--accent-soft);
}

article {
  padding-right: var(--space-3);
  overflow: auto;
  outline: none;
  font-size: 15px;
  line-height: 1.55;
}

article :deep(h3) {
  font-size: 24px;
}

article :deep(:is(h4, h5)) {
  margin-top: var(--space-5);
  font-size: var(--text-lg);
}

article :deep(h5) {
  font-size: 16px;
}

article :deep(:is(p, ul, ol, pre, table)) {
  margin-bottom: var(--space-3);
}

/* Room is kept before a picture has loaded, so that the page opens at the right place. */
article :deep(img) {
  width: 100%;
  aspect-ratio: 1366 / 768;
  border: 1px solid var(--border);
  border-radius: var(--radius);
}

article :deep(table) {
  border-collapse: collapse;
  font-size: var(--text-md);
}

article :deep(:is(th, td)) {
  padding-block: var(--space-1);
  border-bottom: 1px solid var(--border);
  vertical-align: top;
}

article :deep(:is(code, pre)) {
  padding: 1px 4px;
  border-radius: var(--radius-sm);
  background: var(--field);
  font-size: 0.9em;
}

article :deep(pre) {
  padding: var(--space-2) var(--space-3);
}

@media (width < 700px) {
  .manual {
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    gap: var(--space-2);
  }

  nav {
    flex-direction: row;
  }

  nav .caption {
    display: none;
  }
}
</style>

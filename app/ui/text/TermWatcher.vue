<script setup lang="ts">
import { onScopeDispose, shallowRef } from 'vue';
import { onDemand } from '../on-demand';

// Any element with `data-term` shows that entry of the glossary: under the pointer, on a tap, or with the focus.
const TermTip = onDemand(() => import('./TermTip.vue'));
const term = shallowRef<HTMLElement>();

const listening = new AbortController();
onScopeDispose(() => listening.abort());
const options = { capture: true, signal: listening.signal };

function follow({ target, buttons, type }: Event & { buttons?: number }): void {
  if (!(target instanceof Element)) return;
  // A drag that passes over a word does not ask about it.
  term.value = (type === 'pointerover' && buttons ? null : target.closest<HTMLElement>('[data-term]')) ?? undefined;
}
for (const type of ['pointerover', 'click', 'focusin']) addEventListener(type, follow, options);
addEventListener('wheel', () => (term.value = undefined), { ...options, passive: true });
addEventListener(
  'keydown',
  (event) => {
    // Escape closes the tip alone if the word has the focus, and not the dialog or the presentation that it is in.
    if (event.key === 'Escape' && event.target === term.value) event.stopImmediatePropagation();
    term.value = undefined;
  },
  options,
);
</script>

<template>
  <TermTip v-if="term" :term="term" />
</template>

<script setup lang="ts">
import { computed, h, type VNodeChild } from 'vue';
import { glossedNodes } from '../glossary/glossed-text';
import { readMarkdown, type Prose } from './markdown';
import TexMath from './TexMath.vue';

/** `source` is Markdown, or has been read already. With `glossed`, its technical words explain themselves. */
const { source, glossed } = defineProps<{ source: string | readonly Prose[]; glossed?: boolean }>();
const prose = computed(() => (typeof source === 'string' ? readMarkdown(source) : source));

/** A line may break after a formula, so the full stop or comma that follows one is set as a part of it. */
function withPunctuationHeld(parts: readonly Prose[]): Prose[] {
  const markAfter = (index: number): string => {
    const [part, next] = [parts[index], parts[index + 1]];
    const isInline = typeof part === 'object' && 'tex' in part && !part.display;
    return isInline && typeof next === 'string' ? (/^[.,;:?!]/.exec(next)?.[0] ?? '') : '';
  };
  return parts.map((part, i) => {
    if (typeof part === 'string') return part.slice(markAfter(i - 1).length);
    return 'tex' in part && markAfter(i) ? { ...part, tex: `${part.tex}\n\\text{${markAfter(i)}}` } : part;
  });
}

function render(parts: readonly Prose[], explained?: Set<string>): VNodeChild[] {
  return withPunctuationHeld(parts).map((part) => {
    if (typeof part === 'string') return explained ? glossedNodes(part, explained) : part;
    if ('tex' in part)
      return h(TexMath, part.display ? { tex: `\\displaystyle ${part.tex}`, class: 'display' } : { tex: part.tex });
    return h(
      part.tag,
      { ...part.attributes },
      render(part.children, /^(a|code|pre|h\d)$/.test(part.tag) ? undefined : explained),
    );
  });
}
const Content = (): VNodeChild => render(prose.value, glossed ? new Set() : undefined);
</script>

<template>
  <div class="markdown"><Content /></div>
</template>

<style>
.markdown :is(p, ul, ol, pre, table, blockquote, h3, h4, h5, h6) {
  margin: 0 0 var(--space-2);
}

.markdown > :last-child {
  margin-bottom: 0;
}

.markdown h3 {
  font-size: var(--text-lg);
}

.markdown :is(h4, h5, h6) {
  font-size: var(--text-md);
}

.markdown :is(ul, ol) {
  padding-left: 1.4em;
}

.markdown pre {
  white-space: pre-wrap;
}

.markdown blockquote {
  padding-left: var(--space-2);
  border-left: 3px solid var(--border-strong);
}

.markdown :is(th, td) {
  padding-right: var(--space-3);
  text-align: left;
}

.markdown a {
  color: var(--accent);
}

.markdown .display {
  display: block;
  margin: var(--space-2) 0;
  text-align: center;
}
</style>

import { h, type FunctionalComponent, type VNodeChild } from 'vue';
import { glossedParts } from './glossary-words';

export const glossedNodes = (text: string, explained?: Set<string>): VNodeChild[] =>
  glossedParts(text, explained).map((part) =>
    typeof part === 'string' ? part : h('span', { class: 'term', 'data-term': part.entry, tabindex: 0 }, part.text),
  );

/** Text whose technical words explain themselves. */
export const GlossedText: FunctionalComponent<{ text: string }> = ({ text }) => glossedNodes(text);
GlossedText.props = ['text'];

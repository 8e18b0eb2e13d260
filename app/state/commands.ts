import { defineStore } from 'pinia';
import { computed, onScopeDispose, shallowReactive } from 'vue';

export const SECTIONS = [
  'File',
  'Edit',
  'Nodes',
  'Groups',
  'Graph view',
  'Picture',
  'Inspector',
  'Present',
  'Window',
] as const;

/** One declaration gives an action its place in the command palette, its shortcut, and its line in the list of shortcuts. */
export interface Command {
  readonly title: string;
  readonly section: (typeof SECTIONS)[number];
  /** Such as `Ctrl+Shift+Z`, `Shift+A` or `F2`. Ctrl stands for ⌘ too. */
  readonly keys?: readonly string[];
  /** A shortcut to list, which works without this command: the browser or a control sees to it. */
  readonly browserKeys?: string;
  /** A selector: the keys work only while the focus is inside it. */
  readonly within?: string;
  /** The keys work even in a text field. */
  readonly whileTyping?: boolean;
  /** The graph's menus that list it: the one for selected nodes, and the one for the bare canvas. */
  readonly menu?: readonly ('selection' | 'canvas')[];
  readonly enabled?: () => boolean;
  run(): void;
}

export const useCommands = defineStore('commands', () => {
  const sources = shallowReactive(new Set<() => readonly Command[]>());
  const all = computed(() => [...sources].flatMap((source) => source()));
  return { sources, all };
});

/** Offers the commands for as long as the calling component lives. */
export function offerCommands(source: () => readonly Command[]): void {
  const { sources } = useCommands();
  sources.add(source);
  onScopeDispose(() => sources.delete(source));
}

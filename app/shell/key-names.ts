import type { Command } from '../stores/commands';

const isApple = /Mac|iPhone|iPad/.test(navigator.platform);

/** Keys as this computer's keyboard has them. */
export function localKeys(keys: string): string {
  return (isApple ? keys.replaceAll('Ctrl', '⌘').replaceAll('Alt', '⌥') : keys)
    .replace('ContextMenu', 'Menu')
    .replace('Escape', 'Esc');
}

export function shortcutsOf({ keys = [], browserKeys }: Command): string[] {
  return (browserKeys ? [browserKeys, ...keys] : keys).map(localKeys);
}

export const shortcutOf = (command: Command): string | undefined => shortcutsOf(command)[0];

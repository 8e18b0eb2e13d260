const isApple = /Mac|iPhone|iPad/.test(navigator.platform);

/** Keys as this computer's keyboard has them. */
export function localKeys(keys: string): string {
  return (isApple ? keys.replaceAll('Ctrl', '⌘').replaceAll('Alt', '⌥') : keys)
    .replace('ContextMenu', 'Menu')
    .replace('Escape', 'Esc');
}

interface Shortcuts {
  readonly keys?: readonly string[];
  readonly browserKeys?: string;
}

export function shortcutsOf({ keys = [], browserKeys }: Shortcuts): string[] {
  return (browserKeys ? [browserKeys, ...keys] : keys).map(localKeys);
}

export const shortcutOf = (command: Shortcuts): string | undefined => shortcutsOf(command)[0];

import { useCommands, type Command } from '../state/commands';
import { isForPage, isWithin, letterOf, onKey } from '../ui/keys';

/** The key as a command names it. Shift is left out where it only served to type the character. */
function nameOfKey(event: KeyboardEvent): string {
  const { key, ctrlKey, metaKey, altKey, shiftKey } = event;
  const letter = letterOf(event);
  const name = letter ?? (key === ' ' ? 'Space' : key);
  const shifted = shiftKey && (letter !== undefined || name.length > 1);
  return [(ctrlKey || metaKey) && 'Ctrl', altKey && 'Alt', shifted && 'Shift', name].filter(Boolean).join('+');
}

/** Runs commands by their keys. One that is bound to the focused part of the page comes before one that is not. */
export function useShortcuts(): void {
  const commands = useCommands();
  onKey((event) => {
    if (event.defaultPrevented) return;
    const name = nameOfKey(event);
    const isFree = ({ whileTyping }: Command): boolean => {
      if (whileTyping) return true;
      // Text that the document has not yet seen is the browser's to undo.
      return /^Ctrl\+(Shift\+)?[ZY]$/.test(name) ? !isWithin(event, '[data-typing], .modal') : isForPage(event);
    };
    const bound = commands.all.filter((command) => command.keys?.includes(name) && isFree(command));
    const command =
      bound.find(({ within }) => within && isWithin(event, within)) ?? bound.find(({ within }) => !within);
    if (!command) return;
    event.preventDefault();
    // Leaving a field hands what was typed in it to the document.
    if (isWithin(event, '[data-typing]')) (event.target as HTMLElement).blur();
    if (command.enabled?.() !== false) command.run();
  });
}

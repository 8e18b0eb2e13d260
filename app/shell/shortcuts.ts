import { useFiles } from '../stores/files';
import { useWorkspace } from '../stores/workspace';
import { isWithin, onKey } from './keys';

/** Undo, redo, save and open, with Ctrl or ⌘. */
export function useShortcuts(chooseFile: () => void): void {
  const workspace = useWorkspace();
  const files = useFiles();

  onKey((event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey) return;
    const key = event.key.toLowerCase();
    if (key === 's' || key === 'o') {
      // Leaving a field hands what was typed in it to the document.
      if (isWithin(event, '[data-draft]')) (event.target as HTMLElement).blur();
      if (key === 's') files.save();
      else chooseFile();
    } else if (key === 'z' || key === 'y') {
      // Text that the document has not yet seen is the browser's to undo.
      if (isWithin(event, '[data-draft], .modal')) return;
      if (key === 'y' || event.shiftKey) workspace.open.redo();
      else workspace.open.undo();
    } else return;
    event.preventDefault();
  });
}

import { useWorkspace } from '../../state/workspace';
import { idsAt } from './shared/picking';
import type { DrawnView } from './shared/viewer';

/** A click within this many pixels of the last is on the same spot. */
const SAME_SPOT = 3;
const FINGER_SLACK = 2;

/** How clicks in one viewport change the selection. */
export function useClickSelection(): {
  pick(id: string | undefined, toggles: boolean): void;
  click(drawnView: DrawnView, x: number, y: number, event: PointerEvent): void;
} {
  const workspace = useWorkspace();
  let last: { x: number; y: number } | undefined;

  function pick(id: string | undefined, toggles: boolean): void {
    if (!toggles) workspace.select(id);
    else if (id !== undefined) workspace.toggleSelected(id);
  }

  /** Another click on the same spot goes on to what is behind, as in Blender. */
  function click(drawnView: DrawnView, x: number, y: number, { shiftKey, pointerType }: PointerEvent): void {
    const ids = idsAt(drawnView, x, y, pointerType === 'touch' ? FINGER_SLACK : 1);
    const isAgain = last && !shiftKey && Math.hypot(x - last.x, y - last.y) <= SAME_SPOT;
    const next = isAgain ? ids.findIndex((id) => workspace.selected.has(id)) + 1 : 0;
    last = { x, y };
    pick(ids[next] ?? ids[0], shiftKey);
  }

  return { pick, click };
}

import { useEditorSettings } from '../../../state/editor-settings';
import { isForPage, isWithin } from '../../../ui/keys';
import type { GraphView } from '../canvas/graph-view';
import { wiresThrough } from '../canvas/wire-hits';
import { arrowKeys } from './arrow-keys';
import { boxSelect, pan } from './background';
import { wheelReader } from './wheel';

/** A press on one of these neither drags nor selects its node, so the inspector stays on what is being watched. */
const CONTROLS = 'input, select, textarea, button, a, .control';
/** These keep the browser's own menu. */
const TEXT = 'input, textarea, a, [contenteditable=true]';
const LONG_PRESS_MS = 600;
/** In pixels: how near a wire a double-click is on it, and how far a finger may slip in a long press. */
const NEAR = 8;

/** Decides what each press, scroll and key on the canvas means. It listens until `signal` aborts. */
export function listenToCanvas(view: GraphView, signal: AbortSignal): void {
  const { canvas, workspace } = view;
  const { container } = canvas;
  const settings = useEditorSettings();
  const readWheel = wheelReader();
  const options = { signal };
  const nodeAt = ({ target }: Event): string | undefined =>
    (target as Element).closest<HTMLElement>('[data-host]')?.dataset.host;
  let spaceHeld = false;

  const openMenu = (event: MouseEvent): void => {
    const id = nodeAt(event);
    if (id === undefined || !workspace.selected.has(id)) workspace.select(id);
    view.pointer = event;
    view.menu.value = new DOMRect(event.clientX, event.clientY);
  };

  const awaitLongPress = (down: PointerEvent): void => {
    const waiting = new AbortController();
    const timer = setTimeout(() => {
      // The drag that this press began must end, and not count as a tap.
      dispatchEvent(new PointerEvent('pointercancel', { pointerId: down.pointerId }));
      openMenu(down);
    }, LONG_PRESS_MS);
    waiting.signal.addEventListener('abort', () => clearTimeout(timer));
    for (const type of ['pointermove', 'pointerup', 'pointercancel', 'pointerdown'] as const) {
      const hasEnded = ({ clientX, clientY }: PointerEvent): boolean =>
        type !== 'pointermove' || Math.hypot(clientX - down.clientX, clientY - down.clientY) > NEAR;
      addEventListener(type, (event) => hasEnded(event) && waiting.abort(), { signal: waiting.signal, capture: true });
    }
  };

  const press = (down: PointerEvent): void => {
    if (!down.isPrimary) return;
    const id = nodeAt(down);
    if (down.button === 1) down.preventDefault();
    if (down.button === 1 || (spaceHeld && down.button === 0)) return pan(view, down);
    if (down.button === 2) return isWithin(down, TEXT) ? undefined : pan(view, down, () => openMenu(down));
    if (down.button !== 0 || isWithin(down, CONTROLS)) return;
    // Text that is still selected elsewhere would be copied in place of the nodes.
    getSelection()?.removeAllRanges();
    if (down.pointerType !== 'mouse') awaitLongPress(down);
    if (id !== undefined) view.nodes.press(down, id);
    else if (settings.dragSelects || down.shiftKey || down.ctrlKey || down.metaKey) boxSelect(view, down);
    else pan(view, down, () => workspace.select(undefined));
  };

  const offerNodes = (event: MouseEvent): void => {
    if (event.target !== container) return;
    const at = canvas.pointAt(event);
    const reach = NEAR / canvas.transform.value.k;
    const [ends] = wiresThrough(view, { x: at.x - reach, y: at.y - reach, width: 2 * reach, height: 2 * reach });
    view.search.value = { ...ends, anchor: new DOMRect(event.clientX, event.clientY), at };
  };

  const scroll = (event: WheelEvent): void => {
    event.preventDefault();
    const action = readWheel(event);
    if ('zoom' in action) canvas.zoomBy(action.zoom, event);
    else canvas.panBy(action.x, action.y);
  };

  const arrows = arrowKeys(view);
  container.addEventListener('pointerdown', press, options);
  container.addEventListener('dblclick', offerNodes, options);
  container.addEventListener('wheel', scroll, { signal, passive: false });
  container.addEventListener('contextmenu', (event) => isWithin(event, TEXT) || event.preventDefault(), options);
  container.addEventListener('pointermove', (event) => (view.pointer = event), options);
  container.addEventListener('pointerleave', () => view.menu.value || (view.pointer = undefined), options);
  container.addEventListener('keydown', (event) => isForPage(event) && arrows(event), options);
  container.addEventListener(
    'focusin',
    (event) => !canvas.pressed && isWithin(event, ':focus-visible:not(.canvas)') && canvas.reveal(nodeAt(event)),
    options,
  );
  addEventListener('keydown', (event) => event.key === ' ' && isForPage(event) && (spaceHeld = true), {
    signal,
    capture: true,
  });
  for (const type of ['keyup', 'blur']) addEventListener(type, () => (spaceHeld = false), options);
}

import type { Command } from '../../state/commands';
import { useEditorSettings } from '../../state/editor-settings';
import { selectionOf } from './canvas/clipboard';
import type { GraphView } from './canvas/graph-view';

export const ZOOM_STEP = 1.25;

/** Lays out the selection, or with fewer than two nodes selected the whole graph. */
export async function arrange(view: GraphView): Promise<void> {
  const { arrangement } = await import('../../../nodes/edits/auto-layout');
  const { open, canvas } = view;
  const ids = view.workspace.selected.size > 1 ? selectionOf(view) : new Set(open.ids);
  open.perform(arrangement(open.graph, new Map([...canvas.boxes()].filter(([id]) => ids.has(id)))));
  await view.rendered();
  if (ids.size < open.size) view.showAlso([...ids]);
  else requestAnimationFrame(() => canvas.fit());
}

/** The commands that change how the graph is seen. */
export function viewCommands(view: GraphView): Command[] {
  const { canvas, workspace } = view;
  const settings = useEditorSettings();
  const section = 'Graph view';
  const openMenu = (): void => {
    const inCanvas = canvas.container.contains(document.activeElement) && document.activeElement !== canvas.container;
    const { left, top } = (inCanvas ? document.activeElement! : canvas.container).getBoundingClientRect();
    view.menu.value = new DOMRect(left + 12, top + 42);
  };
  return [
    { section, menu: ['canvas'], title: 'Show the whole graph', keys: ['Home'], run: () => canvas.fit() },
    {
      section,
      menu: ['selection'],
      title: 'Show the selection',
      keys: ['.'],
      enabled: () => workspace.selected.size > 0,
      run: () => canvas.fit(workspace.selected),
    },
    { section, title: 'Zoom the graph in', keys: ['+', '='], run: () => canvas.zoomBy(ZOOM_STEP) },
    { section, title: 'Zoom the graph out', keys: ['-'], run: () => canvas.zoomBy(1 / ZOOM_STEP) },
    {
      section,
      menu: ['selection', 'canvas'],
      title: 'Lay out automatically',
      keys: ['Shift+L'],
      run: () => void arrange(view),
    },
    {
      section,
      title: settings.dragSelects ? 'Drag to pan' : 'Drag to select',
      keys: ['B'],
      run: () => (settings.dragSelects = !settings.dragSelects),
    },
    {
      section,
      menu: ['canvas'],
      title: `${settings.showsActivity ? 'Hide' : 'Show'} what was recomputed`,
      keys: ['Shift+R'],
      run: () => (settings.showsActivity = !settings.showsActivity),
    },
    {
      section,
      menu: ['canvas'],
      title: `Turn the minimap ${settings.showsMinimap ? 'off' : 'on'}`,
      keys: ['Shift+M'],
      run: () => (settings.showsMinimap = !settings.showsMinimap),
    },
    { section, title: 'Open the menu', keys: ['Shift+F10', 'ContextMenu'], run: openMenu },
  ];
}

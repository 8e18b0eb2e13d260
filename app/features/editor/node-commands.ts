import type { GraphNode } from '../../../engine/document/types';
import { CyclideError } from '../../../engine/error';
import { copiesOf } from '../../../nodes/edits/fragments';
import { frameAround, withBox } from '../../../nodes/edits/frames';
import { deletion } from '../../../nodes/edits/group-sockets';
import { newNode, wireFrom, withView } from '../../../nodes/edits/node-edits';
import { boundsOf, estimatedBox, isAnnotation, outputsOf, positionOf } from '../../../nodes/edits/node-layout';
import { CLEARANCE } from '../../../nodes/edits/placement';
import { findDefinition } from '../../../nodes/families/catalogue';
import { FRAME, NOTE } from '../../../nodes/families/structure';
import { isBoundary } from '../../../nodes/runtime/groups';
import { isDrawable } from '../../../nodes/runtime/visibility';
import type { Command } from '../../state/commands';
import { warnOfLesson } from '../../state/lesson-warning';
import { addNode } from './canvas/adding';
import { copyByMenu, duplicateInPlace, insertNodes, pasteByMenu, selectionOf } from './canvas/clipboard';
import { connect, joinOf } from './canvas/connecting';
import type { GraphView } from './canvas/graph-view';
import { tryEdit } from './canvas/try-edit';
import { groupCommands } from './group-commands';
import { isTraceable, tracePoint } from './trace-command';

/** Opens the node search at the pointer, or else under the toolbar. */
function searchNodes(view: GraphView): void {
  const { left, top } = view.canvas.container.getBoundingClientRect();
  const { clientX, clientY } = view.pointer ?? { clientX: left + 12, clientY: top + 42 };
  view.search.value = { anchor: new DOMRect(clientX, clientY), at: view.pointed() };
}

export function deleteSelection({ open, workspace, canvas }: GraphView): void {
  warnOfLesson(open, workspace.selected, 'removal');
  open.perform(deletion(open, workspace.selected));
  canvas.focus(undefined);
}

/** The commands that change the graph. */
export function nodeCommands(view: GraphView): Command[] {
  const { open, workspace } = view;
  const selection = (): GraphNode[] => [...workspace.selected].map((id) => open.node(id)!);
  const any = (): boolean => workspace.selected.size > 0;
  const cards = (): GraphNode[] => selection().filter((node) => !isAnnotation(node));
  const passing = (): GraphNode[] => cards().filter((node) => !isBoundary(node));
  const drawable = (): GraphNode[] =>
    selection().filter(({ id }) => open.definitionOf(id) && isDrawable(open.definitionOf(id)!));
  const putAll = (nodes: readonly GraphNode[]): void => open.perform(nodes.map((node) => ({ kind: 'put', node })));

  /** It sets the flag on all the nodes, unless all have it. */
  const flag = (
    name: 'collapsed' | 'bypassed',
    nodes: () => GraphNode[],
    titles: [string, string],
    keys: string[],
  ): Command => {
    const allHave = (): boolean => nodes().length > 0 && nodes().every((node) => node[name]);
    const run = (): void => {
      const value = !allHave() || undefined;
      putAll(nodes().map((node) => ({ ...node, [name]: value })));
    };
    return {
      section: 'Nodes',
      menu: ['selection'],
      title: titles[Number(allHave())],
      keys,
      enabled: () => nodes().length > 0,
      run,
    };
  };

  function toggleShown(): void {
    const visible = !drawable().every(({ id }) => open.isVisible(id));
    putAll(drawable().map((node) => withView(node, { visible })));
  }

  function duplicate(): void {
    const nodes = copiesOf(open.graph, selectionOf(view));
    const { x, y, height } = boundsOf(nodes.map((node) => estimatedBox(open.graph, node)));
    tryEdit(open, 'Could not duplicate', () => insertNodes(view, nodes, { x, y: y + height + CLEARANCE }));
  }

  function duplicateAndGrab(): void {
    if (!view.pointer) return duplicate();
    const gesture = {};
    duplicateInPlace(view, { x: CLEARANCE / 2, y: CLEARANCE / 2 }, gesture);
    view.nodes.grab(gesture);
  }

  function joinSelected(): void {
    const nodes = cards().sort((a, b) => positionOf(a).x - positionOf(b).x);
    const last = nodes.pop()!;
    const joined = nodes.filter(({ id }) => {
      const wires = open.graph.consumers(id).has(last.id)
        ? []
        : outputsOf(open.definitionOf(id)).map(({ name }) => wireFrom(id, name));
      const wire = wires.find((candidate) => joinOf(view, last.id, { wire: candidate }));
      if (wire) connect(view, wire, joinOf(view, last.id, { wire })!.target!);
      return wire;
    });
    if (!joined.length) throw new CyclideError('The rightmost selected node has no free input that the others fit.');
  }

  function frame(): void {
    const boxes = view.canvas.boxes();
    if (!any()) return addNode(view, { type: FRAME }, { at: view.pointed() });
    const box = frameAround(selection().map(({ id }) => boxes.get(id)!));
    const node = withBox(newNode(open.graph, findDefinition(FRAME)!, open.scope), box);
    putAll([node]);
    view.present([node.id]);
  }

  const isShown = drawable().length > 0 && drawable().every(({ id }) => open.isVisible(id));
  return [
    { section: 'Nodes', menu: ['canvas'], title: 'Add a node', keys: ['Shift+A'], run: () => searchNodes(view) },
    {
      section: 'Edit',
      menu: ['selection'],
      title: 'Cut',
      browserKeys: 'Ctrl+X',
      enabled: any,
      run: () => copyByMenu(view, true),
    },
    {
      section: 'Edit',
      menu: ['selection'],
      title: 'Copy',
      browserKeys: 'Ctrl+C',
      enabled: any,
      run: () => copyByMenu(view, false),
    },
    {
      section: 'Edit',
      menu: ['selection', 'canvas'],
      title: 'Paste',
      browserKeys: 'Ctrl+V',
      run: () => void pasteByMenu(view),
    },
    { section: 'Edit', menu: ['selection'], title: 'Duplicate', keys: ['Ctrl+D'], enabled: any, run: duplicate },
    { section: 'Edit', title: 'Duplicate and move', keys: ['Shift+D'], enabled: any, run: duplicateAndGrab },
    {
      section: 'Edit',
      menu: ['selection'],
      title: 'Delete',
      keys: ['Delete', 'Backspace', 'X'],
      enabled: any,
      run: () => deleteSelection(view),
    },
    {
      section: 'Edit',
      menu: ['canvas'],
      title: 'Select all',
      keys: ['Ctrl+A', 'A'],
      run: () => workspace.selectAll(open.ids),
    },
    {
      section: 'Edit',
      title: 'Select nothing',
      keys: open.path.length ? ['Alt+A'] : ['Escape', 'Alt+A'],
      enabled: any,
      run: () => workspace.select(undefined),
    },
    {
      section: 'Nodes',
      menu: ['selection'],
      title: 'Rename',
      keys: ['F2'],
      enabled: any,
      run: () => (view.renaming.value = workspace.inspected),
    },
    { section: 'Nodes', title: 'Move with the pointer', keys: ['G'], enabled: any, run: () => view.nodes.grab() },
    {
      section: 'Nodes',
      menu: ['selection'],
      title: 'Wire together',
      keys: ['F'],
      enabled: () => cards().length > 1,
      run: () => tryEdit(open, 'Could not wire them', joinSelected),
    },
    {
      section: 'Nodes',
      menu: ['selection'],
      title: isShown ? 'Hide in the picture' : 'Show in the picture',
      keys: ['V'],
      enabled: () => drawable().length > 0,
      run: toggleShown,
    },
    {
      section: 'Nodes',
      menu: ['selection'],
      title: 'Trace',
      keys: ['T'],
      enabled: () => workspace.selected.size === 1 && isTraceable(open, workspace.inspected!),
      run: () => tracePoint(view, workspace.inspected!),
    },
    flag('collapsed', cards, ['Collapse', 'Expand'], ['H', 'Alt+C']),
    flag('bypassed', passing, ['Bypass', 'Stop bypassing'], ['M', 'Ctrl+B']),
    {
      section: 'Nodes',
      menu: ['selection', 'canvas'],
      title: any() ? 'Put in a frame' : 'Add a frame',
      keys: ['Ctrl+J'],
      run: () => tryEdit(open, 'Could not add the frame', frame),
    },
    {
      section: 'Nodes',
      menu: ['canvas'],
      title: 'Add a note',
      keys: ['Shift+N'],
      run: () => addNode(view, { type: NOTE }, { at: view.pointed() }),
    },
    ...groupCommands(view),
  ];
}

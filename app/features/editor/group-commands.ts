import type { GraphNode } from '../../../engine/document/types';
import { grouping, ungrouping, unusedGroups } from '../../../nodes/edits/grouping';
import { movedBy } from '../../../nodes/edits/node-edits';
import { boundsOf, estimatedBox } from '../../../nodes/edits/node-layout';
import { freePlace, grown, overlaps } from '../../../nodes/edits/placement';
import { FRAME } from '../../../nodes/families/structure';
import { groupRunBy } from '../../../nodes/runtime/groups';
import type { Command } from '../../state/commands';
import { warnOfLesson } from '../../state/lesson-warning';
import { selectionOf } from './canvas/clipboard';
import type { GraphView } from './canvas/graph-view';
import { tryEdit } from './canvas/try-edit';

/** The commands that make, open and take apart groups. */
export function groupCommands(view: GraphView): Command[] {
  const { open, workspace } = view;
  const callers = (): GraphNode[] =>
    [...workspace.selected]
      .map((id) => open.node(id)!)
      .filter((node) => groupRunBy(node) !== undefined && open.definitionOf(node.id));

  function group(): void {
    const { edits, id } = grouping(open.graph, selectionOf(view));
    warnOfLesson(open, selectionOf(view), 'grouping');
    open.perform(edits);
    settle([id]);
  }

  function ungroup(): void {
    const ids = callers().flatMap(({ id }) => {
      const made = ungrouping(open.graph, id);
      warnOfLesson(open, [id], 'removal');
      open.perform(made.edits);
      return made.ids;
    });
    settle(ids);
  }

  /** Moves new nodes off any others, all together. */
  function settle(ids: readonly string[]): void {
    const nodes = ids.map((id) => open.node(id)!);
    const boxes = nodes.map((node) => estimatedBox(open.graph, node));
    const [bounds, others] = [boundsOf(boxes), view.obstacles(new Set(ids))];
    if (boxes.some((box, i) => nodes[i].type !== FRAME && others.some((other) => overlaps(box, other)))) {
      const { x, y } = freePlace(bounds, bounds, grown(boundsOf([bounds, ...others]), 2), others);
      open.perform(nodes.map((node) => ({ kind: 'put', node: movedBy(node, { x: x - bounds.x, y: y - bounds.y }) })));
    }
    view.present(ids);
  }

  function dropUnusedGroups(): void {
    open.perform(
      open.graph.removal(unusedGroups(open.graph).flatMap((name) => open.graph.members(name).map(({ id }) => id))),
    );
  }

  return [
    {
      section: 'Groups',
      menu: ['selection'],
      title: 'Make a group',
      keys: ['Ctrl+G'],
      enabled: () => workspace.selected.size > 0,
      run: () => tryEdit(open, 'Could not make a group', group),
    },
    {
      section: 'Groups',
      menu: ['selection'],
      title: 'Ungroup',
      keys: ['Ctrl+Shift+G', 'Ctrl+Alt+G'],
      enabled: () => callers().length > 0,
      run: () => tryEdit(open, 'Could not ungroup', ungroup),
    },
    {
      section: 'Groups',
      menu: ['selection'],
      title: 'Open the group',
      browserKeys: 'Enter',
      enabled: () => callers().length === 1,
      run: () => workspace.enterGroup(callers()[0].id),
    },
    {
      section: 'Groups',
      menu: ['canvas'],
      title: 'Leave the group',
      keys: ['Escape'],
      enabled: () => open.path.length > 0,
      run: () => workspace.leaveGroups(open.path.length - 1),
    },
    {
      section: 'Groups',
      menu: ['canvas'],
      title: 'Delete the unused groups',
      enabled: () => unusedGroups(open.graph).length > 0,
      run: dropUnusedGroups,
    },
  ];
}

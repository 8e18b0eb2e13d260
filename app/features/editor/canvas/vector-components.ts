import type { Wire } from '../../../../engine/document/types';
import { AXES, ORIGIN, resized, type Vector } from '../../../../engine/numeric/vector';
import { unwiring } from '../../../../nodes/edits/lost-wires';
import { withView, type Port } from '../../../../nodes/edits/node-edits';
import { addNode } from './adding';
import { acceptsWire, type Target } from './connecting';
import { GraphView } from './graph-view';
import { tryEdit } from './try-edit';

/** Wires a number into one component of a typed vector, through a new Vector node that keeps the others. */
export function wireToComponent(view: GraphView, wire: Wire, target: Target, pickedFrom?: Port): void {
  const { open, workspace } = view;
  if (!acceptsWire(open, wire, target)) return;
  const { row, id, slot, component } = target;
  const typed = resized((row.value ?? ORIGIN) as Vector, row.spec?.components ?? open.modelOf(id).dimension);
  const inputs = Object.fromEntries(typed.map((value, axis) => [AXES[axis], axis === component ? wire : value]));
  tryEdit(open, 'Could not wire the component', () => {
    const selected = [...workspace.selected];
    addNode(view, { type: 'input.vector', label: row.label, inputs }, { target: { id, slot, row } });
    // It is a part of the other node, and no point of the picture.
    open.update(workspace.inspected!, (node) => withView(node, { visible: false }));
    if (pickedFrom) open.perform(unwiring(open, pickedFrom));
    workspace.selectAll(selected);
  });
}

import { isRecord } from '../../../../engine/document/wires';
import { freeSocketName } from '../../../../nodes/edits/group-sockets';
import { inSpace, startingInputs } from '../../../../nodes/edits/model-dimensions';
import { newNode, positioned } from '../../../../nodes/edits/node-edits';
import { boundsOf, HEADER, layoutOf, type Point, type Size } from '../../../../nodes/edits/node-layout';
import { wiringToSliders } from '../../../../nodes/edits/parameter-sliders';
import { CLEARANCE, freePlace, grown } from '../../../../nodes/edits/placement';
import { rowsOf } from '../../../../nodes/edits/rows';
import type { Blueprint } from '../../../../nodes/edits/typed-nodes';
import { FRAME, GROUP_OUTPUT, NOTE } from '../../../../nodes/families/structure';
import { definitionOf, isBoundary } from '../../../../nodes/runtime/groups';
import { growModelFor } from '../../../state/model-growth';
import { connect, joinOf, splice, type Ends } from './connecting';
import { embedsPoints } from './embedding';
import type { GraphView } from './graph-view';
import { tryEdit } from './try-edit';

type Place = Ends & { readonly at?: Point };

/** Adds a node, joins it to the ends that are given, and selects it. It is all one undo step. */
export function addNode(view: GraphView, blueprint: Blueprint, place: Place): void {
  tryEdit(view.open, 'Could not add the node', () => add(view, blueprint, place));
}

function add(view: GraphView, blueprint: Blueprint, place: Place): void {
  const { open } = view;
  const { wire, target } = place;
  const definition = definitionOf(open.graph, blueprint)!;
  const inputs = { ...startingInputs(definition, open.fileModel), ...blueprint.inputs };
  let node = { ...newNode(open.graph, definition, open.scope), label: blueprint.label };
  if (Object.keys(inputs).length) node = { ...node, inputs };
  if (open.fileModel.dimension === 3) node = { ...node, ...inSpace(node) };
  if (isBoundary(node))
    node.label = freeSocketName(open.graph, node, node.label ?? (node.type === GROUP_OUTPUT ? 'out' : 'input'));

  const rows = rowsOf(node, open.fileModel, definition);
  // The terms of a new combination are what one adds it for.
  if (rows.some(({ advanced, slot }) => advanced && slot.key !== undefined)) view.unfolded.add(node.id);
  const size = layoutOf(node, definition, rows, view.unfolded.has(node.id));
  const consumes = Object.values(definition.inputs).some(({ type }) => type === 'entity' || type === 'versor');
  const wanted = wantedPlace(view, size, consumes, place);
  // A node that is joined to another stays on its own side of it, even if the view has to widen.
  const room = wire || target ? grown(boundsOf([view.canvas.view(), { ...size, ...wanted }]), 0.5) : view.canvas.view();
  const isPinned = node.type === FRAME || (wire && target);
  const position = isPinned ? wanted : freePlace(size, wanted, room, view.obstacles());

  open.perform([{ kind: 'put', node: positioned(node, position) }]);
  if (blueprint.inputs) open.perform(wiringToSliders(open.graph, node.id, open.fileModel.dimension));
  const join = joinOf(view, node.id, place);
  if (wire && target) splice(view, node.id, { wire, target });
  else if (wire && embedsPoints(node.type, view.typeOn(wire)))
    connect(view, wire, { id: node.id, slot: { input: 'points', key: 0 } });
  else if (wire && join?.target) connect(view, wire, join.target);
  else if (target && join?.wire) connect(view, join.wire, target);
  growModelFor(open, node.id);
  view.present([node.id]);
  if (node.type === NOTE && !isRecord(blueprint.inputs)) view.renaming.value = node.id;
}

/** With no place given, a node goes beside the one that it joins; one that needs a wire, after the selected one. */
function wantedPlace(view: GraphView, size: Size, consumes: boolean, { at, wire, target }: Place): Point {
  if (at && (wire || target))
    return { x: at.x - (!target ? 0 : wire ? size.width / 2 : size.width), y: at.y - HEADER / 2 };
  if (at) return at;
  const beside = wire?.from ?? target?.id ?? (consumes ? view.workspace.inspected : undefined);
  const box = beside === undefined ? undefined : view.canvas.boxes().get(beside);
  if (!box) return view.canvas.view();
  return { x: target ? box.x - size.width - CLEARANCE : box.x + box.width + CLEARANCE, y: box.y };
}

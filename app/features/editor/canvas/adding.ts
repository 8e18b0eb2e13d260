import type { Wire } from '../../../../engine/document/types';
import { isRecord, isWire, linksOf, withInput } from '../../../../engine/document/wires';
import { hasTrait } from '../../../../nodes/define/definition';
import { freeSocketName } from '../../../../nodes/edits/group-sockets';
import { inSpace, startingInputs } from '../../../../nodes/edits/model-dimensions';
import { movedBy, newNode, positioned, withView } from '../../../../nodes/edits/node-edits';
import { boundsOf, estimatedBox, HEADER, type Point, type Size } from '../../../../nodes/edits/node-layout';
import { CLEARANCE, freePlace, freePlaceAt, grown, inColumns } from '../../../../nodes/edits/placement';
import { rowsOf } from '../../../../nodes/edits/rows';
import { withTypedSlider, type Blueprint, type TypedNode } from '../../../../nodes/edits/typed-nodes';
import { FRAME, GROUP_OUTPUT, NOTE } from '../../../../nodes/families/structure';
import { definitionOf, isBoundary } from '../../../../nodes/runtime/groups';
import { ReactiveGraph } from '../../../state/graph/reactive-graph';
import { growModelFor } from '../../../state/model-growth';
import { sliderNamedBy, wireByNames } from '../../../state/named-nodes';
import type { NodeAdder, PagePlace } from '../../../state/node-requests';
import { connect, joinOf, splice, type Ends } from './connecting';
import type { GraphView } from './graph-view';
import { withRoomForRows } from './naming';
import { tryEdit } from './try-edit';

type Place = Ends & { readonly at?: Point };

/** Adds a node, joins it to the ends that are given, and selects it. It is all one undo step. */
export function addNode(view: GraphView, blueprint: Blueprint, place: Place): void {
  tryEdit(view.open, 'Could not add the node', () => present(view, [add(view, blueprint, place)], place));
}

/** Adds the nodes that were typed or pasted, as one undo step. `r = 5` sets the slider r, if there is one. */
export function addTyped(view: GraphView, typed: readonly TypedNode[], place: Place): void {
  const { open } = view;
  tryEdit(open, 'Could not add the node', () => {
    const [ids, added]: string[][] = [[], []];
    for (const node of typed) {
      const slider = place.wire || place.target ? undefined : sliderNamedBy(open, node);
      if (slider) open.update(slider.id, (old) => withTypedSlider(old, node));
      else added.push(add(view, node, place));
      ids.push(slider?.id ?? added.at(-1)!);
    }
    if (added.length > 1) arrange(view, added, place.at ?? view.canvas.view());
    present(view, ids, added.length ? place : {});
  });
}

/** Puts new nodes in a free place as one block, each to the right of those that it takes. */
function arrange(view: GraphView, ids: readonly string[], at: Point): void {
  const { open } = view;
  const boxes = inColumns(open.graph, ids);
  const corner = freePlaceAt(boundsOf([...boxes.values()]), at, view.canvas.view(), view.obstacles(new Set(ids)));
  for (const [id, box] of boxes) open.update(id, (node) => movedBy(positioned(node, box), corner));
}

/** The view keeps its zoom for a node that was asked for at a spot, so that the node stays by the pointer. */
function present(view: GraphView, ids: readonly string[], { at, wire, target }: Place): void {
  view.present(ids, ids.length === 1 && at !== undefined && !wire && !target);
}

export function adderFor(view: GraphView): NodeAdder {
  const isOnCanvas = ({ clientX, clientY }: PagePlace): boolean =>
    view.canvas.container.contains(document.elementFromPoint(clientX, clientY));
  return {
    isOnCanvas,
    add: (blueprint, place) =>
      addNode(view, blueprint, { at: place && isOnCanvas(place) ? view.canvas.pointAt(place) : undefined }),
  };
}

/** Returns the node's id. */
function add(view: GraphView, blueprint: Blueprint, place: Place): string {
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
  // A blueprint may come with wires of its own.
  const given = linksOf(node).map((link) => link.wire);
  // A source that is shown only for being final must not vanish on gaining a consumer.
  for (const { from } of given)
    if (open.isVisible(from)) open.update(from, (source) => withView(source, { visible: true }));
  open.perform([{ kind: 'put', node }]);
  const taller = blueprint.inputs
    ? withRoomForRows(view, () => wireByNames(open, node.id, 'reading' in blueprint && !target))
    : [];

  const { width, height } = estimatedBox(open.graph, open.node(node.id)!, view.unfolded.has(node.id));
  const size = { width, height };
  const consumes = Object.values(definition.inputs).some(({ type }) => type === 'entity' || type === 'versor');
  const [consumer] = open.graph.consumers(node.id);
  const wanted = wantedPlace(view, size, consumes, place.at ? place : { wire: given[0], ...place }, consumer);
  // A node that is joined to another stays on its own side of it, even if the view has to widen.
  const room =
    wire || target || given.length || (consumer !== undefined && !place.at)
      ? grown(boundsOf([view.canvas.view(), { ...size, ...wanted }]), 0.5)
      : view.canvas.view();
  const isPinned = node.type === FRAME || (wire && target);
  const taken = [...view.obstacles(), ...taller];
  const isAtSpot = place.at && !wire && !target;
  const position = isPinned ? wanted : (isAtSpot ? freePlaceAt : freePlace)(size, wanted, room, taken);
  open.update(node.id, (added) => positioned(added, position));

  const join = joinOf(view, node.id, place);
  if (wire && target) splice(view, node.id, { wire, target });
  else if (wire && join?.target) connect(view, wire, join.target);
  else if (target && join?.wire) connect(view, join.wire, target);
  if (wire && !target) takeFigureOf(open, node.id, wire);
  growModelFor(open, node.id);
  if (node.type === NOTE && !isRecord(blueprint.inputs)) view.renaming.value = node.id;
  return node.id;
}

/** A tangent that is drawn out of a point on a figure is that figure's. */
function takeFigureOf(open: ReactiveGraph, id: string, { from }: Wire): void {
  const figure = open.node(from)?.inputs?.entity;
  const areAtFoot = [id, from].every((own) => hasTrait(open.definitionOf(own), 'at-foot'));
  const isFromPoint = open.definitionOf(from)?.outputs.out?.type === 'vector';
  const isOther = open.node(id)!.type !== open.node(from)?.type;
  if (isWire(figure) && areAtFoot && isFromPoint && isOther && !open.node(id)!.inputs?.entity)
    open.update(id, (old) => withInput(old, { input: 'entity' }, figure));
}

/** With no place given, a node goes beside the one that it joins; one that needs a wire, after the selected one. */
function wantedPlace(
  view: GraphView,
  size: Size,
  consumes: boolean,
  { at, wire, target }: Place,
  consumer?: string,
): Point {
  if (at && (wire || target))
    return { x: at.x - (!target ? 0 : wire ? size.width / 2 : size.width), y: at.y - HEADER / 2 };
  if (at) return at;
  const beside = wire?.from ?? target?.id ?? consumer ?? (consumes ? view.workspace.inspected : undefined);
  const box = beside === undefined ? undefined : view.canvas.boxes().get(beside);
  if (!box) return view.canvas.view();
  return {
    x: target || beside === consumer ? box.x - size.width - CLEARANCE : box.x + box.width + CLEARANCE,
    y: box.y,
  };
}

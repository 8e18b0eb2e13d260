import type { Wire } from '../../../../engine/document/types';
import { unwiring } from '../../../../nodes/edits/lost-wires';
import { movedBy, wireFrom, wiring, type Port } from '../../../../nodes/edits/node-edits';
import { estimatedBox, positionOf, type Box } from '../../../../nodes/edits/node-layout';
import { CLEARANCE, overlaps } from '../../../../nodes/edits/placement';
import type { Row } from '../../../../nodes/edits/rows';
import { outputFor, rowFor } from '../../../../nodes/edits/socket-matching';
import { refusalToWire } from '../../../../nodes/edits/wire-rules';
import { FRAME } from '../../../../nodes/families/structure';
import type { ReactiveGraph } from '../../../state/graph/reactive-graph';
import { remodel } from '../../../state/graph/remodel';
import { useNotices } from '../../../state/notices';
import type { GraphView } from './graph-view';

export interface Target extends Port {
  readonly row: Row;
}

/** The two ends of a wire: where it comes from, and where it goes. Either may be loose. */
export interface Ends {
  readonly wire?: Wire;
  readonly target?: Target;
}

export function refusalOf({ graph }: ReactiveGraph, wire: Wire, target: Port): string | undefined {
  return refusalToWire(
    graph,
    wire,
    target.id,
    target.slot.input,
    target.component === undefined ? undefined : 'number',
  );
}

/** Says why, if it does not. */
export function acceptsWire(open: ReactiveGraph, wire: Wire, target: Port): boolean {
  const refusal = refusalOf(open, wire, target);
  if (refusal) useNotices().show({ tone: 'error', title: 'That wire does not fit', lines: [refusal], passing: true });
  return !refusal;
}

/** Plugs in a wire that fits, and unplugs it from where it was picked up. */
export function connect(view: GraphView, wire: Wire, target: Port, pickedFrom?: Port): void {
  const { open } = view;
  const boxOf = (): Box => estimatedBox(open.graph, open.node(target.id)!, view.unfolded.has(target.id));
  const before = boxOf();
  open.inOneStep(() => {
    remodel(open, wiring(open.graph, wire, target));
    // Plugging in first leaves the old index valid, should both be items of one list.
    if (pickedFrom) open.perform(unwiring(open, pickedFrom));
    const after = boxOf();
    if (after.height > before.height) pushDown(view, { ...after, height: before.height }, after.height - before.height);
  });
}

/** A list grows by a row with each wire. The nodes that it would then touch move down, and so do those under them. */
export function pushDown({ open, canvas }: GraphView, grown: Box, by: number): void {
  const pushing = [grown];
  const below = [...canvas.boxes()].filter(
    ([id, box]) => box.y >= grown.y + grown.height && open.node(id)?.type !== FRAME,
  );
  for (const [id, box] of below.sort(([, a], [, b]) => a.y - b.y)) {
    if (!pushing.some((upper) => overlaps({ ...upper, height: upper.height + by + CLEARANCE / 2 }, box))) continue;
    pushing.push(box);
    open.update(id, (node) => movedBy(node, { x: 0, y: by }));
  }
}

/** How a node would join the ends: the row that takes the wire, and its own wire to the target. Undefined if it cannot. */
export function joinOf(view: GraphView, id: string, { wire, target }: Ends): Ends | undefined {
  const { open } = view;
  const definition = open.definitionOf(id);
  const row = wire && rowFor(open.node(id)!, definition, open.fileModel, view.typeOn(wire));
  const output = target && outputFor(definition, target.row.spec?.type);
  const inward = row && { id, slot: row.slot, row };
  const outward = output === undefined ? undefined : wireFrom(id, output);
  if (wire && (!inward || refusalOf(open, wire, inward))) return undefined;
  if (target && (!outward || refusalOf(open, outward, target))) return undefined;
  return { wire: outward, target: inward };
}

/** Puts a node into a wire. Where there is no room for it, what follows moves to the right. */
export function splice(view: GraphView, id: string, ends: Required<Ends>): void {
  const { open } = view;
  const join = joinOf(view, id, ends) as Required<Ends> | undefined;
  if (!join) return;
  open.inOneStep(() => {
    connect(view, ends.wire, join.target);
    connect(view, join.wire, ends.target);
    for (const [from, to] of [
      [ends.wire.from, id],
      [id, ends.target.id],
    ]) {
      const source = estimatedBox(open.graph, open.node(from)!);
      const x = source.x + source.width + CLEARANCE - positionOf(open.node(to)!).x;
      if (x <= 0) continue;
      const following = [...open.graph.downstream([to])].map((other) => open.node(other)!);
      open.perform(following.map((node) => ({ kind: 'put', node: movedBy(node, { x, y: 0 }) })));
    }
  });
  view.showAlso([id, ends.target.id]);
}

import { shallowRef } from 'vue';
import type { Wire } from '../../../../engine/document/types';
import { fits } from '../../../../nodes/define/values';
import { unwiring } from '../../../../nodes/edits/lost-wires';
import { wireFrom } from '../../../../nodes/edits/node-edits';
import { outputsOf, positionOf, type Output, type PlacedRow, type Point } from '../../../../nodes/edits/node-layout';
import { outputFor } from '../../../../nodes/edits/socket-matching';
import { useNotices } from '../../../state/notices';
import { connectionFor } from '../rete/schemes';
import { dragOnCanvas } from './canvas-drag';
import { refusalOf, type Ends, type Target } from './connecting';
import type { GraphView } from './graph-view';
import { wireToComponent } from './vector-components';

type Grip = Ends & { readonly pickedFrom?: Target };

/** The wire in the user's hand. Either end may still be loose. */
export interface HeldWire extends Grip {
  readonly from: Point;
  readonly to: Point;
  readonly type: Output['type'];
  readonly refusal?: string;
}

/** Making, moving and removing wires. The document changes once, on the drop. */
export class WireDrag {
  readonly held = shallowRef<HeldWire>();
  readonly #notices = useNotices();

  constructor(private readonly view: GraphView) {}

  fromOutput(down: PointerEvent, id: string, output: string): void {
    const wire = wireFrom(id, output);
    this.#follow(down, { wire }, (under) => ({ wire, target: this.#targetAt(under, wire) }));
  }

  /** Picks up the row's wire, or else starts a new one backwards. */
  fromInput(down: PointerEvent, id: string, row: PlacedRow): void {
    const here = { id, slot: row.slot, row };
    const { wire } = row;
    this.#follow(down, { target: here }, (under) =>
      wire && this.view.sourceOf(wire)
        ? { wire, target: this.#targetAt(under, wire), pickedFrom: here }
        : { wire: this.#sourceAt(under, here), target: here },
    );
  }

  /** Lists all that a socket can be wired to, for a click, a tap or a key. */
  offer(socket: EventTarget | null, ends: Ends): void {
    this.view.probe.value = undefined;
    this.view.search.value = { ...ends, anchor: (socket as Element).getBoundingClientRect(), existing: true };
  }

  describe(grip: Grip, pointer: Point): HeldWire {
    const { wire, target } = grip;
    const { open, editor } = this.view;
    const consumer = target && open.node(target.id);
    const from = wire && this.view.sourceOf(wire);
    const y = target && editor.getNode(target.id)?.row(target.row.id)?.y;
    const to = consumer && { x: positionOf(consumer).x, y: positionOf(consumer).y + (y ?? 0) };
    const type = from?.type ?? target?.row.spec?.type ?? 'unknown';
    return {
      ...grip,
      from: from ?? pointer,
      to: to ?? pointer,
      type,
      refusal: wire && target && refusalOf(open, wire, target),
    };
  }

  #follow(down: PointerEvent, socket: Ends, gripAt: (under: Element | null) => Grip): void {
    if (down.button !== 0) return;
    if (this.#notices.current?.passing) this.#notices.dismiss();
    const { canvas } = this.view;
    const element = down.currentTarget;
    const under = (event: PointerEvent): Element | null => document.elementFromPoint(event.clientX, event.clientY);
    const hold = (event: PointerEvent): HeldWire => this.describe(gripAt(under(event)), canvas.pointAt(event));
    dragOnCanvas(canvas, down, {
      move: (_, event) => (this.held.value = hold(event)),
      drop: (event) => {
        const held = hold(event);
        const isOnNothing = canvas.container.contains(under(event)) && !under(event)!.closest('[data-node]');
        if (!isOnNothing || held.pickedFrom) this.#drop(held);
        else
          this.view.search.value = {
            ...socket,
            anchor: new DOMRect(event.clientX, event.clientY),
            at: canvas.pointAt(event),
          };
      },
      // After the press has given the socket the focus, which the list then takes and later gives back.
      click: () => setTimeout(() => this.offer(element, socket)),
      end: () => (this.held.value = undefined),
    });
  }

  #drop({ wire, target, pickedFrom }: HeldWire): void {
    if (target && target.id === pickedFrom?.id && target.row.id === pickedFrom.row.id) return;
    if (wire && target?.component !== undefined) wireToComponent(this.view, wire, target, pickedFrom);
    else if (wire && target) void this.view.editor.addConnection(connectionFor(wire, target, pickedFrom));
    else if (pickedFrom) this.view.open.perform(unwiring(this.view.open, pickedFrom));
  }

  /** The row under the pointer. Elsewhere on a node, its first free row that takes the wire. */
  #targetAt(under: Element | null, wire: Wire): Target | undefined {
    const id = under?.closest<HTMLElement>('[data-node]')?.dataset.node;
    if (id === undefined) return undefined;
    const rows = (this.view.editor.getNode(id)?.layout.rows ?? []).filter(({ field }) => field !== 'picker');
    const rowId = under?.closest<HTMLElement>('[data-row]')?.dataset.row;
    if (rowId === undefined && id === wire.from) return undefined;
    const type = this.view.typeOn(wire);
    const isExact = ({ spec }: PlacedRow): number => Number(!type || !spec || fits(type, spec.type));
    const fitting = (): PlacedRow[] =>
      rows.filter(({ slot }) => !refusalOf(this.view.open, wire, { id, slot })).sort((a, b) => isExact(b) - isExact(a));
    const row =
      rows.find((candidate) => candidate.id === rowId) ??
      fitting().find((candidate, _, [best]) => !candidate.wire && isExact(candidate) === isExact(best)) ??
      fitting()[0] ??
      rows[0];
    const component =
      type === 'number' ? under?.closest<HTMLElement>('[data-component]')?.dataset.component : undefined;
    return row && { id, slot: row.slot, row, component: component === undefined ? undefined : Number(component) };
  }

  /** The output under the pointer. Elsewhere on another node, its first output that fits. */
  #sourceAt(under: Element | null, target: Target): Wire | undefined {
    const id = under?.closest<HTMLElement>('[data-node]')?.dataset.node;
    const pointed = under?.closest<HTMLElement>('[data-output]')?.dataset.output;
    if (id === undefined || (id === target.id && pointed === undefined)) return undefined;
    const definition = this.view.open.definitionOf(id);
    const output = pointed ?? outputFor(definition, target.row.spec?.type) ?? outputsOf(definition).at(0)?.name;
    return output === undefined ? undefined : wireFrom(id, output);
  }
}

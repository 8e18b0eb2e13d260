import { nextTick, shallowRef } from 'vue';
import type { Wire } from '../../engine/document/types';
import { refusalToWire } from '../../nodes/wiring';
import { useNotices } from '../stores/notices';
import type { OpenGraph } from '../stores/open-graph';
import type { Canvas } from './canvas';
import { remodel } from './dimensions';
import { wireFrom, wiring, withValue, type Port } from './edits';
import { embedding, needsEmbedding } from './embedding';
import { boundsOf, outputAnchor, outputsOf, positionOf, type Output, type PlacedRow, type Point } from './node-layout';
import { contains } from './placement';
import { followPointer } from './pointer-drag';

interface Target extends Port {
  readonly row: PlacedRow;
}

/** The wire in the user's hand. Either end may still be loose. */
export interface HeldWire {
  readonly wire?: Wire;
  readonly target?: Target;
  readonly pickedFrom?: Target;
  readonly from: Point;
  readonly to: Point;
  readonly type: Output['type'];
  readonly refusal?: string;
}

type Ends = Pick<HeldWire, 'wire' | 'target' | 'pickedFrom'>;

/** Making, moving and removing wires with the pointer. The document changes once, on the drop. */
export class WireDrag {
  readonly held = shallowRef<HeldWire>();
  /** The rows that each node is showing. The nodes keep this up to date. */
  readonly rows = new Map<string, () => readonly PlacedRow[]>();
  readonly #open: OpenGraph;
  readonly #canvas: Canvas;
  readonly #notices = useNotices();

  constructor(open: OpenGraph, canvas: Canvas) {
    this.#open = open;
    this.#canvas = canvas;
  }

  fromOutput(down: PointerEvent, id: string, output: string): void {
    const wire = wireFrom(id, output);
    this.#follow(down, (under) => ({ wire, target: this.#targetAt(under, wire) }));
  }

  /** Picks up the row's wire, or else starts a new one backwards. */
  fromInput(down: PointerEvent, id: string, row: PlacedRow): void {
    const here = { id, slot: row.slot, row };
    const { wire } = row;
    if (wire && this.#open.node(wire.from)) {
      this.#follow(down, (under) => ({ wire, target: this.#targetAt(under, wire), pickedFrom: here }));
    } else this.#follow(down, (under) => ({ wire: this.#sourceAt(under, id), target: here }));
  }

  #follow(down: PointerEvent, endsAt: (under: Element | null) => Ends): void {
    if (down.button !== 0) return;
    if (this.#notices.current?.passing) this.#notices.dismiss();
    const hold = (event: PointerEvent): HeldWire =>
      this.#describe(endsAt(document.elementFromPoint(event.clientX, event.clientY)), this.#canvas.pointAt(event));
    followPointer(down, {
      move: (event) => (this.held.value = hold(event)),
      drop: (event) => this.#drop(hold(event)),
      end: () => (this.held.value = undefined),
    });
  }

  #describe(ends: Ends, pointer: Point): HeldWire {
    const { wire, target } = ends;
    const source = wire && this.#open.node(wire.from);
    const consumer = target && this.#open.node(target.id);
    const from = source && outputAnchor(source, wire.output);
    const to = consumer && { x: positionOf(consumer).x, y: positionOf(consumer).y + target.row.y };
    const type = from?.type ?? target?.row.spec?.type ?? 'unknown';
    const refusal = wire && target && this.#refusal(wire, target);
    return { ...ends, from: from ?? pointer, to: to ?? pointer, type, refusal };
  }

  #refusal(wire: Wire, target: Port): string | undefined {
    const { graph } = this.#open;
    return needsEmbedding(graph, wire, target) ? undefined : refusalToWire(graph, wire, target.id, target.slot.input);
  }

  #drop({ wire, target, pickedFrom, refusal }: HeldWire): void {
    if (target && target.id === pickedFrom?.id && target.row.id === pickedFrom.row.id) return;
    if (refusal) {
      this.#notices.show({ tone: 'error', title: 'That wire does not fit', lines: [refusal], passing: true });
    } else if (wire && target && needsEmbedding(this.#open.graph, wire, target)) {
      remodel(this.#open, embedding(this.#open, wire, target, [...this.#canvas.boxes().values()], pickedFrom));
      void nextTick(() => this.#showAllOf(target.id));
    } else if (wire && target) {
      remodel(this.#open, wiring(this.#open.graph, wire, target, pickedFrom));
    } else if (pickedFrom) this.#open.update(pickedFrom.id, (node) => withValue(node, pickedFrom.slot, undefined));
  }

  #showAllOf(id: string): void {
    const [view, box] = [
      this.#canvas.view(),
      { ...this.#canvas.boxes().get(id)!, ...positionOf(this.#open.node(id)!) },
    ];
    if (!contains(view, box)) void this.#canvas.show(boundsOf([view, box]));
  }

  /** The row under the pointer. Elsewhere on a node, its first free row that takes the wire. */
  #targetAt(under: Element | null, wire: Wire): Target | undefined {
    const id = under?.closest<HTMLElement>('[data-node]')?.dataset.node;
    if (id === undefined) return undefined;
    const rows = (this.rows.get(id)?.() ?? []).filter(({ field }) => field !== 'picker');
    const rowId = under?.closest<HTMLElement>('[data-row]')?.dataset.row;
    if (rowId === undefined && id === wire.from) return undefined;
    const fitting = (): PlacedRow[] => rows.filter(({ slot }) => !this.#refusal(wire, { id, slot }));
    const row =
      rows.find((candidate) => candidate.id === rowId) ??
      fitting().find((candidate) => !candidate.wire) ??
      fitting()[0] ??
      rows[0];
    return row && { id, slot: row.slot, row };
  }

  /** The output under the pointer. Elsewhere on another node, its first output. */
  #sourceAt(under: Element | null, consumer: string): Wire | undefined {
    const id = under?.closest<HTMLElement>('[data-node]')?.dataset.node;
    const output = under?.closest<HTMLElement>('[data-output]')?.dataset.output;
    if (id === undefined || (id === consumer && output === undefined)) return undefined;
    return wireFrom(id, output ?? outputsOf(this.#open.node(id)!.type)[0].name);
  }
}

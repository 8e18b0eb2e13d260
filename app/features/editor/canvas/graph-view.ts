import { computed, inject, nextTick, ref, shallowReactive, shallowRef, type InjectionKey } from 'vue';
import type { GraphNode, Json, Wire } from '../../../../engine/document/types';
import type { SocketType } from '../../../../nodes/define/definition';
import {
  boundsOf,
  centreOf,
  estimatedBox,
  outputAnchor,
  positionOf,
  wirePath,
  type Box,
  type NodeLayout,
  type PlacedRow,
  type Point,
} from '../../../../nodes/edits/node-layout';
import { encloses } from '../../../../nodes/edits/placement';
import { FRAME } from '../../../../nodes/families/structure';
import { useEditorSettings } from '../../../state/editor-settings';
import type { ReactiveGraph } from '../../../state/graph/reactive-graph';
import { useScene } from '../../../state/scene';
import { useWorkspace } from '../../../state/workspace';
import type { Activity } from './activity';
import { Canvas } from './canvas';
import { Cards } from './card-visibility';
import { NodeDrag } from './node-drag';
import { Sketches } from './outlines';
import type { SearchRequest } from './search-request';
import { WireDrag } from './wire-drag';

/** What a socket has to show: its wire, or else the value that it holds. */
export interface SocketReading {
  readonly label: string;
  readonly help?: string;
  readonly wire?: Wire;
  readonly value?: Json;
}

export interface DrawnWire {
  /** Of the row that it ends on. */
  readonly id: string;
  readonly type: SocketType | 'unknown';
  readonly path: string;
}

/** The graph pane's own state, none of which is saved. */
export class GraphView {
  readonly workspace = useWorkspace();
  readonly open: ReactiveGraph = this.workspace.open;
  readonly canvas: Canvas;
  readonly wires = new WireDrag(this);
  readonly nodes = new NodeDrag(this);
  /** How each card is laid out at present. The cards keep this up to date. */
  readonly layouts = shallowReactive(new Map<string, () => NodeLayout>());
  /** The nodes that show their advanced inputs. */
  readonly unfolded = shallowReactive(new Set<string>());
  readonly sketches = new Sketches(this.open, this.unfolded);
  readonly cards: Cards = new Cards(this);
  /** The node whose name, or the note whose text, is being typed. */
  readonly renaming = ref<string>();
  readonly search = shallowRef<SearchRequest>();
  readonly menu = shallowRef<DOMRect>();
  /** The socket under the pointer or with the focus. */
  readonly probe = shallowRef<{ readonly element: HTMLElement; read(): SocketReading }>();
  readonly band = shallowRef<Box>();
  /** The pointer's last event over the canvas. Absent while it is elsewhere. */
  pointer?: { readonly clientX: number; readonly clientY: number };

  readonly #settings = useEditorSettings();
  readonly #scene = useScene();
  readonly #activity = computed(() => {
    if (!this.#settings.showsActivity) return undefined;
    const { inspected } = this.workspace;
    return this.open.activity([
      ...this.#scene.visible,
      ...(this.open.viewing.pinned ?? []),
      ...(inspected === undefined ? [] : [inspected]),
    ]);
  });

  constructor(container: HTMLElement) {
    this.canvas = new Canvas(container, {
      ids: () => (this.cards.areAll ? undefined : this.open.ids),
      boxOf: (id) => (this.cards.areAll ? undefined : this.sketches.of(id)?.box),
    });
  }

  /** As on its card, or else as in its outline. */
  layoutOf(id: string): NodeLayout | undefined {
    return this.layouts.get(id)?.() ?? this.sketches.of(id)?.layout;
  }

  /** The wires that end on these rows of a node. */
  wiresInto(node: GraphNode, rows: readonly PlacedRow[]): DrawnWire[] {
    const { x, y } = positionOf(node);
    return rows.flatMap((row) => {
      const from = row.wire && this.sourceOf(row.wire);
      return from ? { id: row.id, type: from.type, path: wirePath(from, { x, y: y + row.y }) } : [];
    });
  }

  /** What the last edit did to a node. Undefined while the overlay is off. */
  activityOf(id: string): Activity | undefined {
    const activity = this.#activity.value;
    return activity && (!activity.needed.has(id) ? 'unwatched' : activity.recomputed.has(id) ? 'recomputed' : 'cached');
  }

  /** Where a wire starts, and what it carries. Undefined if it comes from nowhere in view. */
  sourceOf({ from, output }: Wire): ReturnType<typeof outputAnchor> | undefined {
    const node = this.open.node(from);
    return node && node.group === this.open.scope
      ? outputAnchor(node, this.open.definitionOf(from), output)
      : undefined;
  }

  typeOn(wire: Wire): SocketType | undefined {
    const type = this.sourceOf(wire)?.type;
    return type === 'unknown' ? undefined : type;
  }

  /** What a new node must keep clear of. It may lie on a frame. */
  obstacles(except?: ReadonlySet<string>): Box[] {
    return [...this.canvas.boxes()].flatMap(([id, box]) => {
      const node = this.open.node(id);
      return !node || node.type === FRAME || except?.has(id) ? [] : { ...box, ...positionOf(node) };
    });
  }

  /** Where the pointer is in the graph, if it is over it. */
  pointed(): Point | undefined {
    return this.pointer && this.canvas.pointAt(this.pointer);
  }

  /** Moves the view, and widens it if it must, until it holds these nodes as well as those that it held. */
  showAlso(ids: readonly string[]): void {
    this.canvas.fitted = false;
    void nextTick(() => {
      const view = this.canvas.view();
      const box = boundsOf(
        ids.flatMap((id) =>
          this.open.node(id) ? estimatedBox(this.open.graph, this.open.node(id)!, this.unfolded.has(id)) : [],
        ),
      );
      const inSight = [...this.canvas.boxes().values()].filter((other) =>
        encloses(view, { ...centreOf(other), width: 0, height: 0 }),
      );
      if (!encloses(view, box)) this.canvas.show(boundsOf([...inSight, box]));
    });
  }

  /** Selects new nodes, brings them into view, and gives the last one the keyboard. */
  present(ids: readonly string[]): void {
    this.workspace.selectAll(ids);
    this.showAlso(ids);
    void nextTick(() => this.renaming.value === undefined && this.canvas.focus(ids.at(-1)));
  }
}

export const GRAPH_VIEW: InjectionKey<() => GraphView> = Symbol('graph view');

export function useGraphView(): GraphView {
  return inject(GRAPH_VIEW)!();
}

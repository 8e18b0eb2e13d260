import { computed, inject, nextTick, ref, shallowReactive, shallowRef, type InjectionKey } from 'vue';
import type { Json, Wire } from '../../engine/document/types';
import type { SocketType } from '../../nodes/definition';
import { FRAME } from '../../nodes/families/structure';
import type { OpenGraph } from '../stores/open-graph';
import { useScene } from '../stores/scene';
import { useWorkspace } from '../stores/workspace';
import type { Activity } from './activity';
import { Canvas } from './canvas';
import { NodeDrag } from './gestures/node-drag';
import { WireDrag } from './gestures/wire-drag';
import {
  boundsOf,
  centreOf,
  outputAnchor,
  positionOf,
  sketchOf,
  type Box,
  type Layout,
  type Point,
} from './node-layout';
import { contains, overlaps } from './placement';
import type { Request } from './search/offers';
import { useEditorSettings } from './settings';

/** Up to this many nodes all have their cards, so that Tab and the browser's search reach every one. */
const FEW_NODES = 80;

/** What a socket has to show: its wire, or else the value that it holds. */
export interface Probe {
  readonly label: string;
  readonly help?: string;
  readonly wire?: Wire;
  readonly value?: Json;
}

/** The graph pane's own state, none of which is saved. */
export class GraphView {
  readonly workspace = useWorkspace();
  readonly open: OpenGraph = this.workspace.open;
  readonly canvas: Canvas;
  readonly wires = new WireDrag(this);
  readonly nodes = new NodeDrag(this);
  /** How each node is laid out at present. The nodes keep this up to date. */
  readonly layouts = new Map<string, () => Layout>();
  /** The nodes that show their advanced inputs. */
  readonly unfolded = shallowReactive(new Set<string>());
  /** The node whose name, or the note whose text, is being typed. */
  readonly renaming = ref<string>();
  readonly search = shallowRef<Request>();
  readonly menu = shallowRef<DOMRect>();
  /** The socket under the pointer or with the focus. */
  readonly probe = shallowRef<{ readonly element: HTMLElement; read(): Probe }>();
  readonly band = shallowRef<Box>();
  /** The pointer's last event over the canvas. Absent while it is elsewhere. */
  pointer?: { readonly clientX: number; readonly clientY: number };

  readonly #settings = useEditorSettings();
  readonly #scene = useScene();
  readonly #isSmall = computed(() => this.open.size <= FEW_NODES);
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
    this.canvas = new Canvas(container);
  }

  /** A card evaluates its node, so in a large graph only those that can be read, or soon may be, have one. */
  showsCard(id: string, box: Box): boolean {
    if (this.#isSmall.value || id === this.workspace.inspected) return true;
    const surroundings = this.canvas.surroundings.value;
    return surroundings !== undefined && overlaps(surroundings, box);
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
          this.open.node(id) ? sketchOf(this.open.graph, this.open.node(id)!, this.unfolded.has(id)) : [],
        ),
      );
      const inSight = [...this.canvas.boxes().values()].filter((other) =>
        contains(view, { ...centreOf(other), width: 0, height: 0 }),
      );
      if (!contains(view, box)) this.canvas.show(boundsOf([...inSight, box]));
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

import { computed, inject, nextTick, ref, shallowReactive, shallowRef, type InjectionKey } from 'vue';
import type { Json, Wire } from '../../../../engine/document/types';
import type { SocketType } from '../../../../nodes/define/definition';
import {
  boundsOf,
  centreOf,
  estimatedBox,
  isAnnotation,
  outputAnchor,
  positionOf,
  type Box,
  type PlacedRow,
  type Point,
} from '../../../../nodes/edits/node-layout';
import { encloses, overlaps } from '../../../../nodes/edits/placement';
import { FRAME } from '../../../../nodes/families/structure';
import { useEditorSettings } from '../../../state/editor-settings';
import type { ReactiveGraph } from '../../../state/graph/reactive-graph';
import { useScene } from '../../../state/scene';
import { useWorkspace } from '../../../state/workspace';
import { DocumentBinding } from '../rete/document-binding';
import { GraphArea } from '../rete/graph-area';
import { IndexedEditor } from '../rete/indexed-editor';
import { skipNeedlessWaits } from '../rete/quick-signals';
import { wireOf, type ReteConnection, type ReteNode } from '../rete/schemes';
import { VueRenderer } from '../rete/vue-renderer';
import type { Activity } from './activity';
import { Canvas } from './canvas';
import { acceptsWire, connect } from './connecting';
import { NodeDrag } from './node-drag';
import type { SearchRequest } from './search-request';
import { WireDrag } from './wire-drag';

/** What a socket has to show: its wire, or else the value that it holds. */
export interface SocketReading {
  readonly label: string;
  readonly help?: string;
  readonly wire?: Wire;
  readonly value?: Json;
}

/** Up to this many nodes all have their cards, so that Tab and the browser's search reach every one. */
const FEW_NODES = 80;

/** The graph pane's own state, none of which is saved. */
export class GraphView {
  readonly workspace = useWorkspace();
  readonly open: ReactiveGraph = this.workspace.open;
  readonly editor = new IndexedEditor();
  readonly area: GraphArea;
  readonly renderer = new VueRenderer();
  readonly canvas: Canvas;
  readonly wires = new WireDrag(this);
  readonly nodes = new NodeDrag(this);
  /** The nodes that show their advanced inputs. */
  readonly unfolded = shallowReactive(new Set<string>());
  /** The node whose name, or the note whose text, is being typed. */
  readonly renaming = ref<string>();
  readonly search = shallowRef<SearchRequest>();
  readonly menu = shallowRef<DOMRect>();
  /** The socket under the pointer or with the focus. */
  readonly probe = shallowRef<{ readonly element: HTMLElement; read(): SocketReading }>();
  readonly band = shallowRef<Box>();
  /** The pointer's last event over the canvas. Absent while it is elsewhere. */
  pointer?: { readonly clientX: number; readonly clientY: number };

  readonly #binding: DocumentBinding;
  readonly #isSmall = computed(() => this.open.size <= FEW_NODES);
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
    this.area = new GraphArea(container);
    this.canvas = new Canvas(container, this.editor, this.area);
    skipNeedlessWaits(this.editor.signal);
    skipNeedlessWaits(this.area.signal);
    skipNeedlessWaits(this.renderer.signal);
    this.editor.use(this.area);
    this.area.use(this.renderer);
    this.#binding = new DocumentBinding(this.editor, this.area, this, {
      accepts: (wire, target) => acceptsWire(this.open, wire, target),
      plugIn: (wire, target, pickedFrom) => connect(this, wire, target, pickedFrom),
    });
  }

  get isSmall(): boolean {
    return this.#isSmall.value;
  }

  /** A card evaluates its node, so in a large graph only those have one that can be read, or soon may be. */
  hasCard(node: ReteNode): boolean {
    if (this.isSmall || isAnnotation(node.stored) || node.id === this.workspace.inspected) return true;
    const surroundings = this.canvas.surroundings.value;
    return surroundings !== undefined && overlaps(surroundings, node.outline);
  }

  /** Ends when the page shows the last edit. */
  async rendered(): Promise<void> {
    await this.#binding.settled();
    await nextTick();
  }

  dispose(): void {
    this.#binding.dispose();
    this.area.destroy();
  }

  /** Where a wire starts and ends. Undefined for the moment between an edit and the removal of its connection. */
  courseOf(
    connection: ReteConnection,
  ): { from: ReturnType<typeof outputAnchor>; to: Point; row: PlacedRow } | undefined {
    const target = this.editor.getNode(connection.target);
    const [from, row] = [this.sourceOf(wireOf(connection)), target?.row(connection.targetInput, this.hasCard(target))];
    if (!from || !target || !row) return undefined;
    const { x, y } = positionOf(target.stored);
    return { from, to: { x, y: y + row.y }, row };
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
      // The canvas follows an edit a moment later, and may still have the nodes that went into a group.
      const isHere = node && node.group === this.open.scope;
      return !isHere || node.type === FRAME || except?.has(id) ? [] : { ...box, ...positionOf(node) };
    });
  }

  /** Where the pointer is in the graph, if it is over it. */
  pointed(): Point | undefined {
    return this.pointer && this.canvas.pointAt(this.pointer);
  }

  /** Moves the view, and widens it if it must, until it holds these nodes as well as those that it held. */
  showAlso(ids: readonly string[]): void {
    this.canvas.fitted = false;
    void this.rendered().then(() => {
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
  present(ids: readonly string[], keepsZoom = false): void {
    this.workspace.selectAll(ids);
    this.canvas.fitted = false;
    if (keepsZoom) void this.rendered().then(() => this.canvas.reveal(ids.at(-1)));
    else this.showAlso(ids);
    void this.rendered().then(() => this.renaming.value === undefined && this.canvas.focus(ids.at(-1)));
  }
}

export const GRAPH_VIEW: InjectionKey<() => GraphView> = Symbol('graph view');

export function useGraphView(): GraphView {
  return inject(GRAPH_VIEW)!();
}

import { computed, inject, nextTick, ref, shallowReactive, type InjectionKey } from 'vue';
import type { NodeDefinition } from '../../nodes/definition';
import type { OpenGraph } from '../stores/open-graph';
import { useWorkspace } from '../stores/workspace';
import { Canvas, type NodeDrag } from './canvas';
import { startingInputs } from './dimensions';
import { newNode } from './edits';
import { boundsOf, layoutOf, positionOf, type Box, type Point } from './node-layout';
import { CLEARANCE, contains, freePlace, overlaps } from './placement';
import { rowsOf } from './rows';
import { WireDrag } from './wire-drag';

/** A press on a node that wanders less than this, in the graph's units, only selects it. */
const SLACK = 3;

/** Up to this many nodes all have their cards, so that Tab and the browser's search reach every one. */
const FEW_NODES = 80;

/** The graph pane's own state, none of which is saved, and the gestures that need it. */
export class GraphView {
  readonly open: OpenGraph;
  readonly canvas: Canvas;
  readonly wires: WireDrag;
  /** The nodes that show their advanced inputs. */
  readonly unfolded = shallowReactive(new Set<string>());
  readonly renaming = ref<string>();
  readonly #workspace = useWorkspace();
  readonly #isSmall = computed(() => this.open.size <= FEW_NODES);

  constructor(container: HTMLElement) {
    this.open = this.#workspace.open;
    this.canvas = new Canvas(container);
    this.wires = new WireDrag(this.open, this.canvas);
  }

  /** A card evaluates its node, so in a large graph only those that can be read, or soon may be, have one. */
  showsCard(id: string, box: Box): boolean {
    if (this.#isSmall.value || id === this.#workspace.inspected) return true;
    const surroundings = this.canvas.surroundings.value;
    return surroundings !== undefined && overlaps(surroundings, box);
  }

  /** Adds a node at `at`. Without it, a node that needs a wire goes to the right, and one that needs none to the left. */
  add(definition: NodeDefinition, at?: Point): void {
    const inputs = startingInputs(definition, this.open.fileModel);
    const node = { ...newNode(this.open.graph, definition), ...(Object.keys(inputs).length ? { inputs } : {}) };
    const specs = Object.values(definition.inputs);
    const rows = rowsOf(node, this.open.fileModel);
    // The terms of a new combination are what one adds it for.
    if (rows.some(({ advanced, slot }) => advanced && slot.key !== undefined)) this.unfolded.add(node.id);
    const size = layoutOf(node.type, rows, this.unfolded.has(node.id));
    const boxes = this.canvas.boxes();
    const view = this.canvas.view();
    const { inspected } = this.#workspace;
    const source = inspected === undefined ? undefined : boxes.get(inspected);
    const consumes = specs.some(({ type }) => type === 'entity' || type === 'versor');
    const wanted = at ?? (consumes && source ? { x: source.x + source.width + CLEARANCE, y: source.y } : view);
    const { x, y } = freePlace(size, wanted, view, [...boxes.values()]);
    this.open.perform([{ kind: 'put', node: { ...node, position: [Math.round(x), Math.round(y)] } }]);
    this.#workspace.select(node.id);
    this.canvas.fitted = false;
    const box = { x, y, width: size.width, height: size.height };
    if (!contains(view, box)) void nextTick(() => this.canvas.show(boundsOf([view, box])));
  }

  /** Pressing a node selects it, and dragging it moves the whole selection as one undo step. */
  nodeDrag(id: string): NodeDrag {
    const workspace = this.#workspace;
    let starts = new Map<string, Point>();
    let [moved, extending] = [false, false];
    return {
      start: (event) => {
        [moved, extending] = [false, event.shiftKey || event.ctrlKey || event.metaKey];
        if (extending) workspace.toggleSelected(id);
        else if (!workspace.selected.has(id)) workspace.select(id);
        starts = new Map([...workspace.selected].map((other) => [other, positionOf(this.open.node(other)!)]));
      },
      move: (by) => {
        moved ||= Math.hypot(by.x, by.y) > SLACK;
        if (!moved) return;
        this.canvas.fitted = false;
        const edits = [...starts].flatMap(([other, { x, y }]) => {
          const node = this.open.node(other);
          const position = [Math.round(x + by.x), Math.round(y + by.y)] as const;
          return node ? { kind: 'put' as const, node: { ...node, position } } : [];
        });
        this.open.perform(edits, starts);
      },
      end: () => {
        if (!moved && !extending) workspace.select(id);
      },
    };
  }
}

export const GRAPH_VIEW: InjectionKey<() => GraphView> = Symbol('graph view');

export function useGraphView(): GraphView {
  return inject(GRAPH_VIEW)!();
}

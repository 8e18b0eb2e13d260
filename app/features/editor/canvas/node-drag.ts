import { shallowRef } from 'vue';
import type { Edit } from '../../../../engine/document/graph';
import type { GraphNode } from '../../../../engine/document/types';
import { linksOf } from '../../../../engine/document/wires';
import { isMultivectorType } from '../../../../nodes/define/values';
import { withContents } from '../../../../nodes/edits/frames';
import { movedBy } from '../../../../nodes/edits/node-edits';
import type { Point } from '../../../../nodes/edits/node-layout';
import { dragOnCanvas } from './canvas-drag';
import { duplicateInPlace } from './clipboard';
import { joinOf, splice, type Ends } from './connecting';
import type { GraphView } from './graph-view';
import { wiresThrough } from './wire-hits';

interface Move {
  by(offset: Point): void;
  end(completed: boolean): void;
}

/** Selecting and moving nodes. A move is one undo step, with the wire that it may end in. */
export class NodeDrag {
  /** The wire that the moving node would go into, were it dropped now. */
  readonly over = shallowRef<Required<Ends>>();
  readonly grabbing = shallowRef(false);

  constructor(private readonly view: GraphView) {}

  press(down: PointerEvent, id: string): void {
    const { workspace, canvas } = this.view;
    const extending = down.shiftKey || down.ctrlKey || down.metaKey;
    if (extending) workspace.toggleSelected(id);
    else if (!workspace.selected.has(id)) workspace.select(id);
    const start = canvas.pointAt(down);
    let move: Move | undefined;
    const begin = (): Move => {
      if (down.altKey) duplicateInPlace(this.view, { x: 0, y: 0 }, down);
      return this.#begin(down);
    };
    dragOnCanvas(canvas, down, {
      move: ({ x, y }) => (move ??= begin()).by({ x: x - start.x, y: y - start.y }),
      click: () => extending || workspace.select(id),
      end: (completed) => move?.end(completed),
    });
  }

  /** The selection follows the pointer, with no button held, until a click or Enter. Escape takes back all of `gesture`. */
  grab(gesture: unknown = {}): void {
    const { canvas } = this.view;
    const move = this.#begin(gesture);
    let start = this.view.pointed();
    const listening = new AbortController();
    const options = { signal: listening.signal, capture: true };
    const finish = (event: Event, completed: boolean): void => {
      event.preventDefault();
      event.stopPropagation();
      listening.abort();
      this.grabbing.value = false;
      move.end(completed);
    };
    const follow = (event: PointerEvent): void => {
      const { x, y } = canvas.pointAt(event);
      start ??= { x, y };
      move.by({ x: x - start.x, y: y - start.y });
    };
    this.grabbing.value = true;
    addEventListener('pointermove', follow, options);
    addEventListener('pointerdown', (event) => finish(event, event.button === 0), options);
    addEventListener(
      'keydown',
      (event) => !event.repeat && !MODIFIER.test(event.key) && finish(event, event.key !== 'Escape'),
      options,
    );
  }

  /** Moves the selection by a key. */
  nudge(offset: Point, gesture: unknown): void {
    this.view.open.perform(
      this.#moving().map((node) => put(node, offset)),
      gesture,
    );
  }

  #moving(): GraphNode[] {
    const { open, workspace, canvas } = this.view;
    const nodesOf = (ids: Iterable<string>): GraphNode[] => [...ids].flatMap((id) => open.node(id) ?? []);
    return nodesOf(withContents(nodesOf(workspace.selected), canvas.boxes()));
  }

  #begin(gesture: unknown): Move {
    const { view } = this;
    const { open } = view;
    const nodes = this.#moving();
    // A node whose result is in use is only being rearranged.
    const single = nodes.length === 1 && !open.graph.consumers(nodes[0].id).size ? nodes[0].id : undefined;
    const hasWires =
      single !== undefined &&
      linksOf(nodes[0]).some(({ input }) => isMultivectorType(open.definitionOf(single)?.inputs[input]?.type));
    return {
      by: (offset) => {
        view.canvas.fitted = false;
        open.perform(
          // A slider may be playing as it is moved.
          nodes.map((node) => put({ ...(open.node(node.id) ?? node), position: node.position }, offset)),
          gesture,
        );
        if (single === undefined || hasWires) return;
        const box = view.editor.getNode(single)?.outline;
        this.over.value = box && wiresThrough(view, box).find((ends) => joinOf(view, single, ends));
      },
      end: (completed) => {
        const ends = this.over.value;
        this.over.value = undefined;
        if (!completed) open.cancel(gesture);
        else if (ends) open.inOneStep(() => splice(view, single!, ends), gesture);
      },
    };
  }
}

const MODIFIER = /^(Shift|Control|Alt|Meta)$/;

const put = (node: GraphNode, offset: Point): Edit => ({ kind: 'put', node: movedBy(node, offset) });

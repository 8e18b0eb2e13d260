import { boundsOf } from '../../../../nodes/edits/node-layout';
import { encloses, overlaps } from '../../../../nodes/edits/placement';
import { FRAME } from '../../../../nodes/families/structure';
import { followPointer } from '../../../ui/pointer-drag';
import { dragOnCanvas } from '../canvas/canvas-drag';
import type { GraphView } from '../canvas/graph-view';

/** `click` runs if the press turns out to be no drag. */
export function pan({ canvas }: GraphView, down: PointerEvent, click?: () => void): void {
  let last = down;
  followPointer(down, {
    click,
    move: (event) => {
      canvas.panBy(event.clientX - last.clientX, event.clientY - last.clientY);
      last = event;
    },
  });
}

/** Selects the nodes that the box touches, and the frames that it holds whole. With Shift, they join the selection. */
export function boxSelect(view: GraphView, down: PointerEvent): void {
  const { canvas, workspace, open } = view;
  const start = canvas.pointAt(down);
  const boxes = [...canvas.boxes()];
  const before = [...workspace.selected];
  const kept = down.shiftKey ? before : [];
  dragOnCanvas(canvas, down, {
    move: (at) => {
      const band = (view.band.value = boundsOf([start, at].map((corner) => ({ ...corner, width: 0, height: 0 }))));
      const caught = boxes.filter(([id, box]) => (open.node(id)?.type === FRAME ? encloses : overlaps)(band, box));
      workspace.selectAll([...kept, ...caught.map(([id]) => id)]);
    },
    click: () => workspace.selectAll(kept),
    end: (completed) => {
      view.band.value = undefined;
      if (!completed) workspace.selectAll(before);
    },
  });
}

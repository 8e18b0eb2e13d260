import type { Point } from '../../../../nodes/edits/node-layout';
import { followPointer } from '../../../ui/pointer-drag';
import type { Canvas } from './canvas';

/** In pixels a frame. */
const FASTEST_PAN = 16;

export interface CanvasDrag {
  /** `at` is in the graph's units. */
  move(at: Point, event: PointerEvent): void;
  drop?(event: PointerEvent): void;
  click?(): void;
  /** `completed` is false after Escape, a second finger or a lost pointer. */
  end?(completed: boolean): void;
}

/** Follows a press on the canvas. While it is held beyond an edge, the view pans that way. */
export function dragOnCanvas(canvas: Canvas, down: PointerEvent, drag: CanvasDrag): void {
  let [frame, completed] = [0, false];
  const move = (event: PointerEvent): void => {
    cancelAnimationFrame(frame);
    drag.move(canvas.pointAt(event), event);
    const { left, right, top, bottom } = canvas.container.getBoundingClientRect();
    const speed = (at: number, low: number, high: number): number =>
      Math.max(-FASTEST_PAN, Math.min(FASTEST_PAN, (Math.max(low, Math.min(high, at)) - at) / 3));
    const [x, y] = [speed(event.clientX, left, right), speed(event.clientY, top, bottom)];
    if (x || y) frame = requestAnimationFrame(() => (canvas.panBy(x, y), move(event)));
  };
  canvas.pressed = true;
  followPointer(down, {
    move,
    drop: (event) => ((completed = true), drag.drop?.(event)),
    click: () => ((completed = true), drag.click?.()),
    end: () => {
      cancelAnimationFrame(frame);
      drag.end?.(completed);
      // The selection that this press made is followed a moment later, and must not move the view either.
      setTimeout(() => (canvas.pressed = false));
    },
  });
}

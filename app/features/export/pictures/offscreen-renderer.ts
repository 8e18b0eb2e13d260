import type { CameraSettings } from '../../../../engine/document/viewports';
import type { SceneItem } from '../../../state/scene-item';
import type { DrawnView } from '../../viewport/shared/viewer';
import type { Progress } from '../../../state/storage/worker-calls';

/** What one picture is of. A camera that lacks a target or a reach frames the items. */
export interface Shot {
  readonly items: readonly SceneItem[];
  readonly camera: CameraSettings | undefined;
}

/** Draws a viewport's picture away from the page, on a clear ground. */
export interface OffscreenRenderer {
  readonly canvas: HTMLCanvasElement;
  /** The view that it returns is in the pixels that pens are measured in. */
  draw(shot: Shot, progress: Progress): Promise<DrawnView>;
  dispose(): void;
}

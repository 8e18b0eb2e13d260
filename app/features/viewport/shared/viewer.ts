import type { CameraSettings, ViewportSettings } from '../../../../engine/document/viewports';
import type { SceneItem } from '../../../state/scene-item';
import type { Theme } from '../../../state/theme';
import type { AttachedViewer } from '../../../state/viewports';
import type { View } from './camera';
import type { Frame } from './following';
import type { SceneContent } from './scene-content';

export interface Appearance {
  readonly theme: Theme;
  readonly showsGuides: boolean;
  /** The lone points that inversion leaves at its centre, in the plane. */
  readonly marksHandles: boolean;
  readonly selected: ReadonlySet<string>;
  /** For an audience: lines and type are larger. */
  readonly presenting: boolean;
}

/** How a viewport looks in the editor while nothing is selected. */
export function plainAppearance({ guides = true, handlePoints = false }: ViewportSettings, theme: Theme): Appearance {
  return { theme, showsGuides: guides, marksHandles: handlePoints, selected: new Set(), presenting: false };
}

/** What a viewport last drew, and from where. Clicks, labels and handles are all worked out from this. */
export interface DrawnView {
  readonly view: View;
  readonly content: SceneContent;
}

export interface ViewerListener {
  shown(drawnView: DrawnView): void;
  /** The user is moving the camera. */
  grabbed(): void;
  /** The user has finished moving the camera. A camera that moves by itself says nothing. */
  moved(camera: CameraSettings): void;
  clicked(x: number, y: number, event: PointerEvent): void;
}

/** What the viewports of space and of the plane have in common. */
export interface Viewer extends AttachedViewer {
  setItems(items: readonly SceneItem[]): void;
  setAppearance(appearance: Appearance): void;
  /** What the settings leave out, it chooses so as to frame the scene. */
  setCamera(camera: CameraSettings | undefined): void;
  /** What Fit would show. Absent while there is nothing to see. */
  frame(): Frame | undefined;
  /** Frames the scene from where the camera is, and leaves the camera unplaced. */
  fit(): void;
  dispose(): void;
}

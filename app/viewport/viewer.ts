import type { CameraSettings, ViewportSettings } from '../../engine/document/viewports';
import type { View } from './camera';
import type { Theme } from './palette';
import type { ContentBuilder, SceneContent } from './scene-content';
import type { SceneItem } from './scene-item';

export interface Appearance {
  readonly theme: Theme;
  readonly showsGuides: boolean;
  /** The lone points that inversion leaves at its centre, in the plane. */
  readonly marksHandles: boolean;
  readonly selected: ReadonlySet<string>;
  /** For an audience: lines and type are larger, and a camera that has been placed never moves by itself. */
  readonly presenting: boolean;
}

/** How a viewport looks in the editor while nothing is selected. */
export function plainAppearance({ guides = true, handlePoints = false }: ViewportSettings, theme: Theme): Appearance {
  return { theme, showsGuides: guides, marksHandles: handlePoints, selected: new Set(), presenting: false };
}

/** What a viewport last drew, and from where. Clicks, labels and handles are all worked out from this. */
export interface Sight {
  readonly view: View;
  readonly content: SceneContent;
}

export interface ViewerListener {
  shown(sight: Sight): void;
  /** The user has finished moving the camera. A camera that moves by itself says nothing. */
  moved(camera: CameraSettings): void;
  clicked(x: number, y: number, event: PointerEvent): void;
}

/** What the viewports of space and of the plane have in common. */
export interface Viewer {
  readonly element: HTMLElement;
  setItems(items: readonly SceneItem[]): void;
  setAppearance(appearance: Appearance): void;
  /** What the settings leave out, it chooses so as to frame the scene. */
  setCamera(camera: CameraSettings | undefined): void;
  /** Where the camera is now, in full, even if it was fitted and never saved. */
  currentCamera(): CameraSettings;
  /** Frames the scene from where the camera is. */
  fit(): void;
  /** Of a viewer of space, so that another picture can cut unbounded surfaces where it does. */
  copyOfBuilder?(): ContentBuilder;
  dispose(): void;
}

import type { CameraSettings } from '../../../../engine/document/viewports';
import { withPatience } from '../../../../engine/numeric/scheduler';
import { whenProved } from '../../../state/proofs';
import { isBehind, type SceneItem } from '../../../state/scene-item';
import { AXIS_VIEWS, opposite, type AxisView } from '../shared/axis-views';
import { fitted, HOME, orbited, panned, viewOf, zoomed, type Camera, type View } from '../shared/camera';
import type { Frame } from '../shared/following';
import { listenForGestures, type Gestures } from '../shared/gestures';
import { coarsened, magnificationOf } from '../shared/magnification';
import { isInView } from '../shared/out-of-view';
import { cameraToSave, isPlaced, restoredCamera, UNPLACED } from '../shared/saved-camera';
import { ContentBuilder, NO_CONTENT, type SceneContent } from '../shared/scene-content';
import type { Appearance, Viewer, ViewerListener } from '../shared/viewer';
import { withProfiles } from './profiles';
import { pixelRatio } from './render/frame-pacing';
import { pictureOf, type Picture } from './render/picture';
import type { CanvasClient, SharedCanvas } from './shared-canvas';

/** Joins a camera and a scene of space, which the shared canvas draws under `element`. */
export class SpaceViewport implements Viewer, CanvasClient {
  private readonly builder = new ContentBuilder();
  private readonly listeners = new AbortController();
  private items: readonly SceneItem[] = [];
  private content: SceneContent = NO_CONTENT;
  private camera: Camera = HOME;
  private contentIsStale = true;
  private wantsFit = false;
  private cancelProof?: () => void;
  /** An axis view made it orthographic, and not the user, so orbiting away brings the perspective back. */
  private owesPerspective = false;

  constructor(
    readonly element: HTMLElement,
    private readonly sharedCanvas: SharedCanvas,
    private appearance: Appearance,
    private readonly listener: ViewerListener,
  ) {
    const gestures: Gestures = {
      drag: (dx, dy) => this.moveTo({ ...orbited(this.view(), dx, dy), orthographic: this.leaveAxisView() }),
      pan: (dx, dy) => this.moveTo(panned(this.view(), dx, dy)),
      zoom: (factor, about) => this.moveTo(zoomed(this.view(), factor, about?.[0], about?.[1])),
      rest: () => listener.moved(cameraToSave(this.camera)),
      click: listener.clicked,
    };
    listenForGestures(element, gestures, this.listeners.signal);
    sharedCanvas.join(this);
  }

  get canvas(): HTMLCanvasElement | undefined {
    return this.sharedCanvas.canvas;
  }

  setItems(items: readonly SceneItem[]): void {
    this.items = items;
    this.contentIsStale = true;
    this.sharedCanvas.invalidate(this);
  }

  setAppearance(appearance: Appearance): void {
    this.appearance = appearance;
    this.sharedCanvas.invalidate(this);
  }

  setCamera(camera: CameraSettings | undefined): void {
    this.camera = restoredCamera(camera);
    this.wantsFit = !isPlaced(camera);
    // A camera may be set in every frame of a transition, so the content is built again only to be framed.
    this.contentIsStale ||= this.wantsFit;
    this.sharedCanvas.invalidate(this);
  }

  currentCamera(): CameraSettings {
    if (this.contentIsStale) this.rebuildContent();
    return cameraToSave(this.camera);
  }

  frame(): Frame | undefined {
    if (this.contentIsStale) this.rebuildContent();
    const scene = this.builder.survey(this.items);
    if (!scene) return undefined;
    const { target, reach } = fitted(this.camera, scene.whole);
    const isShown = !scene.isClipped && isInView(this.view(), scene.whole);
    return { center: target, radius: reach, sized: scene.sized, isShown };
  }

  fit(): void {
    this.wantsFit = true;
    this.rebuildContent();
    this.sharedCanvas.invalidate(this);
    this.listener.moved(UNPLACED);
  }

  lookAlong(name: AxisView): void {
    this.owesPerspective ||= !this.camera.orthographic;
    this.jump({ ...AXIS_VIEWS[name], orthographic: true });
  }

  lookFromOpposite(): void {
    this.jump(opposite(this.camera));
  }

  lookFromHome(): void {
    this.jump({ azimuth: HOME.azimuth, elevation: HOME.elevation, orthographic: this.leaveAxisView() });
  }

  toggleProjection(): void {
    this.owesPerspective = false;
    this.jump({ orthographic: !this.camera.orthographic });
  }

  picture(): Picture {
    if (this.contentIsStale) this.rebuildContent();
    const view = this.view();
    const content = withProfiles(this.content, view);
    this.listener.shown({ view, content });
    const magnification = magnificationOf(view, this.appearance.presenting);
    return pictureOf({ view: coarsened(view, magnification), content }, this.appearance, pixelRatio() * magnification);
  }

  isProved(): boolean {
    return !this.builder.incomplete.length;
  }

  /** So that another picture can cut unbounded surfaces where this one does. */
  copyOfBuilder(): ContentBuilder {
    return this.builder.copy();
  }

  /** Says on the element that the picture is final, and from where it is seen. */
  settled(): void {
    const { eye, up, camera, focalLength } = this.view();
    const { target, orthographic } = camera;
    this.element.dataset.camera = JSON.stringify({ eye, target, up, focalLength, orthographic });
    this.element.dataset.settled = String(!this.items.some(isBehind));
  }

  dispose(): void {
    this.cancelProof?.();
    this.listeners.abort();
    this.sharedCanvas.leave(this);
  }

  private view(): View {
    const { width, height } = this.element.getBoundingClientRect();
    return viewOf(this.camera, width, height, this.content.whole);
  }

  private moveTo(camera: Camera): void {
    this.listener.grabbed();
    this.camera = camera;
    this.sharedCanvas.invalidate(this);
  }

  /** A move that is a whole gesture. */
  private jump(change: Partial<Camera>): void {
    this.moveTo({ ...this.camera, ...change });
    this.listener.moved(cameraToSave(this.camera));
  }

  /** Whether the camera stays orthographic. */
  private leaveAxisView(): boolean {
    const stays = this.camera.orthographic && !this.owesPerspective;
    this.owesPerspective = false;
    return stays;
  }

  private rebuildContent(): void {
    this.content = withPatience((isLate) => this.builder.build(this.items, this.wantsFit, isLate));
    this.cancelProof?.();
    if (!this.isProved()) this.cancelProof = whenProved(this.builder.incomplete, () => this.setItems(this.items));
    this.contentIsStale = false;
    const { whole } = this.content;
    if (!whole || !this.wantsFit) return;
    this.camera = fitted(this.camera, whole);
    this.wantsFit = false;
  }
}

import type { CameraSettings } from '../../../../engine/document/viewports';
import { framingOf } from '../../../../engine/geometry/draw/framing';
import { isProved, soFar } from '../../../../engine/geometry/draw/preview';
import { whenProved } from '../../../state/proofs';
import { essentialLoci, isBehind, type SceneItem } from '../../../state/scene-item';
import { onPixelRatioChange } from '../../../ui/canvas';
import type { Frame } from '../shared/following';
import { listenForGestures, type Gestures } from '../shared/gestures';
import { magnificationOf } from '../shared/magnification';
import { placeToSave, UNPLACED } from '../shared/saved-camera';
import type { Appearance, Viewer, ViewerListener } from '../shared/viewer';
import { paintPlane } from './paint-plane';
import { cameraFor, frameOf } from './plane-framing';
import { planeSceneOf } from './plane-scene';
import {
  ballOf,
  coarsenedPlane,
  fittedPlane,
  pannedPlane,
  reachOf,
  seenFromTop,
  showsAll,
  zoomedPlane,
  type PlaneCamera,
  type PlaneView,
  type Rectangle,
} from './plane-view';
import { Tracer } from './tracing';

/** Joins a canvas, a camera and a scene of the plane. It draws once for each change, and otherwise rests. */
export class PlaneViewport implements Viewer {
  private readonly tracer = new Tracer();
  private readonly listeners = new AbortController();
  private readonly resizes = new ResizeObserver(() => this.redrawNow());
  private scene = planeSceneOf([]);
  /** Kept until the scene changes or is proved, since it takes a trace of every curve. */
  private framed?: { rectangle?: Rectangle; sized: boolean };
  /** Absent until the scene has been framed. */
  private current?: PlaneView;
  /** Where to look, once the picture has a size. */
  private wanted?: CameraSettings;
  private frameRequest?: number;
  private cancelProof?: () => void;

  constructor(
    readonly element: HTMLCanvasElement,
    private appearance: Appearance,
    private readonly listener: ViewerListener,
  ) {
    const { signal } = this.listeners;
    const pan = (dx: number, dy: number): void => this.moveTo(pannedPlane(this.view(), dx, dy));
    const gestures: Gestures = {
      drag: pan,
      pan,
      zoom: (factor, about) => this.moveTo(zoomedPlane(this.view(), factor, about)),
      rest: () => listener.moved(this.currentCamera()),
      click: listener.clicked,
    };
    listenForGestures(element, gestures, signal);
    document.fonts.addEventListener('loadingdone', () => this.invalidate(), { signal });
    element.addEventListener('contextrestored', () => this.invalidate(), { signal });
    onPixelRatioChange(() => this.invalidate(), this.listeners.signal);
    this.invalidate();
    this.resizes.observe(element);
  }

  get canvas(): HTMLCanvasElement {
    return this.element;
  }

  setItems(items: readonly SceneItem[]): void {
    [this.scene, this.framed] = [planeSceneOf(items), undefined];
    this.invalidate();
  }

  setAppearance(appearance: Appearance): void {
    this.appearance = appearance;
    this.invalidate();
  }

  setCamera(camera: CameraSettings | undefined): void {
    [this.current, this.wanted] = [undefined, camera];
    this.invalidate();
  }

  currentCamera(): CameraSettings {
    const view = this.hasSize() ? this.view() : this.current;
    return view ? placeToSave(view.center, reachOf(view)) : { ...this.wanted };
  }

  frame(): Frame | undefined {
    if (!this.hasSize()) return undefined;
    const loci = essentialLoci(this.scene.items).map(soFar);
    const { rectangle, sized } = (this.framed ??= { rectangle: frameOf(loci), sized: !!framingOf(loci)?.sized });
    if (!rectangle) return undefined;
    const view = this.view();
    const fitted = { ...view, ...fittedPlane(rectangle, view.width, view.height) };
    return { center: [...fitted.center, 0], radius: reachOf(fitted), sized, isShown: showsAll(view, rectangle) };
  }

  fit(): void {
    this.setCamera(undefined);
    this.listener.moved(UNPLACED);
  }

  dispose(): void {
    if (this.frameRequest !== undefined) cancelAnimationFrame(this.frameRequest);
    this.cancelProof?.();
    this.listeners.abort();
    this.resizes.disconnect();
  }

  private moveTo(camera: PlaneCamera): void {
    this.listener.grabbed();
    this.current = { ...this.view(), ...camera };
    this.invalidate();
  }

  private hasSize(): boolean {
    return this.element.clientWidth > 0 && this.element.clientHeight > 0;
  }

  /** A picture that changes its size keeps what its shorter side spans. */
  private view(): PlaneView {
    const { width, height } = this.element.getBoundingClientRect();
    const { current } = this;
    if (current?.width === width && current.height === height) return current;
    const wanted = current ? { target: [...current.center], reach: reachOf(current) } : this.wanted;
    return (this.current = { ...cameraFor(wanted, this.scene.items, width, height), width, height });
  }

  private invalidate(): void {
    this.element.dataset.settled = 'false';
    this.frameRequest ??= requestAnimationFrame(() => this.redrawNow());
  }

  /** A resize cannot wait for the next frame, or this one would show the old picture stretched. */
  private redrawNow(): void {
    if (this.frameRequest !== undefined) cancelAnimationFrame(this.frameRequest);
    this.frameRequest = undefined;
    if (this.hasSize()) this.draw(this.view());
  }

  private draw(view: PlaneView): void {
    const { items, notices } = this.scene;
    const loci = items.flatMap((item) => item.loci);
    const { figures, complete } = this.tracer.trace(loci, ballOf(view));
    this.sizeCanvas(view);
    const magnification = magnificationOf(view, this.appearance.presenting);
    const drawings = paintPlane(this.element, coarsenedPlane(view, magnification), items, figures, this.appearance);
    this.listener.shown({ view: seenFromTop(view), content: { surfaces: [], drawings, notices } });

    this.cancelProof?.();
    if (!complete) return this.invalidate();
    if (!loci.every(isProved)) return void (this.cancelProof = whenProved(loci, () => this.showProved()));
    this.element.dataset.camera = JSON.stringify({ center: view.center, pixelSize: view.pixelSize });
    this.element.dataset.settled = String(!items.some(isBehind));
  }

  private showProved(): void {
    this.framed = undefined;
    this.invalidate();
  }

  /** One canvas pixel to each device pixel. */
  private sizeCanvas(view: PlaneView): void {
    const canvas = this.element;
    const [width, height] = [view.width, view.height].map((length) => Math.round(length * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) [canvas.width, canvas.height] = [width, height];
  }
}

import { fitted, HOME, orbited, panned, viewOf, zoomed, type Camera, type View } from './camera';
import { listenForGestures, type Gestures } from './gestures';
import { guidesFor, NO_GUIDES } from './guides';
import { draftPass, Pacing, passAfter, pixelCost, SAMPLE_OFFSETS, type Pass } from './pacing';
import { PALETTES, type Theme } from './palette';
import { Renderer } from './render/renderer';
import { ContentBuilder, NO_CONTENT, type SceneContent } from './scene-content';
import type { SceneItem } from './scene-item';

export interface ViewportStatus {
  readonly graphics: 'ready' | 'unavailable' | 'lost';
  readonly empty: boolean;
  readonly notices: readonly string[];
}

/** A pause this long counts as rest. Refining any sooner would delay the next step of a drag. */
const REST_MS = 120;
/** Beyond this, more pixels cost time and show nothing. */
const MAX_PIXEL_RATIO = 2;

/**
 * Joins a canvas, a camera and a scene, and decides when to draw. A change gets a draft at once, which is refined
 * strip by strip at rest. Only one frame is ever in flight, and a settled picture asks for no more.
 */
export class Viewport {
  private readonly renderer?: Renderer;
  private readonly builder = new ContentBuilder();
  private readonly pacing = new Pacing();
  private readonly listeners = new AbortController();
  private readonly resizes = new ResizeObserver(() => this.invalidate());
  private items: readonly SceneItem[] = [];
  private content: SceneContent = NO_CONTENT;
  /** The items that were last there to see. */
  private lastSeen = new Set<string>();
  private camera: Camera = HOME;
  private theme: Theme = 'light';
  private showsGuides = true;
  private contentIsStale = true;
  private wantsFit = false;
  private changedAt = 0;
  /** Absent when the picture is out of date. */
  private lastPass?: Pass;
  private inFlight?: { work: number; since: number };
  private frameRequest?: number;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly report: (status: ViewportStatus) => void,
  ) {
    this.renderer = Renderer.on(canvas);
    const { signal } = this.listeners;
    const gestures: Gestures = {
      drag: (dx, dy) => this.setCamera(orbited(this.view(), dx, dy)),
      pan: (dx, dy) => this.setCamera(panned(this.view(), dx, dy)),
      zoom: (factor, about) => this.setCamera(zoomed(this.view(), factor, about?.[0], about?.[1])),
    };
    listenForGestures(canvas, gestures, signal);
    for (const type of ['webglcontextlost', 'webglcontextrestored']) {
      canvas.addEventListener(type, () => this.setItems(this.items), { signal });
    }
    document.fonts.addEventListener('loadingdone', () => this.refreshText(), { signal });
    this.resizes.observe(canvas);
    this.invalidate();
  }

  setItems(items: readonly SceneItem[]): void {
    this.items = items;
    this.contentIsStale = true;
    this.invalidate();
  }

  setTheme(theme: Theme): void {
    this.theme = theme;
    this.invalidate();
  }

  showGuides(shown: boolean): void {
    this.showsGuides = shown;
    this.invalidate();
  }

  setCamera(camera: Camera): void {
    this.camera = camera;
    this.invalidate();
  }

  /** Frames the scene from where the camera is. */
  fit(): void {
    this.wantsFit = true;
    this.setItems(this.items);
  }

  /** Frames the scene from the standard direction. */
  reset(): void {
    this.camera = HOME;
    this.fit();
  }

  dispose(): void {
    if (this.frameRequest !== undefined) cancelAnimationFrame(this.frameRequest);
    this.listeners.abort();
    this.resizes.disconnect();
    this.renderer?.dispose();
  }

  private view(): View {
    return viewOf(this.camera, this.canvas.clientWidth, this.canvas.clientHeight);
  }

  private refreshText(): void {
    this.renderer?.forgetText();
    this.invalidate();
  }

  private invalidate(): void {
    this.lastPass = undefined;
    this.changedAt = performance.now();
    this.canvas.dataset.settled = 'false';
    this.requestFrame();
  }

  private requestFrame(): void {
    this.frameRequest ??= requestAnimationFrame(() => {
      this.frameRequest = undefined;
      this.onFrame();
    });
  }

  private onFrame(): void {
    if (this.renderer?.isBusy()) return this.requestFrame();
    if (this.inFlight) this.pacing.record(this.inFlight.work, performance.now() - this.inFlight.since);
    this.inFlight = undefined;
    if (this.contentIsStale) this.rebuildContent();
    const view = this.view();
    if (this.renderer && !this.renderer.isLost() && view.width > 0 && view.height > 0)
      this.advance(this.renderer, view);
  }

  private rebuildContent(): void {
    // The first thing in an empty scene is framed, unless it has only come back, as when a slider passes through 0.
    this.wantsFit ||= !this.content.whole && !this.items.some(({ id }) => this.lastSeen.has(id));
    this.content = this.builder.build(this.items, this.wantsFit);
    this.contentIsStale = false;
    if (this.content.whole) this.lastSeen = new Set(this.items.flatMap(({ id, remark }) => (remark ? [] : id)));
    if (this.wantsFit && this.content.whole) {
      this.camera = fitted(this.camera, this.content.whole);
      this.wantsFit = false;
    }
    const graphics = !this.renderer ? 'unavailable' : this.renderer.isLost() ? 'lost' : 'ready';
    const { whole, notices } = this.content;
    this.report({ graphics, empty: !whole && notices.length === 0, notices });
  }

  private advance(renderer: Renderer, view: View): void {
    const ratio = Math.min(window.devicePixelRatio, MAX_PIXEL_RATIO);
    const [width, height] = [view.width, view.height].map((length) => Math.ceil(length * ratio));
    const cost = pixelCost(this.content);
    const pixels = this.pacing.pixelsPerFrame(cost);
    const samples = this.content.surfaces.length > 0 ? SAMPLE_OFFSETS.length : 1;
    // At rest a strip may take longer than a draft, since nothing is waiting for it.
    const pass = this.lastPass
      ? passAfter(this.lastPass, width, height, 1.2 * pixels, samples)
      : draftPass(width, height, pixels);
    if (!pass) return this.settle(view);
    this.requestFrame();
    if (this.lastPass && performance.now() - this.changedAt < REST_MS) return;

    if (pass.sample === 0 && pass.firstRow === 0) {
      const guides = this.showsGuides ? guidesFor(view) : NO_GUIDES;
      const picture = { view, content: this.content, guides, palette: PALETTES[this.theme] };
      renderer.begin(picture, width, height, pass.scale);
    }
    renderer.draw(pass);
    this.lastPass = pass;
    this.inFlight = { work: cost * pass.rows * width * pass.scale, since: performance.now() };
  }

  /** Says on the element that the picture is final, and from where it is seen. */
  private settle({ eye, camera, focalLength }: View): void {
    this.canvas.dataset.camera = JSON.stringify({ eye, target: camera.target, focalLength });
    this.canvas.dataset.settled = 'true';
  }
}

import { extentOf } from '../../engine/geometry/drawing';
import { listenForGestures } from '../viewport/gestures';
import { PALETTES, type Theme } from '../viewport/palette';
import type { SceneItem } from '../viewport/scene-item';
import { axesFor } from './axes';
import { EMPTY_FRAME, frameOf } from './framing';
import { paintGrid, paintLabels } from './paint-axes';
import { paintFigures } from './paint-figures';
import { ballOf, fitted, panned, zoomed, type PlaneCamera, type PlaneView } from './plane-view';
import { Tracer } from './tracing';

export interface Appearance {
  readonly theme: Theme;
  readonly showsGuides: boolean;
  readonly marksHandles: boolean;
}

/** Joins a canvas, a camera and a scene of the plane. It draws once for each change, and otherwise rests. */
export class PlaneViewport {
  private readonly tracer = new Tracer();
  private readonly listeners = new AbortController();
  private readonly resizes = new ResizeObserver(() => this.redrawNow());
  private items: readonly SceneItem[] = [];
  /** The items that were last there to see. */
  private lastSeen = new Set<string>();
  private wasEmpty = true;
  /** Absent until the scene has been framed. */
  private camera?: PlaneCamera;
  private frameRequest?: number;

  constructor(
    private readonly canvas: HTMLCanvasElement,
    private appearance: Appearance,
  ) {
    const { signal } = this.listeners;
    const pan = (dx: number, dy: number): void => this.setCamera(panned(this.view(), dx, dy));
    listenForGestures(
      canvas,
      { drag: pan, pan, zoom: (factor, about) => this.setCamera(zoomed(this.view(), factor, about)) },
      signal,
    );
    document.fonts.addEventListener('loadingdone', () => this.invalidate(), { signal });
    canvas.addEventListener('contextrestored', () => this.invalidate(), { signal });
    this.followPixelRatio();
    this.resizes.observe(canvas);
  }

  setItems(items: readonly SceneItem[]): void {
    const seen = items.filter(({ loci }) => loci.some(extentOf)).map(({ id }) => id);
    // The first thing in an empty scene is framed, unless it has only come back, as when a slider passes through 0.
    if (this.wasEmpty && seen.length && !seen.some((id) => this.lastSeen.has(id))) this.camera = undefined;
    if (seen.length) this.lastSeen = new Set(seen);
    this.wasEmpty = !seen.length;
    this.items = items;
    this.invalidate();
  }

  setAppearance(appearance: Appearance): void {
    this.appearance = appearance;
    this.invalidate();
  }

  fit(): void {
    this.setCamera(undefined);
  }

  dispose(): void {
    if (this.frameRequest !== undefined) cancelAnimationFrame(this.frameRequest);
    this.listeners.abort();
    this.resizes.disconnect();
  }

  private setCamera(camera: PlaneCamera | undefined): void {
    this.camera = camera;
    this.invalidate();
  }

  private view(): PlaneView {
    const { width, height } = this.canvas.getBoundingClientRect();
    this.camera ??= fitted(frameOf(this.items.flatMap(({ loci }) => loci)) ?? EMPTY_FRAME, width, height);
    return { ...this.camera, width, height };
  }

  /** A move to another screen changes the ratio without resizing anything. */
  private followPixelRatio(): void {
    const options = { once: true, signal: this.listeners.signal };
    matchMedia(`(resolution: ${devicePixelRatio}dppx)`).addEventListener(
      'change',
      () => this.followPixelRatio(),
      options,
    );
    this.invalidate();
  }

  private invalidate(): void {
    this.canvas.dataset.settled = 'false';
    this.frameRequest ??= requestAnimationFrame(() => this.redrawNow());
  }

  /** A resize cannot wait for the next frame, or this one would show the old picture stretched. */
  private redrawNow(): void {
    if (this.frameRequest !== undefined) cancelAnimationFrame(this.frameRequest);
    this.frameRequest = undefined;
    if (this.canvas.clientWidth > 0 && this.canvas.clientHeight > 0) this.draw(this.view());
  }

  private draw(view: PlaneView): void {
    const { theme, showsGuides, marksHandles } = this.appearance;
    const palette = PALETTES[theme];
    const context = this.blankContext(view);
    if (showsGuides) {
      const axes = axesFor(view);
      paintGrid(context, view, axes, palette);
      paintLabels(context, view, axes, palette);
    }
    const { figures, complete } = this.tracer.trace(
      this.items.flatMap(({ loci }) => loci),
      ballOf(view),
    );
    const layers = this.items.map(({ color, loci }) => ({
      color,
      figures: loci.flatMap((locus) => figures.get(locus) ?? []),
    }));
    paintFigures(context, view, layers, palette, marksHandles);

    if (!complete) return this.invalidate();
    this.canvas.dataset.camera = JSON.stringify(this.camera);
    this.canvas.dataset.settled = 'true';
  }

  /** With one canvas pixel to each device pixel, and CSS pixels as its unit. */
  private blankContext(view: PlaneView): CanvasRenderingContext2D {
    const { canvas } = this;
    const [width, height] = [view.width, view.height].map((length) => Math.round(length * devicePixelRatio));
    if (canvas.width !== width || canvas.height !== height) [canvas.width, canvas.height] = [width, height];
    const context = canvas.getContext('2d')!;
    context.reset();
    context.scale(width / view.width, height / view.height);
    return context;
  }
}

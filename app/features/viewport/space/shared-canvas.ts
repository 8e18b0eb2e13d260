import { markRaw, shallowRef } from 'vue';
import { REST_MS } from '../../../state/proofs';
import { onPixelRatioChange } from '../../../ui/canvas';
import {
  FramePacing,
  NOTHING_DRAWN,
  passAfter,
  pixelCost,
  pixelRatio,
  previewPass,
  SAMPLE_OFFSETS,
  type Pass,
} from './render/frame-pacing';
import type { Picture, Region } from './render/picture';
import { Renderer } from './render/renderer';

/** A viewport, as the shared canvas sees it. */
export interface CanvasClient {
  /** The picture is drawn on the part of the canvas that lies under this. */
  readonly element: HTMLElement;
  /** Called once in the frame after each `invalidate`. */
  picture(): Picture;
  /** Until then it shows previews, which are not worth refining. */
  isProved(): boolean;
  settled(): void;
}

interface Job {
  readonly picture: Picture;
  readonly region: Region;
}

/**
 * The one WebGL canvas behind all the viewports, and when to draw on it. Those that changed get their previews in the
 * same frame. At rest they are refined in turn, strip by strip. Only one frame is ever in flight, and a settled canvas
 * asks for no more.
 */
export class SharedCanvas {
  readonly graphics = shallowRef<'ready' | 'unavailable' | 'lost' | 'refused'>('ready');
  private readonly pacing = new FramePacing();
  private readonly listeners = new AbortController();
  private readonly resizes = new ResizeObserver(() => this.invalidateAll());
  private readonly clients = new Set<CanvasClient>();
  private readonly stale = new Set<CanvasClient>();
  private readonly unrefined = new Map<CanvasClient, Job>();
  /** Made for the first viewport of space, since a browser allows few contexts. */
  canvas?: HTMLCanvasElement;
  private renderer?: Renderer;
  /** The picture that the renderer holds, and how far it has come. */
  private held?: { client: CanvasClient; pass: Pass };
  private changedAt = 0;
  private inFlight?: { work: number; since: number };
  private frameRequest?: number;

  /** The canvas goes into `host`, which must lie under every viewport. */
  constructor(private readonly host: HTMLElement) {
    markRaw(this);
    const refreshText = (): void => {
      this.renderer?.forgetText();
      this.invalidateAll();
    };
    document.fonts.addEventListener('loadingdone', refreshText, { signal: this.listeners.signal });
    onPixelRatioChange(() => this.invalidateAll(), this.listeners.signal);
    this.resizes.observe(host);
  }

  join(client: CanvasClient): void {
    this.clients.add(client);
    this.resizes.observe(client.element);
    if (!this.canvas) this.restart();
    this.invalidate(client);
  }

  leave(client: CanvasClient): void {
    for (const members of [this.clients, this.stale, this.unrefined]) members.delete(client);
    this.resizes.unobserve(client.element);
    // The others may have moved up without changing their size.
    this.invalidateAll();
  }

  invalidate(client: CanvasClient): void {
    this.stale.add(client);
    this.changedAt = performance.now();
    client.element.dataset.settled = 'false';
    this.requestFrame();
  }

  invalidateAll(): void {
    for (const client of this.clients) this.invalidate(client);
  }

  /** Takes a new canvas and context, for when the browser does not give the old one back. */
  restart(): void {
    this.renderer?.dispose();
    const canvas = (this.canvas = document.createElement('canvas'));
    this.host.replaceChildren(canvas);
    const renderer = (this.renderer = Renderer.on(canvas));
    const follow = (): void => {
      if (canvas !== this.canvas) return;
      this.graphics.value = !renderer ? 'unavailable' : renderer.isLost() ? 'lost' : 'ready';
      this.invalidateAll();
    };
    for (const type of ['webglcontextlost', 'webglcontextrestored']) canvas.addEventListener(type, follow);
    follow();
  }

  dispose(): void {
    if (this.frameRequest !== undefined) cancelAnimationFrame(this.frameRequest);
    this.listeners.abort();
    this.resizes.disconnect();
    this.renderer?.dispose();
  }

  private requestFrame(): void {
    this.frameRequest ??= requestAnimationFrame(() => {
      this.frameRequest = undefined;
      this.onFrame();
    });
  }

  private onFrame(): void {
    const { renderer } = this;
    if (renderer?.isBusy()) return this.requestFrame();
    if (this.inFlight) this.pacing.record(this.inFlight.work, performance.now() - this.inFlight.since);
    this.inFlight = undefined;

    const box = this.host.getBoundingClientRect();
    const [width, height] = [box.width, box.height].map((length) => Math.ceil(length * pixelRatio()));
    const canDraw = renderer && !renderer.isLost() && width > 0 && height > 0;
    if (canDraw && renderer.resize(width, height)) this.invalidateAll();
    const changed = [...this.stale].map((client) => {
      this.unrefined.delete(client);
      const region = regionOf(client.element.getBoundingClientRect(), box, width, height);
      return [client, { picture: client.picture(), region }] as const;
    });
    this.stale.clear();
    if (!canDraw) return;

    const inView = changed.filter(([, { region }]) => region.width > 0 && region.height > 0);
    const previews = inView.filter(([client, { picture }]) => renderer.isReadyFor(picture) || !this.stale.add(client));
    if (previews.length) this.preview(renderer, previews);
    else if (!this.stale.size && performance.now() - this.changedAt >= REST_MS) this.refine(renderer);
    if (this.stale.size || this.unrefined.size || this.inFlight) this.requestFrame();
  }

  private preview(renderer: Renderer, jobs: readonly (readonly [CanvasClient, Job])[]): void {
    const pixels = this.pacing.pixelsPerFrame(jobs.reduce((sum, [, job]) => sum + pixelCost(job.picture.content), 0));
    for (const [client, job] of jobs) {
      this.unrefined.set(client, job);
      this.draw(renderer, client, job, previewPass(job.region.width, job.region.height, pixels));
    }
  }

  private refine(renderer: Renderer): void {
    const [first] = this.unrefined.keys();
    if (!first) return;
    const { client, pass: last } =
      this.held && this.unrefined.has(this.held.client) ? this.held : { client: first, pass: NOTHING_DRAWN };
    if (!client.isProved()) return;
    const job = this.unrefined.get(client)!;
    const { content } = job.picture;
    // At rest a strip may take longer than a preview, since nothing is waiting for it.
    const pixels = 1.2 * this.pacing.pixelsPerFrame(pixelCost(content));
    const samples = content.surfaces.length > 0 ? SAMPLE_OFFSETS.length : 1;
    const pass = passAfter(last, job.region.width, job.region.height, pixels, samples);
    if (pass) return this.draw(renderer, client, job, pass);
    this.unrefined.delete(client);
    client.settled();
  }

  private draw(renderer: Renderer, client: CanvasClient, { picture, region }: Job, pass: Pass): void {
    if (pass.sample === 0 && pass.firstRow === 0) renderer.begin(picture, region, pass.scale);
    renderer.draw(pass);
    if (renderer.wasRefused) this.graphics.value = 'refused';
    this.held = { client, pass };
    const work = pixelCost(picture.content) * pass.rows * region.width * pass.scale;
    this.inFlight = { work: work + (this.inFlight?.work ?? 0), since: this.inFlight?.since ?? performance.now() };
  }
}

/** The pixels under `part`, of a canvas of this size that fills `whole`. */
function regionOf(part: DOMRect, whole: DOMRect, width: number, height: number): Region {
  const column = (x: number): number => Math.round(((x - whole.left) * width) / whole.width);
  const row = (y: number): number => Math.round(((whole.bottom - y) * height) / whole.height);
  const [left, bottom] = [column(part.left), row(part.bottom)];
  return { left, bottom, width: column(part.right) - left, height: row(part.top) - bottom };
}

import { markRaw, shallowRef } from 'vue';
import {
  draftPass,
  NOTHING_DRAWN,
  Pacing,
  passAfter,
  pixelCost,
  pixelRatio,
  SAMPLE_OFFSETS,
  type Pass,
} from './pacing';
import type { Picture, Region } from './render/picture';
import { Renderer } from './render/renderer';

/** A viewport, as the stage sees it. */
export interface Tenant {
  /** The picture is drawn on the part of the canvas that lies under this. */
  readonly element: HTMLElement;
  /** Called once in the frame after each `invalidate`. */
  picture(): Picture;
  settled(): void;
}

interface Job {
  readonly picture: Picture;
  readonly region: Region;
}

/** A pause this long counts as rest. Refining any sooner would delay the next step of a drag. */
const REST_MS = 120;

/**
 * The one WebGL canvas behind all the viewports, and when to draw on it. Those that changed get their drafts in the
 * same frame. At rest they are refined in turn, strip by strip. Only one frame is ever in flight, and a settled stage
 * asks for no more.
 */
export class Stage {
  readonly graphics = shallowRef<'ready' | 'unavailable' | 'lost'>('ready');
  private readonly pacing = new Pacing();
  private readonly listeners = new AbortController();
  private readonly resizes = new ResizeObserver(() => this.invalidateAll());
  private readonly tenants = new Set<Tenant>();
  private readonly stale = new Set<Tenant>();
  private readonly unrefined = new Map<Tenant, Job>();
  /** Made for the first viewport of space, since a browser allows few contexts. */
  private canvas?: HTMLCanvasElement;
  private renderer?: Renderer;
  /** The picture that the renderer holds, and how far it has come. */
  private held?: { tenant: Tenant; pass: Pass };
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
    this.resizes.observe(host);
  }

  join(tenant: Tenant): void {
    this.tenants.add(tenant);
    this.resizes.observe(tenant.element);
    if (!this.canvas) this.restart();
    this.invalidate(tenant);
  }

  leave(tenant: Tenant): void {
    for (const members of [this.tenants, this.stale, this.unrefined]) members.delete(tenant);
    this.resizes.unobserve(tenant.element);
    // The others may have moved up without changing their size.
    this.invalidateAll();
  }

  invalidate(tenant: Tenant): void {
    this.stale.add(tenant);
    this.changedAt = performance.now();
    tenant.element.dataset.settled = 'false';
    this.requestFrame();
  }

  invalidateAll(): void {
    for (const tenant of this.tenants) this.invalidate(tenant);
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
    const changed = [...this.stale].map((tenant) => {
      this.unrefined.delete(tenant);
      const region = regionOf(tenant.element.getBoundingClientRect(), box, width, height);
      return [tenant, { picture: tenant.picture(), region }] as const;
    });
    this.stale.clear();
    if (!canDraw) return;

    const drafts = changed.filter(([, { region }]) => region.width > 0 && region.height > 0);
    if (drafts.length) this.draft(renderer, drafts);
    else if (performance.now() - this.changedAt >= REST_MS) this.refine(renderer);
    if (this.unrefined.size || this.inFlight) this.requestFrame();
  }

  private draft(renderer: Renderer, jobs: readonly (readonly [Tenant, Job])[]): void {
    const pixels = this.pacing.pixelsPerFrame(jobs.reduce((sum, [, job]) => sum + pixelCost(job.picture.content), 0));
    for (const [tenant, job] of jobs) {
      this.unrefined.set(tenant, job);
      this.draw(renderer, tenant, job, draftPass(job.region.width, job.region.height, pixels));
    }
  }

  private refine(renderer: Renderer): void {
    const [first] = this.unrefined.keys();
    if (!first) return;
    const { tenant, pass: last } =
      this.held && this.unrefined.has(this.held.tenant) ? this.held : { tenant: first, pass: NOTHING_DRAWN };
    const job = this.unrefined.get(tenant)!;
    const { content } = job.picture;
    // At rest a strip may take longer than a draft, since nothing is waiting for it.
    const pixels = 1.2 * this.pacing.pixelsPerFrame(pixelCost(content));
    const samples = content.surfaces.length > 0 ? SAMPLE_OFFSETS.length : 1;
    const pass = passAfter(last, job.region.width, job.region.height, pixels, samples);
    if (pass) return this.draw(renderer, tenant, job, pass);
    this.unrefined.delete(tenant);
    tenant.settled();
  }

  private draw(renderer: Renderer, tenant: Tenant, { picture, region }: Job, pass: Pass): void {
    if (pass.sample === 0 && pass.firstRow === 0) renderer.begin(picture, region, pass.scale);
    renderer.draw(pass);
    this.held = { tenant, pass };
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

import { Camera, DepthTexture, Group, NoBlending, WebGLRenderer, WebGLRenderTarget, type Object3D } from 'three';
import type { Segment } from '../guides';
import type { Pass } from '../pacing';
import { channelsOf, curveInk } from '../palette';
import present from './glsl/present.frag?raw';
import { Labels } from './labels';
import type { Picture, Raster } from './picture';
import { screenMesh, shaderMaterial } from './shader-mesh';
import { Strokes, type StrokeSet } from './strokes';
import { SurfacePass } from './surface-pass';

/** In CSS pixels. */
const CURVE_WIDTH = 3.5;
const DOT_WIDTH = 11;
const AXIS_WIDTH = 1.1;
const ARROW_WIDTH = 7.5;

/** three.js asks for a camera, but our shaders take the view as uniforms. */
const NO_CAMERA = new Camera();

function strokesOf({ content: { drawings }, palette }: Picture): StrokeSet[] {
  // The first stroke drawn wins a tie, so the last item goes first: a result covers what it was made from.
  return drawings.toReversed().flatMap(({ color, polylines, points }) => [
    {
      shape: 'LINE',
      color: curveInk(color, palette),
      width: CURVE_WIDTH,
      segments: polylines.flatMap((line) => line.slice(1).map((end, i): Segment => [line[i], end])),
    },
    {
      shape: 'DOT',
      color: channelsOf(color),
      width: DOT_WIDTH,
      segments: points.map((point): Segment => [point, point]),
    },
  ]);
}

/**
 * Draws pictures, and knows nothing of when or why. Curves, points, axes and labels go into a colour and a depth
 * texture. The surface pass then sets that layer among its own hits, and its samples add up in `image`.
 */
export class Renderer {
  private readonly three: WebGLRenderer;
  private readonly figures = new Strokes();
  private readonly axes = new Strokes();
  private readonly labels = new Labels();
  private readonly strokeScene = new Group().add(this.figures.group, this.axes.group, this.labels.mesh);
  private readonly strokeLayer = new WebGLRenderTarget(1, 1, { depthTexture: new DepthTexture(1, 1) });
  private readonly surfaces = new SurfacePass();
  private readonly image = new WebGLRenderTarget(1, 1, { depthBuffer: false });
  private readonly screen = screenMesh(
    shaderMaterial({ fragmentShader: present, blending: NoBlending, depthTest: false }),
  );
  private raster: Raster = { width: 1, height: 1, density: 1 };
  private last?: Picture;
  private fence: WebGLSync | null = null;

  /** Nothing, if the browser has no WebGL2. */
  static on(canvas: HTMLCanvasElement): Renderer | undefined {
    const gl = canvas.getContext('webgl2', { alpha: true, antialias: false, depth: false });
    return gl ? new Renderer(canvas, gl) : undefined;
  }

  private constructor(
    private readonly canvas: HTMLCanvasElement,
    private readonly gl: WebGL2RenderingContext,
  ) {
    this.three = new WebGLRenderer({ canvas, context: gl });
    this.three.autoClear = false;
    this.three.sortObjects = false;
    // three.js uploads everything again when the context returns, but would keep handles from the old one.
    canvas.addEventListener('webglcontextlost', () => this.release());
  }

  isLost(): boolean {
    return this.gl.isContextLost();
  }

  /** Whether the last pass is still being drawn. Asking does not wait for it. */
  isBusy(): boolean {
    return this.fence !== null && this.gl.getSyncParameter(this.fence, this.gl.SYNC_STATUS) === this.gl.UNSIGNALED;
  }

  /** Starts a picture for a canvas of this many pixels, at a fraction `scale` of that resolution. */
  begin(picture: Picture, width: number, height: number, scale: number): void {
    const { view, content, guides, palette } = picture;
    const ratio = width / view.width;
    this.raster = { width: Math.ceil(width * scale), height: Math.ceil(height * scale), density: ratio * scale };
    for (const target of [this.strokeLayer, this.image]) {
      target.setSize(width, height);
      target.viewport.set(0, 0, this.raster.width, this.raster.height);
    }

    const inView = { center: view.camera.target, radius: view.camera.reach };
    if (content !== this.last?.content || palette !== this.last.palette) {
      this.figures.set(strokesOf(picture), content.whole ?? inView);
    }
    this.last = picture;
    this.axes.set(
      [
        { shape: 'LINE', color: channelsOf(palette.axis), width: AXIS_WIDTH, segments: guides.lines },
        { shape: 'ARROWHEAD', color: channelsOf(palette.axis), width: ARROW_WIDTH, segments: guides.arrowheads },
      ],
      inView,
    );
    this.figures.aim(view, this.raster);
    this.axes.aim(view, this.raster);
    this.labels.set(picture, this.raster, ratio);

    this.three.setRenderTarget(this.strokeLayer);
    this.three.setClearColor(0, 0);
    this.three.clear();
    this.render(this.strokeScene, this.strokeLayer);
    this.surfaces.prepare(picture, this.raster, this.strokeLayer);
  }

  draw({ sample, firstRow, rows, completes }: Pass): void {
    this.surfaces.chooseSample(sample);
    this.image.viewport.set(0, firstRow, this.raster.width, rows);
    this.render(this.surfaces.mesh, this.image);
    if (completes) this.present();
    this.gl.deleteSync(this.fence);
    this.fence = this.gl.fenceSync(this.gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    this.gl.flush();
  }

  forgetText(): void {
    this.labels.forget();
  }

  dispose(): void {
    this.release();
    this.three.dispose();
  }

  private release(): void {
    const { figures, axes, labels, strokeLayer, surfaces, image, screen } = this;
    for (const part of [figures, axes, labels, strokeLayer, surfaces, image, screen.geometry, screen.material]) {
      part.dispose();
    }
    this.gl.deleteSync(this.fence);
    this.fence = null;
  }

  private present(): void {
    const { width, height } = this.image;
    // Resizing clears the canvas, so it waits until there is something to put there.
    if (this.canvas.width !== width || this.canvas.height !== height) this.three.setSize(width, height, false);
    Object.assign(this.screen.material.uniforms, {
      image: { value: this.image.texture },
      drawn: { value: [this.raster.width, this.raster.height] },
    });
    this.render(this.screen, null);
  }

  private render(object: Object3D, target: WebGLRenderTarget | null): void {
    this.three.setRenderTarget(target);
    this.three.render(object, NO_CAMERA);
  }
}

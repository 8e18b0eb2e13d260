import {
  Camera,
  DepthTexture,
  Group,
  NoBlending,
  WebGLRenderer,
  WebGLRenderTarget,
  type Object3D,
  type RawShaderMaterial,
} from 'three';
import { channelsOf } from '../../shared/palette';
import { cloudStride, figureStrokes, haloStrokes } from './figure-strokes';
import type { Pass } from './frame-pacing';
import present from './glsl/present.frag?raw';
import { Labels } from './labels';
import type { Picture, Raster, Region } from './picture';
import { screenMesh, shaderMaterial } from './shader-mesh';
import { HALO, Strokes } from './strokes';
import { SurfacePass } from './surface-pass';

/** In CSS pixels. */
const AXIS_WIDTH = 1.1;
const ARROW_WIDTH = 7.5;

/** three.js asks for a camera, but our shaders take the view as uniforms. */
const NO_CAMERA = new Camera();

/**
 * Draws pictures, and knows nothing of when or why. Curves, points, axes and labels go into a colour and a depth
 * texture. The surface pass then sets that layer among its own hits, and its samples add up in `image`. It works on
 * one picture at a time, and the canvas keeps the others.
 */
export class Renderer {
  private readonly three: WebGLRenderer;
  private readonly figures = new Strokes();
  private readonly halos = new Strokes(HALO);
  private readonly axes = new Strokes();
  private readonly labels = new Labels();
  private readonly strokeScene = new Group().add(
    ...this.halos.meshes.slice(0, 2),
    ...this.figures.meshes,
    ...this.axes.meshes,
    this.labels.mesh,
    this.halos.meshes[2],
  );
  private readonly strokeLayer = new WebGLRenderTarget(1, 1, { depthTexture: new DepthTexture(1, 1) });
  private readonly surfaces = new SurfacePass();
  private readonly image = new WebGLRenderTarget(1, 1, { depthBuffer: false });
  private readonly screen = screenMesh(
    shaderMaterial({ fragmentShader: present, blending: NoBlending, depthTest: false }),
  );
  private raster: Raster = { width: 1, height: 1, density: 1 };
  private region: Region = { left: 0, bottom: 0, width: 1, height: 1 };
  private readonly compiled = new Map<RawShaderMaterial, boolean>();
  private last?: Picture;
  private stride = 1;
  private fence: WebGLSync | null = null;
  /** The driver would not compile a shader, so a part of the picture is missing. */
  wasRefused = false;

  /** Nothing, if the browser has no WebGL2. */
  static on(canvas: HTMLCanvasElement): Renderer | undefined {
    const gl = canvas.getContext('webgl2', {
      alpha: true,
      antialias: false,
      depth: false,
      preserveDrawingBuffer: true,
    });
    try {
      return gl ? new Renderer(canvas, gl) : undefined;
    } catch {
      // three.js throws if the context is lost as it is made.
      return undefined;
    }
  }

  private constructor(
    canvas: HTMLCanvasElement,
    private readonly gl: WebGL2RenderingContext,
  ) {
    this.three = new WebGLRenderer({ canvas, context: gl });
    this.three.debug.onShaderError = () => (this.wasRefused ||= !this.isLost());
    this.three.autoClear = false;
    preferFirstVertex(gl);
    canvas.addEventListener('webglcontextrestored', () => preferFirstVertex(gl));
    this.three.sortObjects = false;
    // three.js uploads everything again when the context returns, but would keep handles from the old one.
    canvas.addEventListener('webglcontextlost', () => this.release());
  }

  isLost(): boolean {
    return this.gl.isContextLost();
  }

  /** A browser that is short of memory gives fewer pixels than the canvas asks for, and says nothing. */
  fillsCanvas(): boolean {
    const { canvas, drawingBufferWidth, drawingBufferHeight } = this.gl;
    return drawingBufferWidth === canvas.width && drawingBufferHeight === canvas.height;
  }

  /** Whether the last pass is still being drawn. Asking does not wait for it. */
  isBusy(): boolean {
    return this.fence !== null && this.gl.getSyncParameter(this.fence, this.gl.SYNC_STATUS) === this.gl.UNSIGNALED;
  }

  /** In pixels. It says whether the size is new, and so the canvas blank. */
  resize(width: number, height: number): boolean {
    if (width === this.image.width && height === this.image.height) return false;
    this.three.setSize(width, height, false);
    for (const target of [this.strokeLayer, this.image]) target.setSize(width, height);
    return true;
  }

  /** Whether the picture's shader is compiled. If not, the driver starts on it, and the page goes on meanwhile. */
  isReadyFor(picture: Picture): boolean {
    const material = this.surfaces.choose(picture);
    // The page has nothing to go on with before its first picture, whose shader is mostly a short one.
    if (!this.last && picture.content.surfaces.every(({ figure }) => figure.degree <= 4))
      this.compiled.set(material, true);
    if (!this.compiled.has(material)) {
      this.compiled.set(material, false);
      this.three.setRenderTarget(this.image);
      void this.three
        .compileAsync(this.surfaces.mesh, NO_CAMERA)
        .then(() => this.compiled.has(material) && this.compiled.set(material, true));
      // A driver that cannot say when it is done has done so by the time that this is reached.
      this.setFence();
    }
    return this.compiled.get(material)!;
  }

  /** Starts a picture for a region of the canvas, at a fraction `scale` of its resolution. */
  begin(picture: Picture, region: Region, scale: number): void {
    const { view, content, guides, palette, selected } = picture;
    const { width, height } = (this.region = region);
    const ratio = width / view.width;
    this.raster = { width: Math.ceil(width * scale), height: Math.ceil(height * scale), density: ratio * scale };
    for (const target of [this.strokeLayer, this.image]) {
      target.viewport.set(0, 0, this.raster.width, this.raster.height);
    }

    const inView = { center: view.camera.target, radius: view.camera.reach };
    const isNew = content !== this.last?.content;
    const stride = scale < 1 ? cloudStride(picture) : 1;
    if (isNew || palette !== this.last?.palette || stride !== this.stride)
      this.figures.set(figureStrokes(picture, (this.stride = stride)), content.whole ?? inView);
    if (isNew || selected !== this.last?.selected) this.halos.set(haloStrokes(picture), content.whole ?? inView);
    this.last = picture;
    this.axes.set(
      [
        { shape: 'LINE', color: channelsOf(palette.axis), width: AXIS_WIDTH, lines: guides.lines },
        { shape: 'ARROWHEAD', color: channelsOf(palette.axis), width: ARROW_WIDTH, lines: guides.arrowheads },
      ],
      inView,
    );
    for (const strokes of [this.figures, this.halos, this.axes]) strokes.aim(view, this.raster);
    this.labels.set(picture, this.raster);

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
    this.setFence();
  }

  forgetText(): void {
    this.labels.forget();
  }

  dispose(): void {
    this.release();
    this.three.dispose();
  }

  /** A browser allows few contexts, and takes away the oldest, which is the viewports', to make room for more. */
  giveUpContext(): void {
    this.gl.getExtension('WEBGL_lose_context')?.loseContext();
  }

  private setFence(): void {
    this.gl.deleteSync(this.fence);
    this.fence = this.gl.fenceSync(this.gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
    this.gl.flush();
  }

  private release(): void {
    this.compiled.clear();
    const { figures, halos, axes, labels, strokeLayer, surfaces, image, screen } = this;
    for (const part of [figures, halos, axes, labels, strokeLayer, surfaces, image, screen.geometry, screen.material]) {
      part.dispose();
    }
    this.gl.deleteSync(this.fence);
    this.fence = null;
  }

  private present(): void {
    const { left, bottom, width, height } = this.region;
    this.three.setViewport(left, bottom, width, height);
    Object.assign(this.screen.material.uniforms, {
      image: { value: this.image.texture },
      place: { value: [left, bottom, width, height] },
      drawn: { value: [this.raster.width, this.raster.height] },
    });
    this.render(this.screen, null);
  }

  private render(object: Object3D, target: WebGLRenderTarget | null): void {
    this.three.setRenderTarget(target);
    this.three.render(object, NO_CAMERA);
  }
}

interface ProvokingVertex {
  readonly FIRST_VERTEX_CONVENTION_WEBGL: number;
  provokingVertexWEBGL(convention: number): void;
}

/** Apple's GPUs emulate WebGL's own rule for `flat` varyings slowly. Ours are the same at every vertex of a stroke. */
function preferFirstVertex(gl: WebGL2RenderingContext): void {
  const extension = gl.getExtension('WEBGL_provoking_vertex') as ProvokingVertex | null;
  extension?.provokingVertexWEBGL(extension.FIRST_VERTEX_CONVENTION_WEBGL);
}

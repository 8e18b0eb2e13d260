import {
  BufferGeometry,
  InterleavedBuffer,
  InterleavedBufferAttribute,
  LessDepth,
  MaxEquation,
  type ShaderMaterialParameters,
} from 'three';
import type { Ball } from '../../../engine/geometry/figure';
import { ORIGIN, type Vector } from '../../../engine/geometry/vector';
import { toViewSpace, type View } from '../camera';
import type { Segment } from '../guides';
import type { Channels } from '../palette';
import fragmentShader from './glsl/stroke.frag?raw';
import vertexShader from './glsl/stroke.vert?raw';
import type { Raster } from './picture';
import { quadGeometry, shaderMaterial, shaderMesh } from './shader-mesh';

const SHAPES = { LINE: '0.0', DOT: '1.0', ARROWHEAD: '2.0' };
const ATTRIBUTES = [
  { name: 'position', size: 3, offset: 0 },
  { name: 'end', size: 3, offset: 3 },
  { name: 'ink', size: 4, offset: 6 },
  { name: 'shape', size: 1, offset: 10 },
];
const STRIDE = 11;

/** Segments drawn with one pen, whose width is in CSS pixels. */
export interface StrokeSet {
  readonly shape: keyof typeof SHAPES;
  readonly color: Channels;
  readonly width: number;
  readonly segments: readonly Segment[];
}

/** One drawing of all the segments. */
type Coat = { readonly fringe: boolean; readonly opacity: number } & ShaderMaterialParameters;

const SOLID: readonly Coat[] = [false, true].map((fringe) => ({ fringe, opacity: 1 }));
/** Its colour goes under the other strokes, and is no denser where segments overlap. Its depth goes in after them. */
export const HALO: readonly Coat[] = [
  { fringe: true, opacity: 0.34, blendEquation: MaxEquation, depthWrite: false },
  { fringe: true, opacity: 0.34, colorWrite: false },
];

/** Lines, dots and arrowheads of fixed size on the screen, with smooth edges. */
export class Strokes {
  /** One for each coat, in the order of drawing. */
  readonly meshes: readonly ReturnType<typeof shaderMesh>[];
  private frame: Ball = { center: ORIGIN, radius: 1 };

  constructor(coats = SOLID) {
    this.meshes = coats.map(({ fringe, opacity, ...parameters }) => {
      const uniforms = { fringe: { value: fringe }, opacity: { value: opacity } };
      const material = shaderMaterial({
        vertexShader,
        fragmentShader,
        defines: SHAPES,
        depthFunc: LessDepth,
        uniforms,
        ...parameters,
      });
      return shaderMesh(new BufferGeometry(), material);
    });
  }

  /** Vertices are stored relative to `frame`, so that float32 holds a small figure far from the origin. */
  set(sets: readonly StrokeSet[], frame: Ball): void {
    const count = sets.reduce((sum, { segments }) => sum + segments.length, 0);
    // Every vertex carries its whole segment, because instancing is slow in software WebGL.
    const data = new Float32Array(4 * STRIDE * count);
    const local = (point: Vector, axis: number): number => (point[axis] - frame.center[axis]) / frame.radius;
    let at = 0;
    for (const { shape, color, width, segments } of sets) {
      const pen = [...color, width / 2, Number(SHAPES[shape])];
      for (const [from, to] of segments) {
        for (let axis = 0; axis < 3; axis++) {
          data[at + axis] = local(from, axis);
          data[at + 3 + axis] = local(to, axis);
        }
        data.set(pen, at + 6);
        for (let corner = 1; corner < 4; corner++) data.copyWithin(at + corner * STRIDE, at, at + STRIDE);
        at += 4 * STRIDE;
      }
    }
    const buffer = new InterleavedBuffer(data, STRIDE);
    const geometry = quadGeometry(count);
    for (const { name, size, offset } of ATTRIBUTES) {
      geometry.setAttribute(name, new InterleavedBufferAttribute(buffer, size, offset));
    }
    this.meshes[0].geometry.dispose();
    for (const mesh of this.meshes) Object.assign(mesh, { geometry, visible: count > 0 });
    this.frame = frame;
  }

  aim(view: View, raster: Raster): void {
    const size = this.frame.radius / view.distance;
    const columns = [0, 1, 2].flatMap((i) => [view.right[i] * size, view.up[i] * size, view.forward[i] * size, 0]);
    for (const { material } of this.meshes) {
      Object.assign(material.uniforms, {
        toView: { value: [...columns, ...toViewSpace(view, this.frame.center), 1] },
        size: { value: [raster.width, raster.height] },
        focalLength: { value: view.focalLength * raster.density },
        orthographic: { value: view.camera.orthographic },
        density: { value: raster.density },
      });
    }
  }

  dispose(): void {
    this.meshes[0].geometry.dispose();
    for (const { material } of this.meshes) material.dispose();
  }
}

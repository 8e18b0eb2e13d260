import { LessDepth, MaxEquation, type ShaderMaterialParameters } from 'three';
import type { Ball } from '../../../../../engine/geometry/figures/figure';
import { ORIGIN, type Vector } from '../../../../../engine/numeric/vector';
import { toViewSpace, type View } from '../../shared/camera';
import type { Channels } from '../../shared/palette';
import fragmentShader from './glsl/stroke.frag?raw';
import vertexShader from './glsl/stroke.vert?raw';
import type { Raster } from './picture';
import { Quads } from './quads';
import { shaderMaterial, shaderMesh } from './shader-mesh';

const SHAPES = { LINE: '0.0', DOT: '1.0', ARROWHEAD: '2.0' };
const ATTRIBUTES = { position: 3, end: 3, ink: 4, shape: 1 };

/** Lines drawn with one pen, whose width is in CSS pixels. */
export interface StrokeSet {
  readonly shape: keyof typeof SHAPES;
  readonly color: Channels;
  readonly width: number;
  /** Each has two points or more. A dot has the same one twice. */
  readonly lines: readonly (readonly Vector[])[];
}

/** One drawing of all the segments. */
type Coat = {
  readonly fringe: boolean;
  readonly opacity: number;
  readonly setback?: number;
} & ShaderMaterialParameters;

const SOLID: readonly Coat[] = [false, true].map((fringe) => ({ fringe, opacity: 1 }));
/**
 * Its colour goes under the other strokes, and is no denser where segments overlap. A pixel has one depth, so the second
 * coat keeps out the strokes that are well behind, which would else show through a surface. The true depth goes in last.
 */
export const HALO: readonly Coat[] = [
  { fringe: true, opacity: 0.34, blendEquation: MaxEquation, depthWrite: false },
  { fringe: true, opacity: 0.34, colorWrite: false, setback: 4 },
  { fringe: true, opacity: 0.34, colorWrite: false },
];

/** Lines, dots and arrowheads of fixed size on the screen, with smooth edges. */
export class Strokes {
  /** One for each coat, in the order of drawing. */
  readonly meshes: readonly ReturnType<typeof shaderMesh>[];
  private readonly quads = new Quads(ATTRIBUTES);
  private frame: Ball = { center: ORIGIN, radius: 1 };

  constructor(coats = SOLID) {
    this.meshes = coats.map(({ fringe, opacity, setback = 0, ...parameters }) => {
      const uniforms = { fringe: { value: fringe }, opacity: { value: opacity }, setback: { value: setback } };
      const material = shaderMaterial({
        vertexShader,
        fragmentShader,
        defines: SHAPES,
        depthFunc: LessDepth,
        uniforms,
        ...parameters,
      });
      return shaderMesh(this.quads.geometry, material);
    });
  }

  /** Vertices are stored relative to `frame`, so that float32 holds a small figure far from the origin. */
  set(sets: readonly StrokeSet[], frame: Ball): void {
    let count = 0;
    for (const { lines } of sets) for (const line of lines) count += Math.max(0, line.length - 1);
    const data = this.quads.rewrite(count);
    let at = 0;
    for (const set of sets) at = writeStrokes(data, at, set, frame);
    for (const mesh of this.meshes) Object.assign(mesh, { geometry: this.quads.geometry, visible: count > 0 });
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
    this.quads.dispose();
    for (const { material } of this.meshes) material.dispose();
  }
}

/** Gives the place after the last vertex. Each carries its whole segment, because instancing is slow in software WebGL. */
function writeStrokes(data: Float32Array, at: number, pen: StrokeSet, { center, radius }: Ball): number {
  const [[red, green, blue], [x, y, z]] = [pen.color, center];
  const [halfWidth, shape] = [pen.width / 2, Number(SHAPES[pen.shape])];
  let [endX, endY, endZ] = [0, 0, 0];
  for (const line of pen.lines)
    for (let i = 0; i < line.length; i++) {
      const startX = endX;
      const startY = endY;
      const startZ = endZ;
      endX = (line[i][0] - x) / radius;
      endY = (line[i][1] - y) / radius;
      endZ = (line[i][2] - z) / radius;
      for (let corner = 0; i && corner < 4; corner++) {
        data[at++] = startX;
        data[at++] = startY;
        data[at++] = startZ;
        data[at++] = endX;
        data[at++] = endY;
        data[at++] = endZ;
        data[at++] = red;
        data[at++] = green;
        data[at++] = blue;
        data[at++] = halfWidth;
        data[at++] = shape;
      }
    }
  return at;
}

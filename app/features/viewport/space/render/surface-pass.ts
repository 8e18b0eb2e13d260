import {
  ConstantAlphaFactor,
  DataTexture,
  FloatType,
  OneMinusConstantAlphaFactor,
  RGBAFormat,
  type IUniform,
  type RawShaderMaterial,
  type WebGLRenderTarget,
} from 'three';
import { axisVector, scale, subtract, type Vector } from '../../../../../engine/numeric/vector';
import { isHighlighted } from '../../../../state/scene-item';
import { channelsOf } from '../../shared/palette';
import { MAX_DRAWN_DEGREE, MAX_SURFACES } from '../../shared/scene-content';
import { SAMPLE_OFFSETS } from './frame-pacing';
import { occlusionUniforms } from './occlusion';
import type { Picture, Raster } from './picture';
import { screenMesh, shaderMaterial } from './shader-mesh';
import { surfaceShader } from './surface-shader';
import { texelsFor, writeRow } from './surface-table';

const TABLE_WIDTH = texelsFor(MAX_DRAWN_DEGREE);
/** The shader reads one row past the last. */
const TABLE_HEIGHT = MAX_SURFACES + 1;
/** How far the grid shows, in units of the camera's reach. */
const GRID_REACH = 1.45;

/** Casts rays at the surfaces and the grid, sets the strokes among them, and averages the samples. */
export class SurfacePass {
  private readonly rows = new Float32Array(4 * TABLE_WIDTH * TABLE_HEIGHT);
  private readonly table = new DataTexture(this.rows, TABLE_WIDTH, TABLE_HEIGHT, RGBAFormat, FloatType);
  /** One for each set of degrees. Coefficients and counts are data, so changing them compiles nothing. */
  private readonly materials = new Map<string, RawShaderMaterial>();
  readonly mesh = screenMesh(this.materialFor([]));

  /** Takes up the shader for a picture's surfaces. */
  choose({ content }: Picture): RawShaderMaterial {
    const degrees = [...new Set(content.surfaces.map(({ figure }) => figure.degree))].sort((a, b) => a - b);
    return (this.mesh.material = this.materialFor(degrees));
  }

  prepare({ view, content, guides, palette, selected }: Picture, raster: Raster, strokes: WebGLRenderTarget): void {
    const surfaces = content.surfaces.toSorted((a, b) => a.figure.degree - b.figure.degree);
    surfaces.forEach((surface, row) => {
      const texels = this.rows.subarray(4 * TABLE_WIDTH * row, 4 * TABLE_WIDTH * (row + 1));
      writeRow(texels, surface, view, isHighlighted(surface.item, selected));
    });
    this.table.needsUpdate = true;

    const rowDegrees = surfaces.map(({ figure }) => figure.degree);
    const degrees = [...new Set(rowDegrees)];
    const toGrid = (vector: Vector): Vector => [1, 2, 3].map((i) => vector[((guides.gridNormal ?? 2) + i) % 3]);
    const inSteps = (point: Vector): Vector => toGrid(scale(subtract(point, guides.crossing), 1 / guides.step));
    this.mesh.material = this.materialFor(degrees);
    this.setUniforms({
      ...Object.fromEntries(
        degrees.map((degree) => [`rows${degree}`, [rowDegrees.indexOf(degree), rowDegrees.lastIndexOf(degree) + 1]]),
      ),
      table: this.table,
      strokeColor: strokes.texture,
      strokeDepth: strokes.depthTexture,
      size: [raster.width, raster.height],
      density: raster.density,
      focalLength: view.focalLength * raster.density,
      pixelAngle: 1 / (view.focalLength * Math.min(1, Math.sqrt(raster.density))),
      viewAxes: [...view.right, ...view.up, ...view.forward],
      outline: channelsOf(palette.outline),
      orthographic: view.camera.orthographic,
      toGrid: [0, 1, 2].flatMap((axis) => toGrid(axisVector(axis))),
      gridEye: inSteps(view.eye),
      gridFocus: inSteps(view.camera.target).with(2, (GRID_REACH * view.camera.reach) / guides.step),
      gridStep: guides.step / view.distance,
      gridInk: [...channelsOf(palette.grid), guides.gridNormal === undefined ? 0 : palette.gridOpacity],
    });
  }

  /** Sample 0 replaces the image, and each later one joins the running mean. */
  chooseSample(sample: number): void {
    this.setUniforms({ sampleOffset: SAMPLE_OFFSETS[sample], ...occlusionUniforms(sample) });
    this.mesh.material.blendAlpha = 1 / (sample + 1);
  }

  dispose(): void {
    this.materials.forEach((material) => material.dispose());
    this.mesh.geometry.dispose();
    this.table.dispose();
  }

  private setUniforms(values: Record<string, IUniform['value']>): void {
    for (const [name, value] of Object.entries(values)) this.mesh.material.uniforms[name] = { value };
  }

  private materialFor(degrees: readonly number[]): RawShaderMaterial {
    const material =
      this.materials.get(String(degrees)) ??
      shaderMaterial({
        fragmentShader: surfaceShader(degrees),
        blendSrc: ConstantAlphaFactor,
        blendDst: OneMinusConstantAlphaFactor,
        depthTest: false,
      });
    this.materials.set(String(degrees), material);
    return material;
  }
}

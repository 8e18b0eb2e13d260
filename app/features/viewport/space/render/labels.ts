import { CanvasTexture, LinearFilter } from 'three';
import type { Palette } from '../../shared/palette';
import fragmentShader from './glsl/label.frag?raw';
import vertexShader from './glsl/label.vert?raw';
import type { Label } from './guides';
import type { Picture, Raster } from './picture';
import { Quads } from './quads';
import { shaderMaterial, shaderMesh } from './shader-mesh';

const FONTS = {
  axis: 'italic 18px KaTeX_Math, "Times New Roman", serif',
  tick: '11px "Inter Variable", system-ui, sans-serif',
};
/** Each text has a row of the atlas. In CSS pixels. */
const ROW_WIDTH = 256;
const ROW_HEIGHT = 24;
const ROWS = 64;
/** Keeps the atlas within a texture of 8192 pixels. Larger text is stretched. */
const MOST_RATIO = 5;

interface Entry {
  readonly row: number;
  readonly width: number;
}

/** The axes' names and numbers, drawn in the scene so that surfaces in front of them veil them. */
export class Labels {
  private readonly quads = new Quads({ position: 3, uv: 2 });
  readonly mesh = shaderMesh(this.quads.geometry, shaderMaterial({ vertexShader, fragmentShader }));
  private readonly context = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  private readonly entries = new Map<string, Entry>();
  private atlas?: CanvasTexture;
  private style?: { palette: Palette; ratio: number };

  set({ view, guides, palette, textRatio }: Picture, raster: Raster): void {
    const ratio = Math.min(textRatio, MOST_RATIO);
    const labels = guides.labels.slice(0, ROWS);
    const missing = labels.filter(({ text }) => !this.entries.has(text)).length;
    if (this.style?.palette !== palette || this.style.ratio !== ratio || this.entries.size + missing > ROWS) {
      this.startAtlas(palette, ratio);
    }
    const { canvas } = this.context;
    const rowHeight = canvas.height / ROWS;
    const shrink = raster.density / ratio;
    const vertices: number[] = [];
    for (const label of labels) {
      const { row, width } = this.entries.get(label.text) ?? this.write(label, palette, ratio);
      // Whole pixels keep the text sharp.
      const left = Math.round(raster.width / 2 + (label.x - view.width / 2) * raster.density - (width * shrink) / 2);
      const top = Math.round(
        raster.height / 2 + (label.y - view.height / 2) * raster.density - (rowHeight * shrink) / 2,
      );
      for (const [across, down] of [
        [0, 0],
        [1, 0],
        [0, 1],
        [1, 1],
      ]) {
        const [x, y] = [left + across * width * shrink, top + down * rowHeight * shrink];
        vertices.push((2 * x) / raster.width - 1, 1 - (2 * y) / raster.height, label.depth);
        vertices.push((across * width) / canvas.width, (row + down) / ROWS);
      }
    }
    this.mesh.material.uniforms.orthographic = { value: view.camera.orthographic };
    this.quads.rewrite(labels.length).set(vertices);
    Object.assign(this.mesh, { geometry: this.quads.geometry, visible: labels.length > 0 });
  }

  /** For when a font has arrived. */
  forget(): void {
    this.style = undefined;
  }

  dispose(): void {
    this.atlas?.dispose();
    this.quads.dispose();
    this.mesh.material.dispose();
  }

  private startAtlas(palette: Palette, ratio: number): void {
    const { canvas } = this.context;
    canvas.width = Math.ceil(ROW_WIDTH * ratio);
    canvas.height = Math.ceil(ROW_HEIGHT * ratio) * ROWS;
    this.atlas?.dispose();
    this.atlas = Object.assign(new CanvasTexture(canvas), {
      flipY: false,
      premultiplyAlpha: true,
      generateMipmaps: false,
      minFilter: LinearFilter,
    });
    this.mesh.material.uniforms.atlas = { value: this.atlas };
    this.entries.clear();
    this.style = { palette, ratio };
  }

  private write({ text, role }: Label, palette: Palette, ratio: number): Entry {
    const { context } = this;
    const row = this.entries.size;
    context.setTransform(ratio, 0, 0, ratio, 0, (row * context.canvas.height) / ROWS);
    context.font = FONTS[role];
    context.fillStyle = role === 'axis' ? palette.axisName : palette.tick;
    context.fillText(text, 2, 16, ROW_WIDTH - 4);
    const entry = { row, width: Math.ceil(Math.min(ROW_WIDTH, context.measureText(text).width + 4) * ratio) };
    this.entries.set(text, entry);
    this.atlas!.needsUpdate = true;
    return entry;
  }
}

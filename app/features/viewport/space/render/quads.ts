import {
  BufferAttribute,
  BufferGeometry,
  DynamicDrawUsage,
  InterleavedBuffer,
  InterleavedBufferAttribute,
} from 'three';

/** The two triangles of a quadrilateral whose four vertices are in Z order. */
const CORNERS = [0, 1, 2, 2, 1, 3];
const LEAST_ROOM = 256;

/** Quadrilaterals that change from frame to frame. Their buffers are kept while they are about the right size. */
export class Quads {
  geometry = new BufferGeometry();
  /** The numbers of one vertex. */
  readonly stride: number;
  private buffer?: InterleavedBuffer;
  private room = 0;

  /** `sizes` has the attributes of a vertex, in order. */
  constructor(private readonly sizes: Readonly<Record<string, number>>) {
    this.stride = Object.values(sizes).reduce((sum, size) => sum + size);
  }

  /** Where to write the vertices of the next `count` to be drawn. `geometry` may be another one afterwards. */
  rewrite(count: number): Float32Array {
    const wanted = Math.max(count, LEAST_ROOM);
    if (wanted > this.room || 8 * wanted < this.room) this.allocate(2 ** Math.ceil(Math.log2(wanted)));
    const buffer = this.buffer!;
    buffer.clearUpdateRanges();
    buffer.addUpdateRange(0, 4 * this.stride * count);
    buffer.needsUpdate = true;
    this.geometry.setDrawRange(0, CORNERS.length * count);
    return buffer.array as Float32Array;
  }

  dispose(): void {
    this.geometry.dispose();
  }

  private allocate(room: number): void {
    this.dispose();
    const indices = new Uint32Array(6 * room);
    for (let i = 0; i < indices.length; i++) indices[i] = 4 * Math.floor(i / 6) + CORNERS[i % 6];
    this.geometry = new BufferGeometry().setIndex(new BufferAttribute(indices, 1));
    this.buffer = new InterleavedBuffer(new Float32Array(4 * this.stride * room), this.stride).setUsage(
      DynamicDrawUsage,
    );
    this.room = room;
    let offset = 0;
    for (const [name, size] of Object.entries(this.sizes)) {
      this.geometry.setAttribute(name, new InterleavedBufferAttribute(this.buffer, size, offset));
      offset += size;
    }
  }
}

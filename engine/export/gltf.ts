import { about } from '../error';
import type { Ball } from '../geometry/figures/figure';
import { ballAround } from '../geometry/figures/polyline';
import { during, type Task } from '../numeric/task';
import { norm, ORIGIN, subtract, type Vector } from '../numeric/vector';
import { chordsOf, plainLine, verticesOfPiece, type Chunks, type Look, type Piece } from './piece';
import { checkSinglePrecision, roundedApart } from './single-precision';

const MODES = { points: 0, curve: 1, mesh: 4 } as const;
const [UNSIGNED_INT, FLOAT] = [5125, 5126];
const [ARRAY_BUFFER, ELEMENT_ARRAY_BUFFER] = [34962, 34963];
const UNLIT = 'KHR_materials_unlit';
/** A piece this many times its radius from the origin is placed by its node, so that its vertices keep their digits. */
const FAR = 100;
/** Bytes to a piece of base64. A multiple of 3, so that the pieces join with no padding. */
const BASE64_BATCH = 3 * 8192;

/** glTF 2.0 as one JSON file, with its buffer in a data URI. */
export function* writeGltf(pieces: readonly Piece[]): Task<Chunks> {
  const { json, buffer } = yield* during(0, 0.7, assemble(pieces));
  const head = JSON.stringify(json).slice(0, -1);
  const chunks = [`${head},"buffers":[{"byteLength":${buffer.length},"uri":"data:application/octet-stream;base64,`];
  for (let start = 0; start < buffer.length; start += BASE64_BATCH) {
    yield 0.7 + (0.3 * start) / buffer.length;
    chunks.push(btoa(String.fromCharCode(...buffer.subarray(start, start + BASE64_BATCH))));
  }
  return [...chunks, '"}]}\n'];
}

/** glTF 2.0 in its binary container. */
export function* writeGlb(pieces: readonly Piece[]): Task<Chunks> {
  const { json, buffer } = yield* assemble(pieces);
  const text = new TextEncoder().encode(JSON.stringify({ ...json, buffers: [{ byteLength: buffer.length }] }));
  const padding = ' '.repeat(-text.length & 3);
  const textLength = text.length + padding.length;
  const words = (...values: number[]): Uint8Array<ArrayBuffer> => new Uint8Array(Uint32Array.from(values).buffer);
  const total = 28 + textLength + buffer.length;
  return ['glTF', words(2, total, textLength), 'JSON', text, padding, words(buffer.length), 'BIN\0', buffer];
}

function* assemble(pieces: readonly Piece[]): Task<{ json: object; buffer: Uint8Array<ArrayBuffer> }> {
  const store = new Accessors();
  const [nodes, meshes]: object[][] = [[], []];
  for (const [i, piece] of pieces.entries()) {
    const ball: Ball = piece.kind === 'mesh' ? piece.mesh.ball : ballAround(verticesOfPiece(piece));
    const origin = ball.radius && norm(ball.center) > FAR * ball.radius ? ball.center : ORIGIN;
    about(piece.name, () => checkSinglePrecision({ ...ball, center: subtract(ball.center, origin) }));
    const geometry = yield* during(i / pieces.length, (i + 1) / pieces.length, geometryOf(piece, origin, store));
    const name = plainLine(piece.name);
    meshes.push({ name, primitives: [{ ...geometry, mode: MODES[piece.kind], material: i }] });
    nodes.push({ name, mesh: i, translation: origin === ORIGIN ? undefined : [...withYUp(origin, ORIGIN)] });
  }
  const json = {
    asset: { version: '2.0', generator: 'Cyclide' },
    extensionsUsed: pieces.some(({ kind }) => kind !== 'mesh') ? [UNLIT] : undefined,
    scene: 0,
    scenes: [{ nodes: [...nodes.keys()] }],
    nodes,
    meshes,
    materials: pieces.map((piece) =>
      piece.kind === 'mesh' ? surfaceMaterial(piece, piece.mesh.closed) : lineMaterial(piece),
    ),
    accessors: store.accessors,
    bufferViews: store.views,
  };
  return { json, buffer: store.joined() };
}

function* geometryOf(piece: Piece, origin: Vector, store: Accessors): Task<object> {
  if (piece.kind === 'mesh') {
    const { positions, normals, triangles } = piece.mesh;
    const POSITION = store.vectors(yield* roundedApart(withYUp(positions, origin), triangles));
    const NORMAL = store.vectors(new Float32Array(withYUp(normals, ORIGIN)));
    return { attributes: { POSITION, NORMAL }, indices: store.indices(triangles) };
  }
  yield 0;
  const { vertices, ends } =
    piece.kind === 'curve' ? chordsOf(piece.polylines) : { vertices: piece.points, ends: undefined };
  const POSITION = store.vectors(new Float32Array(withYUp(vertices.flat(), origin)));
  return { attributes: { POSITION }, indices: ends && store.indices(Uint32Array.from(ends)) };
}

/** Our z is up, and glTF's y: (x, y, z) about the origin becomes (x, z, −y). */
function withYUp(triples: ArrayLike<number>, [x, y, z]: Vector): Float64Array {
  const turned = new Float64Array(triples.length);
  for (let i = 0; i < triples.length; i += 3) {
    turned[i] = triples[i] - x;
    turned[i + 1] = triples[i + 2] - z;
    turned[i + 2] = y - triples[i + 1];
  }
  return turned;
}

/** glTF's colour factors are linear, where ours are sRGB. */
function linearColor(color: string): number[] {
  return [1, 3, 5].map((start) => {
    const value = parseInt(color.slice(start, start + 2), 16) / 255;
    return value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4;
  });
}

function surfaceMaterial({ color, opacity = 1 }: Look, closed: boolean): object {
  return {
    pbrMetallicRoughness: {
      baseColorFactor: [...linearColor(color), opacity],
      metallicFactor: 0,
      roughnessFactor: 0.5,
    },
    alphaMode: opacity < 1 ? 'BLEND' : 'OPAQUE',
    doubleSided: !closed || opacity < 1,
  };
}

function lineMaterial({ color }: Look): object {
  return {
    pbrMetallicRoughness: { baseColorFactor: [...linearColor(color), 1], metallicFactor: 0 },
    extensions: { [UNLIT]: {} },
  };
}

/** Lays arrays end to end in one buffer, and gives each the number of its accessor. */
class Accessors {
  readonly accessors: object[] = [];
  readonly views: { buffer: 0; byteOffset: number; byteLength: number; target: number }[] = [];
  readonly #arrays: (Float32Array | Uint32Array)[] = [];
  #length = 0;

  vectors(values: Float32Array): number {
    const [min, max] = [Infinity, -Infinity].map((bound) => [bound, bound, bound]);
    for (let i = 0; i < values.length; i++) {
      min[i % 3] = Math.min(min[i % 3], values[i]);
      max[i % 3] = Math.max(max[i % 3], values[i]);
    }
    return this.#add(values, ARRAY_BUFFER, { componentType: FLOAT, type: 'VEC3', count: values.length / 3, min, max });
  }

  indices(values: Uint32Array): number {
    return this.#add(values, ELEMENT_ARRAY_BUFFER, {
      componentType: UNSIGNED_INT,
      type: 'SCALAR',
      count: values.length,
    });
  }

  joined(): Uint8Array<ArrayBuffer> {
    const bytes = new Uint8Array(this.#length);
    this.#arrays.forEach(({ buffer, byteOffset, byteLength }, i) =>
      bytes.set(new Uint8Array(buffer, byteOffset, byteLength), this.views[i].byteOffset),
    );
    return bytes;
  }

  #add(values: Float32Array | Uint32Array, target: number, accessor: object): number {
    this.#arrays.push(values);
    this.views.push({ buffer: 0, byteOffset: this.#length, byteLength: values.byteLength, target });
    this.#length += values.byteLength;
    return this.accessors.push({ bufferView: this.views.length - 1, ...accessor }) - 1;
  }
}

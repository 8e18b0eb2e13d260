import { STLLoader } from 'three/examples/jsm/loaders/STLLoader.js';
import { EXPORT_FORMATS } from '../../nodes/edits/export/formats';
import { valueOf } from './build';

/** Runs an export of node calls to its end. */
export function exported(extension, calls, { model = undefined, name = 'Figure', color = '#0072b2', ...order } = {}) {
  const subjects = [calls].flat().map((call, i) => ({ id: `n${i}`, name, color, value: valueOf(call, model) }));
  const task = EXPORT_FORMATS[extension].write({ subjects, title: name, ...order });
  for (let step = task.next(); ; step = task.next()) {
    if (!step.done) continue;
    const bytes = new Uint8Array(Buffer.concat(step.value.chunks.map((chunk) => Buffer.from(chunk))));
    return { bytes, remarks: step.value.remarks, text: () => new TextDecoder().decode(bytes) };
  }
}

export const readStl = (bytes: Uint8Array) => new STLLoader().parse(new Uint8Array(bytes).buffer);

/** What a slicer would find in a three.js geometry, after joining its triangles by position. */
export function survey(geometry) {
  const corners = (geometry.index ? geometry.toNonIndexed() : geometry).attributes.position.array;
  const numbers = new Map<string, number>();
  const vertices: number[][] = [];
  const uses = new Map<number, number>();
  const edge = (from: number, to: number) => from * 2 ** 24 + to;
  let [volume, area, flat] = [0, 0, 0];
  for (let i = 0; i < corners.length; i += 9) {
    const points = [i, i + 3, i + 6].map((at) => [corners[at], corners[at + 1], corners[at + 2]]);
    const ids = points.map((point) => {
      const key = point.join();
      if (!numbers.has(key)) numbers.set(key, vertices.push(point) - 1);
      return numbers.get(key)!;
    });
    ids.forEach((id, j) => uses.set(edge(id, ids[(j + 1) % 3]), (uses.get(edge(id, ids[(j + 1) % 3])) ?? 0) + 1));
    const [u, v] = [1, 2].map((j) => points[j].map((value, axis) => value - points[0][axis]));
    const normal = [u[1] * v[2] - u[2] * v[1], u[2] * v[0] - u[0] * v[2], u[0] * v[1] - u[1] * v[0]];
    if (!Math.hypot(...normal)) flat++;
    area += Math.hypot(...normal) / 2;
    volume += normal.reduce((sum, share, axis) => sum + share * (points[0][axis] - corners[axis]), 0) / 6;
  }
  const rim: number[][] = [];
  let overused = 0;
  for (const [key, count] of uses) {
    const [from, to] = [Math.floor(key / 2 ** 24), key % 2 ** 24];
    if (count > 1) overused++;
    if (!uses.has(edge(to, from))) rim.push(vertices[from]);
  }
  const euler = vertices.length - (uses.size + rim.length) / 2 + corners.length / 9;
  return { vertices, rim, volume, area, euler, faults: { open: rim.length, overused, flat } };
}

export const SOUND = { open: 0, overused: 0, flat: 0 };

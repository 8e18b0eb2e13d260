import { counting, during, type Task } from '../../numeric/task';
import { cross, distance, dot, subtract } from '../../numeric/vector';
import type { GradedPatchwork, Triangle } from './patchwork';

/** A connected part of a mesh. */
export interface Shell {
  readonly triangles: Triangle[];
  /** Negative if it faces inward. It means nothing for a shell with a rim. */
  volume: number;
  hasRim: boolean;
  /** How many cells across it is. */
  span: number;
}

export function* shellsOf({ points, spacings, triangles }: GradedPatchwork, rim: ReadonlySet<number>): Task<Shell[]> {
  const parents = Int32Array.from(points.keys());
  function rootOf(vertex: number): number {
    while (parents[vertex] !== vertex) vertex = parents[vertex] = parents[parents[vertex]];
    return vertex;
  }
  const joining = counting(triangles.length, (i) => {
    const root = rootOf(triangles[i][0]);
    for (const vertex of triangles[i]) parents[rootOf(vertex)] = root;
  });
  yield* during(0, 0.3, joining);

  const shells = new Map<number, Shell>();
  const measuring = counting(triangles.length, (i) => {
    const triangle = triangles[i];
    const root = rootOf(triangle[0]);
    if (!shells.has(root)) shells.set(root, { triangles: [], volume: 0, hasRim: false, span: 0 });
    const shell = shells.get(root)!;
    const [a, b, c] = triangle.map((vertex) => subtract(points[vertex], points[root]));
    shell.triangles.push(triangle);
    shell.volume += dot(a, cross(b, c)) / 6;
    shell.hasRim ||= triangle.some((vertex) => rim.has(vertex));
    shell.span = Math.max(shell.span, distance(points[triangle[0]], points[root]) / spacings[triangle[0]]);
  });
  yield* during(0.3, 1, measuring);
  return [...shells.values()];
}

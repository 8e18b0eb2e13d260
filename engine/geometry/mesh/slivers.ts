import { counting, during, type Task } from '../../numeric/task';
import { distance, dot, norm } from '../../numeric/vector';
import { areaVector, type GradedPatchwork, type Triangle } from './patchwork';
import type { ScalarField } from './scalar-field';

/** Of the spacing: shorter edges are collapsed, unless that would fold the mesh. */
const SHORT = 0.3;
/** And these even so, since a reader that welds near points would otherwise do it blindly. */
const VANISHING = 0.05;
/** The cosine of the furthest that a triangle may lean from the surface after a collapse. */
const UPRIGHT = 0.5;

/** Collapses the short edges that are left where the surface grazes a cell's corner. No vertex moves, and no hole opens. */
export function* withoutSlivers(patchwork: GradedPatchwork, field: ScalarField): Task<GradedPatchwork> {
  const { points, spacings } = patchwork;
  const triangles: (Triangle | undefined)[] = [...patchwork.triangles];
  const fans = points.map((): number[] => []);
  const listing = counting(triangles.length, (i) => triangles[i]!.forEach((vertex) => fans[vertex].push(i)));
  yield* during(0, 0.2, listing);

  const fanOf = (vertex: number): number[] => (fans[vertex] = fans[vertex].filter((i) => triangles[i]));
  function neighboursOf(vertex: number): number[] {
    const neighbours: number[] = [];
    for (const i of fanOf(vertex))
      for (const other of triangles[i]!) if (other !== vertex && !neighbours.includes(other)) neighbours.push(other);
    return neighbours;
  }

  /** The link condition: the ends are off the rim, and share only the two vertices across the edge. */
  function keepsTopology(a: number, b: number): boolean {
    const [aroundA, aroundB] = [neighboursOf(a), neighboursOf(b)];
    if (aroundA.length !== fans[a].length || aroundB.length !== fans[b].length) return false;
    const isTetrahedron = aroundA.length === 3 && aroundB.length === 3;
    return !isTetrahedron && aroundA.filter((vertex) => aroundB.includes(vertex)).length === 2;
  }

  function staysUpright(gone: number, kept: number): boolean {
    const gradient = field.gradientAt(points[kept]);
    return fans[gone].every((i) => {
      if (triangles[i]!.includes(kept)) return true;
      const [a, b, c] = triangles[i]!.map((vertex) => points[vertex === gone ? kept : vertex]);
      const normal = areaVector(a, b, c);
      return dot(normal, gradient) > UPRIGHT * norm(normal) * norm(gradient);
    });
  }

  function merge(gone: number, kept: number): void {
    for (const i of fans[gone]) {
      const [a, b, c] = triangles[i]!.map((vertex) => (vertex === gone ? kept : vertex));
      triangles[i] = a === b || b === c || c === a ? undefined : [a, b, c];
      fans[kept].push(i);
    }
    fans[gone] = [];
  }

  function collapseAnEdgeOf(i: number): void {
    for (let side = 0; side < 3 && triangles[i]; side++) {
      const [a, b] = [triangles[i]![side], triangles[i]![(side + 1) % 3]];
      const share = distance(points[a], points[b]) / Math.min(spacings[a], spacings[b]);
      if (share >= SHORT || !keepsTopology(a, b)) continue;
      if (staysUpright(a, b)) merge(a, b);
      else if (staysUpright(b, a) || share < VANISHING) merge(b, a);
    }
  }

  // One collapse may clear the way for another that was passed over.
  yield* during(0.2, 0.75, counting(triangles.length, collapseAnEdgeOf));
  yield* during(0.75, 1, counting(triangles.length, collapseAnEdgeOf));
  return { points, spacings, triangles: triangles.filter((triangle) => triangle !== undefined) };
}

import { norm, type Vector } from '../../numeric/vector';
import { alongGradients, bendOf, tangentsOf, type LocalJet } from './jets';

/** The product and the mean of the principal curvatures. A sphere whose gradient points outward has a positive mean. */
export function surfaceCurvatures(jet: LocalJet): { gaussian: number; mean: number } {
  const [u, v] = tangentsOf([jet]);
  const [uu, uv, vv] = [bendOf(jet, u, u), bendOf(jet, u, v), bendOf(jet, v, v)].map(
    (bend) => bend / norm(jet.gradient),
  );
  return { gaussian: uu * vv - uv * uv + 0, mean: (uu + vv) / 2 + 0 };
}

/** Of the curve where two functions are zero: toward its centre of curvature, and as long as the curvature. */
export function curvatureVector(jets: readonly LocalJet[]): Vector {
  const [tangent] = tangentsOf(jets);
  return alongGradients(
    jets,
    jets.map((jet) => -bendOf(jet, tangent, tangent)),
  ).vector;
}

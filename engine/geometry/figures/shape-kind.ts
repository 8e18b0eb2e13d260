export type RoundKind = 'point' | 'line' | 'plane' | 'space' | 'point-pair' | 'circle' | 'sphere';

type ConicKind = 'ellipse' | 'parabola' | 'hyperbola' | 'crossing-lines' | 'parallel-lines';

type QuadricKind =
  | 'ellipsoid'
  | 'cone'
  | 'elliptic-paraboloid'
  | 'hyperbolic-paraboloid'
  | 'one-sheet-hyperboloid'
  | 'two-sheet-hyperboloid'
  | 'elliptic-cylinder'
  | 'parabolic-cylinder'
  | 'hyperbolic-cylinder'
  | 'crossing-planes'
  | 'parallel-planes';

type CyclideKind =
  'torus' | 'dupin-cyclide' | 'darboux-cyclide' | 'parabolic-cyclide' | 'circular-cubic' | 'bicircular-quartic';

type CurveKind = 'space-curve' | 'spherical-curve' | 'polylines';

/** Why a multivector gives no set of points. */
export type UnknownKind = 'zero' | 'scalar' | 'multivector' | 'out-of-range' | 'near-equal-conics' | 'unsolved';

export type SimpleKind =
  | RoundKind
  | ConicKind
  | QuadricKind
  | CyclideKind
  | CurveKind
  | UnknownKind
  | 'empty'
  | 'flat-point'
  | 'infinity'
  | 'cloud';

/** What a figure is. Logic compares these, and `shape-words.ts` makes the words for them. */
export type ShapeKind =
  | SimpleKind
  /** A curve or a surface with no more special name. */
  | { readonly degree: number; readonly of: 'curve' | 'surface' }
  | { readonly parts: readonly ShapeKind[] };

export function kindOfAll(parts: readonly ShapeKind[]): ShapeKind {
  if (parts.length < 2) return parts[0] ?? 'empty';
  return parts.length === 2 && parts.every((part) => part === 'point') ? 'point-pair' : { parts };
}

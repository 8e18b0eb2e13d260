export { CyclideError } from '../../engine/error.js';
export { build } from './build.js';
export { formula } from './formula.js';
export type { ModelId, NodeTypes } from './node-types.js';
export { openGraph } from './open-graph.js';
export type {
  PublicCoefficients as Coefficients,
  PublicCurve as Curve,
  PublicEntity as Entity,
  FormulaOptions,
  PublicFormulas as Formulas,
  Input,
  OpenGraph,
  PublicValue as Value,
  PublicVector as Vector,
  PublicVersor as Versor,
} from './types.js';

export { CyclideError } from '../../engine/error.js';
export { build } from './build.js';
export type { ModelId, NodeTypes } from './node-types.js';
export { openGraph } from './open-graph.js';
export type { Coefficients, Curve, Entity, Input, OpenGraph, Value, Vector, Versor } from './types.js';

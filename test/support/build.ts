import { Graph } from '../../engine/document/graph';
import { emptyDocument } from '../../engine/document/types';
import { toJson } from '../../nodes/format/json';
import { Evaluation } from '../../nodes/runtime/evaluation';

class Call {
  constructor(type, inputs, output) {
    Object.assign(this, { type, inputs, output });
  }
}

/** A node whose inputs may be other nodes, so that a test reads as one expression. */
export const node = (type, inputs = {}, output = 'out') => new Call(type, inputs, output);

/** A slider. One that is used twice is one node. */
export const slider = (label, value) => Object.assign(node('input.number', { value }), { label });
export const vectorOf = (x, y, z = 0) => node('input.vector', { x, y, z });
export const formula = (text, parameters = {}) => node('algebra.formula', { formula: text, parameters });

/** The graph file of an expression, and the id of its result. */
export function fileOf(call, model?) {
  const nodes = [];
  const ids = new Map();
  const wired = (value) => {
    if (value instanceof Call) {
      if (!ids.has(value)) {
        const inputs = wired(value.inputs);
        ids.set(value, `n${nodes.length}`);
        nodes.push({ id: ids.get(value), type: value.type, inputs, ...(value.label && { label: value.label }) });
      }
      return { from: ids.get(value), output: value.output };
    }
    if (Array.isArray(value)) return value.map(wired);
    return value && typeof value === 'object'
      ? Object.fromEntries(Object.entries(value).map(([k, v]) => [k, wired(v)]))
      : value;
  };
  const { from } = wired(call);
  return { id: from, document: { ...emptyDocument(model), nodes } };
}

function resultOf(call, model) {
  const { id, document } = fileOf(call, model);
  const evaluation = new Evaluation(new Graph(document));
  const result = evaluation.result(id);
  return result.outputs ? result : evaluation.result(result.origin);
}

export function valueOf(call, model?) {
  const { outputs, error } = resultOf(call, model);
  if (error) throw new Error(error);
  return outputs[call.output];
}

/** The result as the command line prints it. */
export const printed = (call, model?) => toJson(valueOf(call, model));
export const errorOf = (call, model?) => resultOf(call, model).error;
export const nameOf = (call, model?) => printed(call, model).shape;

export const torus = (major, minor) => node('cyclide.torus', { major, minor });
export const ellipsoid = (radii, center = [0, 0, 0]) => node('quadric.ellipsoid', { radii, center });
export const equation = (text, parameters = {}) => node('extract.equation', { equation: text, parameters });
export const plane = (normal, distance) => node('standard.plane', { normal, distance });
export const sphere = (center, radius) => node('standard.sphere', { center, radius });
export const line = (point, direction) => node('standard.line', { point, direction });
export const circle = (center, normal, radius) => node('standard.circle', { center, normal, radius });
export const point = (position) => node('point.embed', { position });
export const meet = (...entities) => node('meet.intersect', { entities });
export const span = (positions, flat = false) => node('span.points', { points: positions.map(point), flat });
export const dual = (entity) => node('algebra.dual', { entity });
export const reflect = (entity, mirror) => node('transform.reflect', { entity, mirror });
export const translate = (entity, offset) => node('transform.translate', { entity, offset });
export const rotate = (entity, axis, angle, center = [0, 0, 0]) =>
  node('transform.rotate', { entity, axis, angle, center });
export const dilate = (entity, factor, center = [0, 0, 0]) => node('transform.scale', { entity, factor, center });
export const pointsOf = (entity, model?) => printed(node('measure.points', { entity }), model);
export const curveOf = (entity, radius = 1e6, model?) => printed(node('measure.curve', { entity, radius }), model);
export const holds = (entity, position, model?) => valueOf(node('measure.contains', { entity, position }), model);

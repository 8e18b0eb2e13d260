import { CyclideError, unlessRefused } from '../error';
import { combine } from '../geometry/figures/round';
import { NO_MOTION, SAME_ROUND } from '../numeric/tolerances';
import {
  add,
  axisVector,
  cross,
  distance,
  dot,
  norm,
  ORIGIN,
  resized,
  scale,
  subtract,
  unit,
  type Vector,
} from '../numeric/vector';
import type { Versor } from './shared/entity';
import { displacement, flowTo, scaledFlow, type Flow } from './shared/flow';
import { GeneralVersor } from './shared/general-versor';
import { perform } from './shared/operations';
import { pointPosition } from './shared/points';

/** V^t = exp(t log V): for a motor, the same screw motion with t times the angle and the distance. */
export function power(versor: Versor, exponent: number): Versor {
  const { model } = versor;
  const flow = scaledFlow(flowOf(versor), exponent);
  const origin = resized(ORIGIN, model.dimension);
  const angle = norm(flow.spin);
  const offset = displacement(flow);
  let result = perform(model, 'motor', angle ? unit(flow.spin) : axisVector(2), angle, 0, origin);
  if (flow.growth) result = result.followedBy(perform(model, 'dilator', Math.exp(flow.growth), origin));
  if (norm(offset)) result = result.followedBy(perform(model, 'translator', resized(offset, model.dimension)));
  return result.withFlow(flow);
}

export function versorName(versor: Versor): string {
  const flow = unlessRefused(() => flowOf(versor), undefined);
  if (!flow) return 'versor';
  const { growth, spin, velocity } = flow;
  const [grows, turns] = [Math.abs(growth) > NO_MOTION, norm(spin) > NO_MOTION];
  if (grows) return turns ? 'similarity' : 'dilator';
  if (!turns) return norm(velocity) ? 'translator' : 'identity';
  return Math.abs(dot(unit(spin), velocity)) > NO_MOTION * norm(velocity) ? 'motor' : 'rotor';
}

/** A list of powers asks for the same logarithm once for each exponent. */
const logarithms = new WeakMap<Versor, Flow>();

function flowOf(versor: Versor): Flow {
  if (versor.flow) return versor.flow;
  if (!logarithms.has(versor)) logarithms.set(versor, logarithmOf(versor));
  return logarithms.get(versor)!;
}

/** A composed versor has forgotten its whole turns, so its logarithm takes the shortest way round. */
function logarithmOf(versor: Versor): Flow {
  const { model } = versor;
  const image = (point: Vector): Vector =>
    resized(pointPosition(versor.applyTo(model.point(resized(point, model.dimension)))), 3);
  const offset = image(ORIGIN);
  const step = norm(offset) || 1;
  const [x, y] = [0, 1].map((axis) => subtract(image(scale(axisVector(axis), step)), offset));
  const frame = [unit(x), unit(y), cross(unit(x), unit(y))];
  const growth = Math.log(norm(x) / step);
  if (versor instanceof GeneralVersor) {
    const probe = resized(resized([0.3, -0.7, 0.5], model.dimension), 3);
    const [found, expected] = [image(scale(probe, step)), combine(frame, scale(probe, norm(x)), offset)];
    if (!(distance(found, expected) + Math.abs(dot(frame[0], y)) <= SAME_ROUND * (norm(x) + step)))
      throw new CyclideError(
        'Only a motion or a dilation has powers, and this versor is neither. Compose repeats any versor.',
      );
  }
  return flowTo(Math.abs(growth) > NO_MOTION ? growth : 0, spinOf(frame), offset);
}

/** The axis times the angle of the rotation that takes x, y and z to `frame`. */
function spinOf(frame: readonly Vector[]): Vector {
  const sine = scale(
    frame.reduce((sum, image, axis) => add(sum, cross(axisVector(axis), image)), ORIGIN),
    0.5,
  );
  const cosine = (frame[0][0] + frame[1][1] + frame[2][2] - 1) / 2;
  const angle = Math.atan2(norm(sine), cosine);
  if (angle < NO_MOTION) return ORIGIN;
  if (cosine > 0) return scale(unit(sine), angle);
  // Near a half turn the sine has lost the axis, and the symmetric part of the matrix has it.
  const rows = frame.map((image, i) => image.map((value, j) => value + frame[j][i] - (i === j ? 2 * cosine : 0)));
  const axis = unit(rows.reduce((longest, row) => (norm(row) > norm(longest) ? row : longest)));
  return scale(axis, dot(axis, sine) < -NO_MOTION ? -angle : angle);
}

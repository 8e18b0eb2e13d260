import { CyclideError } from '../error';
import { Tally, type Multivector } from './multivector';
import { driftAfterRounding, isRoundingResidue } from './rounding';
import { sandwichPlan } from './sandwich-plan';
import type { Schedule } from './schedule';

/** Working memory, kept between calls because it costs more to allocate than to fill. */
const scratch = [new Float64Array(0), new Float64Array(0), new Float64Array(0)];
/** Whose entries the first of those holds. A list goes through one versor, item after item. */
const filled: { matrix?: Schedule; versor?: Multivector } = { matrix: undefined, versor: undefined };

/**
 * V X V⁻¹, as a linear map on the first `width` vectors of V's algebra. X may be of a larger algebra that repeats those
 * vectors. It is then mapped one block at a time, so the product of V's copies is never expanded.
 * An odd V gets the sign that makes it a true reflection. Blades with a vector past `width` are dropped.
 */
export function sandwich(versor: Multivector, x: Multivector, width = versor.algebra.names.length): Multivector {
  const { matrix, blocks, result } = sandwichPlan(versor, x, width);
  if (filled.matrix !== matrix || filled.versor !== versor) fillEntries(matrix, versor);
  const entries = scratch[0];
  let sums = room(1, 3 * x.values.length);
  for (let i = 0; i < x.values.length; i++) {
    sums[3 * i] = x.values[i];
    sums[3 * i + 1] = Math.abs(x.values[i]);
    sums[3 * i + 2] = x.drifts[i];
  }
  for (let block = 0; block < blocks.length; block++) {
    sums = mapBlock(blocks[block], entries, sums, room(2 - (block & 1), 3 * blocks[block].ends.length));
  }
  // Settling only at the end judges each sum by all the terms behind it, in every block.
  const tally = new Tally(result.blades.length);
  for (let i = 0; i < result.blades.length; i++) tally.put(i, sums[3 * i], sums[3 * i + 1], sums[3 * i + 2]);
  return tally.settle(x.algebra, result);
}

function room(slot: number, length: number): Float64Array {
  if (scratch[slot].length < length) scratch[slot] = new Float64Array(length);
  return scratch[slot];
}

/** The value and the drift of each entry of the matrix. One that cancels is exactly 0. */
function fillEntries(matrix: Schedule, versor: Multivector): void {
  const { ends, steps } = matrix;
  const { values, drifts } = versor;
  // A refusal leaves them half written.
  filled.matrix = undefined;
  const entries = room(0, 2 * ends.length);
  let norm = 0;
  for (let entry = 0, step = 0; entry < ends.length; entry++) {
    let value = 0;
    let size = 0;
    let drift = 0;
    for (const end = ends[entry]; step < end; step += 3) {
      const i = steps[step];
      const k = steps[step + 1];
      const term = steps[step + 2] * values[i] * values[k];
      value += term;
      size += Math.abs(term);
      drift += steps[step + 2] * (drifts[i] * values[k] + values[i] * drifts[k]);
    }
    const isZero = isRoundingResidue(value, size, drift) && size < Infinity;
    if (!entry && !isZero) norm = value;
    if (!norm) throw new CyclideError('The versor has no inverse at this precision. Use a less extreme factor.');
    entries[2 * entry] = isZero ? 0 : value / norm;
    entries[2 * entry + 1] = isZero || !entry ? 0 : driftAfterRounding(entry, size, drift) / norm;
  }
  filled.matrix = matrix;
  filled.versor = versor;
}

/** Each blade has three numbers: its value, the magnitude of its terms, and its drift. */
function mapBlock(
  { ends, steps }: Schedule,
  entries: Float64Array,
  from: Float64Array,
  to: Float64Array,
): Float64Array {
  for (let target = 0, step = 0; target < ends.length; target++) {
    let value = 0;
    let size = 0;
    let drift = 0;
    for (const end = ends[target]; step < end; step += 2) {
      const source = 3 * steps[step];
      const entry = 2 * steps[step + 1];
      const factor = entries[entry];
      value += factor * from[source];
      size += Math.abs(factor) * from[source + 1];
      drift += factor * from[source + 2] + entries[entry + 1] * from[source];
    }
    to[3 * target] = value;
    to[3 * target + 1] = size;
    to[3 * target + 2] = drift;
  }
  return to;
}

import type { Vector } from '../../numeric/vector';
import { countOf, sampleOf, type Cloud } from './cloud';
import { clumpShare } from './clumps';
import type { FitShape } from './fit-shapes';

/** The points that a robust fit kept, of `count`, with their spread along their principal axes. */
interface Support {
  readonly kept: Cloud;
  readonly lengths: Vector;
  readonly count: number;
  /** Their standard deviation from the figure, in one direction. */
  readonly noise: number;
}

/** The search is made for 30% of strays, and the tails of the noise are left out with them. */
const SURE_SHARE = 0.65;
/** Of the points' spread along the figure. Points that are strewn at random come no closer to the one that suits them best. */
const WIDEST_NOISE = 0.1;
/** Of their spread across it, which is all that shows its bend. */
const WIDEST_NOISE_IN_BEND = 0.3;
/** Of the kept points. A short arc has nearly so many in each neighbourhood. */
const LEAST_CLUMP = 0.2;
/** Of their spread. Among few points, a figure that is bent through some strays is seldom as close to the rest. */
const CLOSE_NOISE = 0.005;

/** Why the figure that a robust fit found may not be the one that the points came from. */
export function doubtOfSupport(shape: FitShape, { kept, lengths, count, noise }: Support): string | undefined {
  const { name, dimension, isFlat, freedom } = shape;
  const held = countOf(kept);
  const widest = Math.min(
    WIDEST_NOISE * lengths[dimension - 2],
    isFlat ? Infinity : WIDEST_NOISE_IN_BEND * lengths[dimension - 1],
  );
  const clump = clumpShare(sampleOf(kept, 400), noise);
  const none = `No ${name} was found that holds half of the points`;
  if (2 * held < count) return `${none}. This one holds ${held} of ${count}. Remove strays, or choose another shape.`;
  if (noise > widest) return `${none} closely, so this one may mean nothing. Remove strays, or choose another shape.`;
  // Some figure passes through any `freedom` points, so only the others speak for this one.
  const isBarelyHeld = held < Math.min(count, count / 2 + freedom) && noise > CLOSE_NOISE * lengths[dimension - 2];
  if (held < SURE_SHARE * count || isBarelyHeld)
    return `It holds only ${held} of the ${count} points, so another ${name} may fit as many. Remove some of the strays.`;
  return clump > LEAST_CLUMP && (1 - clump) * held < (SURE_SHARE + LEAST_CLUMP / 2) * count
    ? `It rests on a clump of points, which any ${name} could pass through. Remove the clump if it is strays.`
    : undefined;
}

import { CyclideError } from '../../error';
import type { Model } from './model';

/** A model has no blade for the intersection of some entities. The message says why, as a sentence. */
export class NoBlade extends CyclideError {}

export const zeroWedge = (): NoBlade =>
  new NoBlade('Their wedge is zero: one contains another, or they lie in one plane or sphere, or there are too many.');

/** Easter and Hitzer 2017, (61). */
export const twoGeneralEntities = ({ dimension }: Model): NoBlade =>
  new NoBlade(
    `A wedge is an intersection only if all its factors but one are ${dimension === 3 ? 'planes, spheres, lines or circles' : 'lines or circles'}. That of two other figures is not zero where they meet.`,
  );

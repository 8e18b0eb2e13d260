import { CyclideError } from '../error';
import type { Multivector } from './multivector';

/**
 * D X D⁻¹, where D is the product over all null pairs of exp(½ ln d eo∧einf). Null blades are its eigenvectors:
 * each einf gains the factor d, and each eo loses it.
 */
export function dilated(x: Multivector, factor: number): Multivector {
  if (factor === 1) return x;
  const gains = x.set.blades.map((blade) => factor ** x.algebra.weightOf(blade));
  if (gains.some((gain, i) => !gain || !Number.isFinite(gain * x.values[i]))) {
    throw new CyclideError('The factor is too extreme to compute with.');
  }
  return x.mapped((value, i) => value * gains[i]);
}

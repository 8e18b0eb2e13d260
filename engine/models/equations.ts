import { unlessRefused } from '../error';
import type { Locus } from '../geometry/figures/locus';
import { equationsOf, moved } from '../geometry/figures/round';
import { scale } from '../numeric/vector';
import type { Polynomial } from '../polynomial/polynomial';
import type { RadialTerm } from '../polynomial/radial-terms';
import { asHeld, type Entity } from './shared/entity';

/** The sums that are 0 on an entity: its own surface, then its carrier. A round has only its sphere and planes. */
export function implicitEquations(entity: Entity): (readonly RadialTerm[])[] {
  if (entity.cutFrom) return entity.cutFrom.flatMap(implicitEquations);
  const { model, locus } = entity;
  const own =
    locus.kind === 'round' ? undefined : unlessRefused(() => model.surfaceTerms(asHeld(entity))?.terms, undefined);
  const others = unlessRefused(() => polynomialsOf(locus, model.dimension, !own), []).map(withPositiveLead);
  return own ? [own, ...others] : others;
}

/** Those of a locus's carrier, and if `whole` the one that cuts the locus from it. */
function polynomialsOf(locus: Locus, dimension: number, whole: boolean): Polynomial[] {
  switch (locus.kind) {
    case 'round':
      return equationsOf(locus.round, dimension);
    case 'system':
      return locus.equations.map((equation) => equation.around(scale(locus.origin, -1)));
    case 'zeros': {
      const carrier = equationsOf(moved(locus.carrier, locus.origin), dimension);
      return whole ? [locus.polynomial.around(scale(locus.origin, -1)), ...carrier] : carrier;
    }
    default:
      return [];
  }
}

function withPositiveLead(polynomial: Polynomial): RadialTerm[] {
  const monomials = polynomial.monomials().filter(({ coefficient }) => coefficient);
  const sign = Math.sign(monomials.find(({ powers }) => powers.includes(polynomial.degree))?.coefficient ?? 1);
  return monomials.map(({ powers, coefficient }) => ({ powers, radial: 0, coefficient: sign * coefficient }));
}

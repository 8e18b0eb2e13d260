import { ascending } from '../algebra/blade-set';
import type { Blade } from '../algebra/blades';
import { diagonalTerms } from '../algebra/diagonal';
import { inner } from '../algebra/products';
import { unlessRefused } from '../error';
import type { Locus } from '../geometry/figures/locus';
import { wholeSpace } from '../geometry/figures/round';
import { COMPONENT_NOISE } from '../numeric/tolerances';
import { ORIGIN } from '../numeric/vector';
import type { Polynomial } from '../polynomial/polynomial';
import { expandRadialTerms, type RadialTerm } from '../polynomial/radial-terms';
import { asBlades, asHeld, type BladeEntity, type Entity } from './shared/entity';
import { perform } from './shared/operations';

/** Whether T·X has several components, as that of an intersection has. For one surface it is a scalar. */
export function hasComponents(entity: Entity): boolean {
  if (entity.kind !== 'blades') return entity.cutFrom !== undefined;
  return entity.locus.kind !== 'unknown' && entity.model.polynomialOf(entity) === undefined;
}

/**
 * The distinct surfaces on which the blades of T·X vanish, one by one. The entity is where they all meet.
 * Easter 2015, section 6.5 and figures 14 and 15.
 */
export function componentsOf(entity: Entity): Locus[] {
  if (entity.cutFrom) return entity.cutFrom.map(({ locus }) => locus);
  const { model } = entity;
  const polynomials = unlessRefused(
    () => model.quadricsOf?.(asHeld(entity)) ?? distinct(bladeCoefficients(asBlades(entity))),
    [],
  );
  return polynomials
    .filter(({ degree }) => degree > 0)
    .map((polynomial) => ({ kind: 'zeros', origin: ORIGIN, polynomial, carrier: wholeSpace(model.dimension) }));
}

/** A point is T = Σ s T^s, so each T^s·X gives the coefficients of s. The blades are the paper's, of e₊ and e₋. */
function bladeCoefficients({ model, ipns }: BladeEntity): Polynomial[] {
  const components = new Map<Blade, RadialTerm[]>();
  for (const term of model.terms) {
    const product = inner(asBlades(perform(model, 'reciprocal', term)).multivector, ipns);
    for (const [blade, coefficient] of diagonalTerms(product, model.diagonal.originScale)) {
      const terms = components.get(blade) ?? [];
      components.set(blade, [...terms, { ...term, coefficient, error: COMPONENT_NOISE * Math.abs(coefficient) }]);
    }
  }
  return ascending(components.keys()).map((blade) =>
    expandRadialTerms(components.get(blade)!, model.dimension).trimmed(),
  );
}

/** Multiples of one polynomial are one surface. */
function distinct(polynomials: readonly Polynomial[]): Polynomial[] {
  const kept: Polynomial[] = [];
  for (const polynomial of polynomials.filter(({ degree }) => degree >= 0)) {
    const { coefficient } = polynomial.monomials().findLast((monomial) => monomial.coefficient)!;
    const monic = polynomial.over(coefficient);
    if (!kept.some((other) => other.degree === monic.degree && other.minus(monic).degree < 0)) kept.push(monic);
  }
  return kept;
}

import { planKeys, type BladeSet } from '../../algebra/blade-set';
import type { Multivector } from '../../algebra/multivector';
import { geometric, wedge } from '../../algebra/products';
import { sandwich } from '../../algebra/sandwich';
import { dot, scale, type Vector } from '../../numeric/vector';
import { BladeEntity } from '../shared/entity';
import { twoGeneralEntities, zeroWedge } from '../shared/no-blade';
import type { Cga } from './cga';
import type { Copies } from './copies';
import { structureOf } from './factors';
import { KcgaModel } from './kcga-model';
import { exactStandard, standardOf, type Standard } from './standard';

/** Nearer than this, a wedge loses too few digits to be worth two translations. */
const FAR_IN_RADII = 20;
const SURFACE_KEY = planKeys('surface')(0);

/** Easter and Hitzer 2017, (61): a wedge is an intersection if at most one of its factors is not standard. */
export function intersect(model: KcgaModel, entities: readonly BladeEntity[]): BladeEntity {
  const { copies } = model;
  const factors = entities.map(({ ipns }) => ipns);
  const exact = factors.map((x) => exactStandard(copies, x));
  const other = exact.indexOf(undefined);
  // Any one surface may meet standard entities, so it need not be taken apart.
  const isPlain = other < 0 || (other === exact.lastIndexOf(undefined) && isSurface(copies, factors[other]));
  const product = wedgeBesideRound(copies, factors, isPlain ? exact : standardsOf(model, entities));
  if (product.isZero) throw zeroWedge();
  return new BladeEntity(model, product);
}

function isSurface(copies: Copies, { set, values, isZero }: Multivector): boolean {
  const strays =
    (set.plans.get(SURFACE_KEY) as number[] | undefined) ??
    copies.algebra.bladeSets.remember(set, SURFACE_KEY, straysOf(copies, set), 0);
  return !isZero && strays.every((i) => !values[i]);
}

/** The places of the blades that no surface has. A surface's take one vector from each copy. */
const straysOf = (copies: Copies, { blades }: BladeSet): number[] =>
  blades.flatMap((blade, i) => (copies.gradesOf(blade).every((grade) => grade === 1) ? [] : i));

/** Refuses unless all but one are standard. */
function standardsOf(model: KcgaModel, entities: readonly BladeEntity[]): (Standard | undefined)[] {
  const standards = entities.map(({ ipns }) => standardOf(model.copies, ipns));
  const general = entities.filter((_, i) => !standards[i]);
  if (general.length > 1 || (general.length && !structureOf(model.copies, general[0].ipns)))
    throw twoGeneralEntities(model);
  return standards;
}

/**
 * Far from the origin, a small sphere or circle and what it cuts both look like one point, and the terms of their wedge
 * cancel. It is then taken about that round's centre, and moved back.
 */
function wedgeBesideRound(
  copies: Copies,
  factors: readonly Multivector[],
  standards: readonly (Standard | undefined)[],
): Multivector {
  const { cga } = copies;
  let center: Vector | undefined;
  for (const standard of standards) center ??= standard && farCentreOf(cga, standard.blade);
  if (!center) return wedgeOf(copies, factors, standards);
  const inward = cga.translator(scale(center, -1));
  const near = standards.map((standard) => standard && { ...standard, blade: sandwich(inward, standard.blade) });
  const first = Math.max(0, standards.indexOf(undefined));
  const product = wedgeOf(copies, factors.with(first, sandwich(inward, factors[first])), near);
  return product.isZero ? product : sandwich(cga.translator(center), product);
}

/** The centre of a round, B einf B, if that is far from the origin for its radius. */
function farCentreOf(cga: Cga, blade: Multivector): Vector | undefined {
  if (!blade.set.blades.some((part, i) => part & cga.origin && blade.values[i])) return undefined;
  const image = geometric(geometric(blade, cga.vector([], 0, 1)), blade);
  const weight = image.coefficient(cga.origin);
  const center = Array.from({ length: cga.dimension }, (_, axis) => image.coefficient(1 << axis) / weight);
  const radiusSquared = Math.abs((2 * geometric(blade, blade).coefficient(0)) / weight);
  return weight && radiusSquared && dot(center, center) > FAR_IN_RADII ** 2 * radiusSquared ? center : undefined;
}

/** The wedge in the given order. Standard factors go in one copy at a time, which spares 4CGA 10⁸ pairs of blades. */
function wedgeOf(
  copies: Copies,
  factors: readonly Multivector[],
  standards: readonly (Standard | undefined)[],
): Multivector {
  const first = Math.max(0, standards.indexOf(undefined));
  let product = factors[first];
  let sign = 1;
  for (let i = 0; i < factors.length; i++) {
    if (i === first) continue;
    const standard = standards[i]!;
    for (let copy = 0; copy < copies.count; copy++) product = wedge(product, copies.place(standard.blade, copy));
    sign *= standard.sign;
    if (i < first && (factors[i].grades()[0] * factors[first].grades()[0]) % 2) sign = -sign;
  }
  return product.scaled(sign);
}

import { gradeOf, reversionSign } from '../../algebra/blades';
import type { Multivector } from '../../algebra/multivector';
import { geometric, inner, wedge } from '../../algebra/products';
import { sandwich } from '../../algebra/sandwich';
import { CyclideError } from '../../error';
import { dot, resized, scale, type Vector } from '../../numeric/vector';
import { Entity } from '../shared/entity';
import { shapePhrase, singlePoint } from '../shared/points';
import type { Cga } from './cga';
import type { Copies } from './copies';
import { structureOf } from './factors';
import { kcga, KcgaModel } from './kcga-model';
import { exactStandard, standardOf, type Standard } from './standard';

/** Nearer than this, a wedge loses too few digits to be worth two translations. */
const FAR_IN_RADII = 20;

/** Easter and Hitzer 2017, (61): a wedge is an intersection if at most one of its factors is not standard. */
export function intersect(model: KcgaModel, entities: readonly Entity[]): Entity {
  const { copies } = model;
  const factors = entities.map(({ ipns }) => ipns);
  const exact = factors.map((x) => exactStandard(copies, x));
  const other = exact.indexOf(undefined);
  // Any one surface may meet standard entities, so it need not be taken apart.
  const isPlain = other < 0 || (other === exact.lastIndexOf(undefined) && isSurface(copies, factors[other]));
  const product = wedgeBesideRound(copies, factors, isPlain ? exact : standardsOf(model, entities));
  if (product.isZero) {
    throw new CyclideError(
      'The wedge is zero: one entity contains another, or they share a plane or sphere, or there are too many. ' +
        'Move one, or cut with planes and spheres one at a time.',
    );
  }
  return new Entity(model, product);
}

function isSurface(copies: Copies, { set, values, isZero }: Multivector): boolean {
  for (let i = 0; i < values.length; i++) {
    for (let copy = 0; copy < copies.count; copy++) {
      if (values[i] && gradeOf(copies.partOf(set.blades[i], copy)) !== 1) return false;
    }
  }
  return !isZero;
}

/** Refuses unless all but one are standard. */
function standardsOf(model: KcgaModel, entities: readonly Entity[]): (Standard | undefined)[] {
  const standards = entities.map(({ ipns }) => standardOf(model.copies, ipns));
  const unknown = entities.findIndex(({ ipns }, i) => !standards[i] && !structureOf(model.copies, ipns));
  if (unknown >= 0) {
    throw new CyclideError(
      `Entity ${unknown + 1} has no known geometry to intersect. The Wedge node multiplies anything.`,
    );
  }
  const [first, second] = entities.filter((_, i) => !standards[i]);
  if (second) {
    const cutters =
      model.dimension === 3 ? 'plane, sphere, line or circle' : 'line or circle (the Plane and Sphere nodes)';
    throw new CyclideError(
      `${model.name} cannot intersect ${shapePhrase(first)} with ${shapePhrase(second)}: their wedge is not zero where they meet. ` +
        `All entities but one must be a standard ${cutters}.${model.dimension === 3 ? ' The model qcga-3d intersects any quadrics.' : ''}`,
    );
  }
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

/** Easter and Hitzer 2017, (35) to (38). */
export function kcgaSpan(model: KcgaModel, points: readonly Entity[], flat: boolean): Entity {
  const most = model.dimension + (flat ? 0 : 1);
  if (points.length > most) {
    throw new CyclideError(
      `points: ${model.name} spans at most ${most} points${flat ? ' with infinity' : ''}, and there are ${points.length}.${model.dimension === 3 && !flat ? ' In qcga-3d, nine give a quadric.' : ''}`,
    );
  }
  const { copies } = model;
  const { cga, count } = copies;
  const infinity = cga.vector([], 0, 1);
  const parts = points.map((point, i) => {
    if (point.locus.kind === 'empty' && point.locus.isInfinity)
      return { position: undefined, weight: point.ipns.coefficient(copies.everywhere(cga.infinity)) || 1 };
    const position = singlePoint(point);
    if (!position) throw new CyclideError(`points: item ${i + 1} is ${shapePhrase(point)}, not a point.`);
    // A flat point or a point of tangency stands for the plain point at its place.
    return {
      position,
      weight: (point.locus.kind === 'round' && point.multivector.coefficient(copies.everywhere(cga.origin))) || 1,
    };
  });

  // The wedge is the same in every copy. It is taken beside the first point and moved back, so that nothing cancels.
  const anchor = parts.find(({ position }) => position)?.position ?? resized([], model.dimension);
  const vectors = parts.map(({ position }) =>
    position ? cga.vector(position).plus(cga.vector(anchor), -1) : undefined,
  );
  const embedded = vectors.map((offset) =>
    offset ? offset.plus(cga.vector([], 1)).plus(wedge(inner(offset, offset), infinity), 0.5) : infinity,
  );
  const local = (flat ? [...embedded, infinity] : embedded).reduce(wedge);
  const sign = reversionSign(count) ** Number(reversionSign(points.length + Number(flat)) < 0);
  const blade = local.isZero ? local : sandwich(cga.translator(anchor), local);
  const product = copies.standard(blade).scaled(parts.reduce((sofar, { weight }) => sofar * weight, sign));
  if (product.isZero) {
    throw new CyclideError(
      'points: their wedge is zero, because two points coincide or one is on the line or circle through the others.',
    );
  }
  return new Entity(model, product, 'opns');
}

/** One CGA entity in each copy of DCGA. Easter and Hitzer 2017, section 3.8. */
export function union(a: Entity, b: Entity): Entity {
  if (a.model.dimension !== b.model.dimension) throw new CyclideError('a and b are in models of different dimensions.');
  const target = kcga(a.model.dimension, 2);
  const [first, second] = [a, b].map((entity, copy) => {
    const blade = entity.model instanceof KcgaModel ? standardOf(entity.model.copies, entity.ipns)?.blade : undefined;
    if (!blade) {
      throw new CyclideError(
        `${'ab'[copy]}: must be a CGA point, sphere, plane, line or circle, and this is ${shapePhrase(entity)} of ${entity.model.name}.`,
      );
    }
    return target.copies.place(blade, copy);
  });
  return new Entity(target, wedge(first, second));
}

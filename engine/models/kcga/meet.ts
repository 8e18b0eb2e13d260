import { reversionSign } from '../../algebra/blades';
import type { Multivector } from '../../algebra/multivector';
import { inner, wedge } from '../../algebra/products';
import { Sandwich } from '../../algebra/sandwich';
import { CyclideError } from '../../error';
import { resized } from '../../geometry/vector';
import { Entity } from '../entity';
import { kindOf, singlePoint } from '../points';
import { signOfStandard, singleCopy, structureOf } from './factors';
import { kcga, KcgaModel } from './kcga-model';

/** The CGA blade behind a standard entity; undefined for any other. */
export function standardBlade({ copies }: KcgaModel, x: Multivector): Multivector | undefined {
  return structureOf(copies, x)?.kind === 'standard' ? singleCopy(copies, x) : undefined;
}

/** Easter and Hitzer 2017, (61): a wedge is an intersection if at most one of its factors is not standard. */
export function intersect(model: KcgaModel, entities: readonly Entity[]): Entity {
  const factors = entities.map(({ ipns }) => ipns);
  const kinds = factors.map((x) => structureOf(model.copies, x)?.kind);
  if (kinds.includes(undefined)) {
    throw new CyclideError(
      `Entity ${kinds.indexOf(undefined) + 1} has no known geometry to intersect. The Wedge node multiplies anything.`,
    );
  }
  const general = entities.filter((_, i) => kinds[i] !== 'standard').map(kindOf);
  if (general.length > 1) {
    const cutters =
      model.dimension === 3 ? 'plane, sphere, line or circle' : 'line or circle (the Plane and Sphere nodes)';
    throw new CyclideError(
      `${model.name} cannot intersect ${general[0]} with ${general[1]}: their wedge is not zero where they meet. ` +
        `All entities but one must be a standard ${cutters}.${model.dimension === 3 ? ' The model qcga-3d intersects any quadrics.' : ''}`,
    );
  }
  const product = wedgeOf(
    model,
    factors,
    kinds.findIndex((kind) => kind !== 'standard'),
  );
  if (product.isZero) {
    throw new CyclideError(
      'The wedge is zero: one entity contains another, or they share a plane or sphere, or there are too many. ' +
        'Move one, or cut with planes and spheres one at a time.',
    );
  }
  return new Entity(model, product);
}

/** The wedge in the given order. Standard factors go in one copy at a time, which spares 4CGA 10⁸ pairs of blades. */
function wedgeOf({ copies }: KcgaModel, factors: readonly Multivector[], general: number): Multivector {
  const first = Math.max(0, general);
  const gradeOf = (x: Multivector): number => x.grades()[0];
  const passed = factors.slice(0, first).reduce((sum, x) => sum + gradeOf(x), 0);
  return factors.toSpliced(first, 1).reduce(
    (product, x) => {
      const blade = singleCopy(copies, x);
      const extended = copies.indices.reduce((sofar, copy) => wedge(sofar, copies.place(blade, copy)), product);
      return extended.scaled(signOfStandard(copies, x, blade));
    },
    factors[first].scaled((-1) ** (passed * gradeOf(factors[first]))),
  );
}

/** Easter and Hitzer 2017, (35) to (38). */
export function span(model: KcgaModel, points: readonly Entity[], flat: boolean): Entity {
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
    if (point.locus.kind === 'empty' && point.locus.name)
      return { position: undefined, weight: point.ipns.coefficient(copies.everywhere(cga.infinity)) || 1 };
    const position = singlePoint(point);
    if (!position) throw new CyclideError(`points: item ${i + 1} is ${kindOf(point)}, not a point.`);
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
  const blade = local.isZero ? local : new Sandwich(cga.translator(anchor)).applyToBlocks(local);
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
    const blade = entity.model instanceof KcgaModel ? standardBlade(entity.model, entity.ipns) : undefined;
    if (!blade) {
      throw new CyclideError(
        `${'ab'[copy]}: must be a CGA point, sphere, plane, line or circle, and this is ${kindOf(entity)} of ${entity.model.name}.`,
      );
    }
    return target.copies.place(blade, copy);
  });
  return new Entity(target, wedge(first, second));
}

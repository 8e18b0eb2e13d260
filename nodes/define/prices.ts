import { gradeOf } from '../../engine/algebra/blades';
import type { Multivector } from '../../engine/algebra/multivector';
import { geometric } from '../../engine/algebra/products';
import type { Equation } from '../../engine/language/equations/equation';
import { MAX_EXPRESSION_LENGTH } from '../../engine/language/equations/expression';
import { branchesOf, type SyntaxTree } from '../../engine/language/tree';
import { asBlades, Entity, Versor } from '../../engine/models/shared/entity';
import { Meet } from '../../engine/models/shared/meet';
import { MAX_DEGREE, monomialCount } from '../../engine/polynomial/monomials';
import { Curve, List, type Value } from './values';

// In units of about a microsecond. A price comes from the sizes of values, never from their geometry, a clock or a
// cache, so a graph passes its limit at the same node on every machine and after any edits.

/** The kernel refuses a product or an inverse that would cost much more. */
const DEAREST = 1_000_000;

/** A blade costs more in a large multivector, whose index plans do not stay in the cache. */
const priceOfBlades = (entity: Entity): number => {
  const { size } = entity;
  // A versor takes each coefficient of a symmetric tensor through all its letters.
  return entity.kind === 'blades' ? size * Math.min(0.15 + size / 5000, 2) : 10 + 2 * size;
};

/** A small product finds its plan in the cache, and a large one makes it afresh. */
export const priceOfPairs = (pairs: number): number => Math.min(pairs * (0.01 + pairs / 150_000), DEAREST);

/** Text beyond the limit is refused unread. */
export const priceOfParsing = (source: string): number => 2 * Math.min(source.length, MAX_EXPRESSION_LENGTH);

export function priceOfMaking(value: Value): number {
  if (typeof value !== 'object') return 0;
  if (value instanceof Entity) return 10 + priceOfBlades(value);
  if (value instanceof Versor) return 8 + 2 * value.factorCount;
  if (value instanceof Curve) return value.polylines.reduce((sum, line) => sum + line.length, 0);
  return value instanceof List ? value.size / 5 : 0;
}

export const priceOfUsing = (operand: Entity | Versor): number =>
  operand instanceof Entity ? 2 + priceOfBlades(operand) : 2 * operand.factorCount;

export function priceOfExpanding({ model, factors }: Versor): number {
  let [blades, price] = [1, 0];
  for (const { values } of factors) {
    price += priceOfPairs(blades * values.length) + blades;
    blades = Math.min(blades * values.length, 2 ** (model.algebra.names.length - 1));
  }
  return Math.min(price, DEAREST);
}

/** Reading an entity's locus, and naming it or tracing it once. */
export function priceOfNaming(entity: Entity): number {
  const { dimension, degree } = entity.complexity;
  const reading = 30 + 6 * priceOfBlades(entity);
  if (degree < 2) return reading;
  if (entity instanceof Meet)
    return reading + 500 + (entity.model.dimension === 2 ? 300 : 1500) * Math.min(degree, 200);
  if (degree > 8) return reading + 500 * degree ** 2;
  if (dimension === 2) return reading + (degree <= 2 ? 80 : degree <= 4 ? 400 : 5000);
  if (degree > 2 && entity.model.quadricsOf) return reading + 15_000;
  return reading + (!dimension ? 100 : degree > 2 ? 4000 : 500);
}

export function priceOfNearest(figure: Entity | Curve): number {
  if (figure instanceof Curve) return priceOfMaking(figure);
  const { dimension, degree } = figure.complexity;
  return 60 + 12 * priceOfUsing(figure) + (degree < 2 ? 0 : dimension === 2 ? 250 * degree ** 2 : 400);
}

/** What is no versor is inverted by solving for every blade that its vectors can make. */
export function priceOfInverse(x: Multivector): number {
  const squaring = priceOfPairs(x.values.length ** 2);
  if (squaring < DEAREST && geometric(x, x.reversed()).asScalar() !== undefined) return squaring;
  const unknowns = 2 ** gradeOf(x.set.blades.reduce((all, blade) => all | blade, 0));
  return squaring + Math.min(unknowns * x.values.length + unknowns ** 3 / 1000, DEAREST);
}

/** Multiplying an equation out. A power that is not a plain number is taken to be the highest allowed. */
export function priceOfEquation({ sides }: Equation): number {
  let price = 0;
  const times = (a: number, b: number): number => {
    const degree = Math.min(a + b, MAX_DEGREE);
    price += 0.01 * monomialCount(a) * monomialCount(b) + 0.03 * monomialCount(degree);
    return degree;
  };
  const degreeOf = (part: SyntaxTree): number => {
    price += 0.5;
    switch (part.kind) {
      case 'number':
        return 0;
      case 'name':
        return Number(/^[rtxyzθ]$/i.test(part.name));
      case 'call': {
        const [[base], [, power]] = [part.operands.map(degreeOf), part.operands];
        const exponent = !power ? 0 : power.kind === 'number' ? power.value : Infinity;
        let degree = 0;
        for (let n = 0; base && n < exponent && degree < MAX_DEGREE; n++) degree = times(degree, base);
        return degree;
      }
      case 'sum':
        return branchesOf(part).reduce((most, expression) => times(Math.max(most, degreeOf(expression)), 0), 0);
      default:
        return branchesOf(part).reduce((degree, expression) => times(degree, degreeOf(expression)), 0);
    }
  };
  for (const side of sides) times(degreeOf(side), 0);
  return price;
}

export const priceOfProduct = ({ a, b }: Readonly<Record<'a' | 'b', Entity>>): number =>
  priceOfPairs(asBlades(a).size * asBlades(b).size);

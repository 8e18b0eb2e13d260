import type { Multivector } from '../engine/algebra/multivector';
import { gradeOf } from '../engine/algebra/blades';
import { geometric } from '../engine/algebra/products';
import type { Locus } from '../engine/geometry/locus';
import { MAX_DEGREE, monomialCount } from '../engine/geometry/monomials';
import { dimensionOf } from '../engine/geometry/round';
import { Entity, Versor } from '../engine/models/entity';
import type { Model } from '../engine/models/model';
import { MAX_EXPRESSION_LENGTH, type Expression } from '../engine/text/expression';
import { Curve, List, type Value } from './values';

// What each kind of work costs, in units of about a microsecond. A price depends on values alone, and not on what
// happens to be cached, so a graph passes its limit at the same node on every machine and after any edits.

/** One run of a node, and each value that the run is given. */
export const RUN = 1;
export const INPUT = 0.25;
/** An item of a list that is only copied. */
export const ITEM = 0.05;
/** Setting up one node of a group, each time that the group runs. */
export const GROUP_MEMBER = 10;

const VERTEX = 1;
const FACTOR = 2;
/** The kernel refuses a product or an inverse that would cost much more. */
const DEAREST = 1_000_000;

/** A blade costs more in a large multivector, whose index plans do not stay in the cache. */
function priceOfBlades({ values: { length } }: Multivector): number {
  return length * Math.min(0.15 + length / 5000, 2);
}

/** A k-CGA versor is one motor, however it was made. Others grow with every motion that they compose. */
export const factorsIn = (versor: Versor): number => (versor.multipliesOut ? 1 : versor.factors.length);

export function priceOfMaking(value: Value): number {
  if (typeof value !== 'object') return 0;
  if (value instanceof Entity) return 10 + priceOfBlades(value.multivector);
  if (value instanceof Curve) return VERTEX * value.polylines.reduce((sum, line) => sum + line.length, 0);
  if (value instanceof Versor) return 8 + 2 * factorsIn(value);
  return value instanceof List ? 4 * ITEM * value.size : 0;
}

export function priceOfUsing(operand: Entity | Versor): number {
  return operand instanceof Entity ? 2 + priceOfBlades(operand.multivector) : FACTOR * factorsIn(operand);
}

/** With 10,000 blades in 4CGA, a circle is too dear to be paid for only after it is made. */
export const priceOfCircle = ({ algebra }: Model): number => 2 ** algebra.names.length / 4000;

export function priceOfApplying(versor: Versor, entity: Entity): number {
  return factorsIn(versor) * priceOfUsing(entity);
}

/** Each factor is copied for every versor that follows it. */
export function priceOfComposing(versors: readonly Versor[]): number {
  if (versors[0].multipliesOut) return 0;
  return ITEM * versors.reduce((sum, versor, i) => sum + factorsIn(versor) * (versors.length - i), 0);
}

/** A small product finds its plan in the cache, and a large one makes it afresh. */
export function priceOfProduct(left: number, right: number): number {
  const pairs = left * right;
  return Math.min(pairs * (0.01 + pairs / 150_000), DEAREST);
}

export function priceOfExpanding(versor: Versor): number {
  const mostBlades = 2 ** (versor.model.algebra.names.length - 1);
  let [blades, price] = [1, 0];
  for (const { values } of versor.factors) {
    price += priceOfProduct(blades, values.length) + blades;
    blades = Math.min(blades * values.length, mostBlades);
  }
  return Math.min(price, DEAREST);
}

/** What is no versor is inverted by solving for every blade that its vectors can make. */
export function priceOfSolvingInverse(x: Multivector): number {
  if (geometric(x, x.reversed()).asScalar() !== undefined) return 0;
  const unknowns = 2 ** gradeOf(x.set.blades.reduce((all, blade) => all | blade, 0));
  return Math.min(unknowns * x.values.length + unknowns ** 3 / 1000, DEAREST);
}

/** Text beyond the limit is refused unread. */
export const priceOfParsing = (source: string): number => 2 * Math.min(source.length, MAX_EXPRESSION_LENGTH);

export const priceOfExpression = (source: string): number => priceOfParsing(source) / 20;

/** Multiplying an equation out. A power that is not a plain number is taken to be the highest allowed. */
export function priceOfEquation(equation: Expression): number {
  let price = 0;
  const times = (a: number, b: number): number => {
    const degree = Math.min(a + b, MAX_DEGREE);
    price += 0.01 * monomialCount(a) * monomialCount(b) + 0.03 * monomialCount(degree);
    return degree;
  };
  const degreeOf = (part: Expression): number => {
    price += 0.5;
    switch (part.kind) {
      case 'number':
        return 0;
      case 'name':
        return Number(/^[txyz]$/i.test(part.name));
      case 'call':
        return (degreeOf(part.argument), 0);
      case 'power': {
        const [base] = [part.base, part.exponent].map(degreeOf);
        const exponent = part.exponent.kind === 'number' ? part.exponent.value : Infinity;
        let degree = 0;
        for (let n = 0; base && n < exponent && degree < MAX_DEGREE; n++) degree = times(degree, base);
        return degree;
      }
      case 'sum':
        return part.parts.reduce((most, { expression }) => times(Math.max(most, degreeOf(expression)), 0), 0);
      case 'product':
        return part.parts.reduce((degree, { expression }) => times(degree, degreeOf(expression)), 0);
    }
  };
  degreeOf(equation);
  return price;
}

/** Reading an entity's locus from its multivector. */
export function priceOfReading({ model, multivector }: Entity): number {
  return (model.quadricsOf ? 100 : 30) + 6 * priceOfBlades(multivector);
}

/** Naming a locus and taking it apart, or tracing it once. */
export function priceOfNaming(locus: Locus): number {
  switch (locus.kind) {
    case 'union':
      return locus.parts.reduce((sum, part) => sum + priceOfNaming(part), 0);
    case 'system':
      return 15_000;
    case 'polylines':
      return VERTEX * locus.polylines.reduce((sum, line) => sum + line.length, 0);
    case 'zeros': {
      const { carrier, polynomial } = locus;
      const dimension = dimensionOf(carrier);
      if (dimension < 2) return 100;
      if (dimension === 3) return polynomial.degree <= 2 ? 80 : polynomial.degree <= 4 ? 400 : 5000;
      return carrier.radius !== undefined ? 10_000 : polynomial.degree <= 2 ? 500 : 4000;
    }
    default:
      return 5;
  }
}

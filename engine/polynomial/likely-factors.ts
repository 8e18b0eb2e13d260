import { complexRoots, complexValue, modulus, product, type Complex } from '../numeric/complex-roots';
import { linearFit } from '../numeric/linear-fit';
import { BALANCED, RESIDUAL_MARGIN } from '../numeric/tolerances';
import { addScaled, dot, perpendiculars, resized, scale, subtract, unit, type Vector } from '../numeric/vector';
import { zeros } from './coefficient-list';
import { dense, denseProduct, termsTo, timesTerm } from './dense-polynomial';
import { degreeOf, type Powers } from './monomials';
import { naturalBall } from './natural-scale';
import { Polynomial } from './polynomial';

/** No special line, so that it meets each factor in as many distinct points as its degree. */
const ANY_POINT: Vector = [0.3137, -0.4291, 0.2733];
const ANY_DIRECTIONS: Vector[] = [
  [0.6113, 0.5309, -0.5869],
  [-0.3571, 0.8003, 0.4817],
  [0.9121, -0.2273, 0.3413],
];

/** One real point, or a conjugate pair, in which the line meets the figure. */
interface Branch {
  /** The real polynomial in x that has it for its roots. */
  readonly factor: Polynomial;
  /** The second derivative of its x as the line moves aside, summed over the pair. */
  readonly bend: number;
  readonly vagueness: number;
}

/**
 * Rough pairs of real polynomials whose product may be this one, which has no repeated factor. On a line that moves
 * aside, the points of one factor have their centroid on a straight path. So their bends cancel.
 */
export function* likelyFactors(polynomial: Polynomial, dimension: number): Generator<Polynomial[]> {
  const { degree } = polynomial;
  const { center, size } = naturalBall(polynomial, dimension);
  const leading = polynomial.part(degree);
  const along = ANY_DIRECTIONS.map((direction) => unit(resized(direction, dimension))).reduce((best, next) =>
    Math.abs(leading.at(next)) > Math.abs(leading.at(best)) ? next : best,
  );
  const axes = [along, ...(dimension === 2 ? [[-along[1], along[0]]] : perpendiculars(along))];
  const start = addScaled(center, resized(ANY_POINT, dimension), size);
  const inFrame = (frame: readonly Vector[]): Polynomial => {
    const local = polynomial
      .inFrame(
        start,
        frame.map((axis) => scale(axis, size)),
      )
      .trimmed();
    return local.over(local.coefficient(...zeros(degree)) || 1);
  };

  const section = inFrame(axes.slice(0, 2));
  if (section.degree !== degree || !section.coefficient(...zeros(degree))) return;
  const branches = branchesOf(section);
  for (const chosen of balancedSets(branches, degree)) {
    const seeds = [true, false].map((side) => productOf(branches.filter((branch) => chosen.includes(branch) === side)));
    const factors = lifted(dimension === 2 ? section : inFrame(axes), seeds, dimension);
    const coordinates = axes.map((axis) => Polynomial.linear(-dot(axis, start) / size, scale(axis, 1 / size)));
    if (factors.length) yield factors.map((factor) => factor.substituted(coordinates).trimmed());
  }
}

const productOf = (branches: readonly Branch[]): Polynomial =>
  branches.reduce((all, { factor }) => all.times(factor), Polynomial.ONE);

function quotient(a: Complex, b: Complex): Complex {
  const squared = b[0] * b[0] + b[1] * b[1];
  return product(a, [b[0] / squared, -b[1] / squared]);
}

/** Of a plane curve on the line y = 0. */
function branchesOf(curve: Polynomial): Branch[] {
  const onLine = (polynomial: Polynomial): Complex[] => polynomial.along([1, 0]).map((value) => [value, 0]);
  const [fx, fy] = [curve.derivative(0), curve.derivative(1)];
  const partials = [fx, fy, fx.derivative(0), fx.derivative(1), fy.derivative(1)].map(onLine);
  const roots = complexRoots(onLine(curve));
  return roots.flatMap((root) => {
    const gapTo = (other: Complex): number => Math.hypot(other[0] - root[0], other[1] - root[1]);
    const gap = Math.min(...roots.filter((other) => other !== root).map(gapTo));
    // A complex root is twice its height from its conjugate.
    const isReal = Math.abs(root[1]) < gap / 4;
    if (!isReal && root[1] < 0) return [];
    const [x, y, xx, xy, yy] = partials.map((partial) => complexValue(partial, root));
    const slope = quotient(y, x);
    const terms = [product(xx, product(slope, slope)), product(product(xy, slope), [-2, 0]), yy].map((term) =>
      quotient(term, x),
    );
    const shift = curve.errorAt([modulus(root), 1]) / modulus(x);
    const linear = Polynomial.linear(-root[0], [1]);
    return {
      factor: isReal ? linear : linear.times(linear).plus(Polynomial.constant(root[1] ** 2)),
      bend: (isReal ? 1 : 2) * terms.reduce((sum, term) => sum + term[0], 0),
      vagueness: (BALANCED + (RESIDUAL_MARGIN * shift) / gap) * terms.reduce((sum, term) => sum + modulus(term), 1),
    };
  });
}

/** The sets of at most half the degree whose bends cancel, the smallest first. */
function balancedSets(branches: readonly Branch[], degree: number): Branch[][] {
  const sumOf = (set: readonly Branch[], part: (branch: Branch) => number): number =>
    set.reduce((sum, branch) => sum + part(branch), 0);
  const weightOf = (set: readonly Branch[]): number => sumOf(set, ({ factor }) => factor.degree);
  if (weightOf(branches) !== degree) return [];
  return branches
    .reduce<Branch[][]>(
      (sets, branch) => [...sets, ...sets.map((set) => [...set, branch]).filter((set) => 2 * weightOf(set) <= degree)],
      [[]],
    )
    .filter((set) => set.length && Math.abs(sumOf(set, ({ bend }) => bend)) <= sumOf(set, ({ vagueness }) => vagueness))
    .sort((a, b) => weightOf(a) - weightOf(b));
}

/** From a factorisation on the x axis to one everywhere (Hensel's lifting): each order in y and z is a linear problem. */
function lifted(f: Polynomial, seeds: readonly Polynomial[], dimension: number): Polynomial[] {
  const orderOf = (term: Powers): number => degreeOf(term) - term[0];
  const target = dense(f, dimension).values;
  const factors = seeds.map((seed) => dense(seed, dimension)).map((seed) => ({ ...seed, values: [...seed.values] }));
  const terms = factors.flatMap(({ degree }, side) =>
    termsTo(degree, dimension).map((term, slot) => ({ side, slot, term })),
  );
  for (let order = 1; order <= seeds[1].degree; order++) {
    const unknowns = terms.filter(({ term }) => orderOf(term) === order);
    const kept = (column: Vector): Vector =>
      column.filter((_, row) => orderOf(termsTo(f.degree, dimension)[row]) === order);
    const { solution } = linearFit(
      unknowns.map(({ side, term }) => kept(timesTerm(factors[1 - side], term, f.degree))),
      kept(subtract(target, denseProduct(factors[0], factors[1]).values)),
    );
    unknowns.forEach(({ side, slot }, i) => (factors[side].values[slot] += solution[i]));
  }
  return factors.every(({ values }) => values.every(Number.isFinite))
    ? factors.map(({ degree, values }) =>
        Polynomial.of(termsTo(degree, dimension).map((powers, slot) => ({ powers, coefficient: values[slot] }))),
      )
    : [];
}

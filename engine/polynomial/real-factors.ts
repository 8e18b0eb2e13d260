import { complexRoots, complexValue, modulus, product, type Complex } from '../numeric/complex-roots';
import { BALANCED, RESIDUAL_MARGIN, SOLVER_NOISE } from '../numeric/tolerances';
import { addScaled, axisVector, dot, norm, perpendiculars, resized, scale, unit, type Vector } from '../numeric/vector';
import { zeros } from './coefficient-list';
import { degreeOf, monomialCount, monomialIndex, POWERS, type Powers } from './monomials';
import { naturalBall } from './natural-scale';
import { Polynomial } from './polynomial';

/** No special line, so that it meets each factor in as many distinct points as its degree. */
const ANY_POINT: Vector = [0.3137, -0.4291, 0.2733];
const ANY_DIRECTIONS: Vector[] = [
  [0.6113, 0.5309, -0.5869],
  [-0.3571, 0.8003, 0.4817],
  [0.9121, -0.2273, 0.3413],
];
const NEWTON_STEPS = 2;

/** One real point, or a conjugate pair, in which the line meets the figure. */
interface Branch {
  /** The real polynomial in x that has it for its roots. */
  readonly factor: Polynomial;
  /** The second derivative of its x as the line moves aside, summed over the pair. */
  readonly bend: number;
  readonly vagueness: number;
}

/**
 * Splits a polynomial with no repeated factor into two real ones, if it is their product to within its errors. On a line
 * that moves aside, the points of one factor have their centroid on a straight path. So their bends cancel.
 */
export function splitInTwo(polynomial: Polynomial, dimension: number): Polynomial[] | undefined {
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
  if (section.degree !== degree || !section.coefficient(...zeros(degree))) return undefined;
  const branches = branchesOf(section);
  for (const chosen of balancedSets(branches, degree)) {
    const seeds = [true, false].map((side) => productOf(branches.filter((branch) => chosen.includes(branch) === side)));
    const factors = lifted(dimension === 2 ? section : inFrame(axes), seeds, dimension);
    const coordinates = axes.map((axis) => Polynomial.linear(-dot(axis, start) / size, scale(axis, 1 / size)));
    if (factors) return factors.map((factor) => factor.substituted(coordinates).trimmed());
  }
  return undefined;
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

/**
 * From a factorisation on the x axis to one everywhere (Hensel's lifting): each order in y and z is a linear problem.
 * Newton's steps on all the coefficients then spread the rounding, and show how sharply the factors are known.
 */
function lifted(f: Polynomial, seeds: readonly Polynomial[], dimension: number): Polynomial[] | undefined {
  const termsTo = (degree: number): Powers[] =>
    POWERS.slice(0, monomialCount(degree)).filter((term) => dimension === 3 || !term[2]);
  const rows = termsTo(f.degree);
  const rowOf = new Map(rows.map((term, row) => [monomialIndex(...term), row]));
  const terms = seeds.map(({ degree }) => termsTo(degree));
  const listed = (polynomial: Polynomial, own: readonly Powers[]): number[] => {
    const values = new Map(polynomial.monomials().map(({ powers, coefficient }) => [powers, coefficient]));
    return own.map((term) => values.get(term) ?? 0);
  };
  const target = listed(f, rows);
  const factors = seeds.map((seed, side) => listed(seed, terms[side]));
  /** The other factor, times one monomial of this one. */
  const columnOf = ({ side, term }: Unknown): number[] => {
    const column = zeros(rows.length);
    terms[1 - side].forEach(
      ([i, j, k], n) =>
        (column[rowOf.get(monomialIndex(i + term[0], j + term[1], k + term[2]))!] = factors[1 - side][n]),
    );
    return column;
  };
  const everyTerm = terms.flatMap((own, side) => own.map((term, slot): Unknown => ({ side, slot, term })));
  const residual = (): Vector =>
    everyTerm.reduce<Vector>(
      (rest, unknown) => (unknown.side ? rest : addScaled(rest, columnOf(unknown), -factors[0][unknown.slot])),
      target,
    );
  /** Corrects some coefficients from some rows, and returns the least singular value, nearly. */
  const correct = (unknowns: readonly Unknown[], isUsed: (row: Powers) => boolean): number => {
    const kept = (column: Vector): Vector => column.filter((_, row) => isUsed(rows[row]));
    const { solution, weakest } = solved(unknowns.map(columnOf).map(kept), kept(residual()));
    unknowns.forEach(({ side, slot }, i) => (factors[side][slot] += solution[i]));
    return weakest;
  };

  // The first factor keeps its leading 1, which fixes the scale of both.
  const unknowns = everyTerm.filter(({ side, term }) => side || term[0] < seeds[0].degree);
  const orderOf = (term: Powers): number => degreeOf(term) - term[0];
  for (let order = 1; order <= seeds[1].degree; order++)
    correct(
      unknowns.filter(({ term }) => orderOf(term) === order),
      (row) => orderOf(row) === order,
    );
  let weakest = 0;
  for (let step = 0; step < NEWTON_STEPS; step++) weakest = correct(unknowns, () => true);

  const noise =
    Math.hypot(...f.monomials().map(({ error }) => error)) + Number.EPSILON * norm(factors[0]) * norm(factors[1]);
  if (!(norm(residual()) <= noise)) return undefined;
  const error = Math.max(noise / weakest, SOLVER_NOISE);
  return factors.map((values, side) =>
    Polynomial.of(terms[side].map((powers, i) => ({ powers, coefficient: values[i], error }))),
  );
}

interface Unknown {
  readonly side: number;
  readonly slot: number;
  readonly term: Powers;
}

/** Least squares by Gram and Schmidt's method. The identity rides below the columns, and records how they were combined. */
function solved(columns: readonly Vector[], target: Vector): { solution: Vector; weakest: number } {
  const height = target.length;
  const rests = columns.map((column, i) => [...column, ...axisVector(i, columns.length)]);
  const rest = [...target, ...columns.map(() => 0)];
  const shareOf = (a: Vector, b: Vector): number => {
    let sum = 0;
    for (let row = 0; row < height; row++) sum += a[row] * b[row];
    return sum;
  };
  let longest = 0;
  rests.forEach((axis, i) => {
    const squared = shareOf(axis, axis);
    longest = Math.max(longest, norm(axis.slice(height)) / Math.sqrt(squared));
    for (const other of [...rests.slice(i + 1), rest]) {
      const share = shareOf(other, axis) / squared;
      for (let row = 0; row <= height + i; row++) other[row] -= share * axis[row];
    }
  });
  return { solution: scale(rest.slice(height), -1), weakest: 1 / longest };
}

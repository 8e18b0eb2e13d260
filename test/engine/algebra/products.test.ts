import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Algebra } from '../../../engine/algebra/algebra';
import { gradeOf } from '../../../engine/algebra/blades';
import { diagonalTerms } from '../../../engine/algebra/diagonal';
import { inverse } from '../../../engine/algebra/inverse';
import { Multivector } from '../../../engine/algebra/multivector';
import { commutator, geometric, inner, wedge } from '../../../engine/algebra/products';
import { kcga } from '../../../engine/models/kcga/kcga-model';
import { BladeEntity } from '../../../engine/models/shared/entity';
import { expectCoefficients } from '../../support/euclid';
import { between, direction, forAll, vector } from '../../support/random';

const dcga = kcga(3, 2);
const { algebra } = dcga;
const SQUARES = [1, 1, 1, 1, -1, 1, 1, 1, 1, -1];

// Small whole coefficients, so that every law holds exactly.
const ofBlades = (blade) =>
  fc
    .array(fc.tuple(blade, fc.integer({ min: -5, max: 5 })), { maxLength: 8 })
    .map((terms) => Multivector.of(algebra, terms));
const anyBlade = fc.integer({ min: 0, max: 1023 });
const any = ofBlades(anyBlade);
const anyVector = ofBlades(fc.integer({ min: 0, max: 9 }).map((i) => 1 << i));
const same = (a, b) => expect(a.terms()).toEqual(b.terms());

/** The textbook product of orthogonal vectors, by sorting a list of their indices. */
function diagonalProduct(left, right) {
  const sums = new Map();
  const indices = (blade) => SQUARES.map((_, i) => i).filter((i) => blade & (1 << i));
  for (const [a, x] of left) {
    for (const [b, y] of right) {
      const swaps = indices(a).flatMap((i) => indices(b).filter((j) => j < i)).length;
      const sign = indices(a & b).reduce((product, i) => product * SQUARES[i], (-1) ** swaps);
      sums.set(a ^ b, (sums.get(a ^ b) ?? 0) + sign * x * y);
    }
  }
  return [...sums].filter(([, value]) => value).sort(([a], [b]) => a - b);
}

describe('the products of G(8,2)', () => {
  it('agree with the textbook product in the diagonal basis', () =>
    forAll(
      { a: any, b: any },
      ({ a, b }) => expect(diagonalTerms(geometric(a, b))).toEqual(diagonalProduct(diagonalTerms(a), diagonalTerms(b))),
      200,
    ));

  it('are associative and distributive', () =>
    forAll(
      { a: any, b: any, c: any },
      ({ a, b, c }) => {
        for (const product of [geometric, wedge]) same(product(product(a, b), c), product(a, product(b, c)));
        for (const product of [geometric, wedge, inner, commutator])
          same(product(a, b.plus(c)), product(a, b).plus(product(a, c)));
      },
      200,
    ));

  it('take the wedge and the inner product from the grades r + s and |r − s|', () =>
    forAll(
      { r: anyBlade, mask: anyBlade, s: anyBlade },
      ({ r, mask, s }) => {
        for (const other of [s, algebra.partnerOf(r) & mask, algebra.partnerOf(r) | mask, mask & ~r]) {
          const [a, b] = [r, other].map((blade) => Multivector.of(algebra, [[blade, 1]]));
          same(wedge(a, b), geometric(a, b).grade(gradeOf(r) + gradeOf(other)));
          same(inner(a, b), geometric(a, b).grade(Math.abs(gradeOf(r) - gradeOf(other))));
        }
      },
      300,
    ));

  it('reverse in the opposite order, and commute up to the commutator', () =>
    forAll(
      { a: any, b: any },
      ({ a, b }) => {
        same(geometric(a, b).reversed(), geometric(b.reversed(), a.reversed()));
        same(commutator(a, b).scaled(2), geometric(a, b).plus(geometric(b, a), -1));
      },
      200,
    ));

  it('square a vector to a scalar, and wedge it with itself to zero', () =>
    forAll({ v: anyVector }, ({ v }) => {
      expect(geometric(v, v).asScalar()).toBeDefined();
      expect(wedge(v, v).isZero).toBe(true);
    }));

  it('undo the dual by the undual, and negate by two duals', () =>
    forAll({ a: any }, ({ a }) => {
      same(dcga.undual(dcga.dual(a)), a);
      same(dcga.dual(dcga.dual(a)), a.scaled(-1));
    }));

  it('apply a factored versor as the full sandwich does', () =>
    forAll(
      {
        x: any.filter((x) => !x.isZero),
        axis: direction(),
        angle: between(-3, 3),
        center: vector(),
        factor: between(0.3, 3),
      },
      ({ x, axis, angle, center, factor }) => {
        const versor = dcga
          .motor(
            axis.map((v) => v / Math.hypot(...axis)),
            angle,
            1,
            center,
          )
          .followedBy(dcga.dilator(factor, center));
        const full = versor.expanded().multivector;
        const expected = geometric(geometric(full, x), full.reversed());
        expectCoefficients(
          Object.fromEntries(versor.applyTo(new BladeEntity(dcga, x)).multivector.terms()),
          Object.fromEntries(expected.terms()),
        );
      },
      20,
    ));
});

describe('the inverse', () => {
  it('is solved for where X ~X is no scalar', () => {
    const torus = dcga.fromTerms([
      { powers: [0, 0, 0], radial: 2, coefficient: 1 },
      ...[
        [2, 0, 0],
        [0, 2, 0],
        [0, 1, 0],
        [0, 0, 0],
      ].map((powers, i) => ({ powers, radial: 0, coefficient: 3 + i })),
    ]);
    const x = torus.multivector.plus(Multivector.scalar(algebra, 0.5));
    expect(geometric(x, x.reversed()).asScalar()).toBeUndefined();
    expectCoefficients(Object.fromEntries(geometric(x, inverse(x)).terms()), { 0: 1 });
  });

  it.each([
    ['a point', dcga.point([1, 2, 3]).multivector],
    [
      '1 + e1, which divides zero',
      Multivector.of(algebra, [
        [0, 1],
        [1, 1],
      ]),
    ],
    [
      'a divisor of zero with rounded coefficients',
      Multivector.of(algebra, [
        [0, 0.5],
        [1, 0.3],
        [2, 0.4],
      ]),
    ],
    ['zero', Multivector.of(algebra, [])],
  ])('is refused for %s', (_, x) => expect(() => inverse(x)).toThrow(/no inverse/));
});

describe('the kernel', () => {
  it('calls a sum zero beside its own terms, not beside the largest coefficient', () => {
    const x = Multivector.of(algebra, [
      [1, 0.1],
      [1, 0.2],
      [1, -0.3],
      [2, 1e-200],
      [4, 1e200],
    ]);
    expect(x.terms()).toEqual([
      [2, 1e-200],
      [4, 1e200],
    ]);
  });

  it('plans a product once for each pair of blade sets', () => {
    const product = (size) =>
      wedge(dcga.sphere([size, 2, 3], 1).multivector, dcga.plane([0.6, 0, 0.8], size).multivector);
    product(1);
    const { load } = algebra.bladeSets;
    product(2);
    expect(algebra.bladeSets.load).toBe(load);
  });

  it('keeps its cache bounded', () => {
    const wide = new Algebra(Array.from({ length: 24 }, (_, i) => ({ name: `e${i}`, square: 1 })));
    for (let blade = 0; blade < 60_000; blade++)
      geometric(Multivector.of(wide, [[blade, 1]]), Multivector.scalar(wide, 2));
    expect(wide.bladeSets.load).toBeLessThan(4_001_000);
  });

  it('refuses a product too large to compute, and numbers too large to hold', () => {
    const { algebra: large } = kcga(3, 4);
    const dense = Multivector.of(
      large,
      Array.from({ length: 5000 }, (_, blade) => [blade, 1]),
    );
    expect(() => geometric(dense, dense)).toThrow(/too many terms/);
    expect(() => dcga.point([1e100, 0, 0])).toThrow(/too large/);
  });
});

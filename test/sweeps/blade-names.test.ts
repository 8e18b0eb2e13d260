import fc from 'fast-check';
import { expect, it } from 'vitest';
import { formula } from '../../nodes/library';
import { forAll } from '../support/random';

/** The squares of e1, e2, … in the papers' diagonal bases. */
const SQUARES = {
  'cga-2d': [1, 1, 1, -1],
  'cga-3d': [1, 1, 1, 1, -1],
  'dcga-2d': [1, 1, 1, -1, 1, 1, 1, -1],
  'qcga-3d': [1, 1, 1],
  'parkin-3d': [1, 1, 1, 1, 1, 1, 1],
};
const SPELLINGS = [
  (digits) => `e${digits}`,
  (digits) => `e_${digits}`,
  (digits) => `e_{${digits}}`,
  (digits) => `𝐞${digits.replace(/\d/g, (digit) => '₀₁₂₃₄₅₆₇₈₉'[digit])}`,
];

it.each(Object.entries(SQUARES))('reads a blade of %s by its digits, in any spelling', (model, squares) => {
  const digits = fc.shuffledSubarray(
    squares.map((_, i) => i + 1),
    { minLength: 1 },
  );
  forAll({ digits, spelt: fc.constantFrom(...SPELLINGS) }, ({ digits, spelt }) => {
    const backwards = digits.toReversed().map((digit) => `e${digit}`);
    expect(formula(`${spelt(digits.join(''))} ${backwards.join(' ')}`, {}, model)).toBe(
      digits.reduce((product, digit) => product * squares[digit - 1], 1),
    );
  });
});

import { expect, it } from 'vitest';
import { renumbering } from '../../../../app/ui/text/renumbering';

it('finds the numbers that have changed, and how often each occurs', () => {
  expect(renumbering('1.5x^{2} + 1.5y^{2} - 7 = 0', '12x^{2} + 12y^{2} - 7 = 0')).toEqual(
    new Map([['1.5', { to: '12', count: 2 }]]),
  );
});

it.each([
  ['a sign', 'x + 3', 'x - 3'],
  ['a new term', 'x + 3', 'x + 3y + 1'],
  ['a coefficient that was equal to an exponent', '2x^{2}', '3x^{2}'],
])('gives up on %s', (_, before, after) => {
  expect(renumbering(before, after)).toBeUndefined();
});

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { evaluateExpression, expandEquation } from '../../../engine/language/domains/equation-values';
import { forAll } from '../../support/random';

const parameters = new Map([
  ['a', 0.1],
  ['b', -0.3],
  ['c', 1e200],
]);

const { text } = fc.letrec((tie) => ({
  text: fc.oneof(
    { maxDepth: 4 },
    fc.constantFrom('a', 'b', 'c', 'd', 'pi', '0', '0.2', '3', '(-a)', 'a^2', 'b^a', 'c^2', '(1/0)^0'),
    fc
      .tuple(tie('text'), fc.constantFrom(...'+-*/'), tie('text'), fc.constantFrom(...'+-*/'), tie('text'))
      .map((parts) => `(${parts.join(' ')})`),
  ),
}));

function outcome(work) {
  try {
    return work();
  } catch ({ message }) {
    return message;
  }
}

it('an expression has the value, or the fault, that it has as a part of an equation', () =>
  forAll(
    { text },
    ({ text }) =>
      expect(outcome(() => evaluateExpression(text, parameters))).toBe(
        outcome(() => expandEquation(`${text} = x`, parameters, 3).constant),
      ),
    2000,
  ));

it('a sum that cancels is exactly zero', () => expect(evaluateExpression('a + 0.2 + b', parameters)).toBe(0));

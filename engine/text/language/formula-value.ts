import { CyclideError, OverBudget } from '../../error';
import { Entity } from '../../models/shared/entity';
import { FormulaArithmetic, type Operand } from './formula-arithmetic';
import { givenValue, isGivenName } from './formula-names';
import { cachedFormula, type FormulaTree } from './formula-syntax';
import { FormulaMistake } from './formula-tokens';

/** The value of a formula. A multivector that has only a scalar part is a number. `unset` stands for an input that has no value. */
export function formulaValueOf(
  source: string,
  inputs: ReadonlyMap<string, Operand>,
  arithmetic: FormulaArithmetic,
  unset: number,
): Operand {
  const valueOf = (tree: FormulaTree): Operand => {
    try {
      const value = computed(tree);
      const plain = value instanceof Entity && value.hasBlades ? (value.multivector.asScalar() ?? value) : value;
      if (typeof plain === 'number' && !Number.isFinite(plain))
        throw new CyclideError('the result is no finite real number');
      return typeof plain === 'number' ? plain + 0 : plain;
    } catch (error) {
      if (!(error instanceof CyclideError) || error instanceof FormulaMistake || error instanceof OverBudget)
        throw error;
      const [problem, ...advice] = error.message.replace(/\.$/, '').split('. ');
      throw Object.assign(new FormulaMistake(`${problem},`, tree.token, advice.join('. ')), {
        betterModel: error.betterModel,
      });
    }
  };

  const computed = (tree: FormulaTree): Operand => {
    const { text } = tree.token;
    if (tree.kind === 'call') return arithmetic.call(tree.name, tree.operands.map(valueOf));
    if (!('links' in tree))
      return tree.kind === 'number'
        ? Number(text)
        : (inputs.get(text) ?? (isGivenName(text) ? givenValue(text, arithmetic.model) : unset));
    const { kind, links } = tree;
    const operands = links.map(({ operand }) => valueOf(operand));
    if (kind === 'sum')
      return operands.reduce((sum, next, i) => arithmetic.sum(sum, next, links[i].inverted ? -1 : 1), 0);
    if (kind === 'product')
      return arithmetic.product(operands.map((factor, i) => (links[i].inverted ? arithmetic.inverse(factor) : factor)));
    return operands.reduce((a, b) => arithmetic[kind](a, b));
  };

  return valueOf(cachedFormula(source, [...inputs.keys()]));
}

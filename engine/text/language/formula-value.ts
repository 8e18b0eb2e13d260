import { CyclideError, OverBudget } from '../../error';
import { Entity } from '../../models/shared/entity';
import { FormulaArithmetic, type Operand } from './formula-arithmetic';
import { algebraOf, givenValue, isGivenName } from './formula-names';
import { cachedFormula, type FormulaTree } from './formula-syntax';
import { FormulaMistake, numberOrBlade, type FormulaToken } from './formula-tokens';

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

  const unwired = (token: FormulaToken): Operand => {
    const { text, after } = token;
    if (!isGivenName(text)) return unset;
    // `2e1` is twice a basis vector, but `6e23` and `2e5` are as likely numbers.
    if (after && !algebraOf(arithmetic.model).names.includes(text)) throw numberOrBlade(token);
    return givenValue(text, arithmetic.model);
  };

  const computed = (tree: FormulaTree): Operand => {
    const { text } = tree.token;
    if (tree.kind === 'call') return arithmetic.call(tree.name, tree.operands.map(valueOf));
    if (!('links' in tree)) return tree.kind === 'number' ? Number(text) : (inputs.get(text) ?? unwired(tree.token));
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

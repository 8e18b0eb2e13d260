import { CyclideError, OverBudget } from '../../error';
import { asBlades, asHeld, BladeEntity, Entity, type HeldEntity, type Versor } from '../../models/shared/entity';
import { perform } from '../../models/shared/operations';
import { rawWedge } from '../../models/shared/raw-products';
import type { Vector } from '../../numeric/vector';
import { algebraOf, givenValue, isGivenName } from '../formulas/formula-names';
import { cachedFormula } from '../formulas/formula-syntax';
import { FormulaMistake, numberOrBlade } from '../formulas/formula-tokens';
import { interpret } from '../interpret';
import type { SyntaxTree } from '../tree';
import { DEFAULT_PARAMETER } from '../vocabulary';
import { AlgebraDomain } from './algebra-domain';
import { Floats, type FloatValue } from './floats';
import type { ProductKind } from './primitives';

/** A vector is Euclidean: x e1 + y e2 + z e3. */
export type Operand = number | Vector | Entity | Versor;

/** A typed formula cannot say which form its result has, so its products are read as figures. */
export class FormulaFloats extends Floats {
  valueOfFormula(source: string, inputs: ReadonlyMap<string, Operand>): Operand {
    const named = (name: string, at: SyntaxTree): Operand => inputs.get(name) ?? this.#unwired(name, at);
    const domain = new AlgebraDomain(this, named, this.scalars, checked);
    return interpret(cachedFormula(source, [...inputs.keys()]), domain) as Operand;
  }

  /** A product with I takes a figure to its other form, as the Dual node does. */
  protected override product(kind: ProductKind, a: Entity, b: Entity): HeldEntity {
    const { model } = this;
    if (kind === 'wedge') {
      if (model.whyNoBlades) return perform(model, 'intersect', [a, b].map(asHeld));
      const [first, second] = [a, b].map(asBlades);
      this.tariff?.product(first.multivector, second.multivector);
      return rawWedge(first, second);
    }
    const result = asBlades(super.product(kind, a, b));
    const isDualised = [a, b].filter((part) => part.grades()[0] === model.algebra.names.length).length === 1;
    return isDualised ? new BladeEntity(model, result.multivector, result.form === 'ipns' ? 'opns' : 'ipns') : result;
  }

  #unwired(text: string, at: SyntaxTree): Operand {
    if (!isGivenName(text)) return DEFAULT_PARAMETER;
    // `2e1` is twice a basis vector, but `6e23` and `2e5` are as likely numbers.
    if (at.kind === 'name' && at.after && !algebraOf(this.model).names.includes(text))
      throw numberOrBlade({ text, after: at.after, ...placeOf(at) });
    return givenValue(text, this.model);
  }
}

const placeOf = ({ position, length = 1 }: SyntaxTree): FormulaMistake['place'] => ({
  start: position - 1,
  end: position - 1 + length,
});

/** A multivector that has only a scalar part is a number, and a refusal is put at the token that it is about. */
function checked(tree: SyntaxTree, work: () => FloatValue): FloatValue {
  try {
    const value = work();
    const plain = value instanceof Entity && value.kind === 'blades' ? (value.multivector.asScalar() ?? value) : value;
    if (typeof plain === 'number' && !Number.isFinite(plain))
      throw new CyclideError('the result is no finite real number');
    return typeof plain === 'number' ? plain + 0 : plain;
  } catch (error) {
    if (!(error instanceof CyclideError) || error instanceof FormulaMistake || error instanceof OverBudget) throw error;
    const [problem, ...advice] = error.message.replace(/\.$/, '').split('. ');
    throw Object.assign(new FormulaMistake(`${problem},`, placeOf(tree), advice.join('. ')), {
      betterModel: error.betterModel,
    });
  }
}

import { Algebra } from '../../algebra/algebra';
import { Multivector } from '../../algebra/multivector';
import { CyclideError } from '../../error';
import { CompactModel } from '../../models/kcga/compact-model';
import { Entity } from '../../models/shared/entity';
import type { Model } from '../../models/shared/model';
import { termKey } from '../../models/shared/terms';
import { ORIGIN, resized } from '../../numeric/vector';
import { parseTerm } from '../term';
import { cachedFormula, type FormulaTree } from './formula-syntax';

const OPERATOR = /^T_(1|(?:[xyzt]\d?)+)$/;
/** In any model. One that this model lacks is a slip, and no input. */
const BASIS_VECTOR = /^e(?:bar)?(\d+|o\d*|inf\d*)$/;

/** Whether the language gives this name a value. Any other is an input. */
export const isGivenName = (name: string): boolean =>
  name === 'I' || name === 'pi' || OPERATOR.test(name) || BASIS_VECTOR.test(name);

/** The names that a model gives values to, for completion. */
export function givenNamesOf(model: Model): string[] {
  const operators = model.terms.map((term) => `T_${termKey(term).replace(/[*^]/g, '')}`);
  return [...(model instanceof CompactModel ? [] : [...model.algebra.names, 'I']), 'eo', 'einf', 'pi', ...operators];
}

/** `eo` and `einf` are the points at the origin and at infinity, as in the papers. */
export function givenValue(name: string, model: Model): number | Entity {
  if (name === 'pi') return Math.PI;
  if (name === 'eo') return model.point(resized(ORIGIN, model.dimension));
  if (name === 'einf') return model.infinity();
  const term = OPERATOR.exec(name)?.[1];
  if (term) return model.fromTerms([{ ...parseTerm(term.replace(/(?<=\D)\d/g, '^$& ')), coefficient: 1 }]);
  const algebra = algebraOf(model);
  return new Entity(
    model,
    name === 'I'
      ? model.undual(Multivector.scalar(algebra, 1))
      : Multivector.of(algebra, [[algebra.parseKey(name).blade, 1]]),
  );
}

export function algebraOf(model: Model): Algebra {
  if (model instanceof CompactModel) throw new CyclideError(model.whyNoBlades);
  return model.algebra;
}

/** The names that become inputs, in order of first use. */
export function inputNamesOf(source: string, known: readonly string[]): string[] {
  const namesIn = (tree: FormulaTree): string[] =>
    'links' in tree
      ? tree.links.flatMap(({ operand }) => namesIn(operand))
      : tree.kind === 'call'
        ? tree.operands.flatMap(namesIn)
        : tree.kind === 'name'
          ? [tree.token.text]
          : [];
  return [...new Set(namesIn(cachedFormula(source, known)))].filter(
    (name) => known.includes(name) || !isGivenName(name),
  );
}

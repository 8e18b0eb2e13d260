import { Algebra } from '../../algebra/algebra';
import { Multivector } from '../../algebra/multivector';
import { wedge } from '../../algebra/products';
import { CyclideError } from '../../error';
import { BladeEntity, type Entity } from '../../models/shared/entity';
import type { Model } from '../../models/shared/model';
import { perform } from '../../models/shared/operations';
import { termKey } from '../../models/shared/terms';
import { ORIGIN, resized } from '../../numeric/vector';
import type { RadialTerm } from '../../polynomial/radial-terms';
import { parseTerm } from '../equations/term';
import { subtreesOf } from '../tree';
import { isGivenName, operatorTermOf, standardName } from './formula-spellings';
import { cachedFormula } from './formula-syntax';

export { isGivenName };

/** The names that a model gives values to, for completion. */
export function givenNamesOf(model: Model): string[] {
  const operators = model.terms.map((term) => `T_${termKey(term).replace(/[*^]/g, '')}`);
  return [...(model.whyNoBlades ? [] : [...model.algebra.names, 'I']), 'eo', 'einf', 'pi', ...operators];
}

/** The term of an extraction operator, such as `T_x2`. */
export function operatorNamed(name: string): RadialTerm | undefined {
  const term = operatorTermOf(name);
  return term ? { ...parseTerm(term.replace(/(?<=\D)\d/g, '^$& ')), coefficient: 1 } : undefined;
}

/** `eo` and `einf` are the points at the origin and at infinity, as in the papers. */
export function givenValue(spelling: string, model: Model): number | Entity {
  const name = standardName(spelling);
  if (name === 'pi') return Math.PI;
  if (name === 'eo') return model.point(resized(ORIGIN, model.dimension));
  if (name === 'einf') return perform(model, 'infinity');
  const term = operatorNamed(name);
  if (term) return model.fromTerms([term]);
  const algebra = algebraOf(model);
  return new BladeEntity(model, name === 'I' ? model.undual(Multivector.scalar(algebra, 1)) : bladeNamed(name, model));
}

/** A basis vector's own name wins, as TCGA's `e12` does. Otherwise each digit is a vector. */
function bladeNamed(name: string, model: Model): Multivector {
  const own = vectorNamed(name, model);
  if (own) return own;
  const digits = /^e\d+$/.test(name) ? [...name.slice(1)] : [];
  const vectors = [...new Set(digits)].flatMap((digit) => vectorNamed(`e${digit}`, model) ?? []);
  if (digits.length && vectors.length === digits.length) return vectors.reduce((a, b) => wedge(a, b));
  throw new CyclideError(`"${name}" is no basis vector or blade. Use ${model.algebra.names.join(', ')}`);
}

/** Of the null basis, or else of the diagonal one, where e₊ and e₋ have the places of eo and einf. */
function vectorNamed(name: string, { algebra, diagonal }: Model): Multivector | undefined {
  if (algebra.names.includes(name)) return Multivector.of(algebra, [[1 << algebra.names.indexOf(name), 1]]);
  if (!diagonal.names.includes(name)) return undefined;
  const place = 1 << diagonal.names.indexOf(name);
  const [origin, sign] = place & algebra.origins ? [place, -1] : [place >> 1, 1];
  return Multivector.of(algebra, [
    [origin, sign / (2 * diagonal.originScale)],
    [origin << 1, diagonal.originScale],
  ]);
}

export function algebraOf(model: Model): Algebra {
  if (model.whyNoBlades) throw new CyclideError(model.whyNoBlades);
  return model.algebra;
}

/** The names that become inputs, in order of first use. */
export function inputNamesOf(source: string, known: readonly string[]): string[] {
  const names = subtreesOf(cachedFormula(source, known)).flatMap((tree) => (tree.kind === 'name' ? tree.name : []));
  return [...new Set(names)].filter((name) => known.includes(name) || !isGivenName(name));
}

import { Graph } from '../../engine/document/graph';
import { CyclideError } from '../../engine/error';
import { sympyText } from '../../engine/exact/writing/sympy-text';
import { termKey } from '../../engine/models/shared/terms';
import { derive, type Derivation } from '../exact/derivation';
import { verdictOn } from '../exact/verdict';
import { WrittenParts, type WrittenRow, type WrittenTerm } from '../exact/written-parts';
import type { FormulaOptions, PublicFormulas } from './types';

const byKey = (rows: readonly WrittenRow[]): Record<string, string> =>
  Object.fromEntries(rows.map(([key, formula]) => [key, sympyText(formula)]));
const byTerm = (terms: readonly WrittenTerm[]): Record<string, string> =>
  byKey(terms.map((term) => [termKey(term), term.formula]));

/** In text that SymPy reads. What a value lacks is left out. */
export function formulaTexts(derivation: Derivation, verdict = verdictOn(derivation)): PublicFormulas {
  const parts = new WrittenParts(derivation);
  const [polynomial, terms, blades, numbers] = [parts.polynomial(true), parts.terms(), parts.blades(), parts.numbers()];
  const equations = polynomial ? [] : parts.equations();
  const [remarks, conditions, constants] = [parts.remarks(), parts.conditions(), parts.constants()];
  const [isNumber, texts] = [numbers[0]?.[0] === 'value', Object.values(byKey(numbers))];
  const free = derivation.sliders.filter(({ isFixed }) => !isFixed);
  const letters = free.filter(({ isLetter }) => isLetter);
  return {
    symbols: free.map(({ name }) => name),
    ...(letters.length && { letters: Object.fromEntries(letters.map(({ name, value }) => [name, value])) }),
    ...(polynomial && { polynomial: byTerm(polynomial), terms: byTerm(terms!) }),
    ...(equations.length && { equations: equations.map(byTerm) }),
    ...(!numbers.length ? { blades: byKey(blades) } : isNumber ? { number: texts[0] } : { vector: texts }),
    isZero: verdict?.kind === 'proved',
    ...(verdict && { verdict: verdict.kind }),
    ...(verdict?.kind === 'false' && { counterexample: { at: verdict.at, value: verdict.value } }),
    ...(constants.length && { constants: Object.fromEntries(constants.map(({ name, value }) => [name, value])) }),
    ...(conditions.length && { conditions: conditions.map((condition) => `${sympyText(condition)} >= 0`) }),
    ...(remarks.length && { remarks }),
  };
}

export function derivedWith(
  graph: Graph,
  id: string,
  { output, item, fix = [] }: FormulaOptions = {},
  isForCode = false,
): Derivation {
  const derivation = derive(graph, {
    id,
    output,
    item: item === undefined ? undefined : item - 1,
    fixed: fix,
    isForCode,
  });
  const stray = fix.find(
    (wanted) => !derivation.sliders.some(({ id: own, name }) => wanted === own || wanted === name),
  );
  if (stray !== undefined)
    throw new CyclideError(
      `"${id}" depends on no slider "${stray}". It has ${derivation.sliders.map(({ name }) => name).join(', ') || 'none'}.`,
    );
  return derivation;
}

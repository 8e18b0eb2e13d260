import type { GraphNode } from '../../engine/document/types';
import { about, CyclideError, unlessRefused } from '../../engine/error';
import type { ExactOperand } from '../../engine/exact/models/exact-arithmetic';
import { FormulaFloats, type Operand } from '../../engine/language/domains/formula-value';
import { inputNamesOf } from '../../engine/language/formulas/formula-names';
import { cachedFormula } from '../../engine/language/formulas/formula-syntax';
import { DEFAULT_PARAMETER } from '../../engine/language/vocabulary';
import { Entity, Versor } from '../../engine/models/shared/entity';
import { versorFrom } from '../../engine/models/shared/general-versor';
import { defineNode, type InputSpec } from '../define/definition';
import { priceOfParsing } from '../define/prices';
import { model, orRefusal, out, sized, text } from '../define/sockets';
import { isOperand, leavesOf, List, NOUNS, typeOf, type Value } from '../define/values';
import { lettersWithValues } from './parameters';

const FIRST_FORMULA = 'V * X * ~V';

/** The names in a Formula node's text that are inputs. While the text is half typed, they are those that have values. */
export function formulaInputsOf(inputs: GraphNode['inputs']): string[] {
  const [source, known] = [inputs?.formula ?? FIRST_FORMULA, lettersWithValues(inputs)];
  return typeof source === 'string' ? unlessRefused(() => inputNamesOf(source, known), known) : known;
}

function readOperand(value: Value): Operand {
  if (typeof value === 'number' || isOperand(value)) return value;
  if (Array.isArray(value)) return sized(value, value.length === 2 ? 2 : 3);
  throw new CyclideError(
    `takes a number, a vector, an entity or a versor, and was given ${NOUNS[typeOf(value as Exclude<Value, List>)]}.`,
  );
}

const operands: InputSpec<ReadonlyMap<string, Operand>> = {
  type: 'any',
  holds: 'map',
  help: `A number, a vector, an entity or a versor for each free name. One that has none is ${DEFAULT_PARAMETER}.`,
  default: {},
  itemDefault: DEFAULT_PARAMETER,
  range: { min: -10, max: 10, step: 0.1 },
  keys: formulaInputsOf,
  read: readOperand,
};

export const formulaNode = defineNode({
  id: 'algebra.formula',
  title: 'Formula',
  summary: 'Works out a formula of geometric algebra, with * ^ | ~ and **. Each free name becomes an input.',
  tex: String.raw`V X \tilde V,\quad A \wedge B,\quad A \cdot B,\quad e^{B}`,
  keywords: ['sandwich', 'exp', 'code', 'multivector', 'rotor', 'type'],
  traits: ['typed-sum', 'arithmetic', 'tied-to-model'],
  inputs: {
    formula: text(FIRST_FORMULA, 'Such as V * X * ~V, exp(-a/2 (e1 ^ e2)) or T_x2 + T_y2 - T_1.', { widget: 'code' }),
    parameters: operands,
    model: model({
      followsOperands: true,
      help: "The algebra. By default, that of its entities and versors, or else the file's.",
    }),
  },
  outputs: {
    ...out('entity', 'The multivector.'),
    number: { type: 'number', help: 'Its value, if it is a scalar.' },
    versor: { type: 'versor', help: 'The same as a versor, if it is one.' },
  },
  mainOutput: ({ out, number, versor }) => {
    const [leaf] = out === undefined ? [] : leavesOf(out);
    const isFigure = leaf instanceof Entity && leaf.grades().length === 1 && leaf.locus.kind !== 'unknown';
    return number !== undefined ? 'number' : versor !== undefined && !isFigure ? 'versor' : 'out';
  },
  price: ({ formula }) => 20 + priceOfParsing(formula) / 4,
  exact: (run) => {
    const operands = run.entries<ExactOperand>('parameters');
    const tree = cachedFormula(run.text('formula'), [...operands.keys()]);
    const result = run.model.valueOfFormula(tree, operands, run.values.typed);
    return run.output === 'versor' ? run.model.versorOf(result) : result;
  },
  evaluate: ({ formula, parameters }, model, tariff) => {
    const floats = new FormulaFloats(model, tariff);
    const value = about('formula', () => floats.valueOfFormula(formula, parameters));
    // A versor of QCGA is kept in factors, since their product has thousands of blades.
    const isTooLarge = value instanceof Versor && !value.multipliesOut && value.factorCount > 4;
    const entity = isTooLarge
      ? new CyclideError('It has too many blades to multiply out. Use the output versor.')
      : orRefusal(() => floats.entityOf(value));
    return {
      out: entity,
      number:
        typeof value === 'number'
          ? value
          : new CyclideError('The result is no scalar. grade(X, 0) gives its scalar part.'),
      versor:
        value instanceof Versor
          ? value
          : entity instanceof Entity
            ? orRefusal(() => versorFrom(entity, tariff))
            : entity,
    };
  },
});

import { isExactlyZero, type ExactOperand } from '../../engine/exact/models/exact-arithmetic';
import { ExactEntity } from '../../engine/exact/models/exact-entity';
import type { ExactVersor } from '../../engine/exact/models/exact-versor';
import { Exact, NoFormula } from '../../engine/exact/numbers/exact';
import { Entity, Versor } from '../../engine/models/shared/entity';
import { statementOf, type NodeDefinition } from '../define/definition';
import { EXACT_RULES, type RuleCall } from './exact-rules';

export const hasExactRule = ({ id, statement }: NodeDefinition): boolean =>
  statement !== undefined || Object.hasOwn(EXACT_RULES, id);

/** Their figure is found by its points, or from normals of their own choosing, so its sign is a convention. */
const FREE_SIGN = /^(meet\.|model\.convert|standard\.line|transform\.stretch|extract\.equation)/;
/** They only add and multiply, so where their formula is 0, the graph's number is rounding. */
const ARITHMETIC = /^(algebra\.|calculus\.|measure\.value|extract\.coefficient)/;
/** What grows with a motion's power. */
const AMOUNTS = ['angle', 'distance', 'offset'];

function byStatement(definition: NodeDefinition, { inputs, values, output, value }: RuleCall): ExactOperand {
  // Parkin's nodes work in his model, whatever the file's.
  const model = values.in(value instanceof Entity || value instanceof Versor ? value.model : inputs.model);
  const source = statementOf(definition, inputs.numeric, model.model)!;
  const run = (changed: (name: string, given: ExactOperand) => ExactOperand = (_, given) => given): ExactOperand =>
    model.statement(source, (name) => (inputs.has(name) ? changed(name, inputs.one(name)) : undefined), output);

  if (value instanceof Versor && definition.inputs.model) {
    const raised = (exponent: Exact): ExactVersor => {
      const times = (name: string, given: ExactOperand): ExactOperand =>
        name === 'factor'
          ? values.functions.power(given as Exact, exponent)
          : AMOUNTS.includes(name)
            ? model.product([exponent, given])
            : given;
      return Object.assign(run(times) as ExactVersor, { raised: (more: Exact) => raised(more.times(exponent)) });
    };
    return raised(values.symbols.one);
  }
  const subject = /^transform\./.test(definition.id) ? inputs.one<ExactEntity>('entity') : undefined;
  return subject
    ? model.moved(subject, (part) => model.entityOf(run((name, given) => (name === 'entity' ? part : given))))
    : run();
}

/** One output of one run of a node. Where no formula gives the graph's value, that value's numbers become constants. */
export function exactOutput(definition: NodeDefinition, call: RuleCall, name: string): ExactOperand {
  const { values, value } = call;
  try {
    const rule = Object.hasOwn(EXACT_RULES, definition.id) ? EXACT_RULES[definition.id] : undefined;
    const found = rule ? rule(call) : byStatement(definition, call);
    if (ARITHMETIC.test(definition.id) && isExactlyZero(found))
      return value instanceof Entity ? new ExactEntity(value.model, new Map(), value.form) : values.symbols.zero;
    // A typed sum has no second way to its number, and may lose all its digits.
    const isTyped =
      typeof value === 'number' && /^(input\.|algebra\.formula)/.test(definition.id) && found instanceof Exact;
    const agreed = isTyped ? found : values.agreeing(found, value, FREE_SIGN.test(definition.id));
    if (agreed) return agreed;
  } catch (error) {
    if (!(error instanceof NoFormula)) throw error;
  }
  return values.asConstants(value, name);
}

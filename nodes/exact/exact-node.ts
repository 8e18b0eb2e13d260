import { isExactlyZero, type ExactOperand } from '../../engine/exact/models/exact-arithmetic';
import { ExactEntity } from '../../engine/exact/models/exact-entity';
import type { ExactVersor } from '../../engine/exact/models/exact-versor';
import { Exact, NotExact } from '../../engine/exact/numbers/exact';
import { statementValue } from '../../engine/language/domains/algebra-domain';
import { Entity, Versor } from '../../engine/models/shared/entity';
import { hasTrait, statementOf, type NodeDefinition } from '../define/definition';
import type { ExactRun } from '../define/exact-run';
import { isOperand } from '../define/values';

/** What grows with a motion's power. */
const AMOUNTS = ['angle', 'distance', 'offset'];

function byStatement(definition: NodeDefinition, inputs: ExactRun): ExactOperand {
  const { values, output, value } = inputs;
  // Parkin's nodes work in his model, whatever the file's.
  const model = isOperand(value) ? values.in(value.model) : inputs.model;
  const source = statementOf(definition, inputs.numeric, model.model)!;
  const run = (changed: (name: string, given: ExactOperand) => ExactOperand = (_, given) => given): ExactOperand =>
    statementValue<ExactOperand, Exact>(
      model,
      source,
      (name) => (inputs.has(name) ? changed(name, inputs.one(name)) : undefined),
      output,
    );

  if (value instanceof Versor && definition.inputs.model) {
    const raised = (exponent: Exact): ExactVersor => {
      const times = (name: string, given: ExactOperand): ExactOperand =>
        name === 'factor'
          ? values.functions.power(given as Exact, exponent)
          : AMOUNTS.includes(name)
            ? model.domain.multiplied('geometric', exponent, given)
            : given;
      return Object.assign(run(times) as ExactVersor, { raised: (more: Exact) => raised(more.times(exponent)) });
    };
    return raised(values.symbols.one);
  }
  const subject = hasTrait(definition, 'moves') ? inputs.one<ExactEntity>('entity') : undefined;
  return subject
    ? model.moved(subject, (part) => model.entityOf(run((name, given) => (name === 'entity' ? part : given))))
    : run();
}

/** One output of one run of a node. Where it has no formula, the numbers of the graph's value become constants. */
export function exactOutput(definition: NodeDefinition, run: ExactRun, name: string): ExactOperand {
  const { values, value } = run;
  if (!definition.exact && !definition.statement) return values.asConstants(value, name);
  try {
    const found = definition.exact?.(run) ?? byStatement(definition, run);
    if (hasTrait(definition, 'arithmetic') && isExactlyZero(found))
      return value instanceof Entity ? new ExactEntity(value.model, new Map(), value.form) : values.symbols.zero;
    // A number that is made of numbers alone has no second way, and the graph's may have lost all its digits.
    const readsNoFigure = Object.values(definition.inputs).every(({ type }) => type !== 'entity');
    if (typeof value === 'number' && found instanceof Exact && readsNoFigure) return found;
    const agreed = values.agreeing(found, value, hasTrait(definition, 'free-sign'));
    if (agreed) return agreed;
    values.disagreements.add(name);
  } catch (error) {
    if (!(error instanceof NotExact)) throw error;
  }
  return values.asConstants(value, name);
}

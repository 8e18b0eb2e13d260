import type { ExactOperand } from '../../engine/exact/models/exact-arithmetic';
import { ExactEntity } from '../../engine/exact/models/exact-entity';
import { exactSphereOf } from '../../engine/exact/models/exact-equations';
import { exactEquation, exactExpression } from '../../engine/exact/models/exact-expression';
import type { ExactStatements } from '../../engine/exact/models/exact-statements';
import { ExactVersor } from '../../engine/exact/models/exact-versor';
import { NoFormula, type Exact } from '../../engine/exact/numbers/exact';
import { exactDot, exactRoot } from '../../engine/exact/numbers/exact-roots';
import { ConformalModel } from '../../engine/models/kcga/conformal-model';
import { NAMED_SURFACES } from '../../engine/models/named-surfaces';
import { INFINITY_BLADE } from '../../engine/models/qcga/basis';
import { asStandard } from '../../engine/models/shared/conversion';
import type { Entity } from '../../engine/models/shared/entity';
import { Meet } from '../../engine/models/shared/meet';
import { AXES } from '../../engine/numeric/vector';
import { cachedFormula } from '../../engine/text/language/formula-syntax';
import { cachedEquation, cachedExpression } from '../../engine/text/parse-cache';
import { parseTerm } from '../../engine/text/term';
import type { ExactInputs } from './exact-inputs';
import type { ExactValues, Leaf } from './exact-values';

// Most nodes have a `statement`. These are the rest: those that read text, take lists, or choose between ways.

export interface RuleCall {
  readonly inputs: ExactInputs;
  readonly values: ExactValues;
  readonly output: string;
  /** The graph's own value of that output, and its place if the output is a list. */
  readonly value: Leaf;
  readonly index: number;
  /** Notes that the present value of this input has chosen a way. */
  branchOn(input: string): void;
}

type Rule = (call: RuleCall) => ExactOperand;

const modelOf = ({ values, inputs }: RuleCall): ExactStatements => values.in(inputs.model);
const textOf = ({ inputs }: RuleCall, name: string): string => inputs.numeric[name] as string;
const all = <T extends ExactOperand>({ inputs }: RuleCall, name: string): T[] =>
  inputs.items<T>(name).map((item) => item());
const sphereOf = ({ inputs, values }: RuleCall, name: string): ReturnType<typeof exactSphereOf> => {
  const entity = inputs.one<ExactEntity>(name);
  return exactSphereOf(values.in(entity.model), entity);
};

function ofEquation(call: RuleCall, source: string, parameters: ReadonlyMap<string, Exact>): ExactEntity {
  const model = modelOf(call);
  const { dimension } = model.model;
  return model.fromPolynomial(
    exactEquation(call.values, cachedEquation(source, [...parameters.keys()], dimension), parameters, dimension),
  );
}

const wedgeOf = (model: ExactStatements, factors: readonly ExactEntity[]): ExactEntity =>
  model.entity(factors.map(({ blades }) => blades).reduce((a, b) => model.exact.product('wedge', a, b)));

/** A wedge may have one general factor. Where there are more, those that are planes or spheres are made standard. */
function intersected(model: ExactStatements, parts: readonly ExactEntity[], value: Leaf): ExactEntity {
  if (value instanceof Meet) return new ExactEntity(model.model, undefined, 'ipns', () => parts);
  const isGeneral = parts.map(
    (part) => model.model instanceof ConformalModel && !model.model.elementOf(model.present(part)),
  );
  const mustRewrite = isGeneral.filter(Boolean).length > 1;
  const factors = parts.map((part, i) =>
    mustRewrite && isGeneral[i] && asStandard(model.present(part)) ? model.asStandard(part) : model.ipns(part),
  );
  return new ExactEntity(model.model, wedgeOf(model, factors).blades, 'ipns', () =>
    parts.flatMap((part) => part.parts?.() ?? part),
  );
}

function converted(call: RuleCall, entity: ExactEntity, numeric: Entity | undefined, value: Leaf): ExactEntity {
  const [from, model] = [call.values.in(entity.model), modelOf(call)];
  if (from === model) return entity;
  const terms = from.termsOf(entity);
  const { locus } = numeric ?? from.present(entity);
  const parts = entity.parts?.().map((part) => converted(call, part, undefined, 0));
  if (!parts && !terms) throw new NoFormula('It is rebuilt from its points.');
  // A sphere whose radius is 0 only now is no point.
  const isPoint =
    !parts &&
    locus.kind === 'round' &&
    !locus.round.directions.length &&
    exactSphereOf(from, entity).radiusSquared.isZero;
  const result = parts
    ? intersected(model, parts, value)
    : isPoint
      ? model.entityOf(model.call('point', [exactSphereOf(from, entity).center]))
      : locus.kind === 'round'
        ? model.asStandard(entity, from)
        : model.fromPolynomial(from.sumOfTerms(terms!));
  return result.hasBlades && !isPoint ? model.inFormOf(entity, result) : result;
}

const itemOf =
  (name: string): Rule =>
  ({ inputs, index }) =>
    inputs.items(name)[index]();

/** The input that decides a list's length. That moves the items after it, even if none of its own is asked for. */
export const LENGTH_INPUTS: Readonly<Record<string, string>> = { 'input.range': 'count', 'list.filter': 'keep' };

export const EXACT_RULES: Readonly<Record<string, Rule>> = {
  'input.number': ({ inputs }) => inputs.one('value'),
  'input.vector': ({ inputs }) => AXES.map((axis) => inputs.one<Exact>(axis)),
  'input.points': itemOf('points'),
  'input.range'({ inputs, index, values }) {
    const [start, end] = ['start', 'end'].map((name) => inputs.one<Exact>(name));
    return index
      ? start.plus(
          end.minus(start).times(values.symbols.ratio(BigInt(index), BigInt((inputs.numeric.count as number) - 1))),
        )
      : start;
  },
  'input.expression'(call) {
    const parameters = call.inputs.entries<Exact>('parameters');
    return exactExpression(
      call.values,
      cachedExpression(textOf(call, 'expression'), [...parameters.keys()]),
      parameters,
    );
  },
  'vector.split': ({ inputs, output, values }) =>
    inputs.one<Exact[]>('vector')[AXES.findIndex((axis) => axis === output)] ?? values.symbols.zero,
  'list.join': itemOf('list'),
  'list.color': itemOf('list'),
  'list.length'({ values, value, branchOn }) {
    branchOn('list');
    return values.literal(value);
  },
  'list.item'({ inputs, branchOn }) {
    branchOn('index');
    const place = inputs.numeric.index as number;
    return inputs.items('list').at(place > 0 ? place - 1 : place)!();
  },
  'list.filter'({ inputs, index }) {
    const keep = inputs.numeric.keep as boolean[];
    const kept = inputs.items('list').filter((_, i) => keep[i] ?? keep[0]);
    return kept[index]();
  },
  'logic.switch': ({ inputs, branchOn }) => (
    branchOn('condition'),
    inputs.one(inputs.numeric.condition ? 'then' : 'otherwise')
  ),

  'extract.equation': (call) => ofEquation(call, textOf(call, 'equation'), call.inputs.entries<Exact>('parameters')),
  'surface.named': (call) =>
    ofEquation(call, NAMED_SURFACES[textOf(call, 'name') as keyof typeof NAMED_SURFACES], new Map()),
  'extract.combination': (call) =>
    modelOf(call).fromTerms(
      [...call.inputs.entries<Exact>('terms')].map(([key, coefficient]) => ({ ...parseTerm(key), coefficient })),
    ),
  'extract.coefficient': (call) =>
    modelOf(call).coefficient(call.inputs.one('entity'), parseTerm(textOf(call, 'term'))),
  ...Object.fromEntries(
    ['extract.operator', 'algebra.basis', 'point.origin', 'point.infinity'].map((id) => [
      id,
      (call: RuleCall) => modelOf(call).entity(modelOf(call).exact.fixed((call.value as Entity).multivector)),
    ]),
  ),
  'quadric.generalised-spheroid'(call) {
    const model = modelOf(call);
    const [center, radius, lambdas] = [
      call.inputs.one<Exact[]>('center'),
      call.inputs.one<Exact>('radius'),
      all<Exact>(call, 'lambdas'),
    ];
    const offset = model.place.map((coordinate, axis) => coordinate.minus(center[axis]));
    const squares = all<Exact[]>(call, 'axes').map((axis) => exactDot(axis, offset).power(2));
    return model.fromPolynomial(
      squares.reduce(
        (sum, square, i) => sum.plus(square.times(lambdas[i])),
        exactDot(offset, offset).minus(radius.power(2)),
      ),
    );
  },
  'algebra.formula'(call) {
    const [model, operands] = [modelOf(call), call.inputs.entries('parameters')];
    const result = model.formula(
      cachedFormula(textOf(call, 'formula'), [...operands.keys()]),
      (name) => operands.get(name),
      call.values.typed,
    );
    const isNewVersor = call.output === 'versor' && !(result instanceof ExactVersor);
    return isNewVersor
      ? new ExactVersor(model.model, model.exact, [{ element: model.entityOf(result).blades }])
      : result;
  },

  'versor.compose': (call) => all<ExactVersor>(call, 'versors').reduce((first, next) => first.followedBy(next)),
  'calculus.derivative': (call) =>
    modelOf(call).derivative(call.inputs.one('entity'), call.inputs.one<Exact[]>('direction')),
  'meet.intersect': (call) =>
    intersected(
      modelOf(call),
      all<ExactEntity>(call, 'entities').flatMap((entity) => (entity.hasBlades ? entity : entity.parts!())),
      call.value,
    ),
  'model.convert': (call) =>
    converted(call, call.inputs.one('entity'), call.inputs.numeric.entity as Entity, call.value),
  'meet.union'({ inputs, values, value }) {
    const model = values.in((value as Entity).model);
    const elements = ['a', 'b'].map((name, copy) => {
      const entity = inputs.one<ExactEntity>(name);
      const own = values.in(entity.model);
      const element =
        entity.model.copyCount === 1 && entity.model.family === 'kcga'
          ? own.ipns(entity).blades
          : own.elementOf(entity);
      if (!element) throw new NoFormula('It is made standard numerically.');
      return model.entity(model.placed(element, copy));
    });
    return wedgeOf(model, elements);
  },
  'span.points'(call) {
    const [model, points] = [modelOf(call), all<ExactEntity>(call, 'points')];
    const spare =
      model.model.family === 'qcga' && points.length <= 4 ? [model.entity(model.exact.fixed(INFINITY_BLADE))] : [];
    return wedgeOf(model, [
      ...points,
      ...(call.inputs.numeric.flat ? [model.entityOf(model.given('einf'))] : []),
      ...spare,
    ]);
  },

  'point.position': (call) => sphereOf(call, 'entity').center,
  'measure.center': (call) => sphereOf(call, 'entity').center,
  'measure.radius': (call) => exactRoot(sphereOf(call, 'entity').radiusSquared),
  'point.distance'(call) {
    const [a, b] = ['a', 'b'].map((name) => sphereOf(call, name));
    if (!a.radiusSquared.isZero || !b.radiusSquared.isZero)
      throw new NoFormula('The nearest point is found numerically.');
    const offset = a.center.map((part, axis) => part.minus(b.center[axis]));
    return exactRoot(exactDot(offset, offset));
  },
};

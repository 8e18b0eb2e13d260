import { about, unlessRefused } from '../../engine/error';
import type { Exact } from '../../engine/exact/numbers/exact';
import { expandEquation } from '../../engine/language/domains/equation-values';
import { cachedEquation } from '../../engine/language/equations/parse-cache';
import { parseTerm } from '../../engine/language/equations/term';
import { asHeld, type Entity } from '../../engine/models/shared/entity';
import { perform } from '../../engine/models/shared/operations';
import { termKey } from '../../engine/models/shared/terms';
import { easterHitzer2017 } from '../define/citations';
import { defineNode, type NodeFamily } from '../define/definition';
import { priceOfEquation } from '../define/prices';
import { boolean, entity, model, namedNumbers, out, text } from '../define/sockets';
import { parameters } from './parameters';
import { isTypedTooFar, TYPED_FAR } from './typed-far';

const term = text('x*y', 'The term s, such as 1, x*y, y*t^2 or t^4, where t^2 is x^2 + y^2 + z^2.');
const FIRST_EQUATION = 'x^2 + y^2 - a z^2 = 1';

const equation = defineNode({
  id: 'extract.equation',
  title: 'Equation',
  summary: 'The entity of an implicit equation. Each free letter becomes an input.',
  tex: String.raw`\textstyle\sum_s \alpha_s\, s = 0 \;\mapsto\; \sum_s \alpha_s T_s`,
  source: easterHitzer2017('(52) and (53)'),
  keywords: ['implicit', 'formula', 'polynomial', 'surface', 'type'],
  traits: ['free-sign'],
  inputs: {
    equation: text(FIRST_EQUATION, 'A polynomial equation in x, y and z.', {
      widget: 'formula',
      startInPlane: 'x^2 + a y^2 = 1',
    }),
    parameters: parameters('equation', FIRST_EQUATION),
    model: model(),
  },
  outputs: out('entity', 'The left side minus the right.'),
  price: ({ equation, parameters }, { dimension }) =>
    unlessRefused(() => priceOfEquation(cachedEquation(equation, [...parameters.keys()], dimension)), 0),
  doubtOf: ({ equation, parameters }, { out }) =>
    isTypedTooFar(equation, parameters, out as Entity) ? TYPED_FAR : undefined,
  exact: (run) => run.equation(run.text('equation'), run.entries('parameters')),
  evaluate: ({ equation, parameters }, model) => ({
    out: about('equation', () => model.fromPolynomial(expandEquation(equation, parameters, model.dimension))),
  }),
});

const combination = defineNode({
  id: 'extract.combination',
  title: 'Combination',
  summary: 'A sum of extraction operators. In DCGA it is the general Darboux cyclide, and without t⁴ a parabolic one.',
  tex: String.raw`\mathbf\Omega = \textstyle\sum_s \alpha_s T_s`,
  source: easterHitzer2017('(39), (53) and (57)'),
  keywords: ['darboux', 'parabolic', 'cyclide', 'coefficients', 'general'],
  inputs: {
    terms: namedNumbers('The coefficient α of each term.', {
      itemDefault: 0,
      keys: (_, { terms }) => terms.map(termKey),
    }),
    model: model(),
  },
  outputs: out('entity', 'The sum.'),
  exact: (run) =>
    run.model.fromTerms(
      [...run.entries<Exact>('terms')].map(([key, coefficient]) => ({ ...parseTerm(key), coefficient })),
    ),
  evaluate: ({ terms }, model) => ({
    out: about('terms', () =>
      model.fromTerms([...terms].map(([key, coefficient]) => ({ ...parseTerm(key), coefficient }))),
    ),
  }),
});

const operator = defineNode({
  id: 'extract.operator',
  title: 'Extraction operator',
  summary: 'The operator whose inner product with a point is one term of that point.',
  tex: String.raw`\mathbf T \cdot T_s = s,\quad T^s \cdot T_r = \delta_{sr}`,
  source: easterHitzer2017('tables 1 and 2'),
  keywords: ['Ts', 'reciprocal', 'term'],
  traits: ['tied-to-model'],
  inputs: { term, reciprocal: boolean(false, 'Gives the reciprocal operator instead.'), model: model() },
  outputs: out('entity', 'The operator.'),
  exact: (run) => run.model.fixed(run.value as Entity),
  evaluate: ({ term, reciprocal }, model) => ({
    out: about('term', () =>
      reciprocal
        ? perform(model, 'reciprocal', parseTerm(term))
        : model.fromTerms([{ ...parseTerm(term), coefficient: 1 }]),
    ),
  }),
});

const coefficient = defineNode({
  id: 'extract.coefficient',
  title: 'Coefficient',
  summary: 'Reads one coefficient of a surface, by the reciprocal operator.',
  tex: String.raw`\alpha_s = T^s \cdot \mathbf\Omega`,
  source: easterHitzer2017('(39) and table 2'),
  keywords: ['alpha', 'reciprocal', 'term'],
  traits: ['arithmetic', 'tied-to-model'],
  inputs: { entity: entity('A surface.'), term },
  outputs: out('number', 'The coefficient.'),
  exact: (run) => run.model.coefficient(run.one('entity'), parseTerm(run.text('term'))),
  evaluate: ({ entity, term }, model) => ({
    out: perform(
      model,
      'coefficient',
      asHeld(entity),
      about('term', () => parseTerm(term)),
    ),
  }),
});

export const extraction: NodeFamily = { title: 'Equations', nodes: [equation, combination, operator, coefficient] };

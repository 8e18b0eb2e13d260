import { about } from '../../engine/error';
import { evaluateExpression, expandEquation } from '../../engine/language/domains/equation-values';
import { termsFrom } from '../../engine/language/equations/term';
import { NAMED_CURVES } from '../../engine/models/named-curves';
import { NAMED_SURFACES } from '../../engine/models/named-surfaces';
import type { Model } from '../../engine/models/shared/model';
import { unheldPolynomial } from '../../engine/models/shared/model-advice';
import { termKey } from '../../engine/models/shared/terms';
import { expandRadialTerms } from '../../engine/polynomial/radial-terms';
import { easterHitzer2018 } from '../define/citations';
import { defineNode, type InputSpec, type NodeFamily } from '../define/definition';
import { choice, model, number, out } from '../define/sockets';
import { CURVE_TITLES, SURFACE_TITLES } from './classic-titles';

const parameter = (initial: number, name: string): ReturnType<typeof number> =>
  number(initial, `The curve's parameter ${name}. Some have none.`, { range: { min: -4, max: 4, step: 0.05 } });

const titled = (initial: string, titles: Readonly<Record<string, string>>, help: string): InputSpec<string> => ({
  ...choice(initial, Object.keys(titles), help),
  titles,
});

const coefficientsOf = (name: string): [string, string][] =>
  Object.entries(NAMED_CURVES[name as keyof typeof NAMED_CURVES]);

const holdsAsWritten = (model: Model, name: string): boolean =>
  coefficientsOf(name).every(([key]) => model.terms.some((term) => termKey(term) === key));

function curveStatement(name: string, model: Model): string {
  const isAsWritten = holdsAsWritten(model, name);
  const termOf = (key: string): string =>
    isAsWritten
      ? `T_${key.replace(/[*^]/g, '')}`
      : `(${key.replace(/t\^(\d)/, '(x^2 + y^2)^($1/2)').replaceAll('^', '**')})`;
  const sum = coefficientsOf(name)
    .map(([key, coefficient]) => `(${coefficient}) ${termOf(key)}`)
    .join(' + ');
  return isAsWritten ? sum : `entity(${sum})`;
}

const curve = defineNode({
  id: 'curve.named',
  title: 'Named curve',
  summary: 'A classical plane curve, of degree 3 to 6.',
  statement: ({ name = 'folium' }, model) => curveStatement(name, model),
  tex: String.raw`\mathbf\Omega = \textstyle\sum_s c_s T_s`,
  source: easterHitzer2018('tables 7 to 9, and section 3.7.4'),
  keywords: ['plane', 'tcga', 'classic'],
  inputs: {
    name: titled('folium', CURVE_TITLES, 'The curve.'),
    a: parameter(1, 'a'),
    b: parameter(1, 'b'),
    c: parameter(1, 'c'),
    model: model(),
  },
  outputs: out('entity', 'The curve.'),
  price: () => 30,
  evaluate: ({ name, a, b, c }, model) => {
    const values = new Map(Object.entries({ a, b, c }));
    const terms = termsFrom(
      Object.fromEntries(coefficientsOf(name).map(([key, text]) => [key, evaluateExpression(text, values)])),
    );
    if (model.dimension !== 2)
      throw unheldPolynomial('model: these curves need a model of the plane.', expandRadialTerms(terms, 2), 2);
    return {
      out: about('name', () =>
        holdsAsWritten(model, name) ? model.fromTerms(terms) : model.fromPolynomial(expandRadialTerms(terms, 2)),
      ),
    };
  },
});

const surface = defineNode({
  id: 'surface.named',
  title: 'Named surface',
  summary: 'A classical surface, of degree 3 to 8.',
  tex: String.raw`\mathbf\Omega = \textstyle\sum_s \alpha_s T_s`,
  source: easterHitzer2018('section 5'),
  keywords: ['cubic', 'quartic', 'classic'],
  inputs: { name: titled('clebsch', SURFACE_TITLES, 'The surface.'), model: model() },
  outputs: out('entity', 'The surface.'),
  price: () => 300,
  exact: (run) => run.equation(NAMED_SURFACES[run.text('name') as keyof typeof NAMED_SURFACES], new Map()),
  evaluate: ({ name }, model) => {
    const polynomial = expandEquation(NAMED_SURFACES[name as keyof typeof NAMED_SURFACES], new Map(), 3);
    if (model.dimension !== 3) throw unheldPolynomial('model: these surfaces need a model of space.', polynomial, 3);
    return { out: about('name', () => model.fromPolynomial(polynomial)) };
  },
});

export const named: NodeFamily = { title: 'Classics', nodes: [curve, surface] };

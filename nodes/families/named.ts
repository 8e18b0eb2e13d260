import { about, CyclideError } from '../../engine/error';
import { NAMED_CURVES } from '../../engine/models/named-curves';
import { NAMED_SURFACES } from '../../engine/models/named-surfaces';
import { termKey } from '../../engine/models/shared/terms';
import { expandRadialTerms } from '../../engine/polynomial/radial-terms';
import { expandEquation } from '../../engine/text/formula';
import { termsFrom } from '../../engine/text/term';
import { easterHitzer2018 } from '../define/citations';
import { defineNode, type NodeFamily } from '../define/definition';
import { choice, model, number, out } from '../define/sockets';

const parameter = (initial: number, name: string): ReturnType<typeof number> =>
  number(initial, `The paper's parameter ${name}. Some curves have none.`, { range: { min: -4, max: 4, step: 0.05 } });

const curve = defineNode({
  id: 'curve.named',
  title: 'Named curve',
  summary: 'A classical plane cubic, quartic, quintic or sextic. TCGA holds them all, and DCGA some.',
  formula: String.raw`\mathbf\Omega = \textstyle\sum_s c_s T_s`,
  source: easterHitzer2018('tables 7 to 9, and section 3.7.4'),
  keywords: ['plane', 'tcga', ...Object.keys(NAMED_CURVES)],
  inputs: {
    name: choice('folium', Object.keys(NAMED_CURVES), 'The curve.'),
    a: parameter(1, 'a'),
    b: parameter(1, 'b'),
    c: parameter(1, 'c'),
    model: model(),
  },
  outputs: out('entity', 'The curve.'),
  evaluate: ({ name, a, b, c }, model) => {
    if (model.dimension !== 2) throw new CyclideError('model: these curves need a model of the plane. Choose tcga-2d.');
    const terms = termsFrom(NAMED_CURVES[name as keyof typeof NAMED_CURVES](a, b, c));
    const known = new Set(model.terms.map(termKey));
    const isAsWritten = terms.every((term) => known.has(termKey(term)));
    return {
      out: about('name', () =>
        isAsWritten ? model.fromTerms(terms) : model.fromPolynomial(expandRadialTerms(terms, 2)),
      ),
    };
  },
});

const surface = defineNode({
  id: 'surface.named',
  title: 'Named surface',
  summary: 'A classical cubic, for tcga-3d, or quartic, for 4cga-3d.',
  formula: String.raw`\mathbf\Omega = \textstyle\sum_s \alpha_s T_s`,
  source: easterHitzer2018('section 5'),
  keywords: ['cubic', 'quartic', 'steiner', ...Object.keys(NAMED_SURFACES)],
  inputs: { name: choice('clebsch', Object.keys(NAMED_SURFACES), 'The surface.'), model: model() },
  outputs: out('entity', 'The surface.'),
  evaluate: ({ name }, model) => {
    if (model.dimension !== 3)
      throw new CyclideError('model: these surfaces need a model of space. Choose tcga-3d or 4cga-3d.');
    return {
      out: about('name', () =>
        model.fromPolynomial(expandEquation(NAMED_SURFACES[name as keyof typeof NAMED_SURFACES], new Map(), 3)),
      ),
    };
  },
});

export const named: NodeFamily = { title: 'Classics', nodes: [curve, surface] };

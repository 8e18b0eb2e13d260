import { CyclideError } from '../../engine/error';
import { dupinTerms } from '../../engine/models/surfaces';
import { axisVector, ORIGIN, scale } from '../../engine/numeric/vector';
import { easterHitzer2017 } from '../define/citations';
import { defineNode, type NodeDefinition, type NodeFamily } from '../define/definition';
import { across, radiusHandles } from '../define/handles';
import { model, nonNegative, out, positive } from '../define/sockets';

const [X, Z] = [axisVector(0), axisVector(2)];
const major = positive(4, 'The major radius R, of the circle that the tube follows.');

const torus = defineNode({
  id: 'cyclide.torus',
  title: 'Torus',
  summary: 'A ring around the z axis.',
  formula: String.raw`T_{t^4} + 2(R^2-r^2)T_{t^2} + (R^2-r^2)^2T_1 - 4R^2(T_{x^2}+T_{y^2})`,
  source: easterHitzer2017('(44)'),
  keywords: ['toroid', 'doughnut', 'donut', 'cyclide'],
  inputs: { major, minor: positive(1, 'The minor radius r, of the tube.'), model: model() },
  outputs: out('entity', 'The torus.'),
  handles: ({ major, minor }, model) =>
    across(Z, model).flatMap((along) => [
      ...radiusHandles('major', major, ORIGIN, [along]),
      ...radiusHandles('minor', minor, scale(along, major), [along]),
    ]),
  evaluate: ({ major, minor }, model) => ({ out: model.fromTerms(dupinTerms(major, 0, minor)) }),
});

/** The horned cyclide is the ring with c and μ exchanged. */
function dupin(horned: boolean): NodeDefinition {
  const [c, mu] = horned ? [String.raw`\mu`, 'c'] : ['c', String.raw`\mu`];
  return defineNode({
    id: horned ? 'cyclide.horned' : 'cyclide.dupin',
    title: horned ? 'Horned cyclide' : 'Dupin cyclide',
    summary: horned
      ? 'A Dupin cyclide of two crescents that meet at their tips.'
      : 'A ring whose tube swells from one radius to another.',
    formula: String.raw`T_{t^4} + 2(b^2-${mu}^2)T_{t^2} - 4R^2T_{x^2} - 4b^2T_{y^2} + 8Rc\mu T_x + \left((b^2-${mu}^2)^2 - 4c^2\mu^2\right)T_1,\quad \mu = \tfrac{r_1+r_2}2,\quad c = \tfrac{r_1-r_2}2,\quad b^2 = R^2-${c}^2`,
    source: easterHitzer2017(horned ? 'appendix A.16' : '(54) to (56)'),
    keywords: ['dupin', 'ring'],
    inputs: {
      major,
      r1: nonNegative(1.8, 'The radius of the tube at x = −R.'),
      r2: nonNegative(0.6, 'The radius of the tube at x = R.'),
      model: model(),
    },
    outputs: out('entity', 'The cyclide.'),
    handles: ({ major, r1, r2 }) => [
      ...radiusHandles('major', major, ORIGIN, [X]),
      ...radiusHandles('r1', r1, scale(X, -major), [scale(X, -1), Z]),
      ...radiusHandles('r2', r2, scale(X, major), [X, Z]),
    ],
    evaluate: ({ major, r1, r2 }, model) => {
      if (!r1 && !r2) throw new CyclideError('r1, r2: the radii must not both be 0');
      const [mean, swell] = [(r1 + r2) / 2, (r1 - r2) / 2];
      return { out: model.fromTerms(horned ? dupinTerms(major, mean, swell) : dupinTerms(major, swell, mean)) };
    },
  });
}

export const cyclides: NodeFamily = { title: 'Cyclides', nodes: [torus, dupin(false), dupin(true)] };

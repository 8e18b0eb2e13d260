import { CyclideError } from '../../engine/error';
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
  statement: 'T_t4 + 2 P T_t2 + P**2 T_1 - 4 R**2 (T_x2 + T_y2); P = (R - r) (R + r); R = major; r = minor',
  source: easterHitzer2017('(44)'),
  keywords: ['toroid', 'doughnut', 'donut', 'cyclide'],
  inputs: { major, minor: positive(1, 'The minor radius r, of the tube.'), model: model() },
  outputs: out('entity', 'The torus.'),
  handles: ({ major, minor }, model) =>
    across(Z, model).flatMap((along) => [
      ...radiusHandles('major', major, ORIGIN, [along]),
      ...radiusHandles('minor', minor, scale(along, major), [along]),
    ]),
});

/** The horned cyclide is the ring with c and μ exchanged. The paper's differences of squares are factored, so that they do not cancel. */
function dupin(horned: boolean): NodeDefinition {
  const [swell, mean] = horned ? ['μ', 'c'] : ['c', 'μ'];
  return defineNode({
    id: horned ? 'cyclide.horned' : 'cyclide.dupin',
    title: horned ? 'Horned cyclide' : 'Dupin cyclide',
    summary: horned
      ? 'A Dupin cyclide of two crescents that meet at their tips.'
      : 'A ring whose tube swells from one radius to another.',
    statement: `T_t4 + (P + Q) T_t2 - 4 R**2 T_x2 - 4 (R - c) (R + c) T_y2 + 8 R c μ T_x + P Q T_1; P = (R - r1) (R + r1); Q = (R - r2) (R + r2); R = major; ${mean} = (r1 + r2)/2; ${swell} = (r1 - r2)/2`,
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
    check: ({ r1, r2 }) => {
      if (!r1 && !r2) throw new CyclideError('r1, r2: the radii must not both be 0');
    },
  });
}

export const cyclides: NodeFamily = { title: 'Cyclides', nodes: [torus, dupin(false), dupin(true)] };

import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { findModel, MODELS } from '../../../engine/models/registry';
import { FAMILIES, findDefinition } from '../../../nodes/families/catalogue';
import { helpIn } from '../../../nodes/families/model-help';
import { dual, ellipsoid, line, meet, nameOf, node, plane, point, span, sphere, valueOf } from '../../support/build';

const help = (id, model) => helpIn(findDefinition(id), findModel(model));
const undual = (entity) => node('algebra.undual', { entity });

describe.each(MODELS.map((model) => [model.id, model]))('help in %s', (id, model) => {
  it("can be typeset, and gives DCGA's source only as DCGA's", () => {
    for (const definition of FAMILIES.flatMap(({ nodes }) => nodes)) {
      const { tex = '', source = '' } = helpIn(definition, model);
      katex.renderToString(tex, { strict: false });
      if (!id.startsWith('dcga')) expect(source).not.toMatch(/^Easter (2015|and Hitzer 2017)/);
      if (!model.cgaCopies) expect(tex).not.toMatch(/bigwedge_i/);
    }
  });

  it('warns that a sphere has one sign just where it has', () => {
    const origin = [0, 0, 0].slice(0, model.dimension);
    const [inside, outside] = [0, 5].map((x) =>
      valueOf(node('measure.value', { entity: sphere(origin, 1), position: origin.with(0, x) }), id),
    );
    expect(/one sign on both sides/.test(help('measure.value', id).summary)).toBe(inside * outside > 0);
  });

  it('warns that a blend of spheres is none just where it is none', () => {
    const origin = [0, 0, 0].slice(0, model.dimension);
    // Between two even powers the blend is empty, and past degree 8 that is slow to prove. Beyond them it has points.
    const t = model.copyCount > 4 ? 1.3 : 0.3;
    const blend = node('algebra.blend', { a: sphere(origin, 5), b: sphere(origin.with(0, 1), 3), t });
    const { summary } = help('algebra.blend', id);
    // An odd power has the sphere's points, but beyond degree 8 no factors are sought.
    if (model.copyCount > 4 && model.copyCount % 2) expect(summary).toContain(`has degree ${2 * model.copyCount}`);
    else expect(/no sphere/.test(summary)).toBe(!/^(sphere|circle)$/.test(nameOf(blend, id)));
  });
});

it.each([
  [
    'sphere',
    span([
      [1, 0, 0],
      [0, 1, 0],
      [-1, 0, 0],
      [0, 0, 1],
    ]),
  ],
  ['ellipsoid', ellipsoid([3, 2, 1])],
  ['ellipse', meet(ellipsoid([3, 2, 1]), plane([0, 0, 1], 0.5))],
  ['line', line([1, 2, 3], [1, 1, 0])],
  ['point', point([1, 2, 3])],
])("QCGA's Dual and Undual keep a %s, in any order", (name, entity) => {
  const results = [dual, undual].flatMap((first) => [first(entity), dual(first(entity)), undual(first(entity))]);
  expect(results.map((result) => nameOf(result, 'qcga-3d'))).toEqual(results.map(() => name));
});

import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { isOn, shapePhrase } from '../../engine/models/shared/points';
import { derive } from '../../nodes/exact/derivation';
import { helpIn } from '../../nodes/families/model-help';
import { formulaTexts } from '../../nodes/library/formula-texts';
import { BUILT_IN, RegisteredGraph } from '../../nodes/registry';
import { Evaluation } from '../../nodes/runtime/evaluation';
import { dilate, ellipsoid, equation, fileOf, meet, node, plane, slider, sphere, vectorOf } from '../support/build';
import { bisector } from './bisector';
import { MonomialModel } from './monomials/monomial-model';

const monomials = new MonomialModel(3);
const registry = BUILT_IN.with({ families: [{ title: 'Added', nodes: [bisector] }], models: [monomials] });

function opened(call, model) {
  const { id, document } = fileOf(call, model);
  const graph = new RegisteredGraph(document, registry);
  const { outputs, error } = new Evaluation(graph).result(id);
  return { out: outputs?.out, error, formulas: () => formulaTexts(derive(graph, { id })) };
}

it.each(['bisector.ts', 'monomials/monomial-model.ts'])('the manual shows %s as it is', (file) => {
  const [code, page] = [file, '../../docs/architecture.md'].map((path) =>
    readFileSync(new URL(path, import.meta.url), 'utf8'),
  );
  expect(page).toContain(code.slice(code.indexOf('\n\n') + 2));
});

describe('the added node', () => {
  it.each(registry.models.filter(({ dimension }) => dimension === 3).map(({ id }) => id))(
    'is as far from one position as from the other in %s',
    (model) => {
      const { out } = opened(node('standard.bisector', { a: [1, 0, 2], b: [0, 1, 2] }), model);
      expect([shapePhrase(out), isOn(out, [7, 7, -3]), isOn(out, [7, 6, -3])]).toEqual(['a plane', true, false]);
    },
  );

  it('maps over a list, and refuses what has no answer', () => {
    const b = [1, 2, 3].map((x) => [x, 0, 0]);
    expect(opened(node('standard.bisector', { b }), 'dcga-3d').out.items).toHaveLength(3);
    expect(opened(node('standard.bisector', { b: [0, 0, 0] }), 'dcga-3d').error).toMatch(/coincide/);
  });

  it('has exact formulas', () => {
    const call = node('standard.bisector', { a: vectorOf(slider('t', 1), 0, 0), b: [3, 0, 0] });
    expect(opened(call, 'cga-3d').formulas().blades).toEqual({ e1: '1', einf1: '(t + 3)/2' });
  });
});

describe('the added model', () => {
  it.each([
    ['a sphere', sphere([1, 2, 3], 2)],
    ['a hyperboloid of one sheet', equation('x^2 + y^2 - z^2 = 1')],
    ['an ellipse', meet(ellipsoid([3, 2, 1]), plane([0, 0, 1], 0.5))],
    ['a circle', meet(sphere([1, 0, 0], 2), sphere([0, 1, 0], 2))],
  ])('names %s', (name, call) => expect(shapePhrase(opened(call, monomials.id).out)).toBe(name));

  it('refuses an operation that it lacks, and names a model that has it', () =>
    expect(opened(dilate(sphere([0, 0, 0], 1), 2), monomials.id).error).toMatch(/Monomials has no dilator.*dcga-3d/));

  it("has its own help, and no other model's", () => {
    const help = (type) => helpIn(registry.definition(type), monomials);
    expect(help('standard.sphere').summary).toBe('A sphere, as the vector of its coefficients.');
    expect(help('meet.intersect')).toEqual({ summary: registry.definition('meet.intersect').summary });
  });

  it('is unknown to a graph that was not given it', () => {
    const { id, document } = fileOf(sphere([0, 0, 0], 1), monomials.id);
    expect(new Evaluation(new RegisteredGraph(document, BUILT_IN)).result(id).error).toMatch(/no model/);
  });
});

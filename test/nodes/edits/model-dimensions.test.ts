import { createPinia, setActivePinia } from 'pinia';
import { describe, expect, it } from 'vitest';
import { ReactiveGraph } from '../../../app/state/graph/reactive-graph';
import { remodel, setFileModel } from '../../../app/state/graph/remodel';
import { growModelFor, pasteInModel } from '../../../app/state/model-growth';
import { emptyDocument } from '../../../engine/document/types';
import { withInput } from '../../../engine/document/wires';
import { findModel } from '../../../engine/models/registry';
import { leavesOf, List, sameValue } from '../../../nodes/define/values';
import { insertion } from '../../../nodes/edits/fragments';
import { inSpace, startingInputs } from '../../../nodes/edits/model-dimensions';
import { FAMILIES } from '../../../nodes/families/catalogue';
import { EXAMPLE_NAMES, readExample } from '../../examples/example-files';

it.each(['tcga-2d', 'dcga-3d'])('starts every node that needs no wire without an error in %s', (model) => {
  const nodes = FAMILIES.flatMap((family) => family.nodes)
    .filter(({ inputs }) =>
      Object.values(inputs).every((spec) => spec.default !== undefined || spec.widget === 'model'),
    )
    .map((definition) => ({
      id: definition.id,
      type: definition.id,
      inputs: startingInputs(definition, findModel(model)!),
    }));
  const open = new ReactiveGraph({ ...emptyDocument(model), nodes });
  setActivePinia(createPinia());
  for (const { id } of nodes) growModelFor(open, id);
  expect(nodes.length).toBeGreaterThan(30);
  expect(nodes.flatMap(({ id }) => (open.result(id).error ? `${id}: ${open.result(id).error}` : []))).toEqual([]);
});

it('lifts places to z = 0, gives radii a length, and leaves the two radii of a conic', () => {
  const inputs = { center: [1, 2], radii: [4, 5] };
  expect(inSpace({ id: 'n', type: 'quadric.ellipsoid', inputs }).inputs).toEqual({
    center: [1, 2, 0],
    radii: [4, 5, 1.5],
  });
  expect(inSpace({ id: 'n', type: 'conic.ellipse', inputs }).inputs).toEqual({ center: [1, 2, 0], radii: [4, 5] });
  const points = [[1, 2], { from: 'a' }];
  expect(inSpace({ id: 'n', type: 'input.points', inputs: { points } }).inputs).toEqual({
    points: [[1, 2, 0], { from: 'a' }],
  });
});

it('lifts what follows the file into space, and not what keeps a model of the plane', () => {
  const nodes = [
    { id: 'follows', type: 'standard.circle' },
    { id: 'moved', type: 'transform.translate', inputs: { entity: { from: 'follows' }, offset: [1, 2] } },
    { id: 'stays', type: 'standard.circle', inputs: { model: 'cga-2d', center: [1, 2] } },
  ];
  const open = new ReactiveGraph({ ...emptyDocument('dcga-2d'), nodes });
  setFileModel(open, 'dcga-3d');
  expect(open.result('moved').error).toBeUndefined();
  expect(open.node('stays')).toBe(nodes[2]);
  open.undo();
  expect([open.edited, open.canUndo]).toEqual([false, false]);
});

describe('a slip in an equation of the plane', () => {
  const equation = { id: 'e', type: 'extract.equation', inputs: { equation: 'x^2 + y^2 = 1' } };
  const circle = { id: 'circle', type: 'standard.circle' };
  function typing(...nodes) {
    setActivePinia(createPinia());
    const open = new ReactiveGraph({ ...emptyDocument('dcga-2d'), nodes: [equation, ...nodes] });
    const type = (text) => {
      open.update('e', (node) => withInput(node, { input: 'equation' }, text));
      growModelFor(open, 'e');
      return [open.settings.model, open.modelOf('e').id];
    };
    return { open, type };
  }

  it.each([[[]], [[circle]]])('leaves no trace in the models once it is mended', (others) => {
    const { type } = typing(...others);
    expect(type('x^2 + z^2 = 1')).toEqual([others.length ? 'dcga-2d' : 'dcga-3d', 'dcga-3d']);
    expect(type('x^2 + z^2 = ')[1]).toBe('dcga-3d');
    expect(type('x^3 + z^2 = 1')[1]).toBe('tcga-3d');
    expect(type('x^3 + y^2 = 1')).toEqual(['tcga-2d', 'tcga-2d']);
    expect(type('x^2 + y^2 = 1')).toEqual(['dcga-2d', 'dcga-2d']);
  });

  it('stays in space once the user has built there, or chosen a model', () => {
    const built = typing();
    built.type('x^2 + z^2 = 1');
    built.open.perform([{ kind: 'put', node: { id: 'ring', type: 'cyclide.torus' } }]);
    expect(built.type('x^2 + y^2 = 1')).toEqual(['dcga-3d', 'dcga-3d']);
    const chosen = typing();
    chosen.type('x^2 + z^2 = 1');
    setFileModel(chosen.open, 'tcga-3d');
    expect(chosen.type('x^2 + y^2 = 1')).toEqual(['tcga-3d', 'tcga-3d']);
  });
});

describe('nodes pasted from a graph in another model', () => {
  function pasted(fragment, model, nodes) {
    setActivePinia(createPinia());
    const open = new ReactiveGraph({ ...emptyDocument(model), nodes });
    pasteInModel(open, fragment, (copies) =>
      remodel(open, insertion(open.graph, copies, undefined, { x: 0, y: 0 }).edits),
    );
    return open;
  }
  const ring = { id: 'host', type: 'cyclide.torus' };
  const circleIn = (model) => ({ ...emptyDocument(model), nodes: [{ id: 'c', type: 'standard.circle' }] });

  it('give their model to a new graph', () =>
    expect(pasted(circleIn('dcga-2d'), 'dcga-3d', []).settings.model).toBe('dcga-2d'));

  it('join a model that holds all that theirs does', () =>
    expect(pasted(circleIn('cga-3d'), 'dcga-3d', [ring]).modelOf('c').id).toBe('dcga-3d'));

  // A Trace is slow, and has no model.
  const isQuickAndPlane = ({ model, nodes }) =>
    model.endsWith('2d') && !nodes.some(({ type }) => type === 'curve.trace');

  it.each(EXAMPLE_NAMES.filter((name) => isQuickAndPlane(readExample(name))))(
    'keep their results in space: %s',
    (name) => {
      const [before, after] = [new ReactiveGraph(readExample(name)), pasted(readExample(name), 'dcga-3d', [ring])];
      const entities = (open, id) =>
        Object.values(open.result(id).outputs ?? {})
          .flatMap(leavesOf)
          .filter((value) => !Array.isArray(value));
      for (const id of before.ids)
        expect(sameValue(new List(entities(after, id)), new List(entities(before, id))), id).toBe(true);
    },
  );
});

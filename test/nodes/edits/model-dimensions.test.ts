import { createPinia, setActivePinia } from 'pinia';
import { expect, it } from 'vitest';
import { ReactiveGraph } from '../../../app/state/graph/reactive-graph';
import { setFileModel } from '../../../app/state/graph/remodel';
import { growModelFor } from '../../../app/state/model-growth';
import { emptyDocument } from '../../../engine/document/types';
import { findModel } from '../../../engine/models/registry';
import { inSpace, startingInputs } from '../../../nodes/edits/model-dimensions';
import { FAMILIES } from '../../../nodes/families/catalogue';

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

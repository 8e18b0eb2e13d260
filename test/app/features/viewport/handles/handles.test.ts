import { describe, expect, it } from 'vitest';
import { dragOf, liftingAxis } from '../../../../../app/features/viewport/handles/dragging';
import { HandleEdit } from '../../../../../app/features/viewport/handles/editing';
import { knobsIn } from '../../../../../app/features/viewport/handles/knobs';
import { nudged } from '../../../../../app/features/viewport/handles/nudging';
import { AXIS_VIEWS } from '../../../../../app/features/viewport/shared/axis-views';
import { HOME, project, viewOf } from '../../../../../app/features/viewport/shared/camera';
import { ReactiveGraph } from '../../../../../app/state/graph/reactive-graph';
import { emptyDocument } from '../../../../../engine/document/types';
import { isOn } from '../../../../../engine/models/shared/points';
import { distance, resized } from '../../../../../engine/numeric/vector';
import { draggableHandlesOf } from '../../../../../nodes/edits/handles/draggable-handles';
import { FAMILIES } from '../../../../../nodes/families/catalogue';
import { toJson } from '../../../../../nodes/format/json';

const home = viewOf(HOME, 800, 600);
const along = (name) => viewOf({ ...HOME, ...AXIS_VIEWS[name], orthographic: true }, 800, 600);
const from = (id: string) => ({ from: id });
const graphOf = (nodes: Record<string, [string, object?, object?]>, model = 'dcga-3d') =>
  new ReactiveGraph({
    ...emptyDocument(model),
    nodes: Object.entries(nodes).map(([id, [type, inputs, rest]]) => ({ id, type, inputs, ...rest })),
  });
const knobsOf = (open, id, view = home) => knobsIn(view, draggableHandlesOf(open, id));
const knobOf = (open, id, label, view = home) =>
  knobsOf(open, id, view).find(({ offer }) => offer.handle.label === label);
const labelsOf = (open, id, view = home) => knobsOf(open, id, view).map(({ offer }) => offer.handle.label);

function dragTo(open, id, label, point, view = home): void {
  const knob = knobOf(open, id, label, view);
  const [start, end] = [project(view, knob.at), project(view, point)];
  new HandleEdit(open, knob.offer).set(dragOf(view, knob)(end.x - start.x, end.y - start.y));
}

describe('every node that declares handles and needs no wire', () => {
  const definitions = FAMILIES.flatMap(({ nodes }) => nodes).filter(
    ({ handles, inputs }) =>
      handles && Object.values(inputs).every((spec) => spec.default !== undefined || spec.widget === 'model'),
  );
  it.each(
    definitions.flatMap(({ id }) => [
      [id, 'dcga-3d'],
      [id, 'dcga-2d'],
    ]),
  )('%s in %s changes when any is dragged', (type, model) => {
    const view = model === 'dcga-3d' ? home : along('top');
    const fresh = () => graphOf({ a: [type, type === 'standard.plane' ? { normal: [1, 0, 0] } : {}] }, model);
    const printed = (open) => open.result('a').error ?? JSON.stringify(toJson(open.result('a').outputs.out));
    for (const label of labelsOf(fresh(), 'a', view)) {
      const open = fresh();
      const before = open.result('a').error;
      const knob = knobOf(open, 'a', label, view);
      new HandleEdit(open, knob.offer).set(dragOf(view, knob)(17, -23));
      expect(open.result('a').error, label).toBe(before);
      expect(open.node('a').inputs, label).not.toEqual(fresh().node('a').inputs);
      if (!before) expect(printed(open), label).not.toBe(printed(fresh()));
    }
    if (model === 'dcga-3d') expect(labelsOf(fresh(), 'a')).not.toEqual([]);
  });
});

describe('a transformed entity', () => {
  const shape = ['quadric.ellipsoid', { center: [1, 0, 0.5], radii: [1, 2, 1.5] }];
  it.each([
    ['transform.translate', { offset: [0, 1, -1] }],
    ['transform.rotate', { axis: [1, 2, 3], angle: 50, center: [0, 1, 0] }],
    ['transform.scale', { factor: 0.7, center: [1, 1, 1] }],
    ['transform.stretch', { direction: [1, 1, 0], factor: 1.4, center: [0, 1, 0] }],
    ['transform.reflect', { mirror: from('mirror') }],
    ['versor.apply', { versor: from('motor') }],
    ['model.convert', { model: 'qcga-3d' }],
  ])('has its radii on its own surface after %s, and they follow the pointer', (type, inputs) => {
    const open = graphOf({
      shape,
      mirror: ['standard.plane', { normal: [1, 2, 2], distance: 0.3 }],
      motor: ['versor.motor', { axis: [0, 1, 1], angle: 20, distance: 1 }],
      turned: ['transform.rotate', { entity: from('shape'), angle: 10 }],
      moved: [type, { entity: from('turned'), ...inputs }],
    });
    for (const selected of ['shape', 'moved']) {
      const radii = knobsOf(open, selected).filter(({ offer }) => offer.handle.label.startsWith('radius'));
      expect(radii.length).toBeGreaterThan(1);
      for (const { at } of radii) expect(isOn(open.result('moved').outputs.out, at)).toBe(true);
    }
    const { at, from: centre } = knobOf(open, 'moved', 'radius y');
    dragTo(
      open,
      'moved',
      'radius y',
      at.map((value, i) => (value + centre[i]) / 2),
    );
    expect(open.node('shape').inputs.radii).toEqual([1, 1, 1.5]);
  });

  it('leaves the handles behind when it is inverted', () => {
    const open = graphOf({
      shape,
      ball: ['standard.sphere'],
      image: ['transform.reflect', { entity: from('shape'), mirror: from('ball') }],
    });
    expect(labelsOf(open, 'image')).toEqual([]);
    expect(knobOf(open, 'shape', 'center').at).toEqual([1, 0, 0.5]);
  });
});

describe('wires', () => {
  it('leave a computed coordinate as it is, and move the rest', () => {
    const open = graphOf({
      sum: ['input.expression'],
      v: ['input.vector', { x: from('sum'), y: 1 }],
      p: ['point.embed', { position: from('v') }],
    });
    dragTo(open, 'p', 'position', [2, -1, 3]);
    expect(open.node('v').inputs).toEqual({ x: from('sum'), y: -1, z: 3 });
  });

  it('lead from each of a list of points to its own row', () => {
    const open = graphOf({ table: ['input.points'], p: ['point.embed', { position: from('table') }] });
    dragTo(open, 'p', 'position 2', [1, 3, 0]);
    expect(open.node('table').inputs.points).toEqual([
      [2, 0, 0],
      [1, 3, 0],
      [0, 0, 2],
    ]);
  });

  it('give one handle for a radius that a list of spheres shares, and none for a range', () => {
    const open = graphOf({
      table: ['input.points'],
      range: ['input.range'],
      a: ['standard.sphere', { center: from('table') }],
      b: ['standard.sphere', { radius: from('range') }],
    });
    expect(labelsOf(open, 'a')).toEqual(['center 1', 'radius', 'center 2', 'center 3']);
    expect(labelsOf(open, 'b')).toEqual(['center']);
  });

  it('give none on a bypassed node, in a cycle, or from a missing node', () => {
    const open = graphOf({
      off: ['standard.sphere', {}, { bypassed: true }],
      n: ['input.number', { value: from('n') }],
      looped: ['standard.sphere', { radius: from('n') }],
      dangling: ['standard.sphere', { radius: from('gone') }],
    });
    expect(['off', 'looped', 'dangling'].flatMap((id) => draggableHandlesOf(open, id))).toEqual([]);
  });
});

describe('a drag', () => {
  it.each([0.001, 1, 1000])('rounds to a step that suits a view of reach %d', (size) => {
    const view = viewOf({ ...HOME, reach: 6 * size }, 800, 600);
    const open = graphOf({ p: ['point.embed', { position: [0, 0, size / 3] }] });
    dragTo(open, 'p', 'position', [1.2345 * size, -2.3456 * size, size / 3], view);
    const [x, y, z] = open.node('p').inputs.position;
    expect(distance([x, y], [1.2345 * size, -2.3456 * size])).toBeLessThan(0.04 * size);
    expect([x, y].map((value) => Number(value.toPrecision(3)))).toEqual([x, y]);
    expect(z).toBe(size / 3);
  });

  it('moves a point in the plane that faces an axis view, which has no arrow', () => {
    const open = graphOf({ p: ['point.embed'] });
    dragTo(open, 'p', 'position', [2, 9, -3], along('front'));
    expect(open.node('p').inputs.position).toEqual([2, 1, -3]);
    expect(liftingAxis(along('front'), knobOf(open, 'p', 'position', along('front')))).toBeUndefined();
  });

  it('ignores a pointer above the horizon', () => {
    const knob = knobOf(graphOf({ p: ['point.embed'] }), 'p', 'position');
    expect(dragOf(home, knob)(0, -2000)).toBeUndefined();
  });

  it('keeps a radius positive, from whichever side it can be seen', () => {
    for (const view of [home, along('front'), along('right')]) {
      const open = graphOf({ s: ['standard.sphere'] });
      dragTo(
        open,
        's',
        'radius',
        resized(
          knobOf(open, 's', 'radius', view).at.map((value) => -value),
          3,
        ),
        view,
      );
      expect(open.node('s').inputs.radius).toBe(0.05);
    }
  });

  it('counts the turns of an angle', () => {
    const view = along('top');
    const knob = knobOf(graphOf({ r: ['versor.rotor', { angle: 0 }] }), 'r', 'angle', view);
    const [drag, arm] = [dragOf(view, knob), knob.x - 400];
    const angles = [1, 2, 3, 4, 5].map((i) =>
      drag(arm * (Math.cos((i * Math.PI) / 2) - 1), -arm * Math.sin((i * Math.PI) / 2)),
    );
    expect(angles.flat()).toEqual([90, 180, 270, 360, 450]);
  });

  it('that changes nothing is no undo step, and cancelling it undoes nothing', () => {
    const open = graphOf({ p: ['point.embed'] });
    dragTo(open, 'p', 'position', [2, 2, 1]);
    const edit = new HandleEdit(open, knobOf(open, 'p', 'position').offer);
    edit.set([2, 2, 1]);
    edit.cancel();
    expect(open.node('p').inputs.position).toEqual([2, 2, 1]);
  });
});

it('knobs at one place step aside, so that each can be grabbed', () => {
  const open = graphOf({ s: ['standard.sphere', { radius: 0 }], r: ['transform.rotate', { entity: from('s') }] });
  const knobs = knobsOf(open, 'r');
  const gaps = knobs.flatMap((a, i) => knobs.slice(0, i).map((b) => Math.hypot(a.x - b.x, a.y - b.y)));
  expect(knobs).toHaveLength(5);
  expect(Math.min(...gaps)).toBeGreaterThan(15);
});

it('the arrow keys move a point the way that they point, from above or below', () => {
  const open = graphOf({ p: ['point.embed'] });
  const after = (view, key) => nudged(view, knobOf(open, 'p', 'position', view), key, false);
  expect([after(along('top'), 'ArrowUp'), after(along('bottom'), 'ArrowUp'), after(along('top'), 'a')]).toEqual([
    [1, 1.1, 1],
    [1, 0.9, 1],
    undefined,
  ]);
});

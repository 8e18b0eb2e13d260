import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Graph } from '../../../engine/document/graph';
import { emptyDocument } from '../../../engine/document/types';
import { withInput } from '../../../engine/document/wires';
import { figuresOf } from '../../../engine/geometry/draw/figures-of-locus';
import { Entity, Versor } from '../../../engine/models/shared/entity';
import { lociOf } from '../../../nodes/define/loci';
import { leavesOf } from '../../../nodes/define/values';
import { refusalToWire } from '../../../nodes/edits/wire-rules';
import { toJson } from '../../../nodes/format/json';
import { reportOn } from '../../../nodes/format/report';
import { summaryOf } from '../../../nodes/format/summary';
import { Evaluation } from '../../../nodes/runtime/evaluation';
import { isVisible } from '../../../nodes/runtime/visibility';
import { errorOf, line, meet, node, point, printed, sphere, torus, valueOf } from '../../support/build';
import { forAll } from '../../support/random';
import { anyStep, editsFor } from '../../support/random-graphs';

const from = (id) => ({ from: id });
const graphOf = (...nodes) =>
  new Graph({ ...emptyDocument(), nodes: nodes.map(([id, type, inputs]) => ({ id, type, inputs })) });

function workbench() {
  const graph = graphOf(
    ['tilt', 'input.number', { value: 20 }],
    ['ring', 'cyclide.torus'],
    ['tilted', 'transform.rotate', { entity: from('ring'), axis: [1, 0, 0], angle: from('tilt') }],
    ['cut', 'standard.plane'],
    ['section', 'meet.intersect', { entities: [from('tilted'), from('cut')] }],
    ['unwatched', 'algebra.dual', { entity: from('tilted') }],
  );
  const evaluation = new Evaluation(graph);
  const computed = [];
  evaluation.onCompute = (id) => computed.push(id);
  evaluation.result('section');
  const recomputedBy = (edited) => {
    computed.length = 0;
    graph.apply([{ kind: 'put', node: edited }]);
    evaluation.result('section');
    return [...computed];
  };
  const type = (id, input, value) => recomputedBy(withInput(graph.node(id), { input }, value));
  return { graph, evaluation, recomputedBy, type };
}

describe('an edit recomputes', () => {
  it('only the affected nodes that something is watching', () => {
    const { type } = workbench();
    expect(type('tilt', 'value', 30)).toEqual(['tilt', 'tilted', 'section']);
    expect(type('cut', 'distance', 0.5)).toEqual(['cut', 'section']);
  });

  it('nothing past an unchanged result', () => {
    const { type } = workbench();
    expect(type('tilt', 'max', 45)).toEqual(['tilt']);
    expect(type('cut', 'normal', [0, 0, 7])).toEqual(['cut']);
  });

  it('nothing for a move, a label or a colour', () => {
    const { graph, recomputedBy } = workbench();
    expect(
      recomputedBy({ ...graph.node('ring'), position: [5, 5], label: 'Ring', view: { color: '#123456' } }),
    ).toEqual([]);
  });

  it('no error twice, and recovers from one', () => {
    const { evaluation, type } = workbench();
    expect(type('ring', 'minor', 0)).toEqual(['ring', 'tilted', 'section']);
    expect(evaluation.result('section')).toEqual({ error: expect.stringContaining('"ring"'), origin: 'ring' });
    expect(type('cut', 'distance', 0.5)).toEqual(['cut', 'section']);
    type('ring', 'minor', 1);
    expect(evaluation.result('section').error).toBeUndefined();
  });
});

describe('after any edits', () => {
  const steps = fc.array(anyStep, { minLength: 30, maxLength: 90 });
  const shown = ({ outputs, error }) => error ?? Object.values(outputs).map(toJson);

  it('the results are those of a fresh evaluation', () =>
    forAll(
      { steps },
      ({ steps }) => {
        const graph = graphOf();
        const evaluation = new Evaluation(graph);
        for (const step of steps) {
          graph.apply(editsFor(graph, step));
          const { id } = graph.nodes()[step.pick % graph.nodes().length] ?? step;
          expect(shown(evaluation.result(id))).toEqual(shown(new Evaluation(new Graph(graph.toDocument())).result(id)));
        }
      },
      40,
    ));

  it('every result is an error of ours, or can be named, inspected and drawn without NaN', () =>
    forAll(
      { steps },
      ({ steps }) => {
        const graph = graphOf();
        const evaluation = new Evaluation(graph);
        for (const step of steps) {
          graph.apply(editsFor(graph, step));
          const { outputs = {}, error = '' } = evaluation.result(step.id);
          expect(error).not.toMatch(/fault|NaN|undefined/);
          for (const value of Object.values(outputs)) {
            const reports = leavesOf(value)
              .filter((leaf) => leaf instanceof Entity || leaf instanceof Versor)
              .map(reportOn);
            const figures = lociOf(value).map((locus) => figuresOf(locus, { center: [0, 0, 0], radius: 5 }));
            expect(JSON.stringify([summaryOf(value), reports, figures, toJson(value)])).not.toMatch(
              /null|NaN|Infinity/,
            );
          }
        }
      },
      100,
    ));
});

describe('lists', () => {
  const range = (count) => node('input.range', { start: 1, end: count, count });
  const positions = (entity) => printed(node('point.position', { entity }));

  it('pair by index, and repeat single values', () =>
    expect(positions(point(node('input.vector', { x: range(3), y: [4, 5, 6], z: range(1) })))).toEqual([
      [1, 4, 1],
      [2, 5, 1],
      [3, 6, 1],
    ]));

  it('spread into an input that holds several', () => {
    const points = [point(node('input.points', { points: '1,0,0\n0,1,0\n0,0,1' })), point([-1, 0, 0])];
    expect(printed(node('span.points', { points })).shape).toBe('sphere');
  });

  it('nest', () => {
    const hits = node('measure.points', { entity: meet(sphere([0, 0, 0], 5), line([0, 0, 0], [1, 0, 0])) });
    expect(summaryOf(valueOf(node('measure.points', { entity: point(hits) })))).toBe('2 × vector');
  });

  it('say which item failed, and refuse unequal lengths and absurd counts', () => {
    expect(errorOf(torus(4, [1, 0]))).toMatch(/^Item 2: minor: must be greater than 0/);
    expect(errorOf(torus(range(2), range(3)))).toMatch(/major has 2, minor has 3/);
    expect(errorOf(range(1e9))).toMatch(/count: .* 100000/);
  });
});

describe('bad input', () => {
  it.each([
    [node('cyclide.torus', { major: 'four' }), /^major: takes a number, and was given text/],
    [node('cyclide.torus', { minor: null }), /^minor: needs a wire/],
    [node('cyclide.torus', { radius: 4 }), /^radius: .* It has major, minor/],
    [node('cyclide.torus', { model: 'cga-3d' }), /CGA has no term t\^4/],
    [node('cyclide.torus', { model: 'pga' }), /^model: there is no model "pga"/],
    [node('standard.plane', { normal: [0, 0, 0] }), /^normal: must not be zero/],
    [node('standard.sphere', { center: [1, 2] }), /^center: needs 3 components/],
    [node('standard.sphere', { center: [1, null, 2] }), /^center: every component/],
    [node('standard.sphere', { radius: 1e200 }), /too large/],
    [node('quadric.cone', { axis: 'w' }), /^axis: must be one of x, y, z/],
    [node('versor.dilator', { factor: -1 }), /^factor: must be greater than 0/],
    [node('algebra.dual'), /^entity: needs a wire/],
    [node('algebra.dual', { entity: from('gone') }), /^entity: .*"gone"/],
    [node('algebra.dual', { entity: node('cyclide.torus', {}, 'hole') }), /no output "hole"/],
    [node('algebra.basis', { blade: 'e1^e4' }), /^blade: "e4" is no basis vector/],
    [node('point.position', { entity: torus(4, 1) }), /^entity: is a torus, not a single finite point/],
    [node('extract.operator', { term: 'x*t' }), /^term: "x\*t" is no term/],
  ])('is named with its cause (%#)', (call, message) => expect(errorOf(call)).toMatch(message));

  it('of extreme size is refused, or shown without NaN', () => {
    const speck = valueOf(sphere([1e-70, 0, 0], 1e-75), '4cga-3d');
    const giant = valueOf(node('quadric.ellipsoid', { radii: [1e150, 1, 1e-150] }));
    for (const entity of [speck, giant])
      expect(
        JSON.stringify([toJson(entity), reportOn(entity), figuresOf(entity.locus, { center: [0, 0, 0], radius: 1 })]),
      ).not.toMatch(/null/);
    expect(errorOf(node('versor.dilator', { factor: 1e70 }))).toMatch(/too extreme/);
  });

  it('in a cycle stops only the nodes that need it', () => {
    const evaluation = new Evaluation(
      graphOf(
        ['a', 'algebra.dual', { entity: from('b') }],
        ['b', 'algebra.dual', { entity: from('a') }],
        ['c', 'cyclide.torus'],
      ),
    );
    expect(['a', 'b', 'c'].map((id) => evaluation.result(id).error)).toEqual([
      expect.stringMatching(/cycle/),
      expect.stringMatching(/cycle/),
      undefined,
    ]);
  });
});

describe('the editor is told', () => {
  const { graph } = workbench();

  it('why a wire is refused', () => {
    expect(refusalToWire(graph, from('tilt'), 'section', 'entities')).toMatch(
      /takes an entity, and this wire carries a number/,
    );
    expect(refusalToWire(graph, from('section'), 'tilted', 'entity')).toMatch(/cycle/);
    expect(refusalToWire(graph, from('tilt'), 'cut', 'distance')).toBeUndefined();
  });

  it('to show the final entities of a graph with no view settings', () =>
    expect(
      graph
        .nodes()
        .map(({ id }) => id)
        .filter((id) => isVisible(graph, id)),
    ).toEqual(['section', 'unwatched']));
});

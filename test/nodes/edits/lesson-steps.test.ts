import { describe, expect, it } from 'vitest';
import { readGraphFile, writeGraphFile } from '../../../engine/document/file';
import { Graph } from '../../../engine/document/graph';
import { grouping, ungrouping } from '../../../nodes/edits/grouping';
import { editsToShow, scriptOf, stateOf } from '../../../nodes/edits/lesson-steps';
import { withValue, withView } from '../../../nodes/edits/node-edits';
import { editsToSlide } from '../../../nodes/edits/sliders';
import { editsToFill, fieldsOf } from '../../../nodes/edits/step-fields';
import { drawnOutputsOf, isVisible } from '../../../nodes/runtime/visibility';

function lesson() {
  const nodes = [
    { id: 'size', type: 'input.number', inputs: { value: 2 } },
    { id: 'ball', type: 'standard.sphere', inputs: { radius: { from: 'size' } } },
    { id: 'cone', type: 'extract.equation', inputs: { equation: 'x^2 + y^2 = z^2' }, view: { visible: false } },
  ];
  const graph = new Graph(
    readGraphFile(JSON.stringify({ format: 'cyclide-graph', version: 1, model: 'dcga-3d', nodes })).document,
  );
  const change = (id, how) => graph.apply([{ kind: 'put', node: how(graph.node(id)) }]);
  const set = (id, input, value, key?) => change(id, (node) => withValue(node, { input, key }, value));
  const capture = () => {
    const steps = [...(graph.settings.lesson?.steps ?? []), { ...stateOf(graph), fields: fieldsOf(graph) }];
    graph.apply([{ kind: 'settings', settings: { ...graph.settings, lesson: { steps } } }]);
  };
  capture();
  set('ball', 'center', [4, 0, -2]);
  set('size', 'value', 3);
  set('cone', 'equation', 'x^2 + y^2 = a z^2');
  set('cone', 'parameters', 5, 'a');
  change('cone', (node) => withView(node, { visible: true }));
  change('ball', (node) => withView(node, { visible: false }));
  capture();
  return { graph, set };
}

/** Plays steps in turn on a copy that has been through a file, the last of them only a share of the way. */
function played(original, indices, share = 1) {
  const graph = new Graph(readGraphFile(writeGraphFile(original.toDocument())).document);
  indices.forEach((index, i) => {
    const { visible, values, inputs } = scriptOf(original).at(index);
    graph.apply(editsToShow(graph, visible, original));
    graph.apply(editsToSlide(graph, values));
    graph.apply(editsToFill(graph, inputs, fieldsOf(graph), i === indices.length - 1 ? share : 1));
  });
  return graph;
}

describe('a step of format version 1', () => {
  it('keeps every value that differs between steps, defaults too', () => {
    const { graph } = lesson();
    expect(fieldsOf(played(graph, [0]))).toMatchObject({
      ball: { center: [0, 0, 0] },
      cone: { equation: 'x^2 + y^2 = z^2' },
    });
    expect(played(graph, [0, 1]).node('cone').inputs).toEqual({ equation: 'x^2 + y^2 = a z^2', parameters: { a: 5 } });
  });

  it('glides', () => expect(played(lesson().graph, [0, 1], 0.25).node('ball').inputs.center).toEqual([1, 0, -0.5]));

  it('follows the graph in what no step changes', () => {
    const { graph, set } = lesson();
    set('size', 'max', 50);
    expect(played(graph, [0]).node('size').inputs.max).toBe(50);
  });

  it('survives grouping and ungrouping', () => {
    const { graph } = lesson();
    const { edits, id } = grouping(graph, new Set(['size', 'ball', 'cone']));
    graph.apply(edits);
    const drawn = (shown) => drawnOutputsOf(shown, shown.node(id)).map(({ output }) => output);
    const [first, second] = [played(graph, [0]), played(graph, [0, 1])];
    expect([drawn(first), drawn(second)]).toEqual([['ball'], ['cone']]);
    expect([first.node('size').inputs.value, first.node('ball').inputs.center]).toEqual([2, [0, 0, 0]]);

    graph.apply(ungrouping(graph, id).edits);
    expect(['ball', 'cone'].map((part) => isVisible(played(graph, [0]), part))).toEqual([true, false]);
  });

  it('of an older lesson changes no field', () => {
    const { graph } = lesson();
    const steps = graph.settings.lesson.steps.map(({ visible, values }) => ({ visible, values }));
    graph.apply([{ kind: 'settings', settings: { ...graph.settings, lesson: { steps } } }]);
    expect(scriptOf(graph).at(0).inputs).toEqual({});
  });
});

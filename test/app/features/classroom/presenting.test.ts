import { describe, expect, it } from 'vitest';
import { cameraBetween } from '../../../../app/features/classroom/camera-motion';
import { PresentationCopy } from '../../../../app/state/graph/presentation-copy';
import { ReactiveGraph } from '../../../../app/state/graph/reactive-graph';
import { inMotion, shareAfter } from '../../../../app/state/slider-motion';
import { readGraphFile, writeGraphFile } from '../../../../engine/document/file';
import { Graph } from '../../../../engine/document/graph';
import { editsToShow, scriptOf } from '../../../../nodes/edits/lesson-steps';
import { editsToSlide } from '../../../../nodes/edits/sliders';
import { readExample } from '../../../examples/example-files';
import { documentOf, dualOf, torus } from '../../../nodes/edits/documents';

const stepsOf = (document) => {
  const script = scriptOf(new Graph(document));
  return Array.from({ length: script.length }, (_, i) => script.at(i));
};

describe('a graph with no lesson', () => {
  it('is shown whole, and then built up, whatever the order of its file', () => {
    const document = readExample('torus-section');
    expect(stepsOf({ ...document, nodes: document.nodes.toReversed() }).map(({ visible }) => visible)).toEqual([
      undefined,
      ['ring'],
      ['tilted'],
      ['tilted', 'cut'],
      ['tilted', 'cut', 'section'],
    ]);
  });

  it('has a step for each node of a cycle, and of a very long chain', () => {
    expect(stepsOf(documentOf([dualOf('a', 'b'), dualOf('b', 'a')]))).toHaveLength(3);
    const chain = Array.from({ length: 20_000 }, (_, i) => (i ? dualOf(`n${i}`, `n${i - 1}`) : torus('n0')));
    expect(scriptOf(new Graph(documentOf(chain.toReversed()))).at(20_000).visible).toEqual(['n19999']);
  });
});

describe('a lesson', () => {
  it('keeps the last camera until a step has another', () => {
    const cameras = [{ reach: 2 }];
    const steps = stepsOf({ ...documentOf([]), lesson: { steps: [{}, { cameras }, {}] } });
    expect(steps.map((step) => step.cameras)).toEqual([undefined, cameras, cameras]);
  });

  it('is saved one step to a line, and read back whole', () => {
    const document = readExample('lesson-3-versors');
    const text = writeGraphFile(document);
    expect(text.match(/^ {4}\{"c/gm)).toHaveLength(6);
    expect(readGraphFile(text).document).toEqual(document);
  });

  it.each([
    [{ steps: [{ values: { constructor: 'high' } }] }, '"lesson.steps.0.values" must hold numbers only'],
    [{ steps: [{}, { cameras: [{ reach: 0 }] }] }, '"lesson.steps.1.cameras.0.reach" must be from'],
    [{ steps: 3 }, '"lesson.steps" must be a list'],
  ])('with a fault is refused by its field (%#)', (lesson, message) =>
    expect(() => readGraphFile(JSON.stringify({ ...documentOf([]), lesson }))).toThrow(message),
  );
});

it('a presentation changes the graph only by what the user edits, in one undo step', () => {
  const original = new ReactiveGraph(readExample('torus-section'));
  const before = original.toDocument();
  const copy = new PresentationCopy(original);
  const { open } = copy;
  copy.stage([...editsToShow(open.graph, ['ring']), ...editsToSlide(open.graph, { tilt: 70 })]);
  expect(original.changes).toBe(0);

  open.update('tilt', (node) => ({ ...node, label: 'Angle' }));
  open.update('ring', (node) => ({ ...node, inputs: { major: 9 } }));
  expect(original.node('tilt')).toMatchObject({ label: 'Angle', inputs: { value: 20 } });
  expect([original.node('ring').inputs, original.isVisible('ring')]).toEqual([{ major: 9 }, false]);
  original.undo();
  expect(original.toDocument()).toEqual(before);
});

it('plays once, in a loop, and back and forth', () => {
  const shares = (mode) => [0.25, 1.25, 2.25].map((ranges) => shareAfter(ranges, mode));
  expect(['once', 'loop', 'bounce'].map(shares)).toEqual([
    [0.25, 1, 1],
    [0.25, 0.25, 0.25],
    [0.25, 0.75, 0.25],
  ]);
});

it('keeps a count whole in motion, and moves any other slider finely', () => {
  expect([inMotion(3.4567, { min: 1, max: 9, step: 1 }), inMotion(3.4567, { min: 0, max: 9, step: 0.1 })]).toEqual([
    3, 3.46,
  ]);
});

it('turns a camera the shorter way, and zooms it evenly', () => {
  const camera = cameraBetween(
    { azimuth: 170, reach: 1, target: [0, 0] },
    { azimuth: -150, reach: 100, target: [2, 4] },
    0.5,
  );
  expect(camera).toEqual({ azimuth: 190, reach: 10, target: [1, 2] });
});

import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { exampleUsing } from '../../app/features/inspector/example-for';
import { readMarkdown } from '../../app/ui/text/markdown';
import { Graph } from '../../engine/document/graph';
import { readNumber } from '../../engine/text/number';
import { editsToSlide } from '../../nodes/edits/sliders';
import { FAMILIES } from '../../nodes/families/catalogue';
import { reportOn } from '../../nodes/format/report';
import { summaryOf } from '../../nodes/format/summary';
import { openGraph } from '../../nodes/library';
import { Evaluation } from '../../nodes/runtime/evaluation';
import { EXAMPLE_NAMES, readExample } from './example-files';

const examples = EXAMPLE_NAMES.map((name) => ({ name, document: readExample(name) }));
const numberOf = ({ name }) => Number(name.split('-')[1]);
const lessons = examples.filter(({ document }) => document.lesson).sort((a, b) => numberOf(a) - numberOf(b));
const texIn = (parts) => parts.flatMap((part) => part.tex ?? (part.children ? texIn(part.children) : []));

function resultsAt(document, step) {
  const graph = new Graph(document);
  graph.apply(editsToSlide(graph, step.values ?? {}));
  const evaluation = new Evaluation(graph);
  return (id) => evaluation.result(id);
}

it('ships eleven lessons', () => expect(lessons).toHaveLength(11));

describe.each(lessons)('$name', ({ document }) => {
  it.each(document.lesson.steps)('“$title” names nodes that work, and has TeX that can be set', (step) => {
    const result = resultsAt(document, step);
    const ids = [...step.visible, ...step.highlight, ...Object.keys(step.values ?? {}), ...(step.play ?? [])];
    expect(ids.flatMap((id) => result(id).error ?? [])).toEqual([]);
    const parts = readMarkdown(step.caption);
    for (const tex of texIn(parts)) katex.renderToString(tex, { strict: true });
    expect(JSON.stringify(parts)).not.toContain('$');
  });
});

it.each([
  [1, 4, 'distance', '5'],
  [1, 4, 'product', -12.5],
  [2, 1, 'read', 9],
  [2, 3, 'value', '0'],
  [2, 4, 'conic', 'hyperbola'],
  [4, 2, 'image', 'torus'],
  [4, 3, 'image', 'Dupin cyclide'],
  [4, 4, 'images', '6 × two circles'],
  [4, 5, 'image', 'parabolic cyclide'],
  [5, 3, 'section', 'empty'],
  [5, 4, 'pair', 'point pair'],
  [5, 6, 'circle', 'circle'],
  [6, 2, 'section', 'parabola'],
  [6, 3, 'section', 'hyperbola'],
  [6, 4, 'plan', 'ellipse'],
  [6, 6, 'shadow', 'hyperbola'],
  [7, 3, 'points', 'three points'],
  [7, 6, 'image', 'sextic curve'],
  [8, 4, 'quadric', 'hyperboloid of one sheet'],
  [8, 5, 'curve', 'space curve'],
  [9, 3, 'gradient', '(0, 16)'],
  [10, 2, 'through', 'hyperbola'],
  [11, 4, 'section', 'two circles'],
])('lesson %i, step %i, shows as %s what its caption says: %s', (lesson, step, id, expected) => {
  const { document } = lessons[lesson - 1];
  const { out } = resultsAt(document, document.lesson.steps[step - 1])(id).outputs;
  expect(typeof expected === 'number' ? readNumber(reportOn(out).measures[0].text) : summaryOf(out)).toBe(expected);
});

const stepOf = (lesson, step) => lessons[lesson - 1].document.lesson.steps[step - 1];
const reportAt = (lesson, step, id) => reportOn(resultsAt(lessons[lesson - 1].document, stepOf(lesson, step))(id).outputs.out);

it.each([
  [1, 2, 'p', [1, 2, 1, 2.5]],
  [1, 3, 'heavy', [15, 10, 5, 32.5]],
  [8, 2, 'sample', [1, 2, 3, 1, 0.5, 1, 2, 1, 4.5, 2, 3, 6]],
])('lesson %i, step %i, shows the blades of %s that its caption reads out', (lesson, step, id, values) => {
  expect(stepOf(lesson, step)).toMatchObject({ inspect: 'blades', highlight: expect.arrayContaining([id]) });
  expect(reportAt(lesson, step, id).blades('null').map(({ value }) => value)).toEqual(values);
});

it.each([
  [3, 3, 'moved', 'centre', '(0, 4, 0)'],
  [3, 5, 'other', 'radii', '3.2, 1.6, 0.8'],
  [9, 4, 'circle', 'radius', '1'],
  [9, 5, 'circle', 'radius', '8'],
])('lesson %i, step %i, gives %s the %s %s', (lesson, step, id, name, text) =>
  expect(reportAt(lesson, step, id).measures).toContainEqual(expect.objectContaining({ name, text })),
);

it('shows the sphere and the torus that lesson 4 speaks of', () => {
  expect(stepOf(4, 3).visible).toEqual(expect.arrayContaining(['torus', 'sphere']));
  expect(stepOf(4, 5).visible).toEqual(expect.arrayContaining(['torus', 'at']));
});

it('gets the ellipse of lesson 10 back by leaving out just the bad point', () =>
  expect(reportAt(10, 6, 'robust').measures.slice(0, 2).map(({ text }) => text)).toEqual(reportAt(10, 3, 'best').measures.slice(0, 2).map(({ text }) => text)));

it.each(['barth-sextic', 'chmutov-octic', 'clebsch', 'kummer', 'roman', 'tanglecube-inverted'])('opens %s with no axes and no plane over it', (name) => {
  const { viewports, nodes } = readExample(name);
  expect(viewports).toEqual([{ guides: false }]);
  expect(nodes.filter(({ type, view }) => type === 'standard.plane' && view.visible)).toEqual([]);
});

it('has an example for the help of every node', () => {
  const types = FAMILIES.flatMap(({ nodes }) => nodes.map(({ id }) => id));
  expect(types.filter((type) => !exampleUsing(examples, type))).toEqual([]);
});

it('lesson 11 swaps the coefficients that it says it does, and its proof holds', () => {
  const graph = openGraph(lessons[10].document);
  const [moved, image] = ['moved', 'image'].map((id) => graph.formulas(id).terms);
  expect(image).toEqual({ ...moved, 't^4': moved['1'], 1: moved['t^4'], 'x*t^2': moved.x, x: moved['x*t^2'] });
  expect(graph.formulas('difference')).toEqual({ symbols: ['R', 'r', 'p'], number: '0', isZero: true, verdict: 'proved' });
});

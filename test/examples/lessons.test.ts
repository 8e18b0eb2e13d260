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
import { Evaluation } from '../../nodes/runtime/evaluation';
import { EXAMPLE_NAMES, readExample } from './example-files';

const examples = EXAMPLE_NAMES.map((name) => ({ name, document: readExample(name) }));
const lessons = examples.filter(({ document }) => document.lesson);
const texIn = (parts) => parts.flatMap((part) => part.tex ?? (part.children ? texIn(part.children) : []));

function resultsAt(document, step) {
  const graph = new Graph(document);
  graph.apply(editsToSlide(graph, step.values ?? {}));
  const evaluation = new Evaluation(graph);
  return (id) => evaluation.result(id);
}

it('ships eight lessons', () => expect(lessons).toHaveLength(8));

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
])('lesson %i, step %i, shows as %s what its caption says: %s', (lesson, step, id, expected) => {
  const { document } = lessons[lesson - 1];
  const { out } = resultsAt(document, document.lesson.steps[step - 1])(id).outputs;
  expect(typeof expected === 'number' ? readNumber(reportOn(out).measures[0].text) : summaryOf(out)).toBe(expected);
});

it('has an example for the help of every node', () => {
  const types = FAMILIES.flatMap(({ nodes }) => nodes.map(({ id }) => id));
  expect(types.filter((type) => !exampleUsing(examples, type))).toEqual([]);
});

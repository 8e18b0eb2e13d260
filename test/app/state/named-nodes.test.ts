import { createPinia, setActivePinia } from 'pinia';
import { beforeEach, expect, it } from 'vitest';
import { growModelFor } from '../../../app/state/model-growth';
import { sliderNamedBy, supplyName, wireByNames } from '../../../app/state/named-nodes';
import { useNotices } from '../../../app/state/notices';
import { useWorkspace } from '../../../app/state/workspace';
import { emptyDocument } from '../../../engine/document/types';
import { inColumns, overlaps } from '../../../nodes/edits/placement';
import { typedNodes, withTypedSlider } from '../../../nodes/edits/typed-nodes';
import { summaryOf } from '../../../nodes/format/summary';

beforeEach(() => void setActivePinia(createPinia()));

/** Each line's node has the line for its id. */
function typed(lines: string[], model = 'dcga-3d') {
  const workspace = useWorkspace();
  workspace.load(emptyDocument(model), false);
  const { open } = workspace;
  for (const id of lines)
    open.inOneStep(() => {
      const [{ type, inputs, label }] = typedNodes(id);
      open.perform([{ kind: 'put', node: { id, type, inputs, label } }]);
      wireByNames(open, id);
      growModelFor(open, id);
    });
  return open;
}

const ordersOf = (lines: string[]): string[][] =>
  lines.length ? lines.flatMap((line, i) => ordersOf(lines.toSpliced(i, 1)).map((rest) => [line, ...rest])) : [[]];

/** Whether the figure passes through the point. */
function holds(open, id: string, point: number[]): boolean {
  open.perform([
    { kind: 'put', node: { id: 'on', type: 'measure.contains', inputs: { entity: { from: id }, position: point } } },
  ]);
  expect(open.result('on').error).toBeUndefined();
  return open.result('on').outputs.out;
}

it.each([
  [
    ['x^2+y^2+z^2=r^2', 'r = 3'],
    [3, 0, 0],
  ],
  [
    ['(x-x0)^2+(y-y_0)^2+z^2=size^2', 'x0 = 5', 'y_0 = 7', 'size = 2'],
    [7, 7, 0],
  ],
  [
    ['x^2/width^2+y^2/height^2+z^2=k', 'width = 2', 'height = 3', 'k = 4'],
    [0, 6, 0],
  ],
  [
    ['x^2+y^2+z^2=d^2', 'd = 2r', 'r = half + 1', 'half = 2'],
    [6, 0, 0],
  ],
  [
    ['x + y = r_1 + r12', 'r₁ = 2', 'r12 = 5'],
    [7, 0, 0],
  ],
  [
    ['x + y = x1 x2', 'x1 = 2', 'x2 = 5'],
    [10, 0, 0],
  ],
  [
    ['x + y = ab', 'a = 2', 'b = 3', 'ab = 9'],
    [9, 0, 0],
  ],
  [
    ['x + y = size2', 'size = 2', 'size2 = 9'],
    [9, 0, 0],
  ],
  [
    ['x + y = \\alpha + R_max', '\\alpha = 2', 'R_max = 9'],
    [11, 0, 0],
  ],
  [
    ['x^n + y^n + z^n = size', 'n = 6', 'size = 64'],
    [2, 0, 0],
  ],
  [
    ['t^2 = 4 + pi - 3.141592653589793', 't = 5', 'pi = 3'],
    [2, 0, 0],
  ],
])('gives one figure for %j, in every order', (lines, point) => {
  for (const order of ordersOf(lines)) {
    const open = typed(order);
    expect(holds(open, lines[0], point), `${order}`).toBe(true);
    expect(holds(open, lines[0], [point[0] + 1, point[1], 0]), `${order}`).toBe(false);
  }
});

it('gives a formula its named operands, in every order', () => {
  for (const order of ordersOf(['k (u | v)', 'u = (1, 2, 3)', 'v = (1, 0, 2)', 'k = 2']))
    expect(summaryOf(typed(order).result('k (u | v)').outputs!.number), `${order}`).toBe('14');
});

it('lays typed lines out from left to right, clear of each other', () => {
  const lines = ['x = d + k', 'k = 1', 'd = 2r', 'r = 3'];
  const boxes = inColumns(typed(lines).graph, lines);
  const [equation, k, d, r] = lines.map((id) => boxes.get(id)!);
  expect([r.x < d.x, d.x === k.x, d.x < equation.x]).toEqual([true, true, true]);
  for (const a of boxes.values()) expect([...boxes.values()].filter((b) => overlaps(a, b))).toEqual([a]);
});

it('makes no circle, and leaves a typed value and an unplugged letter alone', () => {
  const circle = typed(['a = b + 1', 'b = a + 1']);
  expect(circle.ids.map((id) => circle.result(id).outputs?.out)).toEqual([2, 3]);

  const open = typed(['x = a + b + c', 'a = 2', 'other = 4']);
  const rename = (label: string) => {
    open.update('other = 4', (node) => ({ ...node, label }));
    supplyName(open, 'other = 4');
  };
  open.update('x = a + b + c', (node) => ({ ...node, inputs: { ...node.inputs, parameters: { b: 7 } } }));
  rename('b');
  rename('c');
  expect(open.node('x = a + b + c')!.inputs!.parameters).toEqual({ b: 7, c: { from: 'other = 4' } });
});

it('sets a slider that is typed again, and keeps its ends while they hold the value', () => {
  const open = typed(['r_1 = 1<2<5']);
  const again = (text: string) =>
    withTypedSlider(sliderNamedBy(open, typedNodes(text)[0])!, typedNodes(text)[0]).inputs;
  expect(again('r1 = 4')).toMatchObject({ value: 4, min: 1, max: 5 });
  expect(again('r1 = 40')).toMatchObject({ value: 40, min: 0, max: 100 });
  expect(again('r1 = 2<3<4')).toMatchObject({ value: 3, min: 2, max: 4 });
  expect(sliderNamedBy(open, typedNodes('R1 = 4')[0])).toBeUndefined();
});

it('takes back a notice with its edit, and keeps one that offers something', () => {
  const notices = useNotices();
  const open = typed(['a = 1', 'x^6 + y^6 + z^6 = 1']);
  expect(notices.current?.title).toContain('now in 6CGA');
  open.undo();
  expect(notices.current).toBeUndefined();
  notices.show({ tone: 'info', title: 'Reading…', lines: [], action: { label: 'Cancel', run() {} } });
  open.undo();
  expect(notices.current?.title).toBe('Reading…');
});

it('a typed definition takes over a letter that kept the value of a deleted slider, and a renamed slider does not', () => {
  const open = typed(['x^2+y^2+z^2=r^2']);
  const [equation] = open.graph.nodes();
  open.perform([
    { kind: 'put', node: { ...equation, inputs: { ...equation.inputs, parameters: { r: 3 } } } },
    { kind: 'put', node: { id: 'r', type: 'input.number', label: 'r', inputs: { value: 5 } } },
  ]);
  supplyName(open, 'r');
  expect(holds(open, equation.id, [3, 0, 0])).toBe(true);
  wireByNames(open, 'r', true);
  expect(holds(open, equation.id, [5, 0, 0])).toBe(true);
});

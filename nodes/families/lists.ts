import { CyclideError } from '../../engine/error';
import type { Exact } from '../../engine/exact/numbers/exact';
import { Entity } from '../../engine/models/shared/entity';
import { SAME_NUMBER } from '../../engine/numeric/tolerances';
import { resized } from '../../engine/numeric/vector';
import { counted } from '../../engine/text/quoting';
import { defineNode, type NodeFamily } from '../define/definition';
import { colorsFor, PALETTE_NAMES, scaleFor } from '../define/palettes';
import { anyOf, anyVector, boolean, choice, number, out, outLike, several, wholeNumber } from '../define/sockets';
import { Curve, leavesOf, List, MarkedList, sameValue } from '../define/values';

export const TRACE = 'curve.trace';

const list = several(anyOf('any', 'The items. Several wires are taken one after another.'));

function checkPaired(name: string, { length }: readonly unknown[], items: readonly unknown[]): void {
  if (length !== items.length)
    throw new CyclideError(
      `${name}: has ${counted(length, 'item')}, and list has ${items.length}. They need the same number.`,
    );
}

const item = defineNode({
  id: 'list.item',
  title: 'Item',
  summary: 'One item of a list, counted from 1, or from −1 at the end.',
  keywords: ['pick', 'choose', 'index', 'nth', 'first', 'last'],
  mixesModels: true,
  inputs: { list, index: number(1, 'Which one.', { range: { min: -10, max: 10, step: 1 }, decides: 'choice' }) },
  outputs: outLike(['list'], 'The item.'),
  evaluate: ({ list, index }) => {
    const found = Number.isInteger(index) && index ? list.at(index > 0 ? index - 1 : index) : undefined;
    if (found !== undefined) return { out: found };
    if (!list.length) throw new CyclideError('list: is empty.');
    const advice =
      list.length === 1 && list[0] instanceof Entity
        ? ' For the points of a figure, put Points of before this node.'
        : '';
    throw new CyclideError(
      `index: the list has ${counted(list.length, 'item')}, so it must be a whole number from 1 to ${list.length}, or from −1 to −${list.length}, not ${index}.${advice}`,
    );
  },
});

const length = defineNode({
  id: 'list.length',
  title: 'Count',
  summary: 'How many items a list has.',
  keywords: ['length', 'size', 'number'],
  mixesModels: true,
  inputs: { list: { ...list, decides: 'choice' } },
  outputs: out('number', 'The length of the list.'),
  evaluate: ({ list }) => ({ out: list.length }),
});

const join = defineNode({
  id: 'list.join',
  title: 'Join',
  summary: 'One list of all that is wired in, in order.',
  keywords: ['merge', 'concatenate', 'append', 'flatten', 'collect'],
  mixesModels: true,
  inputs: { list },
  outputs: outLike(['list'], 'The items.', true),
  evaluate: ({ list }) => ({ out: new List(list) }),
});

const filter = defineNode({
  id: 'list.filter',
  title: 'Filter',
  summary: 'The items of a list for which another list is true.',
  keywords: ['cull', 'select', 'keep', 'where', 'mask'],
  traits: ['keeps-items'],
  supersedes: 'list',
  mixesModels: true,
  inputs: {
    list,
    keep: several(boolean(true, 'True or false for each item, such as Compare gives.', { decides: 'length' })),
  },
  outputs: outLike(['list'], 'The items that are kept.', true),
  evaluate: ({ list, keep }) => {
    if (keep.length !== 1) checkPaired('keep', keep, list);
    return { out: new List(list.filter((_, i) => keep[i] ?? keep[0])) };
  },
});

const color = defineNode({
  id: 'list.color',
  title: 'Colour',
  summary: 'Gives each item of a list its own colour in the picture, by its place or by a number.',
  keywords: ['palette', 'gradient', 'rainbow', 'paint'],
  traits: ['keeps-items'],
  supersedes: 'list',
  mixesModels: true,
  inputs: {
    list,
    by: several(number(0, 'A number for each item. The least and the greatest take the ends of the palette.'), {
      default: [],
    }),
    palette: choice('rainbow', PALETTE_NAMES, 'The colours.'),
  },
  outputs: outLike(['list'], 'The same items.', true),
  evaluate: ({ list, by, palette }) => {
    if (by.length) checkPaired('by', by, list);
    const numbers = by.length ? by : [...list.keys()];
    const [low, high] = [Math.min, Math.max].map((pick) => numbers.reduce((a, b) => pick(a, b), numbers[0]));
    const scale = by.length ? scaleFor(palette, low, high) : undefined;
    return { out: new MarkedList(list, { colors: colorsFor(numbers, palette, low, high), scale }) };
  },
});

const RELATIONS: Readonly<Record<string, readonly number[]>> = {
  '<': [-1],
  '<=': [-1, 0],
  '=': [0],
  '>=': [0, 1],
  '>': [1],
};

const compare = defineNode({
  id: 'logic.compare',
  title: 'Compare',
  summary:
    'Whether one number is less than, equal to or greater than another. Numbers that agree to 12 digits are equal.',
  keywords: ['less', 'greater', 'equal', 'test', 'boolean'],
  inputs: {
    a: number(0, 'The number on the left.'),
    relation: choice('<', Object.keys(RELATIONS), 'What to ask.'),
    b: number(1, 'The number on the right.'),
  },
  outputs: out('boolean', 'Whether it holds.'),
  evaluate: ({ a, relation, b }) => {
    const order = Math.abs(a - b) <= SAME_NUMBER * Math.abs(a) ? 0 : Math.sign(a - b);
    return { out: RELATIONS[relation].includes(order) };
  },
});

const branch = defineNode({
  id: 'logic.switch',
  title: 'Switch',
  summary: 'One of two values. The other is not computed, and its error does not spread.',
  keywords: ['if', 'else', 'condition', 'choose', 'toggle'],
  supersedes: ['then', 'otherwise'],
  mixesModels: true,
  control: {
    kind: 'choice',
    by: 'condition',
    needs: (input, condition) => leavesOf(condition).includes(input === 'then'),
  },
  inputs: {
    condition: boolean(true, 'Which to take.', { decides: 'choice' }),
    then: anyOf('any', 'The value if it is true.', { default: 1 }),
    otherwise: anyOf('any', 'The value if it is false.', { default: 0 }),
  },
  outputs: outLike(['then', 'otherwise'], 'The value that was taken.'),
  evaluate: ({ condition, then, otherwise }) => ({ out: condition ? then : otherwise }),
});

const split = defineNode({
  id: 'vector.split',
  title: 'Split vector',
  summary: 'The components of a vector, or the coordinates of a point.',
  keywords: ['xyz', 'coordinates', 'deconstruct'],
  inputs: { vector: anyVector('A vector or a point.') },
  outputs: {
    x: { type: 'number', help: 'The first component.' },
    y: { type: 'number', help: 'The second component.' },
    z: { type: 'number', help: 'The third component, which is 0 in the plane.' },
  },
  exact: (run) => run.one<Exact[]>('vector')['xyz'.indexOf(run.output)] ?? run.values.symbols.zero,
  evaluate: ({ vector: [x, y, z = 0] }) => ({ x, y, z }),
});

const polyline = defineNode({
  id: 'curve.polyline',
  title: 'Polyline',
  summary: 'The path through a list of points, in order.',
  keywords: ['polygon', 'segment', 'path', 'connect', 'triangle'],
  inputs: { points: several(anyVector('The vertices.')), closed: boolean(false, 'Goes back to the first.') },
  outputs: out('curve', 'The path.'),
  evaluate: ({ points, closed }) => {
    if (points.length < 2) throw new CyclideError(`points: a path needs two at least, and has ${points.length}.`);
    const dimension = points.some(({ length }) => length === 3) ? 3 : 2;
    const path = closed && !sameValue(points[0], points.at(-1)!) ? [...points, points[0]] : points;
    return { out: new Curve([path.map((point) => resized(point, dimension))]) };
  },
});

const trace = defineNode({
  id: TRACE,
  title: 'Trace',
  summary: 'The path of a point as a slider goes over its range. It has gaps where there is no such point.',
  keywords: ['locus', 'path', 'trail', 'sweep'],
  inputs: {
    point: { ...anyVector('A point, a vector, or several.'), default: undefined },
    slider: number(0, 'The Number node to move.', { default: undefined }),
    count: { ...wholeNumber(201, 'How many values of the slider to take.', 2, 5000), advanced: true },
  },
  outputs: out('curve', 'The path.'),
  control: { kind: 'sweep' },
  evaluate: () => {
    throw new Error('Trace runs the nodes before it.');
  },
});

export const lists: NodeFamily = {
  title: 'Lists and logic',
  nodes: [item, length, join, filter, color, compare, branch, split, polyline, trace],
};

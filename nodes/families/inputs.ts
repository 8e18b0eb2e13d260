import { about } from '../../engine/error';
import type { Exact } from '../../engine/exact/numbers/exact';
import { evaluateExpression } from '../../engine/language/domains/equation-values';
import { AXES } from '../../engine/numeric/vector';
import { defineNode, type NodeFamily } from '../define/definition';
import { coordinatesHandle, pointHandle } from '../define/handles';
import { priceOfParsing } from '../define/prices';
import { anyVector, number, out, several, text, wholeNumber } from '../define/sockets';
import { List, MAX_LIST_ITEMS } from '../define/values';
import { parameters } from './parameters';

const slider = defineNode({
  id: 'input.number',
  title: 'Number',
  summary: 'A slider. Wire it into any number to drive a construction.',
  keywords: ['slider', 'value', 'scalar', 'parameter'],
  inputs: {
    value: number(1, 'The number. It may be typed beyond the ends of the slider.', { widget: 'slider' }),
    min: number(0, 'The left end of the slider.', { advanced: true }),
    max: number(10, 'The right end of the slider.', { advanced: true }),
    step: number(0.1, 'The step of the slider.', { advanced: true, range: { min: 0.01, max: 1, step: 0.01 } }),
  },
  typedAt: () => ({ input: 'value' }),
  outputs: out('number', 'The number.'),
  exact: (run) => run.one('value'),
  evaluate: ({ value }) => ({ out: value }),
});

const components = defineNode({
  id: 'input.vector',
  title: 'Vector',
  summary: 'Joins numbers into a vector, so that each component can be wired.',
  keywords: ['xyz', 'coordinates', 'combine'],
  inputs: {
    x: number(0, 'The first component.'),
    y: number(0, 'The second component.'),
    z: number(0, 'The third component. A model of the plane leaves it out.', { spaceOnly: true }),
  },
  typedAt: (component) => (component === undefined ? undefined : { input: AXES[component] }),
  outputs: out('vector', 'The vector.'),
  handles: ({ x, y, z }, { dimension }) => [coordinatesHandle([x, y, z].slice(0, dimension))],
  exact: (run) => AXES.map((axis) => run.one<Exact>(axis)),
  evaluate: ({ x, y, z }, model) => ({ out: model.dimension === 2 && !z ? [x, y] : [x, y, z] }),
});

const range = defineNode({
  id: 'input.range',
  title: 'Range',
  summary: 'Evenly spaced numbers, with both ends. A node that is given a list runs once for each item.',
  keywords: ['list', 'series', 'sequence', 'family', 'sweep'],
  traits: ['keeps-items'],
  inputs: {
    start: number(0, 'The first number.'),
    end: number(1, 'The last number.'),
    count: { ...wholeNumber(5, 'How many numbers.', 1, MAX_LIST_ITEMS), decides: 'length' },
  },
  outputs: out('number', 'The numbers.', true),
  itemCount: ({ count }) => count,
  exact: (run) => {
    const [start, end] = [run.one<Exact>('start'), run.one<Exact>('end')];
    if (!run.index) return start;
    return start.plus(
      end.minus(start).times(start.symbols.ratio(BigInt(run.index), BigInt((run.numeric.count as number) - 1))),
    );
  },
  evaluate: ({ start, end, count }) => {
    const at = (i: number): number => (i && i === count - 1 ? end : start + (i && (i * (end - start)) / (count - 1)));
    return { out: new List(Array.from({ length: count }, (_, i) => at(i))) };
  },
});

const table = defineNode({
  id: 'input.points',
  title: 'Point table',
  summary: 'A list of vectors, typed, pasted or imported with one to a line.',
  keywords: ['list', 'csv', 'data', 'paste', 'import'],
  inputs: {
    points: several(anyVector('The vectors.'), {
      widget: 'table',
      default: [
        [2, 0, 0],
        [0, 2, 0],
        [0, 0, 2],
      ],
    }),
  },
  typedAt: (component) => ({ input: 'points', component }),
  outputs: out('vector', 'The vectors.', true),
  handles: ({ points }, { dimension }) =>
    points.map((row, item) => pointHandle('points', row.slice(0, dimension), item)),
  exact: (run) => run.items('points')[run.index](),
  evaluate: ({ points }) => ({ out: new List(points) }),
});

const FIRST_EXPRESSION = 'a + b';

const expression = defineNode({
  id: 'input.expression',
  title: 'Expression',
  summary: 'Works out a number. Each free letter becomes an input. Functions take radians, or degrees marked with °.',
  keywords: ['formula', 'math', 'calculate', 'sin', 'cos', 'sqrt'],
  traits: ['typed-sum'],
  inputs: {
    expression: text(FIRST_EXPRESSION, 'Such as sqrt(R^2 - r^2) or 2 cos(a°).', { widget: 'formula' }),
    parameters: parameters('expression', FIRST_EXPRESSION),
  },
  outputs: out('number', 'Its value.'),
  price: ({ expression }) => priceOfParsing(expression) / 20,
  exact: (run) => run.expression(run.text('expression'), run.entries('parameters')),
  evaluate: ({ expression, parameters }) => ({
    out: about('expression', () => evaluateExpression(expression, parameters)),
  }),
});

export const inputs: NodeFamily = { title: 'Inputs', nodes: [slider, components, range, table, expression] };

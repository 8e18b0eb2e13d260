import { openGraph } from '../../nodes/library';
import { fileOf, node, slider } from './build';

export const picker = (next: () => number) => (options) => options[Math.floor(next() * options.length)];

const FUNCTIONS = 'sqrt cbrt abs exp ln log10 log2 asin acos atan sinh cosh tanh sin cos tan sec csc cot'.split(' ');

/** Text in a and b, with every function that an Expression takes. */
export function randomText(pick, depth: number): string {
  if (!depth) return pick(['a', 'b', 'a', 'b', '2', '3', '0.5', 'pi']);
  const [x, y] = [randomText(pick, depth - 1), randomText(pick, pick([0, depth - 1]))];
  return pick([
    ...[...'+-*/'].map((sign) => `(${x} ${sign} ${y})`),
    ...[0, 1, 2, 3, 4].map(() => `${pick(FUNCTIONS)}(${x})`),
    `(${x})^${pick(['2', '3', '11', '12', '(-3)', '(1/2)', '(2/3)', 'b'])}`,
    pick([`tanh(100*${x})`, `1/(1 + exp(-200*${x}))`, `cos((12*${x})°)`, `(1 + ${x}/365)^365`, `(-${x})`]),
  ]);
}

/** An Expression, or a Formula, with sliders a and b. */
export function typedGraph(text: string, a: number, b: number, isFormula = false) {
  const parameters = { a: slider('a', a), b: slider('b', b) };
  const { id, document } = fileOf(
    isFormula
      ? node('algebra.formula', { formula: text.replaceAll('^', '**'), parameters })
      : node('input.expression', { expression: text, parameters }),
  );
  const graph = openGraph(document);
  const output = isFormula ? 'number' : 'out';
  function valueAt(...place: number[]): number {
    const moved = openGraph(document);
    place.forEach((value, i) => moved.set(document.nodes[i].id, 'value', value));
    try {
      return moved.value(id, output);
    } catch {
      return NaN;
    }
  }
  return { valueAt, formulas: () => graph.formulas(id), code: (language) => graph.code(id, language) };
}

const STUBBORN: [string, number, number][] = [
  ['tanh(100*a)', 5, 1],
  ['1/(1 + exp(-200*a)) + b', -0.9, 1],
  ['acos(a)', -1, 1],
  ['cos((12*a)°)', 7, 1],
  ['(1 + a/365)^365', 0.6, 1],
  ['a^b', -2, 3],
  ['a^b', 0, 0],
  ['a^11 + a^12', -1.1, 1],
  ['cbrt(a) + abs(b)', -8, -2],
];

/**
 * Texts with places at which the graph's number is steady when the sliders move by `share`, the precision of the
 * language. Each code is written at the first place, and must hold at all.
 */
export function codeCases(next: () => number, count: number, share: number) {
  const pick = picker(next);
  const cases = STUBBORN.map(([text, a, b]) => {
    const graph = typedGraph(text, a, b);
    return { text, graph, places: [[a, b, graph.valueAt(a, b)]] };
  });
  while (cases.length < count) {
    const text = randomText(pick, pick([1, 2, 2, 3]));
    const tried = [0, 1, 2].map(() => [pick([-1.1, -0.4, 0.6, 0.9, 5]), pick([-2, 0.3, 1.3, 4])]);
    const graph = typedGraph(text, ...tried[0], next() < 0.3);
    const places = tried.map(([a, b]) => [a, b, graph.valueAt(a, b)]);
    const isSteady = ([a, b, value]) =>
      Math.abs(value) < 1e6 &&
      [1, -1].every(
        (sign) => Math.abs(graph.valueAt(a * (1 + sign * share), b) - value) < 1e-6 * (1 + Math.abs(value)),
      ) &&
      (Number.isInteger(b) || Math.abs(graph.valueAt(a, b * (1 + share)) - value) < 1e-6 * (1 + Math.abs(value)));
    if (/\b[ab]\b/.test(text) && isSteady(places[0])) cases.push({ text, graph, places: places.filter(isSteady) });
  }
  return cases;
}

/** The cases whose numbers, in order, are not the graph's. */
export function disagreements(cases, found: number[], tolerance: number): string[] {
  return cases
    .flatMap(({ text, places }) => places.map((place) => [text, ...place]))
    .flatMap(([text, a, b, value], i) =>
      Math.abs(found[i] - value) <= tolerance * (1 + Math.abs(value))
        ? []
        : `${text} at ${a}, ${b} gives ${found[i]}, not ${value}`,
    );
}

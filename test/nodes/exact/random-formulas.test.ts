// Formulas that state no condition must hold far from where they were derived, whatever was special there.
import { expect, it } from 'vitest';
import { CyclideError } from '../../../engine/error';
import { isSymbol } from '../../../nodes/edits/upstream-nodes';
import { openGraph } from '../../../nodes/library';
import * as make from '../../support/build';
import { agreesAt, derived, shares } from './agreement';

const RUNS = Number(process.env.RUNS ?? 1);
const { node, slider, vectorOf } = make;

/** The number of places at which it was checked. A graph may have no value at some, and no formula at all. */
function checkedFarAway(call, model, next): number {
  const { id, document } = make.fileOf(call, model);
  const graph = openGraph(document);
  const unlessRefused = (work) => {
    try {
      return work();
    } catch (error) {
      if (error instanceof CyclideError) return undefined;
      throw new Error(`In ${JSON.stringify(document)}`, { cause: error });
    }
  };
  const found = unlessRefused(() => derived(graph, id, { output: 'out' }));
  if (!found || found.formulas.remarks?.some((remark) => !remark.startsWith('Holds where'))) return 0;
  const places = [0, 1, 2].map(() => document.nodes.filter(isSymbol).map((own) => [own.id, 4 * next() - 1.5]));
  return places.filter((place) => unlessRefused(() => agreesAt(graph, id, found, place))).length;
}

function chooser(seed: number) {
  const next = shares(seed);
  const pick = (options) => options[Math.floor(next() * options.length)];
  // Zeros, ones and equal values are where a node takes a short cut.
  const sliders = Object.fromEntries([...'abc'].map((name) => [name, slider(name, pick([0, 1, 1, 2, -1, 0.6, 1.7]))]));
  return { next, pick, sliders };
}

it('of random expressions', () => {
  let checked = 0;
  for (let seed = 0; seed < 300 * RUNS; seed++) {
    const { next, pick, sliders } = chooser(seed);
    const text = (depth) =>
      !depth || next() < 0.15
        ? pick(['a', 'b', 'c', 'a', '2', '0.5', '3', 'pi'])
        : pick([
            () => `(${text(depth - 1)} ${pick([...'+-**/'])} ${text(depth - 1)})`,
            () => `(${text(depth - 1)} ${pick([...'+-*'])} ${text(depth - 1)})`,
            () => `(${text(depth - 1)})^${pick(['2', '3', '(-1)', '(1/2)', '(3/2)', 'b'])}`,
            () => `${pick('sqrt cbrt abs sin cos tan exp ln asin acos atan tanh'.split(' '))}(${text(depth - 1)})`,
          ])();
    checked += checkedFarAway(node('input.expression', { expression: text(3), parameters: sliders }), undefined, next);
  }
  expect(checked).toBeGreaterThan(300 * RUNS);
});

it.each(['cga-3d', 'dcga-2d', 'dcga-3d', 'tcga-2d', 'qcga-3d', 'parkin-3d'])(
  'of random constructions in %s',
  (model) => {
    let checked = 0;
    for (let seed = 0; seed < 60 * RUNS; seed++) {
      const { next, pick, sliders } = chooser(1000 * model.length + seed);
      const s = () => pick(Object.values(sliders));
      const v = () =>
        pick([() => vectorOf(s(), 0), () => vectorOf(1, s()), () => vectorOf(s(), s(), 1), () => [0, 1, 0]])();
      const figure = (depth) =>
        pick(
          depth
            ? [
                () => make.translate(figure(depth - 1), v()),
                () =>
                  make.rotate(
                    figure(depth - 1),
                    pick([
                      [0, 0, 1],
                      [0, 3, 4],
                    ]),
                    s(),
                  ),
                () => make.dilate(figure(depth - 1), s(), v()),
                () => make.reflect(figure(depth - 1), figure(0)),
                () => make.meet(figure(depth - 1), figure(0)),
                () => make.dual(figure(depth - 1)),
                () => node('transform.stretch', { entity: figure(depth - 1), factor: s() }),
                () => node('calculus.derivative', { entity: figure(depth - 1), direction: v() }),
                () => node(pick(['algebra.add', 'algebra.wedge']), { a: figure(depth - 1), b: figure(0) }),
                () => node('model.convert', { entity: figure(depth - 1), model: model.replace(/.*-/, 'dcga-') }),
                () => make.span([v(), v(), [2, -1, 0]]),
              ]
            : [
                () => make.sphere(v(), s()),
                () => make.plane(v(), s()),
                () => make.point(v()),
                () => make.line(v(), v()),
                () => make.ellipsoid(vectorOf(s(), 1, 1)),
                () => make.equation('a x^2 + y^2 + b x = c', sliders),
              ],
        )();
      checked += checkedFarAway(figure(pick([1, 2])), model, next);
    }
    expect(checked).toBeGreaterThan(20 * RUNS);
  },
);

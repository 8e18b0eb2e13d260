import fc from 'fast-check';
import { expect } from 'vitest';
import { fileOf, node, rotate, translate } from './build';
import { plus, turned } from './euclid';
import { openGraph } from '../../nodes/library';

/** Seeded choices. SEED in the environment gives others. */
function choices() {
  const stream = fc.sample(fc.noBias(fc.nat()), { seed: Number(process.env.SEED ?? 2015), numRuns: 50_000 });
  let used = 0;
  const next = () => stream[used++ % stream.length];
  const pick = (items) => items[next() % items.length];
  const some = (items, count) =>
    items
      .map((item) => [next(), item])
      .sort(([a], [b]) => a - b)
      .slice(0, count)
      .map(([, item]) => item);
  /** A turn and a shift as a textbook has them, or none: for entities as nodes, and for points directly. */
  const motion = (dimension) => {
    const axis =
      dimension === 2
        ? [0, 0, 1]
        : pick([
            [0, 0, 1],
            [0, 1, 0],
            [1, 1, 1],
            [3, -1, 2],
          ]);
    const angle = pick([0, 0, 60, 45, 90, 23, -135]);
    const shift = [0, 1, 2].map((i) => (angle && i < dimension ? pick([0, 1, -2, 4, 0.25]) : 0));
    return {
      text: `turned ${angle}° about ${axis} and moved by ${shift}`,
      entity: (entity) => (angle ? translate(rotate(entity, axis, angle), shift) : entity),
      point: ([x, y, z = 0]) => plus(turned([x, y, z], axis, angle), shift).slice(0, dimension),
    };
  };
  return { pick, some, motion };
}

/**
 * Runs cases whose answers are known. A trial returns the case's description and a function that says what is wrong, if
 * anything. None may be wrong, and one in a hundred may be in doubt. RUNS in the environment multiplies their number.
 */
export function tally(count, trial) {
  const random = choices();
  const [wrong, doubted] = [[], []];
  const runs = count * Number(process.env.RUNS ?? 1);
  for (let run = 0; run < runs;) {
    const { about, entity, model, faultOf } = trial(random) ?? {};
    if (!entity) continue;
    run++;
    const { id, document } = fileOf(node('list.item', { list: [entity], index: 1 }), model);
    const measures = ['points', 'length', 'radii'].map((name) => ({
      id: name,
      type: `measure.${name}`,
      inputs: { entity: { from: id } },
    }));
    const graph = openGraph(JSON.stringify({ ...document, nodes: [...document.nodes, ...measures] }));
    const { shape, doubt } = graph.value(id);
    let fault;
    try {
      fault = doubt ?? faultOf(shape, (name) => graph.value(name));
    } catch (error) {
      fault = error.message;
    }
    if (fault) (doubt ? doubted : wrong).push(`${about}, in ${model}: "${shape}", ${fault}`);
  }
  if (process.env.RUNS)
    console.log([`${runs} cases, ${wrong.length} wrong, ${doubted.length} in doubt`, ...doubted].join('\n'));
  expect(wrong).toEqual([]);
  expect(doubted.length, doubted.join('\n')).toBeLessThanOrEqual(Math.ceil(runs / 100));
}

/** How two sets of points differ, if they do. */
export function unlike(got, want, tolerance) {
  const isNear = (a, b) => Math.hypot(...a.map((value, i) => value - b[i])) <= tolerance * (1 + Math.hypot(...b));
  const listed = (points) => JSON.stringify(points.map((point) => point.map((value) => +value.toPrecision(6))));
  const missing = want.filter((point) => !got.some((other) => isNear(other, point)));
  const extra = got.filter((point) => !want.some((other) => isNear(point, other)));
  if (missing.length || extra.length) return `lacks ${listed(missing)}, and has ${listed(extra)} too many`;
  return got.length !== want.length && `has ${got.length} points, not ${want.length}`;
}

export const modelFor = (degree, dimension) =>
  `${degree <= 2 ? 'dcga' : degree === 3 ? 'tcga' : `${degree}cga`}-${dimension}d`;

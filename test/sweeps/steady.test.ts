import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { distance } from '../../engine/numeric/vector';
import { openGraph } from '../../nodes/library';
import { fileOf, slider } from '../support/build';
import { CONSTRUCTIONS } from './steady-constructions';

const STEPS = 24;
const JUMP = 0.5;
/** A step that is long only because the result moves fast is short after this many halvings. A jump stays. */
const HALVINGS = 6;

/** Each construction is run in one model, which SEED picks. RUNS=8 runs it in all of them. */
function someOf(models, i) {
  const count = Math.min(models.length, Number(process.env.RUNS ?? 1));
  const choices = fc.shuffledSubarray(models, { minLength: count, maxLength: count });
  return fc.sample(choices, { seed: Number(process.env.SEED ?? 2015) + i, numRuns: 1 })[0];
}

function opened(make, model) {
  const result = make(slider('s', 0));
  const { id, document } = fileOf(result, model);
  const graph = openGraph(document);
  const s = document.nodes.find(({ label }) => label === 's').id;
  return (value) => {
    graph.set(s, 'value', value);
    return graph.value(id, result.output).flat();
  };
}

function jumpsBetween(at, [low, start], [high, end], halvings = HALVINGS) {
  if (start.length === end.length && distance(start, end) <= JUMP) return [];
  if (!halvings) return [low];
  const middle = [(low + high) / 2, at((low + high) / 2)];
  return [
    ...jumpsBetween(at, [low, start], middle, halvings - 1),
    ...jumpsBetween(at, middle, [high, end], halvings - 1),
  ];
}

describe('a construction with a continuous result never jumps, and does not depend on the way there', () => {
  const cases = CONSTRUCTIONS.flatMap(([about, models, range, make], i) =>
    someOf(models, i).map((model) => [about, model, range, make]),
  );

  it.each(cases)('%s, in %s', (_, model, [low, high], make) => {
    const at = opened(make, model);
    const values = Array.from({ length: STEPS + 1 }, (_, i) => low + ((high - low) * i) / STEPS);
    const path = values.map((value) => [value, at(value)]);
    expect(path[0][1].length).toBeGreaterThan(0);
    expect(path.slice(1).flatMap((end, i) => jumpsBetween(at, path[i], end))).toEqual([]);
    // Half a turn gives a line of an even number of copies the blades that it had.
    for (const i of [0, STEPS / 2, 0]) expect(at(values[i])).toEqual(path[i][1]);
  });
});

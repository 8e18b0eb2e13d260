import { runInNewContext } from 'node:vm';
import { expect } from 'vitest';
import { seededShares } from '../../../engine/geometry/fit/cloud';
import { openGraph } from '../../../nodes/library';
import { fileOf } from '../../support/build';
import { sympyValue } from '../../support/sympy-values';

export const shares = (seed: number) => seededShares(seed + Number(process.env.SEED ?? 0));

const isVector = (value) => Array.isArray(value) && typeof value[0] === 'number';
const firstOf = (value, isVectorWanted) =>
  Array.isArray(value) && !(isVectorWanted && isVector(value)) ? firstOf(value[0], isVectorWanted) : value;

/** Holds a table of formulas, at these values, to a table of numbers. */
export function expectSame(formulas, numbers, values, subject): void {
  const found = Object.fromEntries(
    Object.entries(formulas).map(([key, text]) => [key, sympyValue(text as string, values)]),
  );
  expectNumbers(found, numbers, subject);
}

function expectNumbers(found, numbers, subject): void {
  const size = Math.max(1e-3, ...Object.values<number>(numbers).map(Math.abs));
  for (const key of Object.keys({ ...found, ...numbers }))
    expect(Math.abs((found[key] ?? 0) - (numbers[key] ?? 0)) / size, `${subject}: ${key}`).toBeLessThan(1e-7);
}

/** A node's formulas, and its exported JavaScript. */
export function derived(graph, id: string, options) {
  const body = graph.code(id, 'js', options).replace(/^export /gm, '');
  const run = runInNewContext(`var blades, result;\n${body}\nblades ?? result;`);
  const formulas = graph.formulas(id, options);
  expect(String(formulas.remarks), id).not.toContain('does not give the graph’s numbers');
  return { formulas, run };
}

/**
 * Moves a node's sliders, and finds the graph's new numbers by substitution and by running the code. `sliders` has the
 * new values, in the file's order. False if the formulas say that they do not hold there.
 */
export function agreesAt(
  graph,
  id: string,
  { formulas, run },
  sliders: [id: string, value: number][],
  output = 'out',
): boolean {
  const values = Object.fromEntries(
    formulas.symbols.map((name, i) => [name, formulas.letters?.[name] ?? sliders[i][1]]),
  );
  if (formulas.conditions?.some((text) => sympyValue(text.replace(' >= 0', ''), values) < 0)) return false;
  const moved = openGraph(graph.save());
  for (const [slider, value] of sliders) moved.set(slider, 'value', value);
  const result = firstOf(moved.value(id, output), Boolean(formulas.vector));
  // An intersection that had no blade gives its equations alone.
  if (formulas.equations && !Object.keys(formulas.blades).length && result.blades) return false;
  const subject = `${id} at ${JSON.stringify(values)}`;
  if (formulas.number) expectSame([formulas.number], [result], values, subject);
  else if (formulas.vector) expectSame(formulas.vector, result, values, subject);
  else expectSame(formulas.blades, result.blades, values, subject);
  const ran = run?.(...Object.values(values)) ?? {};
  expectNumbers(
    formulas.number ? [ran] : ran,
    formulas.number ? [result] : (result.blades ?? result),
    `the code of ${subject}`,
  );
  if (formulas.polynomial) expectSame(formulas.polynomial, result.polynomial, values, subject);
  return true;
}

export function formulasOf(call, model?, options = {}) {
  const { id, document } = fileOf(call, model);
  return openGraph(document).formulas(id, { output: call.output, ...options });
}

/** Two rational functions that agree at random places are the same. */
export function expectEqualFormulas(found, expected, symbols: readonly string[]): void {
  expect(Object.keys(found).sort()).toEqual(Object.keys(expected).sort());
  const next = shares(symbols.length);
  for (let round = 0; round < 5; round++) {
    const values = Object.fromEntries(symbols.map((name) => [name, 0.5 + 2 * next()]));
    const numbers = Object.entries(expected).map(([key, text]) => [key, sympyValue(text as string, values)]);
    expectSame(found, Object.fromEntries(numbers), values, JSON.stringify(found));
  }
}

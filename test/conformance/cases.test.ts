import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readGraphFile } from '../../engine/document/file';
import { Graph } from '../../engine/document/graph';
import { toJson } from '../../nodes/format/json';
import { Evaluation } from '../../nodes/runtime/evaluation';
import {
  apart,
  distanceToZeros,
  expectCoefficients,
  expectNear,
  expectSamePoints,
  times,
  totalLength,
} from '../support/euclid';
import { scaledExpectation, scaledGraph } from './scaling';

const folder = new URL('cases/', import.meta.url);
const names = readdirSync(folder)
  .filter((file) => file.endsWith('.graph.json'))
  .map((file) => file.replace('.graph.json', ''));
const largest = (numbers) => Math.max(0, ...[numbers].flat(9).map(Math.abs));

const checks = {
  blades: (got, want) => expectCoefficients(got.blades, want),
  polynomial: (got, want) => expectCoefficients(got.polynomial, want, true),
  exactPolynomial: (got, want) => expectCoefficients(got.polynomial, want),
  shape: (got, want) => expect(got.shape).toBe(want),
  grades: (got, want) => expect(got.grades).toEqual(want),
  value: (got, want) =>
    typeof want === 'boolean' ? expect(got).toBe(want) : expectNear(got, want, 1e-9 * Math.max(1, largest(want))),
  near: (got, { value, within }) => expect(apart([got].flat(9), [value].flat(9))).toBeLessThanOrEqual(within),
  direction: (got, want) => expect(Math.min(apart(got, want), apart(got, times(want, -1)))).toBeLessThan(1e-6),
  points: (got, want) => expectSamePoints(got, want, 1e-6 * (largest(want) || 1)),
  curve(polylines, { on, length }) {
    expect(Math.abs(totalLength(polylines) - length)).toBeLessThanOrEqual(5e-3 * length);
    for (const surface of on) {
      expect(largest(polylines.flat().map((vertex) => distanceToZeros(surface, vertex)))).toBeLessThanOrEqual(
        1e-6 * length,
      );
    }
  },
  passesNear: (polylines, { point, within }) =>
    expect(Math.min(...polylines.flat().map((p) => apart(p, point)))).toBeLessThanOrEqual(within),
};

function verify(evaluation, { node, output = 'out', error, orRefused, ...wanted }) {
  const result = evaluation.result(node);
  if (error) return expect(result.error).toMatch(new RegExp(error, 'i'));
  if (orRefused && result.error) return expect(result.error).not.toMatch(/unexpected/i);
  expect(result.error).toBeUndefined();
  const got = toJson(result.outputs[output]);
  for (const kind of Object.keys(wanted)) if (kind !== 'about') checks[kind](got, wanted[kind]);
}

describe.each(names)('%s', (name) => {
  const { document } = readGraphFile(readFileSync(new URL(`${name}.graph.json`, folder)));
  const expectations = JSON.parse(readFileSync(new URL(`${name}.expect.json`, folder), 'utf8'));
  const evaluation = new Evaluation(new Graph(document));

  it.each(expectations)('$node: $about', (expectation) => verify(evaluation, expectation));

  const canScale = scaledGraph(document, 1).scalable;
  const sizes = expectations.some((own) => canScale.has(own.node) && scaledExpectation(own, 1))
    ? [0.001, 0.03, 40, 1000]
    : [];
  describe.each(sizes)('with every length times %d', (size) => {
    const { graph, scalable } = scaledGraph(document, size);
    const scaled = new Evaluation(new Graph(graph));
    const cases = expectations
      .filter(({ node }) => scalable.has(node))
      .map((expectation) => scaledExpectation(expectation, size));
    it.each(cases.filter(Boolean))('$node: $about', (expectation) => verify(scaled, expectation));
  });
});

// Exported code gives the graph's numbers, and no verdict is wrong. GLSL is in test/browser/exact-formulas.spec.ts.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { afterAll, describe, expect, it } from 'vitest';
import { unlessRefused } from '../../engine/error';
import { shares } from '../nodes/exact/agreement';
import { needing } from '../support/needing';
import { PYTHON } from '../support/programs';
import { codeCases, disagreements, picker, randomText, typedGraph } from '../support/typed-expressions';

const RUNS = Number(process.env.RUNS ?? 1);
const folder = mkdtempSync(join(tmpdir(), 'cyclide-'));
afterAll(() => rmSync(folder, { recursive: true }));

const output = (program: string, ...args: string[]) => execFileSync(program, args, { cwd: folder, encoding: 'utf8' });
const saved = (name: string, text: string) => (writeFileSync(join(folder, name), text), name);
const numbersIn = (text: string) => text.trim().split(/\s+/).map(Number);

describe('exported code gives the graph’s numbers', () => {
  const cases = codeCases(shares(1), 150 * RUNS, 1e-10);

  it('in JavaScript', () => {
    const found = cases.flatMap(({ graph, places }) => {
      const result = runInNewContext(`${graph.code('js').replace(/^export /gm, '')}\nresult`);
      return places.map(([a, b]) => result(a, b));
    });
    expect(disagreements(cases, found, 1e-7)).toEqual([]);
  });

  needing('Python')('in Python', () => {
    const parts = cases.flatMap(({ graph, places }) => [
      graph.code('py'),
      ...places.map(([a, b]) => `print(result(${a}, ${b}))`),
    ]);
    expect(disagreements(cases, numbersIn(output(PYTHON, '-I', saved('all.py', parts.join('\n')))), 1e-7)).toEqual([]);
  });

  needing('gcc')('in C', () => {
    const functions = cases.map(({ graph }, i) => graph.code('c').replace('double result(', `double result${i}(`));
    const calls = cases.flatMap(({ places }, i) =>
      places.map(([a, b]) => `printf("%.17g\\n", result${i}(${a}, ${b}));`),
    );
    const program = `${functions.join('\n')}\n#include <stdio.h>\nint main(void) {\n${calls.join('\n')}\n}\n`;
    output('gcc', '-std=c99', '-pedantic', '-Wall', '-Werror', saved('all.c', program), '-o', 'all.exe', '-lm');
    expect(disagreements(cases, numbersIn(output(join(folder, 'all.exe'))), 1e-7)).toEqual([]);
  });
});

/** Each holds wherever it has a value. */
const TRUE = [
  'sin(X)^2 + cos(X)^2 - 1',
  'sin(2*X) - 2*sin(X)*cos(X)',
  'cos(X + Y) - cos(X)*cos(Y) + sin(X)*sin(Y)',
  'sec(X)^2 - tan(X)^2 - 1',
  'cot(X)*tan(X) - csc(Y)*sin(Y)',
  'cosh(X)^2 - sinh(X)^2 - 1',
  'tanh(X)*cosh(X) - sinh(X)',
  'exp(X + Y) - exp(X)*exp(Y)',
  'ln(exp(X)) - X',
  'ln(X^2) - 2*ln(abs(X))',
  'log2(X)*ln(2) - log10(X)*ln(10)',
  'asin(X) + acos(X) - pi/2',
  'tan(atan(X)) - X',
  'cbrt(X)^3 - X',
  'sqrt(X^2) - abs(X)',
  '(X + Y)^2 - X^2 - 2*X*Y - Y^2',
];
/** Each is false for most X and Y, though some hold on one side. */
const DOUBTFUL = [
  'cos(X) - 1',
  'sin(X)',
  'X^2 - Y^2',
  'sqrt(X^2) - X',
  'asin(sin(X)) - X',
  'sin(X + Y) - sin(X) - sin(Y)',
  'sqrt(X^2 + Y^2) - X - Y',
  'cos(tan(X/2)) - 1',
  'sqrt(1 - cos(X)^2) - sin(X)',
];

function verdictsOn(templates: string[], seed: number) {
  const pick = picker(shares(seed));
  const found = [];
  while (found.length < 120 * RUNS) {
    const parts = { X: randomText(pick, pick([0, 1, 1, 2])), Y: randomText(pick, pick([0, 1])) };
    const text = pick(templates).replace(/[XY]/g, (name) => `(${parts[name]})`);
    const place = [pick([0, 1, -1, 0.6, -0.4]), pick([1, 0.3, -2])];
    const graph = typedGraph(text, ...place);
    // The sine of a long sum may pass the limit on terms.
    const formulas = !Number.isNaN(graph.valueAt(...place)) && unlessRefused(graph.formulas, undefined);
    if (formulas) found.push({ text, graph, place, ...formulas });
  }
  return found;
}

it('a true identity is never called false, and most are proved', () => {
  const found = verdictsOn(TRUE, 2);
  expect(
    found
      .filter(({ verdict }) => verdict === 'false')
      .map(({ text, counterexample }) => [text, JSON.stringify(counterexample)]),
  ).toEqual([]);
  expect(found.filter(({ isZero }) => isZero).length).toBeGreaterThan(0.6 * found.length);
});

it('what is proved is zero, and what is false has values that show it', () => {
  const found = verdictsOn(DOUBTFUL, 3);
  for (const { text, graph, place, verdict, counterexample, remarks } of found) {
    if (verdict === 'false') {
      const { at, value } = counterexample;
      expect(value, text).not.toBe(0);
      expect(graph.valueAt(at.a, at.b) / (1 + Math.abs(value)), text).toBeCloseTo(value / (1 + Math.abs(value)), 5);
    } else if (verdict === 'proved') {
      for (const own of remarks ? [place] : [place, [0.7, 1.3], [-0.9, 2.5]])
        expect(Math.abs(graph.valueAt(...own)) || 0, text).toBeLessThan(1e-6);
    }
  }
  expect(found.filter(({ verdict }) => verdict === 'false').length).toBeGreaterThan(0.6 * found.length);
});

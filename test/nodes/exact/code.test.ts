// The exported code is run. GLSL needs a browser, and is in test/browser/exact-formulas.spec.ts.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, it } from 'vitest';
import { Graph } from '../../../engine/document/graph';
import { derive } from '../../../nodes/exact/derivation';
import { exactSheet } from '../../../nodes/exact/exact-sheet';
import { openGraph } from '../../../nodes/library';
import {
  equation,
  fileOf,
  formula,
  meet,
  node,
  plane,
  rotate,
  slider,
  sphere,
  torus,
  vectorOf,
} from '../../support/build';
import { CODE_SAMPLES, differenceFrom, PLACE } from '../../support/code-samples';
import { commandOf, needing } from '../../support/needing';
import { PYTHON } from '../../support/programs';

const folder = mkdtempSync(join(tmpdir(), 'cyclide-'));
afterAll(() => rmSync(folder, { recursive: true }));

const output = (program: string, ...args: string[]) => execFileSync(program, args, { cwd: folder, encoding: 'utf8' });
const saved = (name: string, text: string) => (writeFileSync(join(folder, name), text), name);
const loaded = (code: string) => import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(code)}`);

describe.each(CODE_SAMPLES)('$name', (sample) => {
  const { sliders } = sample;
  const all = [...PLACE, ...sliders];
  const hasValue = sample.value !== undefined;

  it('runs as JavaScript, with no zero term and no step twice', async () => {
    const code = sample.code('js');
    const { value, blades } = await loaded(code);
    const found = { value: value?.(...all), blades: blades(...sliders) };
    expect(differenceFrom(sample, found)).toBeLessThan(1e-10);
    expect(Object.keys(found.blades).sort()).toEqual(Object.keys(sample.blades).sort());
    expect(code).not.toMatch(/[^.\d]0\.0\b(?!\d)|import|require/);
    for (const body of code.split('export function')) {
      const steps = [
        ...body.matchAll(/const \w+ = (.*);/g),
        ...body.matchAll(/(Math\.(?:cos|sin|sqrt)\([^()]*\))/g),
      ].map(([whole]) => whole.replace(/^const \w+/, ''));
      expect(steps).toEqual([...new Set(steps)]);
    }
  });

  needing('Python')('runs as Python', () => {
    const script = `${sample.code('py')}
import json
print(json.dumps({${hasValue ? `'value': value(${all}), ` : ''}'blades': blades(${sliders})}))`;
    expect(differenceFrom(sample, JSON.parse(output(PYTHON, '-I', saved('sample.py', script))))).toBeLessThan(1e-10);
  });

  needing('gcc')('compiles as C with no warning, and runs', () => {
    const program = `${sample.code('c')}
#include <stdio.h>
int main(void) {
  enum { count = sizeof blade_names / sizeof *blade_names };
  double out[count];
  blades(${[...sliders, 'out']});
  for (int i = 0; i < count; i++) printf("%s %.17g\\n", blade_names[i], out[i]);
  ${hasValue ? `printf("value %.17g\\n", value(${all}));` : ''}
}
`;
    for (const standard of ['c99', 'gnu17'])
      output(
        'gcc',
        `-std=${standard}`,
        '-pedantic',
        '-Wall',
        '-Werror',
        saved('sample.c', program),
        '-o',
        'sample.exe',
        '-lm',
      );
    const rows = output(join(folder, 'sample.exe'))
      .trim()
      .split(/\r?\n/)
      .map((row) => row.split(' '));
    const { value, ...blades } = Object.fromEntries(rows.map(([key, number]) => [key, Number(number)]));
    expect(differenceFrom(sample, { value, blades })).toBeLessThan(1e-10);
  });
});

const [R, r] = [slider('R', 4), slider('r', 1)];
function codeOf(call) {
  const { id, document } = fileOf(call);
  return loaded(openGraph(document).code(id, 'js'));
}

it('gives a number or a vector as its result, and an intersection as its equations', async () => {
  expect((await codeOf(node('input.expression', { expression: 'R/r', parameters: { R, r } }))).result(6, 4)).toBe(1.5);
  expect((await codeOf(vectorOf(r, R, 2))).result(6, 4)).toEqual([6, 4, 2]);
  const { equations } = await codeOf(meet(torus(R, r), rotate(torus(R, r), [1, 0, 0], 90)));
  expect(equations(7, 0, 0, 5, 2)).toEqual([0, 0]);
  expect(equations(0, 7, 0, 5, 2).map(Boolean)).toEqual([false, true]);
});

it('follows the construction where the formulas are long', () => {
  const [a, u, v, w, p, q] = [...'auvwpq'].map((name, i) => slider(name, 1 + i));
  const { id, document } = fileOf(rotate(torus(R, r), vectorOf(u, v, w), a, vectorOf(p, q)));
  const graph = openGraph(document);
  expect(graph.code(id, 'c').length).toBeLessThan(JSON.stringify(graph.formulas(id).blades).length / 4);
});

it('keeps what was typed, in whatever figure it ends', async () => {
  const a = slider('a', 0.01);
  const step = node('input.expression', { expression: 'tanh(100a) + abs(a) + (1 + a/365)^365', parameters: { a } });
  const radius = 1 + 9 + (1 + 9 / 365) ** 365;
  const { value } = await codeOf(sphere([0, 0, 0], step));
  expect(value(radius, 0, 0, 9) / value(0, 0, 0, 9)).toBeCloseTo(0, 9);
  const typed = await codeOf(equation('x tanh(100a) + y/(1 + exp(-200a)) = abs(a)', { a }));
  expect([typed.value(2, 3, 0, 9), typed.value(2, 3, 0, -3)]).toEqual([-4, -5]);
  expect((await codeOf(formula('tanh(100 a) e1 + acos(a/9) e2', { a }))).blades(-9)).toEqual({ e1: -1, e2: Math.PI });
});

const SYMPY = commandOf('SymPy');
const withSympy = needing('SymPy');
function scriptOf(call): string {
  const { id, document } = fileOf(call);
  return exactSheet(derive(new Graph(document), { id })).sympy;
}

withSympy('the script for SymPy has a section’s equations, and its conditions', () => {
  const height = node('input.expression', { expression: 'abs(R - 4)', parameters: { R } });
  const script = `${scriptOf(meet(torus(R, r), plane([0, 0, 1], height)))}
print([part.subs({x: 5, y: 0, z: 1, R: 5, r: 1}) for part in equations], [part.subs(R, 3) for part in conditions])`;
  expect(output(SYMPY, saved('section.py', script)).trim()).toBe('[0, 0] [False]');
});

needing('Python')('Python parses a sum of thousands of terms', () => {
  const script = scriptOf(node('input.expression', { expression: '(a + b + c + d + f + 1)^11 + a' }));
  expect(script.split(' + ').length).toBeGreaterThan(4000);
  const numbers = script.replace(/^from .*/, 'symbols = lambda names, real: [1, 2, 3, 4, 5]');
  expect(Number(output(PYTHON, saved('long.py', `${numbers}\nprint(blades['value'])`)))).toBe(16 ** 11 + 1);
});

withSympy('SymPy reads the formulas, and finds them equal to its own substitution', () => {
  // Without being told, SymPy takes S and gamma for things of its own.
  const { id, document } = fileOf(rotate(torus(slider('S', 4), slider('gamma', 1)), [1, 0, 0], slider('θ', 20)));
  const script = `${exactSheet(derive(new Graph(document), { id })).sympy}
import json, sympy
x, y, z = symbols('x y z')
c, s = cos(pi*θ/180), sin(pi*θ/180)
torus = (x**2 + y**2 + z**2 + S**2 - gamma**2)**2 - 4*S**2*(x**2 + (c*y + s*z)**2)
given = json.loads(${JSON.stringify(JSON.stringify(openGraph(document).formulas(id)))})
names = {name: globals()[name] for name in given['symbols']}
read = {key: sympy.sympify(text, locals=names) for key, text in given['polynomial'].items()}
print([sympy.expand(sum(sympy.sympify(key) * part for key, part in table.items()) - torus).subs(s**2, 1 - c**2).expand() for table in (polynomial, read)])`;
  expect(output(SYMPY, saved('check.py', script)).trim()).toBe('[0, 0]');
});

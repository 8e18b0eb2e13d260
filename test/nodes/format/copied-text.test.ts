import fc from 'fast-check';
import katex from 'katex';
import { describe, expect, it } from 'vitest';
import { Graph } from '../../../engine/document/graph';
import { readPointTable } from '../../../engine/text/table/point-table';
import { Curve, List } from '../../../nodes/define/values';
import { compare } from '../../../nodes/format/comparison';
import { bladesAs, comparisonAs, valueAs } from '../../../nodes/format/copied-text';
import { toJson } from '../../../nodes/format/json';
import { reportOn } from '../../../nodes/format/report';
import { summaryOf } from '../../../nodes/format/summary';
import { Evaluation } from '../../../nodes/runtime/evaluation';
import { EXAMPLE_NAMES, readExample } from '../../examples/example-files';
import { node, valueOf } from '../../support/build';
import { forAll, similarity } from '../../support/random';

const typeset = (tex) => katex.renderToString(tex, { output: 'mathml', strict: 'ignore', maxExpand: Infinity });
const torus = node('cyclide.torus', { major: 4, minor: 1 });

describe('copied text', () => {
  it('is the equation of a torus', () => {
    // t⁴ + 2(R² − r²)t² − 4R²(x² + y²) + (R² − r²)².
    const ring = valueOf(torus);
    expect(valueAs('Text', ring, 'Ring')).toBe(
      '(x^2 + y^2 + z^2)^2 + 30*(x^2 + y^2 + z^2) - 64*x^2 - 64*y^2 + 225 = 0',
    );
    expect(valueAs('LaTeX', ring, 'Ring')).toBe(
      String.raw`\text{Ring}\colon\quad (x^2 + y^2 + z^2)^2 + 30 (x^2 + y^2 + z^2) - 64 x^2 - 64 y^2 + 225 = 0`,
    );
    expect(JSON.parse(valueAs('JSON', ring, 'Ring'))).toMatchObject({ shape: 'torus', polynomial: { 1: 225 } });
  });

  it('pastes back into the Equation node as the same surface, at any size and place', () => {
    const surfaces = fc.constantFrom(
      [torus, 'dcga-3d'],
      [node('cyclide.dupin'), 'dcga-3d'],
      [node('quadric.cone'), 'dcga-3d'],
      [node('quadric.hyperbolic-paraboloid'), 'qcga-3d'],
    );
    forAll({ surfaces, similarity }, ({ surfaces: [surface, model], similarity }) => {
      const original = valueOf(similarity.entity(surface), model);
      const pasted = valueOf(node('extract.equation', { equation: valueAs('Text', original, '') }), model);
      expect(summaryOf(pasted)).toBe(summaryOf(original));
      const [before, after] = [toJson(original).polynomial, toJson(pasted).polynomial];
      const largest = Math.max(...Object.values(before).map(Math.abs));
      for (const key of Object.keys(before)) expect((after[key] ?? 0) / largest).toBeCloseTo(before[key] / largest, 12);
    });
  });

  it('gives a circle its sphere and its plane, and a versor its blades', () => {
    const circle = valueOf(node('standard.circle', { center: [0, 0, 1], normal: [0, 0, 1], radius: 2 }));
    expect(valueAs('Text', circle, '')).toBe('x^2 + y^2 + z^2 - 2*z - 3 = 0\nz - 1 = 0');
    // 1 − ½ t e∞, with t = 3 e₁.
    const translator = valueOf(node('versor.translator', { offset: [3, 0, 0] }), 'cga-3d');
    expect(valueAs('Text', translator, '')).toBe('1 - 1.5*e1^einf1');
  });

  it('writes a versor that is kept in factors as their product', () => {
    const blades = [
      { key: 'V1 1', value: 1 },
      { key: 'V1 e1^e2', value: -2 },
      { key: 'V2 e6^e7', value: 1 },
    ];
    expect(bladesAs('Text', blades, '')).toBe('(1 - 2*e1^e2)*(e6^e7)');
  });

  it('keeps 15 digits, and gives points as a table takes them', () => {
    expect([0.1 + 0.2, -1 / 3e9, true].map((value) => valueAs('Text', value, ''))).toEqual([
      '0.3',
      '-3.33333333333333e-10',
      'true',
    ]);
    const points = [
      [1.5, -2, 3],
      [1, 250, 1e-7],
    ];
    for (const value of [new List(points), new Curve([points])])
      expect(readPointTable(valueAs('Text', value, ''))).toEqual(points);
  });

  it.each(EXAMPLE_NAMES)('typesets for every result of the example %s', (name) => {
    const graph = new Graph(readExample(name));
    const evaluation = new Evaluation(graph);
    for (const { id } of graph.nodes()) {
      for (const value of Object.values(evaluation.result(id).outputs)) {
        expect(typeset(valueAs('LaTeX', value, id))).not.toMatch(/NaN|undefined|Infinity/);
      }
    }
  });

  it('keeps a label as text', () => {
    const letters = fc.constantFrom(...String.raw`\{}$&#_%^~<>|a`, '\\input', '\n');
    forAll({ label: fc.string({ unit: letters, minLength: 1, maxLength: 5 }) }, ({ label }) => {
      const tex = valueAs('LaTeX', 1, label);
      expect(tex.replace(/\\(text[a-z]+\{\}|[{}$&#_%])/g, '')).toMatch(/^\\text\{[a-z ]*\}\\colon\\quad 1$/);
      expect(typeset(tex)).toContain('<mtext>');
    });
  });

  it('gives a comparison as a table, in which no name is a formula', () => {
    const reports = [1, 2].map((minor) => reportOn(valueOf(node('cyclide.torus', { major: 4, minor }))));
    const comparison = compare([...reports, undefined], 'terms');
    const names = ['=1+1', 'a\tb', '50%'];
    const rows = comparisonAs('Text', comparison, names).split('\n');
    expect([rows[0], rows.at(-1)]).toEqual(["\t'=1+1\ta b\t50%", '1\t225\t144\t']);
    expect(typeset(comparisonAs('LaTeX', comparison, names)).match(/<mtr>/g)).toHaveLength(rows.length);
    expect(JSON.parse(comparisonAs('JSON', comparison, names))[1]).toMatchObject({ coefficients: { 1: 144 } });
  });
});

// What is copied as LaTeX is compiled in a plain article, where pdfLaTeX is installed.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect } from 'vitest';
import { Graph } from '../../../engine/document/graph';
import { finished } from '../../../engine/numeric/task';
import { List } from '../../../nodes/define/values';
import { derive } from '../../../nodes/exact/derivation';
import { exactSheet } from '../../../nodes/exact/exact-sheet';
import { writeLatex } from '../../../nodes/format/coefficient-files';
import { compare } from '../../../nodes/format/comparison';
import { bladesAs, comparisonAs, valueAs } from '../../../nodes/format/copied-text';
import { reportOn } from '../../../nodes/format/report';
import {
  fileOf,
  meet,
  node,
  plane,
  reflect,
  rotate,
  slider,
  sphere,
  torus,
  translate,
  valueOf,
  vectorOf,
} from '../../support/build';
import { needing } from '../../support/needing';

const folder = mkdtempSync(join(tmpdir(), 'cyclide-'));
afterAll(() => rmSync(folder, { recursive: true }));

/** Its errors, and its lines that are too wide. */
function complaintsAbout(document: string): string[] {
  const name = join(folder, `${expect.getState().currentTestName!.replace(/\W/g, '').slice(-30)}.tex`);
  writeFileSync(name, document);
  const { stdout, status } = spawnSync('pdflatex', ['-interaction=nonstopmode', name], {
    cwd: folder,
    encoding: 'utf8',
  });
  return stdout.match(/^(!|Overfull \\hbox).*/gm) ?? (status ? [stdout] : []);
}

const article = (formulas: string[]) =>
  `\\documentclass{article}\\usepackage{amsmath}\\begin{document}\n${formulas.map((tex) => `\\[${tex}\\]\n\n`).join('')}\\end{document}`;

const range = (from: number, to: number) =>
  String.fromCodePoint(...Array.from({ length: to - from }, (_, i) => from + i));
const LABELS = [
  'Кольцо',
  '圆环',
  'Ring 🍩',
  'θ₁ ∧ Ω²',
  'Þórð «ą»',
  'e\u0301',
  'חוג',
  '50% $5 & #1',
  'A long name '.repeat(12),
  'W'.repeat(90),
];
const [R, r, a, b] = Object.entries({ R: 4, r: 1.2, a: 25, b: 0.7 }).map(([name, value]) => slider(name, value));
const ring = valueOf(rotate(translate(torus(4, 1.1), [1 / 3, 0.7, 2]), [1, 2, 3], 17));

describe('pdfLaTeX sets within the page', () => {
  needing('pdfLaTeX')('labels in any script', () => {
    const labels = [...LABELS, range(0xa0, 0x530), range(0x2000, 0x2300)];
    expect(complaintsAbout(article(labels.map((label) => valueAs('LaTeX', new List([1, 2]), label))))).toEqual([]);
  });

  needing('pdfLaTeX')('values, blades and comparisons', () => {
    const reports = [1, 2, 3, 4, 5].map(() => reportOn(ring));
    const circle = valueOf(node('standard.circle', { center: [1 / 3, 2 / 7, 1e-9 / 3], normal: [1, 2, 3] }), '4cga-3d');
    const formulas = [
      ...[ring, circle].map((value) => valueAs('LaTeX', value, 'Ring')),
      bladesAs('LaTeX', reports[0].blades('null'), 'Кольцо'),
      bladesAs('LaTeX', reportOn(circle).blades('null').slice(0, 20), 'Circle'),
      comparisonAs('LaTeX', compare(reports, 'terms'), LABELS.slice(0, 5)),
    ];
    expect(complaintsAbout(article(formulas))).toEqual([]);
  });

  needing('pdfLaTeX')('exact formulas', () => {
    const long = '(a + b + R + r + 1)^3 + a';
    const texts = [
      `1/(${long})`,
      `sqrt(${long}) + cbrt(${long})`,
      `abs(a - b) + exp(b/(${long})) + b^((${long})/9999)`,
    ];
    const sheets = [
      rotate(translate(torus(R, r), vectorOf(b, 0)), [1, 0, 1], a),
      reflect(torus(R, r), sphere(vectorOf(b, 0), a)),
      meet(translate(torus(R, r), vectorOf(b, 0)), plane([0, 1, 1], b)),
      torus(slider('半径', 4), slider('р', 1)),
      node('fit.points', { points: [[1, 0, 0], [0, 1, 0], [0, 0, 1], vectorOf(b, 1, 1)], shape: 'sphere' }),
      ...texts.map((expression) => node('input.expression', { expression, parameters: { a, b, R, r } })),
    ].map((call) => {
      const { id, document } = fileOf(call);
      return exactSheet(derive(new Graph(document), { id })).latex;
    });
    expect(complaintsAbout(article(sheets))).toEqual([]);
  });

  needing('pdfLaTeX')('an exported document', () => {
    const values = [...LABELS.slice(0, -1), range(0x400, 0x460).replace(/./g, '$& ')].map((name) => ({
      name,
      value: 1.5,
    }));
    const chunks = finished(writeLatex([...values, { name: 'Тор', value: ring }], 'Кольца 圆环'));
    expect(complaintsAbout(chunks.join(''))).toEqual([]);
  });
});

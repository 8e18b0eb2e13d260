import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readGraphFile, writeGraphFile } from '../../engine/document/file';
import { Graph } from '../../engine/document/graph';
import { fragmentFor, graphInFragment } from '../../engine/document/link';
import { wiringFaults } from '../../engine/document/wiring-faults';
import { unlessRefused } from '../../engine/error';
import { expandEquation, freeLetters } from '../../engine/language/domains/equation-values';
import { readEntry } from '../../engine/text/number';
import { DECIMAL_MARKS, SEPARATORS } from '../../engine/text/table/options';
import { readTable } from '../../engine/text/table/point-table';
import { Evaluation } from '../../nodes/runtime/evaluation';
import { mutated, withPartReplaced } from '../support/mutation';
import { forAll } from '../support/random';

const NAMES = ['__proto__', 'constructor', 'toString'];
const GRAPHS = ['torus-section', 'nine-points'].map((name) => readFileSync(`examples/${name}.graph.json`, 'utf8'));
const encoding = fc.constantFrom('utf8', 'utf16le', 'latin1');

/** Any error but ours fails the test. So does a run in which all is read, or all refused, since that tried little. */
function readsOrRefuses(arbitraries, read, runs) {
  const outcomes = new Set();
  forAll(arbitraries, (values) => outcomes.add(unlessRefused(() => (read(values), 'read'), 'refused')), runs);
  expect([...outcomes].sort()).toEqual(['read', 'refused']);
}

function openAndSave(source) {
  const { document } = readGraphFile(source);
  wiringFaults(document.nodes);
  const text = writeGraphFile(new Graph(document).toDocument());
  expect(unlessRefused(() => writeGraphFile(readGraphFile(text).document), 'refused')).toBe(text);
  return document;
}

describe('mutated input is read, or refused with one of our errors', () => {
  const signs = [...'xzt09.,+-*/^()={}_²⁻°√½π \\\0', '\ud835', 'sqrt', 'e999', '\\frac', ...NAMES];

  it('as an equation', () => {
    const samples = [
      '(x^2 + y^2 + z^2 + R^2 - r^2)^2 = 4R^2(x² + y²)',
      String.raw`\frac{x^2}{a_1} − cos(60°)y = 1,5t^4`,
    ];
    readsOrRefuses(
      { text: mutated(samples, signs), dimension: fc.constantFrom(2, 3) },
      ({ text, dimension }) => {
        const parameters = new Map(freeLetters(text, NAMES, dimension).map((name) => [name, 2]));
        const monomials = expandEquation(text, parameters, dimension).monomials();
        expect(monomials.filter(({ coefficient }) => !Number.isFinite(coefficient))).toEqual([]);
      },
      2000,
    );
  });

  it('as a number', () =>
    readsOrRefuses(
      { text: mutated(['1.234,5', '−2e-3', 'pi/2 + 30°', 'atan(1) rad'], signs), isAngle: fc.boolean() },
      ({ text, isAngle }) => expect(readEntry(text, isAngle).value).toSatisfy(Number.isFinite),
      2000,
    ));

  it('as a table', () => {
    const samples = [
      'Title\nname;Y (mm);X (mm)\n"A; b";1,5;2\nB;1.234,5;−4\nTotal;1;2',
      'sep=,\r\n1.5,2,3\r\n4,pi/2,6\r\n',
      '# x y\n1 2\n3 4',
      '[[1, 2], [3, 4]]',
      '1\t2',
    ];
    const maybe = (...values) => fc.oneof(fc.constant(undefined), fc.constantFrom(undefined, ...values));
    const options = fc.record({
      separator: maybe(...SEPARATORS),
      decimal: maybe(...DECIMAL_MARKS),
      columns: maybe('2,1', '1,2,3', 'name,2', ' ', ...NAMES),
    });
    readsOrRefuses(
      { text: mutated(samples, [...'\n\r\t,;|"#()[]xyz0.- \u00a0\0é', 'e999', '""', ...NAMES]), options, encoding },
      ({ text, options, encoding }) => {
        const { points, columns } = readTable(Buffer.from(text, encoding), options);
        expect([points.length > 0, [2, 3].includes(columns.length)]).toEqual([true, true]);
        expect(points.filter((point) => point.length !== columns.length || !point.every(Number.isFinite))).toEqual([]);
      },
      4000,
    );
  });

  it('as a link', () =>
    readsOrRefuses(
      { fragment: mutated(GRAPHS.map(fragmentFor), [...'Az9-_=%#+/ \n…', '%20']) },
      ({ fragment }) => openAndSave(graphInFragment(fragment)),
      1000,
    ));

  it('as the text of a graph', () =>
    readsOrRefuses(
      { text: mutated(GRAPHS, [...'{}[]",:\\\0 \n1é', 'null', '1e999', ...NAMES]), encoding },
      ({ text, encoding }) => openAndSave(Buffer.from(text, encoding)),
      1000,
    ));

  it('as a graph with a wrong value anywhere, which then evaluates', () => {
    const values = [
      null,
      true,
      -1,
      1e300,
      '',
      [],
      [[]],
      {},
      { from: '__proto__' },
      { from: 'ring', output: 'toString' },
    ];
    readsOrRefuses(
      {
        json: withPartReplaced(
          GRAPHS.map((text) => JSON.parse(text)),
          [...values, ...NAMES],
        ),
      },
      ({ json }) => {
        const document = openAndSave(JSON.stringify(json));
        const evaluation = new Evaluation(new Graph(document));
        const errors = document.nodes.flatMap(({ id }) => evaluation.result(id).error ?? []);
        expect(errors.join('\n')).not.toContain('Cyclide has a fault');
      },
      400,
    );
  });
});

import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { readGraphFile, writeGraphFile } from '../../engine/document/file';
import { Graph } from '../../engine/document/graph';
import { FORMAT_VERSION } from '../../engine/document/types';
import { decodeText } from '../../engine/text/decode';
import { toJson } from '../../nodes/format/json';
import { Evaluation } from '../../nodes/runtime/evaluation';

// These files stand for the graphs that people have saved. If one fails, mend the code or add a migration.

/** Numbers are matched to nine places, and objects in the keys that are given. */
function matcherFor(expected) {
  if (typeof expected === 'number') return expect.closeTo(expected, 9);
  if (Array.isArray(expected)) return expected.map(matcherFor);
  if (typeof expected !== 'object') return expected;
  return Object.fromEntries(Object.entries(expected).map(([key, part]) => [key, matcherFor(part)]));
}

/** Each node expects some of its outputs, or a piece of its error. */
function expectResults(document, expected) {
  expect(document.nodes.map(({ id }) => id).sort()).toEqual(Object.keys(expected).sort());
  const evaluation = new Evaluation(new Graph(document));
  for (const [id, wanted] of Object.entries(expected)) {
    const { outputs, error } = evaluation.result(id);
    if (typeof wanted === 'string') {
      expect(error, id).toContain(wanted);
    } else {
      expect(error, id).toBeUndefined();
      const printed = Object.fromEntries(Object.entries(outputs).map(([name, value]) => [name, toJson(value)]));
      expect(printed, id).toMatchObject(matcherFor(wanted));
    }
  }
}

describe.each(Array.from({ length: FORMAT_VERSION }, (_, i) => i + 1))('the frozen files of version %i', (version) => {
  const folder = new URL(`v${version}/`, import.meta.url);
  const bytesOf = (name) => readFileSync(new URL(name, folder));
  const names = readdirSync(folder).filter((name) => name.endsWith('.json'));

  it('are all there, and byte for byte as they were', () => {
    const sums = names.map((name) => `${createHash('sha256').update(bytesOf(name)).digest('hex')}  ${name}`);
    expect(sums.sort()).toEqual(String(bytesOf('SHA256SUMS')).trim().split('\n').sort());
  });

  it.each(names.filter((name) => name.endsWith('.graph.json')))('%s keeps its results and its content', (name) => {
    const original = JSON.parse(decodeText(bytesOf(name)));
    const expected = JSON.parse(String(bytesOf(name.replace('.graph.', '.expect.'))));
    expect(original.version).toBe(version);
    const { document, notices } = readGraphFile(bytesOf(name));
    expectResults(document, expected);

    const saved = writeGraphFile(new Graph(document).toDocument());
    const again = readGraphFile(saved);
    expect(again).toEqual({ document, notices: [] });
    expect(writeGraphFile(again.document)).toBe(saved);
    expectResults(again.document, expected);
    if (!notices.length) expect(JSON.parse(saved)).toEqual({ model: 'dcga-3d', ...original, version: FORMAT_VERSION });
  });
});

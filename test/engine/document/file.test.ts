import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readGraphFile, writeGraphFile } from '../../../engine/document/file';
import { Graph } from '../../../engine/document/graph';
import { History } from '../../../engine/document/history';
import { emptyDocument } from '../../../engine/document/types';
import { CyclideError } from '../../../engine/error';
import { forAll } from '../../support/random';
import { anyStep, editsFor } from '../../support/random-graphs';

const file = (fields) => JSON.stringify({ ...emptyDocument(), ...fields });
const saved = (graph) => writeGraphFile(graph.toDocument());
const steps = fc.array(anyStep, { minLength: 5, maxLength: 40 });

describe('a graph file', () => {
  it('says where a key is given twice', () => {
    const text = file({ title: 'a: b', nodes: [{ id: 'ring', type: 'cyclide.torus', inputs: { major: 4 } }] });
    const { document, notices } = readGraphFile(text.replace('"major":4', '"major":4,\n  "major":5'));
    expect(document.nodes[0].inputs).toEqual({ major: 5 });
    expect(notices).toEqual(['"major" is given again at line 2, column 3, and only its last value is used.']);
    expect(readGraphFile(text).notices).toEqual([]);
  });

  it('loads what was saved, and saves it again to the same text', () =>
    forAll({ steps, title: fc.string({ unit: 'binary' }), extra: fc.jsonValue() }, ({ steps, title, extra }) => {
      const graph = new Graph({
        ...emptyDocument(),
        title,
        future: extra,
        nodes: [{ id: 'odd', type: 'future.gadget', inputs: { extra }, future: extra }],
      });
      const odd = graph.node('odd');
      graph.apply([{ kind: 'remove', id: 'odd' }]);
      for (const step of steps) graph.apply(editsFor(graph, step));
      graph.apply([{ kind: 'put', node: odd }]);
      const { document, notices } = readGraphFile(new TextEncoder().encode(saved(graph)));
      expect(document).toEqual(JSON.parse(JSON.stringify(graph.toDocument())));
      expect([writeGraphFile(document), notices]).toEqual([saved(graph), []]);
    }));

  it('is the same text whatever order its keys were set in', () => {
    const reversed = (json) => {
      if (Array.isArray(json)) return json.map(reversed);
      if (typeof json !== 'object' || !json) return json;
      return Object.fromEntries(
        Object.entries(json)
          .reverse()
          .map(([key, value]) => [key, reversed(value)]),
      );
    };
    const inputs = { terms: { 'x^2': 1, y: { from: 'a', output: 'out' }, 1: -4 }, model: 'qcga-3d' };
    const sum = { id: 'sum', type: 'extract.combination', inputs, view: { visible: true, color: '#0072b2' } };
    forAll({ steps }, ({ steps }) => {
      const graph = new Graph({ ...emptyDocument(), title: 'T', b: 1, a: 2, viewports: [{ b: { d: 1, c: 2 }, a: 0 }] });
      for (const step of steps) graph.apply(editsFor(graph, step));
      graph.apply([{ kind: 'put', node: sum }]);
      expect(writeGraphFile(reversed(graph.toDocument()))).toBe(saved(graph));
    });
  });

  it('leaves unknown fields and the inputs of a placeholder as they were written', () => {
    const odd = '{"id":"odd","type":"future.gadget","inputs":{"z":{"b":1e999,"a":null},"__proto__":{"from":"x"}}}';
    const ring = '{"id":"ring","type":"cyclide.torus","later":{"second":2,"first":1}}';
    const text = `{"format":"cyclide-graph","version":1,"steps":[{"z":1,"a":2}],"nodes":[${odd},${ring}]}`;
    const written = writeGraphFile(readGraphFile(text).document, ({ type }) => type === 'future.gadget');
    for (const part of [odd, ring, '{"z":1,"a":2}']) expect(written).toContain(`\n    ${part}`);
  });

  it('reads alike with a byte-order mark, in UTF-16 and with CRLF', () => {
    const text = writeGraphFile({ ...emptyDocument(), title: 'Möbius ∧ 环' });
    const utf16 = Buffer.from(`\uFEFF${text}`, 'utf16le');
    const forms = [
      `\uFEFF${text}`,
      Buffer.from(`\uFEFF${text}`),
      utf16,
      Buffer.from(utf16).swap16(),
      utf16.subarray(2),
      Buffer.from(Uint32Array.from(`\uFEFF${text}`, (character) => character.codePointAt(0)).buffer),
      text.replaceAll('\n', '\r\n'),
    ];
    for (const form of forms) expect(readGraphFile(form).document.title).toBe('Möbius ∧ 环');
  });

  it.each([
    ['', /empty/],
    ['{\n  "format": "cyclide-graph"\n  "version": 1}', /comma expected at line 3, column 3/],
    ['{\r\n"a": 1,\r\n}', /line 3, column 1\. Remove the comma/],
    ['\uFEFF{"a": 1,5}', /line 1, column 9\. Write a number with a decimal point/],
    ['{\r“a”: 1}', /line 2, column 1\. JSON takes straight double quotes/],
    ['{"a": 1 // one\n}', /line 1, column 9\. JSON has no comments/],
    ['{"nodes": [\n', /line 2, column 1\. The file ends too soon/],
    [`{"nodes": [${'{"id": "a",\n'.repeat(300)}]}`, /not valid JSON.*line 2, column 1/],
    ['x,y\n1,2', /line 1, column 1\. A graph file starts with/],
    [Buffer.from('PK\x03\x04\x14'), /workbook or an archive/],
    [Buffer.from(Array.from({ length: 256 }, (_, i) => i).slice(1)), /not text/],
    ['[1, 2]', /not a Cyclide graph/],
    ['['.repeat(1e5), /nests/],
    [file({ version: 3 }), /newer Cyclide/],
    [file({ version: 3, nodes: { reshaped: true } }), /newer Cyclide/],
    [file({ version: '1' }), /"version" must be a whole number from 1 to 2/],
    [file({ pinned: ['a', 7] }), /The graph's "pinned.1" must be text/],
    [file({ nodes: undefined }), /"nodes" is missing/],
    [file({ nodes: [{ id: 'a', type: 'input.number' }, { type: 'input.number' }] }), /Node 2: "id" is missing/],
    [file({ nodes: [{ id: 'a', type: 'input.number', position: [1] }] }), /Node "a": "position/],
    [file({ nodes: [{ id: 'a', type: 'x', view: { color: 'url(x)' } }] }), /Node "a": "view.color" must be a colour/],
    [file({ nodes: Array.from({ length: 20_001 }, (_, i) => ({ id: `${i}`, type: 'x' })) }), /limit of 20000/],
  ])('is refused with the reason (%#)', (text, reason) => expect(() => readGraphFile(text)).toThrow(reason));

  it('reads a legacy code page as Windows-1252, keeps what is UTF-8 in it, and says so', () => {
    const { document, notices } = readGraphFile(Buffer.from(file({ title: 'M\xf6bius \x96 \xe2\x88\xa7' }), 'latin1'));
    expect([document.title, notices]).toEqual(['Möbius – ∧', [expect.stringContaining('Windows-1252')]]);
  });

  it('may have 20 MB and 20,000 nodes, where pasted text counts in bytes too', () => {
    const nodes = Array.from({ length: 20_000 }, (_, i) => ({ id: `${i}`, type: 'x' }));
    const full = file({ nodes }).padEnd(20e6);
    expect(readGraphFile(Buffer.from(full)).document.nodes).toHaveLength(20_000);
    for (const over of [Buffer.from(`${full} `), file({ title: '环'.repeat(7e6) })])
      expect(() => readGraphFile(over)).toThrow('larger than the limit of 20 MB');
  });

  it('keeps both nodes that share an id, and says so', () => {
    const { document, notices } = readGraphFile(file({ nodes: ['a', 'a', 'a-2'].map((id) => ({ id, type: 'x' })) }));
    expect(document.nodes.map(({ id }) => id)).toEqual(['a', 'a-3', 'a-2']);
    expect(notices).toEqual([expect.stringContaining('"a-3"')]);
  });

  it('opens or gives one of our errors, however it is damaged', () => {
    const text = file({
      nodes: [
        { id: 'a', type: 'cyclide.torus', position: [1, 2], view: { visible: true }, inputs: { major: { from: 'b' } } },
      ],
    });
    forAll(
      { at: fc.nat(text.length), cut: fc.nat(12), put: fc.constantFrom('', 'null', '[]', '{}', '"', '1e999', ',') },
      ({ at, cut, put }) => {
        let outcome;
        try {
          outcome = new Graph(readGraphFile(text.slice(0, at) + put + text.slice(at + cut)).document);
        } catch (error) {
          outcome = error;
        }
        expect(outcome instanceof Graph || outcome instanceof CyclideError).toBe(true);
      },
      1000,
    );
  });
});

describe('the history', () => {
  it('undoes and redoes any edits back to identical files', () =>
    forAll({ steps }, ({ steps }) => {
      const graph = new Graph(emptyDocument());
      const history = new History(graph);
      const states = [saved(graph)];
      for (let i = 0; i < steps.length; i += 3) {
        const edited = steps.slice(i, i + 3).map((step) => {
          const edits = editsFor(graph, step);
          history.perform(edits, `gesture ${i}`);
          return edits.length;
        });
        if (edited.some(Boolean)) states.push(saved(graph));
      }
      for (const state of states.toReversed()) {
        expect(saved(graph)).toBe(state);
        history.undo();
      }
      for (const state of states) {
        expect(saved(graph)).toBe(state);
        history.redo();
      }
    }));
});

import { describe, expect, it } from 'vitest';
import { readGraphFile, writeGraphFile } from '../../../engine/document/file';
import { Graph } from '../../../engine/document/graph';
import { reportOn } from '../../../nodes/format/report';
import { Evaluation } from '../../../nodes/runtime/evaluation';
import { graphNaming, OBJECT_NAMES } from '../../support/object-names';

describe.each(OBJECT_NAMES)('the name %s', (name) => {
  const text = JSON.stringify(graphNaming(name));
  const graph = new Graph(readGraphFile(text).document);
  const evaluation = new Evaluation(graph);

  it('serves for a node, a group, a socket and a parameter', () => {
    expect(Object.entries(evaluation.result('call').outputs)).toEqual([[name, 6]]);
    expect(Object.entries(evaluation.result('plain').outputs)).toEqual([[name, 2]]);
    const { shape, measures } = reportOn(evaluation.result(name).outputs.out);
    expect([shape, measures.find((measure) => measure.name === 'radius').text]).toEqual(['circle', '6']);
  });

  it.each(['no input', 'no output', 'no term', 'no model', 'no curve', 'no type'])('is %s', (id) => {
    expect(evaluation.result(id).error).toEqual(expect.not.stringContaining('Cyclide has a fault'));
    expect(evaluation.result(id).outputs).toBeUndefined();
  });

  it('is saved wherever it stood, and changes no other object', () => {
    const entries = (json) =>
      JSON.parse(json, (_, part) =>
        Array.isArray(part) || typeof part !== 'object' ? part : Object.entries(part).sort(),
      );
    expect(entries(writeGraphFile(graph.toDocument()))).toEqual(entries(text));
    expect('polluted' in {}).toBe(false);
  });
});

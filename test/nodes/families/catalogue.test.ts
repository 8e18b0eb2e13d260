import katex from 'katex';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { nodeReference } from '../../../app/build/node-reference';
import { readGraphFile } from '../../../engine/document/file';
import { Graph } from '../../../engine/document/graph';
import { Entity } from '../../../engine/models/shared/entity';
import { FAMILIES } from '../../../nodes/families/catalogue';
import { reportOn } from '../../../nodes/format/report';
import { remarkOn } from '../../../nodes/format/summary';
import { Evaluation } from '../../../nodes/runtime/evaluation';
import { isVisible } from '../../../nodes/runtime/visibility';
import { errorOf, node } from '../../support/build';

const definitions = FAMILIES.flatMap(({ nodes }) => nodes);
const typeset = (tex) => katex.renderToString(tex, { strict: true });
const root = new URL('../../../', import.meta.url);

describe('the catalogue', () => {
  it('has each id once', () => expect(new Set(definitions.map(({ id }) => id)).size).toBe(definitions.length));

  it('has formulas that KaTeX can set', () => {
    for (const { tex } of definitions) if (tex) expect(typeset(tex)).toContain('katex');
  });

  it.each(definitions)('has $id work as it is added, or ask for its wire', ({ id, inputs }) => {
    const needed = Object.keys(inputs).find((name) => inputs[name].default === undefined && name !== 'model');
    const model = { 'curve.named': 'tcga-2d', 'surface.named': 'tcga-3d' }[id];
    expect(errorOf(node(id), model)).toEqual(needed && expect.stringMatching(`^${needed}: needs .*wire`));
  });

  it('is what docs/nodes.md says (if not, run `npm run docs`)', () =>
    expect(readFileSync(new URL('docs/nodes.md', root), 'utf8')).toBe(nodeReference()));
});

describe.each(readdirSync(new URL('examples', root)))('the example %s', (file) => {
  it('has a description, no error, equations that can be set, and something to see', () => {
    const graph = new Graph(readGraphFile(readFileSync(new URL(`examples/${file}`, root))).document);
    const evaluation = new Evaluation(graph);
    expect(graph.settings).toMatchObject({ title: expect.any(String), description: expect.any(String) });
    for (const { id } of graph.nodes()) {
      const { outputs, error } = evaluation.result(id);
      expect(error).toBeUndefined();
      if (outputs.out instanceof Entity) reportOn(outputs.out).equations.forEach(typeset);
      if (isVisible(graph, id)) expect(remarkOn(outputs.out)).toBeUndefined();
    }
    expect(graph.nodes().some(({ id }) => isVisible(graph, id))).toBe(true);
  });
});

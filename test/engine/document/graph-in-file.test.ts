import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { readGraphFile, writeGraphFile } from '../../../engine/document/file';
import { graphInFile } from '../../../engine/document/graph-in-file';
import { withGraph } from '../../../engine/document/png';
import { emptyDocument } from '../../../engine/document/types';

const GRAPH = writeGraphFile({ ...emptyDocument(), title: 'Möbius' });
const PICTURE = PNG.sync.write(new PNG({ width: 1, height: 1 }));
const page = (graph) => `<!doctype html><script type="application/json" id="cyclide-graph">${graph}</script>`;
const PADDING = Buffer.alloc(21e6, ' ');

const titleIn = async (...parts) => readGraphFile(await graphInFile(new Blob(parts))).document.title;

describe('a file that holds a graph', () => {
  it('may be a page that was saved again in UTF-16', async () =>
    expect(await titleIn(Buffer.from(`\uFEFF${page(GRAPH)}`, 'utf16le'))).toBe('Möbius'));

  it('may be a picture or a page of any size, since its graph comes first', async () => {
    expect(await titleIn(withGraph(PICTURE, GRAPH), PADDING)).toBe('Möbius');
    expect(await titleIn(page(GRAPH), PADDING)).toBe('Möbius');
  });

  it.each([
    ['a graph', [GRAPH, PADDING]],
    ['a page with a larger graph', [page(GRAPH + PADDING)]],
    ['a page with none', ['<html>', PADDING]],
    ['a picture with none', [PICTURE, PADDING]],
  ])('is refused past 20 MB: %s', (_, parts) => expect(titleIn(...parts)).rejects.toThrow('limit of 20 MB'));
});

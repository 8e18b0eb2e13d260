import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { deflateRawSync, inflateRawSync } from 'node:zlib';
import { describe, expect, it } from 'vitest';
import { MAX_FILE_BYTES } from '../../../engine/document/file';
import { fragmentFor, graphInFragment } from '../../../engine/document/link';
import { graphFragmentOf } from '../../../engine/document/link-fragment';

const FILE = readFileSync('examples/torus-section.graph.json', 'utf8');

const fragmentOf = (deflated: Buffer): string => `#graph=${deflated.toString('base64url')}`;
const textIn = (fragment: string): string => Buffer.from(graphInFragment(fragment)).toString();

describe('a link', () => {
  it('is read by zlib, and reads what zlib writes at any level', () => {
    fc.assert(
      fc.property(fc.string({ unit: 'grapheme', size: 'large' }), fc.nat(9), (text, level) => {
        const [, digits] = /^#graph=([\w-]+)$/.exec(fragmentFor(text))!;
        expect(inflateRawSync(Buffer.from(digits, 'base64url')).toString()).toBe(text);
        expect(textIn(fragmentOf(deflateRawSync(text, { level })))).toBe(text);
      }),
    );
  });

  it.each([0, 1, 9])('holds a graph of many slices and blocks, at level %i', (level) => {
    const text = JSON.stringify(Array.from({ length: 30_000 }, (_, i) => Math.sin(i)));
    const fragment = fragmentOf(deflateRawSync(text, { level }));
    expect(textIn(fragment)).toBe(text);
    for (let end = 7; end < fragment.length; end += 39_989)
      expect(() => graphInFragment(fragment.slice(0, end))).toThrow('incomplete');
  });

  it.each([
    ['ours', fragmentFor(FILE)],
    ['stored', fragmentOf(deflateRawSync(FILE, { level: 0 }))],
    ['short', fragmentOf(deflateRawSync('{"nodes":[]}'))],
  ])('says that it is incomplete wherever it is cut: %s', (_, fragment) => {
    for (let end = '#graph'.length; end < fragment.length; end++) {
      const cut = graphFragmentOf(`https://example.org/${fragment.slice(0, end)}`)!;
      expect(() => graphInFragment(cut), `cut at ${end}`).toThrow('The link is incomplete');
    }
  });

  it('survives wrapping, padding and the end of a sentence', () => {
    const fragment = fragmentFor(FILE);
    for (const mangled of [
      fragment.replace(/.{70}/g, '$&\r\n'),
      fragment.replace(/.{70}/g, '$&%20'),
      `${fragment}==).`,
    ])
      expect(textIn(mangled)).toBe(FILE);
  });

  it('calls anything else damaged', () => {
    for (const fragment of ['#graph=_____w', `${fragmentFor(FILE).slice(0, 99)}…`])
      expect(() => graphInFragment(fragment)).toThrow('damaged');
    expect(graphFragmentOf('https://example.org/#graphics')).toBeUndefined();
  });

  it('may fill the limit on a file, but not pass it', () => {
    const spaces = (count: number): string => fragmentOf(deflateRawSync(Buffer.alloc(count, ' ')));
    expect(graphInFragment(spaces(MAX_FILE_BYTES)).length).toBe(MAX_FILE_BYTES);
    expect(() => graphInFragment(spaces(MAX_FILE_BYTES + 1))).toThrow('larger than the limit of 20 MB');
  });

  it('is refused for its size before its end is read', () => {
    const cutOff = deflateRawSync(Buffer.alloc(2 * MAX_FILE_BYTES)).subarray(0, -100);
    expect(() => graphInFragment(fragmentOf(cutOff))).toThrow('larger than the limit');
  });
});

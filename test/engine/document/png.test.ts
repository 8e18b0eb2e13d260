import { crc32, inflateSync } from 'node:zlib';
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { MAX_FILE_BYTES } from '../../../engine/document/file';
import { graphInPng, withGraph } from '../../../engine/document/png';

const PIXELS = Buffer.from([255, 0, 0, 255, 0, 0, 255, 128]);
const plain = PNG.sync.write(Object.assign(new PNG({ width: 2, height: 1 }), { data: PIXELS }));
const TEXT = '{"title": "Limaçon ∧ 𝕊"}';
const textIn = (png: Uint8Array): string => new TextDecoder().decode(graphInPng(png));

/** The text chunk of a picture, from its type to its checksum. */
function textChunk(png: Buffer): Buffer {
  const start = png.indexOf('iTXt');
  return png.subarray(start, start + 8 + png.readUInt32BE(start - 4));
}

describe('a graph in a PNG', () => {
  it('comes back as it went in, and leaves the pixels alone', () => {
    const png = withGraph(plain, TEXT);
    expect(textIn(png)).toBe(TEXT);
    expect(PNG.sync.read(Buffer.from(png)).data).toEqual(PIXELS);
  });

  it('is a standard text chunk, which zlib can check and inflate', () => {
    const chunk = textChunk(Buffer.from(withGraph(plain, TEXT)));
    expect(chunk.readUInt32BE(chunk.length - 4)).toBe(crc32(chunk.subarray(0, -4)));
    expect(inflateSync(chunk.subarray('iTXtcyclide-graph'.length + 5, -4)).toString()).toBe(TEXT);
  });

  it('replaces an earlier one', () => {
    expect(withGraph(withGraph(plain, 'old'), TEXT)).toEqual(withGraph(plain, TEXT));
  });

  it('is absent from other pictures and other files', () => {
    expect(graphInPng(plain)).toBeUndefined();
    expect(graphInPng(Buffer.from(TEXT))).toBeUndefined();
    expect(() => withGraph(Buffer.from(TEXT), TEXT)).toThrow('not a PNG');
  });

  it('says when the file is cut off', () => {
    for (const length of [8, 20, 40, 60]) {
      expect(() => graphInPng(withGraph(plain, TEXT).subarray(0, length))).toThrow('incomplete');
    }
  });

  it('says when the graph is damaged, whether or not the checksum shows it', () => {
    const png = Buffer.from(withGraph(plain, TEXT));
    const chunk = textChunk(png);
    chunk.fill(255, 24, 30);
    expect(() => graphInPng(png)).toThrow('damaged');
    chunk.writeUInt32BE(crc32(chunk.subarray(0, -4)), chunk.length - 4);
    expect(() => graphInPng(png)).toThrow('damaged');
  });

  it('is refused past the limit of a file', () => {
    expect(() => graphInPng(withGraph(plain, ' '.repeat(MAX_FILE_BYTES + 1)))).toThrow('limit of 20 MB');
  });
});

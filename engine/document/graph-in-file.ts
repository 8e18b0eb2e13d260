import { CyclideError } from '../error';
import { decodeText } from '../text/decode';
import { checkFileSize, MAX_FILE_BYTES } from './file';
import { graphInPage } from './html-page';
import { graphInPng } from './png';

/** A file that Cyclide exports with its graph inside. */
interface Wrapper {
  readonly opening: RegExp;
  readonly whenEmpty: string;
  unwrap(bytes: Uint8Array): string | Uint8Array | undefined;
}

const WRAPPERS: readonly Wrapper[] = [
  {
    opening: /^\s*<(!doctype html|html)/i,
    whenEmpty: 'This page has no graph in it. Only an HTML file from Share has one.',
    unwrap: (bytes) => graphInPage(decodeText(bytes)),
  },
  {
    opening: /^PNG\r\n/,
    whenEmpty: 'This picture has no graph in it. A PNG from Export has one, until another program saves it again.',
    unwrap: graphInPng,
  },
];

const OPENING_BYTES = 64;
/** No more of any file is read. A picture or a page may be larger, since its graph comes within this much. */
export const MAX_READ_BYTES = MAX_FILE_BYTES + 100_000;

const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

function wrapperOf(bytes: Uint8Array): Wrapper | undefined {
  // Without its zero bytes and its mark, a page in UTF-16 starts like any other.
  const start = String.fromCharCode(...bytes.subarray(0, OPENING_BYTES).filter((byte) => byte && byte < 0x80));
  return WRAPPERS.find(({ opening }) => opening.test(start));
}

/** The graph file that a file is or holds, whatever its name. */
export async function graphInFile(file: Blob): Promise<string | Uint8Array> {
  if (!wrapperOf(await bytesOf(file.slice(0, OPENING_BYTES)))) checkFileSize(file.size);
  return graphInBytes(await bytesOf(file.slice(0, MAX_READ_BYTES)));
}

/** The same, from a file's first `MAX_READ_BYTES`. */
export function graphInBytes(bytes: Uint8Array): string | Uint8Array {
  const wrapper = wrapperOf(bytes);
  if (!wrapper) return bytes;
  try {
    const graph = wrapper.unwrap(bytes);
    if (!graph) throw new CyclideError(wrapper.whenEmpty);
    return graph;
  } catch (error) {
    // What is missing may be in the part that was not read.
    checkFileSize(bytes.length);
    throw error;
  }
}

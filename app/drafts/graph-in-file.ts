import { checkFileSize, MAX_FILE_BYTES } from '../../engine/document/file';
import { graphInPng } from '../../engine/document/png';
import { CyclideError } from '../../engine/error';
import { decodeText } from '../../engine/text/decode';
import { graphInPage } from '../share/page';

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
    opening: /^.PNG\r\n/,
    whenEmpty: 'This picture has no graph in it. A PNG from Export has one, until another program saves it again.',
    unwrap: graphInPng,
  },
];

const OPENING_BYTES = 64;
/** The limit on a graph leaves out what is wrapped around it. */
const MAX_WRAPPER_BYTES = 10 * MAX_FILE_BYTES;

const bytesOf = async (blob: Blob): Promise<Uint8Array> => new Uint8Array(await blob.arrayBuffer());

/** The graph file that a file is or holds, whatever its name. */
export async function graphInFile(file: Blob): Promise<string | Uint8Array> {
  const start = await file.slice(0, OPENING_BYTES).text();
  const wrapper = WRAPPERS.find(({ opening }) => opening.test(start));
  if (!wrapper) {
    checkFileSize(file.size);
    return bytesOf(file);
  }
  if (file.size > MAX_WRAPPER_BYTES)
    throw new CyclideError(`The file is larger than the limit of ${MAX_WRAPPER_BYTES / 1e6} MB.`);
  const graph = wrapper.unwrap(await bytesOf(file));
  if (!graph) throw new CyclideError(wrapper.whenEmpty);
  return graph;
}

import { deflateSync, Inflate, strToU8 } from 'fflate';
import { CyclideError } from '../error';
import { checkFileSize } from '../text/file-size';
import { joinedBytes } from './png';

const MARK = '#graph=';
/** Deflate expands at most 1,032 times, so one slice takes the graph at most 2 MB past the limit. */
const SLICE_DIGITS = 2560;
/** More than deflate adds to a file of the largest size when it cannot compress it. */
const STORED_OVERHEAD = 100_000;
/** fflate's code for data that ends too soon. */
const UNEXPECTED_END = 0;
const ADVICE = 'Copy the whole link again, or ask for the graph as a file.';

/** The end of an address that holds a graph file: the base64url of its raw deflation. */
export function fragmentFor(text: string): string {
  const deflated = deflateSync(new TextEncoder().encode(text), { level: 9 });
  const base64 = btoa(Array.from(deflated, (byte) => String.fromCharCode(byte)).join(''));
  return MARK + base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

/** The graph file in a fragment. Mail wraps long links and sentences end in stops, so both are forgiven. */
export function graphInFragment(fragment: string): Uint8Array {
  const unwrapped = fragment.slice(MARK.length).replace(/\s|%(20|0A|0D)/gi, '');
  const [digits] = /^[\w-]*/.exec(unwrapped)!;
  checkFileSize((digits.length * 3) / 4 - STORED_OVERHEAD, 'The link’s graph');
  try {
    return inflateWithinLimit(digits);
  } catch (error) {
    if (error instanceof CyclideError) throw error;
    const isCutOff = digits === unwrapped && (error as { code?: number }).code === UNEXPECTED_END;
    const fault = isCutOff ? 'incomplete: its end has been cut off' : 'incomplete or damaged';
    throw new CyclideError(`The link is ${fault}. ${ADVICE}`);
  }
}

function bytesOf(digits: string): Uint8Array {
  return strToU8(atob(digits.replaceAll('-', '+').replaceAll('_', '/')), true);
}

function inflateWithinLimit(given: string): Uint8Array {
  // A digit left over holds less than a byte.
  const digits = given.length % 4 === 1 ? given.slice(0, -1) : given;
  if (!digits) throw new CyclideError(`The link is incomplete: it ends before its graph begins. ${ADVICE}`);
  const parts: Uint8Array[] = [];
  let size = 0;
  const inflater = new Inflate((part) => {
    size += part.length;
    checkFileSize(size, 'The link’s graph');
    parts.push(part);
  });
  for (let start = 0; start < digits.length; start += SLICE_DIGITS)
    inflater.push(bytesOf(digits.slice(start, start + SLICE_DIGITS)), start + SLICE_DIGITS >= digits.length);
  return joinedBytes(parts);
}

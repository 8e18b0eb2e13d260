import { CyclideError } from '../../../engine/error';
import { otherFormatOf, SIGNATURE_BYTES } from '../../../engine/text/clouds/other-formats';
import { readPointFile, readScan } from '../../../engine/text/clouds/point-file';
import { decodeText } from '../../../engine/text/decode';
import { checkScanSize, MAX_SCAN_BYTES } from '../../../engine/text/file-size';
import { AmbiguousTable, type TableOptions, type WayToRead } from '../../../engine/text/table/options';
import { readTable, textOfPoints } from '../../../engine/text/table/point-table';
import { answerOrders } from './worker-calls';

// A worker, since a table of 100,000 points takes about a second to read.

async function bytesIn(file: File): Promise<Uint8Array> {
  // That a large file is of another format says more than that it is large.
  const start = file.size > MAX_SCAN_BYTES && new Uint8Array(await file.slice(0, SIGNATURE_BYTES).arrayBuffer());
  const refusal = start && otherFormatOf(start, file.name);
  if (refusal) throw new CyclideError(refusal);
  checkScanSize(file.size);
  return new Uint8Array(await file.arrayBuffer());
}

const JOBS = {
  table: async ({ text, options }: { text: string; options?: TableOptions }) => readTable(text, options),
  file: async (file: File) => readPointFile(await bytesIn(file), file.name),
  /** A file as a table to edit. A scan's points become its rows. */
  text: async (file: File) => {
    const bytes = await bytesIn(file);
    const scan = readScan(bytes, file.name);
    return { text: scan ? textOfPoints(scan.points) : decodeText(bytes), notes: scan?.notes ?? [] };
  },
};

export type ReadingJobs = typeof JOBS;

/** Points cross as one array of numbers, which is far quicker to copy. */
export interface PointReaderAnswer {
  readonly result?: object;
  readonly packed?: { readonly numbers: Float64Array; readonly dimension: number };
  readonly problem?: string;
  readonly ways?: readonly WayToRead[];
}

answerOrders(async ([job, input]: [keyof ReadingJobs, never]): Promise<PointReaderAnswer> => {
  try {
    const result = await JOBS[job](input);
    if (!('points' in result)) return { result };
    const { points, ...rest } = result;
    return { result: rest, packed: { numbers: new Float64Array(points.flat()), dimension: points[0].length } };
  } catch (error) {
    return {
      problem: error instanceof CyclideError ? error.message : 'The file could not be read.',
      ways: error instanceof AmbiguousTable ? error.ways : undefined,
    };
  }
});

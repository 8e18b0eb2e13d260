import { CyclideError } from '../../../engine/error';
import { readPointFile } from '../../../engine/text/clouds/point-file';
import { checkFileSize } from '../../../engine/text/file-size';
import { AmbiguousTable } from '../../../engine/text/table/options';

// A worker, since a scan of 100,000 points takes about a second to read.

/** The points come as one array of numbers, which is handed over without a copy. */
export type PointReaderAnswer =
  | {
      readonly numbers: Float64Array;
      readonly dimension: number;
      readonly notes: readonly string[];
      readonly refusal?: undefined;
    }
  | { readonly refusal: readonly string[] };

async function answerFor(file: File): Promise<PointReaderAnswer> {
  try {
    checkFileSize(file.size);
    const { points, notes } = readPointFile(new Uint8Array(await file.arrayBuffer()), file.name);
    return { numbers: new Float64Array(points.flat()), dimension: points[0].length, notes };
  } catch (error) {
    const advice =
      error instanceof AmbiguousTable
        ? ['To say how it should be read, add a Point table node and choose Edit table.']
        : [];
    return { refusal: [error instanceof CyclideError ? error.message : 'The file could not be read.', ...advice] };
  }
}

addEventListener('message', async ({ data }: MessageEvent<File>) => {
  const answer = await answerFor(data);
  postMessage(answer, { transfer: answer.refusal ? [] : [answer.numbers.buffer] });
});

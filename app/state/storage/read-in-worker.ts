import type { Vector } from '../../../engine/numeric/vector';
import type { WayToRead } from '../../../engine/text/table/options';
import type { PointReaderAnswer, ReadingJobs } from './point-reader';
import PointReader from './point-reader?worker';

export interface ReadingOutcome<Reading> {
  readonly reading?: Reading;
  readonly problem?: string;
  /** The meanings of a table that has more than one. */
  readonly ways?: readonly WayToRead[];
}

function unpacked({ numbers, dimension }: NonNullable<PointReaderAnswer['packed']>): Vector[] {
  const points: Vector[] = [];
  for (let i = 0; i < numbers.length; i += dimension)
    points.push(dimension === 2 ? [numbers[i], numbers[i + 1]] : [numbers[i], numbers[i + 1], numbers[i + 2]]);
  return points;
}

/** Reads points while the page goes on. Undefined if it is called off. */
export async function readInWorker<Job extends keyof ReadingJobs>(
  job: Job,
  input: Parameters<ReadingJobs[Job]>[0],
  signal: AbortSignal,
): Promise<ReadingOutcome<Awaited<ReturnType<ReadingJobs[Job]>>> | undefined> {
  const reader = new PointReader();
  const answer = await new Promise<PointReaderAnswer | undefined>((resolve) => {
    signal.addEventListener('abort', () => resolve(undefined));
    reader.onmessage = ({ data }) => resolve(data);
    reader.onerror = () => resolve({ problem: 'The reader could not be loaded. Reload the page, and try again.' });
    reader.postMessage([job, input]);
  });
  reader.terminate();
  if (!answer?.result) return answer;
  const reading = answer.packed ? { ...answer.result, points: unpacked(answer.packed) } : answer.result;
  return { reading: reading as Awaited<ReturnType<ReadingJobs[Job]>> };
}

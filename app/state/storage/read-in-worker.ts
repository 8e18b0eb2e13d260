import type { Vector } from '../../../engine/numeric/vector';
import type { WayToRead } from '../../../engine/text/table/options';
import type { PointReaderAnswer, ReadingJobs } from './point-reader';
import PointReader from './point-reader?worker';
import { workerCaller } from './worker-calls';

const call = workerCaller(PointReader, 'The reader');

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
  const answer = await call<PointReaderAnswer>([job, input], { signal }).catch(
    ({ message }: Error): PointReaderAnswer | undefined => (signal.aborted ? undefined : { problem: message }),
  );
  if (!answer?.result) return answer;
  const reading = answer.packed ? { ...answer.result, points: unpacked(answer.packed) } : answer.result;
  return { reading: reading as Awaited<ReturnType<ReadingJobs[Job]>> };
}

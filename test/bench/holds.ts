// The longest that a heavy graph keeps the page from answering: in computing it, and in naming and proving what is shown.
import { Graph } from '../../engine/document/graph';
import { proving } from '../../engine/geometry/draw/preview';
import { nextSlice, SLICE_MS, withPatience } from '../../engine/numeric/scheduler';
import { runUntil, type Task } from '../../engine/numeric/task';
import { lociOf, naming } from '../../nodes/define/loci';
import { Entity } from '../../engine/models/shared/entity';
import { leavesOf, List } from '../../nodes/define/values';
import { DisplayBudget, PICTURE_WORK } from '../../nodes/runtime/budget/display-budget';
import { Evaluation } from '../../nodes/runtime/evaluation';
import { HEAVY_GRAPHS } from '../support/heavy-graphs';
import { median, sized, type Report } from './measure';

const TARGET = 100;

/** The clock counts other programs, and the process's time counts its other threads, so the less is taken. */
function timed(work: () => void): number {
  const [start, usage] = [performance.now(), process.cpuUsage()];
  work();
  const { user, system } = process.cpuUsage(usage);
  return Math.min(performance.now() - start, (user + system) / 1000);
}

/** Each turn that the editor would take for the graph's last node. */
async function holdsOf(file): Promise<{ times: number[]; error?: string }> {
  const evaluation = new Evaluation(new Graph(file));
  const jobs = evaluation.putOffLongWork(() => {});
  const times: number[] = [];
  let result;
  do {
    await nextSlice();
    times.push(timed(() => (jobs.advance(SLICE_MS), (result = evaluation.result(file.nodes.at(-1).id)))));
  } while (result.unfinished);

  function* shown(): Task<void> {
    const part = new DisplayBudget(PICTURE_WORK).part(result.outputs?.out ?? 0);
    yield* naming(part);
    yield* proving(lociOf(new List(leavesOf(part).filter((leaf) => leaf instanceof Entity))));
  }
  const task = shown();
  let isDone;
  times.push(times.pop()! + timed(() => (isDone = withPatience((isLate) => runUntil(task, isLate).done))));
  while (!isDone) {
    await nextSlice();
    const end = performance.now() + SLICE_MS;
    times.push(timed(() => (isDone = runUntil(task, () => performance.now() > end).done)));
  }
  return { times, error: result.error && evaluation.result(result.origin).error };
}

export async function holds(): Promise<Report> {
  const rows = [];
  for (const [graph, make] of Object.entries(HEAVY_GRAPHS).slice(0, sized(Infinity, 4))) {
    const { times, error } = await holdsOf(make(sized(1, 0.02)));
    if (error) throw new Error(`holds: ${graph}: ${error}`);
    const [hold, total] = [Math.max(...times), times.reduce((sum, time) => sum + time)].map(Math.round);
    rows.push({ graph, 'longest hold, ms': hold, 'in all, ms': total });
  }
  const times = rows.map((row) => row['longest hold, ms']);
  const slow = rows.filter((_, i) => times[i] > TARGET).map(({ graph }) => graph);
  return {
    rows,
    summary: [
      `The longest hold is ${Math.max(...times)} ms, and the median of ${rows.length} graphs is ${median(times)} ms.`,
      `Over ${TARGET} ms: ${slow.join('; ') || 'none'}.`,
    ],
  };
}

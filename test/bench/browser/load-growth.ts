import type { Page } from '@playwright/test';
import { median, sized, type Report } from '../measure';
import { heapOf } from './heap';
import { fileOf, sections } from './large-graph';
import { startEditor } from './probe';
import { rounded } from './rounded';
import { visiting } from './site';

const SIZES = sized([2000, 20_000], [10, 100]);
const RUNS = sized(3, 1);

async function measure(page: Page, file: string): Promise<{ time: number; heap: number }> {
  await startEditor(page);
  const before = await heapOf(page);
  const time = await page.evaluate((text) => probe.open(text), file);
  return { time, heap: (await heapOf(page)).megabytes - before.megabytes };
}

/** What ten times the nodes cost to open in the editor, from a file with positions and from one without. */
export function loadGrowth(): Promise<Report> {
  return visiting(async ({ withPage }) => {
    const report: Report = { rows: [], summary: [] };
    for (const positions of ['with', 'without']) {
      const rows = [];
      for (const nodes of SIZES) {
        const runs = [];
        for (let run = 0; run < RUNS; run++) {
          const graph = sections(nodes, run).map((node) =>
            positions === 'with' ? node : { ...node, position: undefined },
          );
          runs.push(await withPage((page) => measure(page, fileOf(graph))));
        }
        const [time, heap] = [median(runs.map((run) => run.time)), median(runs.map((run) => run.heap))];
        rows.push({ nodes, positions, 'open ms': Math.round(time), 'heap MB': rounded(heap) });
      }
      const growth = (column: string): number => rounded(rows[1][column] / rows[0][column]);
      report.rows.push(...rows);
      report.summary.push(
        `Ten times the nodes, ${positions} positions: ${growth('open ms')} times the time, ${growth('heap MB')} times the heap.`,
      );
    }
    return report;
  });
}

import type { Page } from '@playwright/test';
import type { GraphNode } from '../../../engine/document/types';
import { median, sized, type Report } from '../measure';
import { drag } from './drag';
import { fileOf, sections } from './large-graph';
import { startEditor } from './probe';
import { rounded } from './rounded';
import { visiting } from './site';
import { costOfInputs } from './trace';

const SIZES = sized([100, 10_000], [100, 200]);
const TOUCHED = 10;
const FIRST_STEPS = sized(40, 1);
const STEPS = sized(120, 2);

/** A slider and the nine turns that it drives, well clear of the rest, so that both graphs show the same cards. */
function graphOf(size: number): GraphNode[] {
  const turns = Array.from({ length: TOUCHED - 1 }, (_, i): GraphNode => ({
    id: `turn-${i}`,
    type: 'transform.rotate',
    position: [-4000 + 200 * (i % 3), -4000 + 260 * Math.floor(i / 3)],
    inputs: { entity: { from: i ? `turn-${i - 1}` : 'ring-0' }, axis: [i % 2, 1, 0], angle: { from: 'slider' } },
  }));
  return [
    ...sections(size - TOUCHED, 0).map((node) => ({ ...node, view: { visible: false } })),
    { id: 'slider', type: 'input.number', position: [-4200, -3480], inputs: { value: 0, min: -9, max: 9, step: 0.1 } },
    ...turns,
  ];
}

async function measure(page: Page, nodes: number) {
  await startEditor(page);
  await page.evaluate((text) => probe.open(text), fileOf(graphOf(nodes)));
  // The last turn is selected. Show it, then zoom out to its neighbours.
  await page.getByTestId('graph-canvas').focus();
  for (const key of ['.', '-', '-', '-', '-']) await page.keyboard.press(key);
  const slider = page.locator('[data-node=slider]').getByRole('slider');
  await drag(slider, FIRST_STEPS);
  const { costs } = await costOfInputs(page, () => drag(slider, STEPS));
  return {
    nodes,
    cards: await page.locator('[data-node]').count(),
    'script ms': rounded(median(costs.map(({ script }) => script))),
    'with layout and paint ms': rounded(median(costs.map(({ total }) => total))),
    'mean, with autosave ms': rounded(costs.reduce((sum, { total }) => sum + total, 0) / costs.length),
  };
}

/** What a slider step that touches 10 nodes costs the editor's main thread, in a small graph and in a large one. */
export function editCost(): Promise<Report> {
  return visiting(async ({ withPage }) => {
    const rows = [];
    for (const nodes of SIZES) rows.push(await withPage((page) => measure(page, nodes)));
    const factor = (column: string): number => rounded(rows[1][column] / rows[0][column], 2);
    const summary = [
      `In ${SIZES[1].toLocaleString('en')} nodes a step takes ${factor('script ms')} times the script that it takes in ${SIZES[0]}.`,
      `With layout and paint the factor is ${factor('with layout and paint ms')}, ` +
        `and with autosave too ${factor('mean, with autosave ms')}.`,
    ];
    return { rows, summary };
  });
}

import type { Page } from '@playwright/test';
import { median, sized, type Report } from '../measure';
import { drag } from './drag';
import { exampleNames, exampleText, sliderIn } from './examples';
import { startEditor } from './probe';
import { rounded } from './rounded';
import { visiting } from './site';
import { costOfInputs } from './trace';

/** For the compiler to warm up, and for the resolution to adapt. */
const FIRST_STEPS = sized(10, 1);
const STEPS = sized(21, 2);
const IDLE_MS = 250;
const SCRIPT_TARGET_MS = 8;
/** Its curve has no blade, and is followed through space at every step. */
const TARGETS = { 'two-tori': 16 };

async function measure(page: Page, example: string) {
  const text = exampleText(example);
  await page.evaluate((file) => probe.open(file), text);
  const slider = page.locator(`[data-node="${sliderIn(text)}"]`).getByRole('slider');
  await drag(slider, FIRST_STEPS);
  const { result: steps, costs } = await costOfInputs(page, () => drag(slider, STEPS));
  const resolutions = steps.flatMap(({ resolution }) => resolution ?? []);
  if (!resolutions.length) throw new Error(`The slider of ${example} drew nothing.`);
  const idleDraws = await page.evaluate(async (wait) => {
    await probe.settled();
    const before = probe.draws;
    await new Promise((resolve) => setTimeout(resolve, wait));
    return probe.draws - before;
  }, IDLE_MS);
  return {
    example,
    'script ms': rounded(median(costs.map(({ script }) => script))),
    'with layout and paint ms': rounded(median(costs.map(({ total }) => total))),
    'drawn after ms': Math.round(median(steps.map(({ milliseconds }) => milliseconds))),
    'resolution %': Math.round(100 * median(resolutions)),
    'idle draws': idleDraws,
  };
}

/** Slider to drawn frame, in the editor, for each of these examples that has a slider. */
export async function frames(examples: readonly string[] = sized(exampleNames(), ['torus-section'])): Promise<Report> {
  const rows: Awaited<ReturnType<typeof measure>>[] = [];
  await visiting(({ withPage }) =>
    withPage(async (page) => {
      await startEditor(page);
      for (const example of examples) if (sliderIn(exampleText(example))) rows.push(await measure(page, example));
    }),
  );
  if (!rows.length) throw new Error('None of these examples has a slider.');
  rows.sort((a, b) => a['script ms'] - b['script ms']);
  const column = (name: string): number[] => rows.map((row) => row[name]);
  const spread = (name: string, unit: string): string =>
    `median ${median(column(name))}${unit}, from ${Math.min(...column(name))} to ${Math.max(...column(name))}`;
  const slow = rows
    .filter((row) => row['script ms'] >= (TARGETS[row.example] ?? SCRIPT_TARGET_MS))
    .map(({ example }) => example);
  return {
    rows,
    summary: [
      `Script for a slider step: ${spread('script ms', ' ms')}.`,
      `${rows.length - slow.length} of ${rows.length} examples are under ${SCRIPT_TARGET_MS} ms, or two tori under ${TARGETS['two-tori']}.` +
        (slow.length ? ` Over it: ${slow.join(', ')}.` : ''),
      `Slider to drawn frame: ${spread('drawn after ms', ' ms')}.`,
      `Resolution while moving: ${spread('resolution %', '%')}.`,
      `Draws while idle: ${column('idle draws').reduce((sum, draws) => sum + draws)}.`,
    ],
  };
}

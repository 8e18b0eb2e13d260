import type { Page } from '@playwright/test';
import { sized, type Report } from '../measure';
import { exampleNames, exampleText } from './examples';
import { heapOf } from './heap';
import { startEditor } from './probe';
import { rounded } from './rounded';
import { visiting } from './site';

/** Small, since drawing in software would take most of the time. */
const WINDOW = { width: 640, height: 400 };
const HOME = 'torus-section';
const ROUNDS = sized(5, 1);
const STEPS_IN_A_ROUND = sized(1000, 4);
/** As when input outruns the screen. Each is still evaluated and shown in the cards and the inspector. */
const STEPS_IN_A_FRAME = 4;
const SWITCHES_IN_A_ROUND = sized(20, 2);

/** Each is a press of a key, and so an undo step of its own. None but the last of a round repeats a value. */
function slide(page: Page, round: number): Promise<void> {
  return page.locator('[data-node=tilt] [type=range]').evaluate(
    async (slider: HTMLInputElement, [first, count, perFrame]) => {
      for (let step = 1; step <= count; step++) {
        slider.dispatchEvent(new KeyboardEvent('keydown', { key: 'ArrowRight' }));
        slider.step = 'any';
        probe.slide(slider, step === count ? 0.6 : 0.5 + Math.sin((first + step) / 20) / 2);
        await (step % perFrame ? Promise.resolve() : new Promise(requestAnimationFrame));
      }
    },
    [round * STEPS_IN_A_ROUND, STEPS_IN_A_ROUND, STEPS_IN_A_FRAME],
  );
}

/** The same examples in every round, from all over the gallery, and then the first-run graph again. */
async function switchExamples(page: Page): Promise<void> {
  const names = exampleNames();
  const others = SWITCHES_IN_A_ROUND - 1;
  const tour = Array.from({ length: others }, (_, i) => names[Math.floor((i * names.length) / others)]);
  for (const name of [...tour, HOME]) {
    await page.evaluate(async (text) => {
      await probe.open(text);
      await probe.drawn();
    }, exampleText(name));
  }
}

async function checkpoint(page: Page, after: string) {
  await page.evaluate(() => probe.settled());
  // Long enough for the autosave, and for the inspector's highlights to go out.
  await page.waitForTimeout(sized(2000, 0));
  const { megabytes, elements, listeners } = await heapOf(page);
  const gpu = await page.evaluate(() => probe.resources());
  return {
    after,
    'heap MB': rounded(megabytes, 2),
    'DOM nodes': elements,
    listeners,
    buffers: gpu.Buffer,
    textures: gpu.Texture,
    programs: gpu.Program,
    framebuffers: gpu.Framebuffer,
    'all GPU objects': Object.values(gpu).reduce((sum, count) => sum + count),
  };
}

/** The heap and the GPU's objects over 5,000 slider steps and then 100 switches of example, in one page. */
export function memory(): Promise<Report> {
  return visiting(({ withPage }) =>
    withPage(async (page) => {
      await startEditor(page);
      const report: Report = { rows: [await checkpoint(page, 'the start')], summary: [] };
      const trials = [
        ['slider steps', STEPS_IN_A_ROUND, slide],
        ['example switches', SWITCHES_IN_A_ROUND, switchExamples],
      ] as const;
      for (const [name, count, act] of trials) {
        const rows = [];
        for (let round = 1; round <= ROUNDS; round++) {
          await act(page, round);
          rows.push(await checkpoint(page, `${(round * count).toLocaleString('en')} ${name}`));
        }
        // The first round compiles code and shaders, and fills the caches.
        const [first, last] = [rows[0], rows.at(-1)];
        const changes = ['heap MB', 'DOM nodes', 'listeners', 'all GPU objects'].map(
          (column) => `${column} ${first[column]} to ${last[column]}`,
        );
        report.rows.push(...rows);
        report.summary.push(`From ${count.toLocaleString('en')} to ${last.after}: ${changes.join(', ')}.`);
      }
      return report;
    }, WINDOW),
  );
}

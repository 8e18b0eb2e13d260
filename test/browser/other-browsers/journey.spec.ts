import { expect, test } from '@playwright/test';
import { PNG } from 'pngjs';
import { firefox, webkit, type Driver, type Place } from './drivers';
import { programFor, virtualDisplay } from './programs';

// One after the other, since apt takes one installation at a time.
test.describe.configure({ mode: 'default', timeout: 900_000 });

const resultOf = (id: string): string => `[data-node="${id}"] [data-testid=node-result]`;

/** The editor in a browser that has no locators. */
class Visit {
  constructor(readonly driver: Driver) {}

  /** WebKit's driver reports no errors, so the page collects them. It also keeps each download instead of saving it. */
  async open(address: string): Promise<void> {
    await this.driver.goto('about:blank');
    await this.driver.goto(address);
    await this.driver.run(() => {
      Object.assign(window, { faults: [], files: [] });
      addEventListener('error', ({ message }) => faults.push(message));
      addEventListener('unhandledrejection', ({ reason }) => faults.push(String(reason)));
      console.error = (...parts) => faults.push(parts.join(' '));
      URL.createObjectURL = (blob) => (files.push(blob), '#');
      HTMLAnchorElement.prototype.click = () => {};
    });
  }

  async expectNoFaults(): Promise<void> {
    expect(await this.driver.run(() => faults)).toEqual([]);
  }

  text(selector: string) {
    return expect.poll(
      () =>
        this.driver.run(
          (css) => ((element) => element?.value ?? element?.textContent.trim() ?? '')(document.querySelector(css)),
          selector,
        ),
      { message: selector },
    );
  }

  /** The middle of an element, once it is there and has been painted in the same place twice. */
  async placeOf(selector: string, text = ''): Promise<Place> {
    let place: Place | undefined;
    await expect(async () => {
      const before = place;
      place = await this.driver.run(
        async ([css, words]) => {
          await new Promise(requestAnimationFrame);
          const box = [...document.querySelectorAll(css)]
            .find(({ textContent }) => textContent.includes(words))
            ?.getBoundingClientRect();
          return box && { x: box.x + box.width / 2, y: box.y + box.height / 2 };
        },
        [selector, text],
      );
      expect(place, `${selector} ${text}`).toBeTruthy();
      expect(place).toEqual(before);
    }).toPass({ timeout: 60_000, intervals: [50] });
    return place!;
  }

  async click(selector: string, text?: string): Promise<void> {
    await this.driver.drag(await this.placeOf(selector, text));
  }

  async drag(from: Place, to: Place): Promise<void> {
    await this.driver.drag(from, { x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }, to);
  }

  async add(text: string): Promise<void> {
    await this.click('.graph-pane .primary');
    await this.placeOf('[role=combobox]:focus');
    await this.driver.type(`${text}\n`);
  }

  /** The share of the finished picture that has a colour. Axes and grid have none. */
  async colouredShare(): Promise<number> {
    await this.placeOf('[data-testid=viewport][data-settled=true]');
    const address = await this.driver.run(() =>
      (document.querySelector('canvas[data-testid=viewport]') ?? document.querySelector('.scene canvas')).toDataURL(),
    );
    return colouredShareOf(Buffer.from(address.split(',')[1], 'base64'));
  }

  /** Presses the open panel's button, and gives the file, or else the reason that there is none. */
  async exported(tab: string, seconds?: string): Promise<Buffer | string> {
    await this.click('[role=tab]', tab);
    await this.placeOf('[role=tabpanel][data-state=active] .primary');
    await this.driver.run(
      async (values) => {
        for (const [i, field] of [...document.querySelectorAll('[role=tabpanel] input[type=number]')]
          .slice(-values.length)
          .entries()) {
          field.value = values[i];
          field.dispatchEvent(new Event('input'));
          await new Promise(requestAnimationFrame);
        }
      },
      [...(seconds ? [seconds] : []), '160', '120'],
    );
    await this.click('[role=tabpanel][data-state=active] .primary');
    let outcome;
    await expect(async () => {
      outcome = await this.driver.run(async () =>
        files.length
          ? [...new Uint8Array(await files.pop().arrayBuffer())]
          : document.querySelector('[role=tabpanel] [role=alert]')?.textContent,
      );
      expect(outcome).toBeTruthy();
    }).toPass({ timeout: 240_000 });
    return typeof outcome === 'string' ? outcome : Buffer.from(outcome);
  }
}

function colouredShareOf(file: Buffer): number {
  const { data } = PNG.sync.read(file);
  let count = 0;
  for (let i = 0; i < data.length; i += 4)
    if (
      data[i + 3] > 100 &&
      Math.max(data[i], data[i + 1], data[i + 2]) - Math.min(data[i], data[i + 1], data[i + 2]) > 60
    )
      count++;
  return count / (data.length / 4);
}

async function journey(visit: Visit, site: string): Promise<void> {
  await test.step('draw', async () => {
    await visit.open(site);
    await visit.text(resultOf('section')).toBe('bicircular quartic');
    expect(await visit.colouredShare()).toBeGreaterThan(0.08);
    await visit.click('[aria-label=New]');
    await visit.placeOf('.graph-pane .empty');
    await visit.click('.graph-pane .empty button', 'Plane');
    await visit.add('0<2<4');
    await visit.text(resultOf('number')).toBe('2');
    await visit.add('y = x^2 - a');
    await visit.text(resultOf('equation')).toBe('parabola');
    expect(await visit.colouredShare()).toBeGreaterThan(0.002);
  });
  const equation = '[data-testid=equations] annotation';
  await test.step('wire', async () => {
    await visit.text(equation).toMatch(/- 1\s*=/);
    await visit.drag(
      await visit.placeOf('[data-node=number] [data-output]'),
      await visit.placeOf('[data-node=equation] [data-input=a]'),
    );
    await visit.text(equation).toMatch(/- 2\s*=/);
  });
  await test.step('formulas', async () => {
    await visit.click('[role=switch]', 'Formulas');
    await visit.text('[data-formula="1"] .math annotation').toContain('number');
    await visit.click('[role=switch]', 'Formulas');
  });
  await test.step('drag and undo', async () => {
    const thumb = await visit.placeOf('[data-node=number] [type=range]');
    await visit.drag(thumb, { ...thumb, x: thumb.x + 120 });
    await visit.text(resultOf('number')).toBe('4');
    await visit.text(equation).toMatch(/- 4\s*=/);
    await visit.driver.pressWithControl('z');
    await visit.text(resultOf('number')).toBe('2');
  });
  await test.step('reload', async () => {
    await visit.text('.top-bar .title').toContain('Draft saved');
    await visit.expectNoFaults();
    await visit.open(site);
    await visit.text(equation).toMatch(/- 2\s*=/);
  });
  await test.step('link', async () => {
    await visit.click('[aria-label=Share]');
    await visit.text('[aria-label=Link]').toContain('#graph=');
    const link = await visit.driver.run(() => document.querySelector('[aria-label=Link]').value);
    await visit.open(`${site}?example=two-conics`);
    await visit.placeOf('[data-node]');
    await visit.open(link);
    await visit.text(equation).toMatch(/- 2\s*=/);
  });
  await test.step('export', async () => {
    await visit.click('[aria-label=Export]');
    expect(colouredShareOf((await visit.exported('Picture')) as Buffer)).toBeGreaterThan(0.002);
    // A WebKit without its codecs says so. It once crashed instead.
    const video = await visit.exported('Video', '1');
    if (typeof video === 'string') expect(video).toMatch(/^This browser cannot/);
    else expect(video.subarray(0, 64).toString('latin1')).toContain('webm');
    await visit.expectNoFaults();
  });
}

for (const [name, start] of [
  ['Firefox', firefox],
  ['WebKit', webkit],
] as const) {
  test(`${name} draws, wires, drags, undoes, reloads, links and exports`, async ({ baseURL }) => {
    const program = programFor(name);
    const reason = `${name} was not tested: it is not on this system, and could not be installed.`;
    if (!program && process.env.CI) throw new Error(reason);
    if (!program) console.warn(reason);
    test.skip(!program, reason);
    const { env, server } = await virtualDisplay();
    try {
      const driver = await start(program!, env);
      await journey(new Visit(driver), baseURL!).finally(driver.close);
    } finally {
      server?.kill();
    }
  });
}

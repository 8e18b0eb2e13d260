import type { Page } from '@playwright/test';
import { gzipSync } from 'node:zlib';

export const SCRIPT_BUDGET = 600_000;

export interface Script {
  readonly name: string;
  readonly gzipped: number;
  /** It was asked for before the first picture was drawn. */
  readonly isEarly: boolean;
}

export const bytesOf = (scripts: readonly Script[]): number => scripts.reduce((sum, { gzipped }) => sum + gzipped, 0);

/** Opens the editor in a new page, touches nothing, and gives every script that it has loaded by the time it is idle. */
export async function scriptsOfFirstVisit(page: Page): Promise<Script[]> {
  const sizes = new Map<string, Promise<number>>();
  page.on('response', (response) => {
    if (response.request().resourceType() !== 'script') return;
    const size = response.body().then((body) => gzipSync(body).length);
    sizes.set(response.url(), size);
  });
  await page.addInitScript(() => {
    const { prototype } = WebGL2RenderingContext;
    const { drawArrays } = prototype;
    prototype.drawArrays = function (...args) {
      drawArrays.apply(this, args);
      if (this.getParameter(this.FRAMEBUFFER_BINDING)) return;
      performance.mark('first picture');
      prototype.drawArrays = drawArrays;
    };
  });
  await page.goto('./');
  await page.locator('[data-testid=viewport][data-settled=true]').waitFor();
  await page.locator('.katex').first().waitFor();
  await page.waitForLoadState('networkidle');
  await page.waitForTimeout(1000);
  const late = await page.evaluate(() => {
    const [drawn] = performance.getEntriesByName('first picture');
    return performance
      .getEntriesByType('resource')
      .flatMap(({ name, startTime }) => (startTime > drawn.startTime ? name : []));
  });
  return Promise.all(
    [...sizes].map(async ([url, size]) => ({
      name: url.split('/').at(-1)!,
      gzipped: await size,
      isEarly: !late.includes(url),
    })),
  );
}

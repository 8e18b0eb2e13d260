import { chromium, type Browser, type Page, type ViewportSize } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { ensureBrowser } from '../../../app/build/find-browser';
import { StaticSite } from '../../browser/static-site';

const ROOT = join(import.meta.dirname, '../../..');
const VITE = join(dirname(createRequire(import.meta.url).resolve('vite/package.json')), 'bin/vite.js');
const WINDOW = { width: 1440, height: 900 };
const PATIENCE_MS = 180_000;

/** Where the peer's page is, from the app's. */
export const PEER_PAGE = 'rete/index.html';

let site: StaticSite | undefined;

/** The production builds of the app and of the peer's page, held in memory. */
function built(): StaticSite {
  const folder = mkdtempSync(join(tmpdir(), 'cyclide-bench-'));
  const build = (cwd: string, outDir: string): unknown =>
    execFileSync(process.execPath, [VITE, 'build', '--logLevel', 'error', '--base', './', '--outDir', outDir], {
      cwd,
      // The runner owns stdout.
      stdio: ['ignore', 2, 2],
    });
  try {
    build(ROOT, folder);
    build(join(import.meta.dirname, 'rete'), join(folder, dirname(PEER_PAGE)));
    return new StaticSite(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export interface Visitor {
  readonly browser: Browser;
  /** Gives `work` a blank page with storage of its own, as on a first visit. An uncaught error in the page fails it. */
  withPage<T>(work: (page: Page) => Promise<T>, viewport?: ViewportSize): Promise<T>;
}

/** Serves the builds on loopback, and keeps a browser open, for as long as `work` takes. */
export async function visiting<T>(work: (visitor: Visitor) => Promise<T>): Promise<T> {
  const host = (site ??= built());
  const browser = await chromium.launch({ executablePath: (process.env.CHROME_PATH = ensureBrowser()) });
  const withPage: Visitor['withPage'] = async (use, viewport = WINDOW) => {
    const page = await browser.newPage({ baseURL: host.url, viewport, serviceWorkers: 'block' });
    page.setDefaultTimeout(PATIENCE_MS);
    try {
      return await Promise.race([use(page), new Promise<never>((_, fail) => page.on('pageerror', fail))]);
    } finally {
      await page.close();
    }
  };
  try {
    await host.start();
    return await work({ browser, withPage });
  } finally {
    host.stop();
    await browser.close();
  }
}

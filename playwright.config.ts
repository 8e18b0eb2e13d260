import { defineConfig } from '@playwright/test';
import { resolve } from 'node:path';
import { ensureBrowser } from './app/build/find-browser';

// Each port has its own build and results, so one run never overwrites another's.
const port = Number(process.env.CYCLIDE_TEST_PORT ?? 4317);
const folder = resolve(import.meta.dirname, 'test-results', String(port));
const build = resolve(folder, 'app');
const url = `http://127.0.0.1:${port}/`;

// Workers load this file again, and inherit the answer.
process.env.CHROME_PATH = ensureBrowser();

export default defineConfig({
  testDir: 'test/browser',
  testMatch: '**/*.spec.ts',
  outputDir: resolve(folder, 'output'),
  forbidOnly: Boolean(process.env.CI),
  retries: 0,
  // Software WebGL uses every core while it draws, but most of a test is script and waiting.
  workers: 2,
  fullyParallel: true,
  timeout: 180_000,
  expect: { timeout: 45_000 },
  reporter: 'list',
  use: {
    baseURL: url,
    viewport: { width: 1440, height: 900 },
    // Otherwise every test would download the whole build, for use offline.
    serviceWorkers: 'block',
    screenshot: 'only-on-failure',
    launchOptions: { executablePath: process.env.CHROME_PATH },
  },
  webServer: {
    command:
      `npx vite build --logLevel error --outDir "${build}" && ` +
      `npx vite preview --outDir "${build}" --host 127.0.0.1 --port ${port} --strictPort`,
    url,
    timeout: 300_000,
  },
});

// npm run thumbnails [NAME…]: draws the named examples' thumbnails, or else those that are missing.
import { chromium } from '@playwright/test';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build, type Rolldown } from 'vite';
import { ensureBrowser } from './find-browser';

/** What the page's script defines. */
declare const gallery: { drawThumbnail(source: string): Promise<number[]> };

const EXAMPLES = join(import.meta.dirname, '../../examples');
const SUFFIX = '.graph.json';
const thumbnailOf = (name: string): string =>
  join(import.meta.dirname, '../features/gallery/thumbnails', `${name}.webp`);

async function pageScript(): Promise<string> {
  const [{ output }] = (await build({
    configFile: false,
    logLevel: 'error',
    define: { 'process.env.NODE_ENV': '"production"', __VUE_PROD_DEVTOOLS__: 'false' },
    build: {
      write: false,
      minify: false,
      lib: { entry: join(import.meta.dirname, '../shell/draw-thumbnail.ts'), name: 'gallery', formats: ['iife'] },
    },
  })) as Rolldown.RolldownOutput[];
  return output[0].code;
}

async function draw(names: readonly string[]): Promise<void> {
  const browser = await chromium.launch({ executablePath: ensureBrowser() });
  try {
    const page = await browser.newPage();
    page.on('pageerror', (error) => console.error(error));
    await page.addScriptTag({ content: await pageScript() });
    for (const name of names) {
      const source = readFileSync(join(EXAMPLES, name + SUFFIX), 'utf8');
      const bytes = await page.evaluate((text) => gallery.drawThumbnail(text), source);
      writeFileSync(thumbnailOf(name), Buffer.from(bytes));
      console.log(`${name}: ${bytes.length} bytes`);
    }
  } finally {
    await browser.close();
  }
}

const known = readdirSync(EXAMPLES).flatMap((file) => (file.endsWith(SUFFIX) ? file.slice(0, -SUFFIX.length) : []));
const asked = process.argv.slice(2);
const unknown = asked.filter((name) => !known.includes(name));
const wanted = asked.length ? asked : known.filter((name) => !existsSync(thumbnailOf(name)));
if (unknown.length) {
  console.error(`There is no example named ${unknown.join(' or ')}. Give a file's name in examples/, less ${SUFFIX}.`);
  process.exitCode = 1;
} else if (wanted.length) await draw(wanted);
else console.log('Every example has a thumbnail. Name those that are to be drawn again.');

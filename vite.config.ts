import vue from '@vitejs/plugin-vue';
import { readFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';
import { licensesFile } from './app/build/licenses-plugin.ts';
import { markdownHeadings } from './app/build/markdown-headings-plugin.ts';
import { BUILD_TARGET } from './app/build/oldest-browsers.ts';
import { KEEP_CONSTANTS } from './app/build/output-options.ts';
import { playerTemplate } from './app/build/player-plugin.ts';
import { offlineWorker } from './app/build/worker-plugin.ts';

/** KaTeX ships each font three times, and every browser that runs the app reads WOFF2. */
const woff2Only = (): Plugin => ({
  name: 'cyclide:woff2-only',
  enforce: 'pre',
  transform: {
    filter: { id: /katex.*\.css$/ },
    handler: (css) => css.replace(/,\s*url\([^)]+\.(woff|ttf)\) format\([^)]+\)/g, ''),
  },
});

/** A shader ships as a string, which the minifier leaves as it is. */
const bareShaders = (): Plugin => ({
  name: 'cyclide:bare-shaders',
  apply: 'build',
  enforce: 'pre',
  load: {
    filter: { id: /\.(glsl|vert|frag)\?raw$/ },
    handler: (id) =>
      `export default ${JSON.stringify(
        readFileSync(id.replace('?raw', ''), 'utf8')
          .replace(/ *\/\/.*|^ +/gm, '')
          .replace(/\n+/g, '\n'),
      )};`,
  },
});

export const sourcePlugins = (): Plugin[] => [
  vue({ features: { optionsAPI: false } }),
  woff2Only(),
  bareShaders(),
  markdownHeadings(),
];

export default defineConfig({
  root: 'app',
  base: './',
  plugins: [sourcePlugins(), playerTemplate(sourcePlugins), licensesFile(), offlineWorker()],
  build: {
    outDir: '../dist/app',
    emptyOutDir: true,
    target: BUILD_TARGET,
    // A host's policy may block data: addresses.
    assetsInlineLimit: 0,
    chunkSizeWarningLimit: 1400,
    // What the first page needs is one file, which compresses better than the forty that it shares with the dialogs.
    rolldownOptions: {
      output: {
        ...KEEP_CONSTANTS,
        entryFileNames: 'assets/editor-[hash].js',
        codeSplitting: { groups: [{ name: 'editor', tags: ['$initial'] }] },
      },
    },
  },
});

import vue from '@vitejs/plugin-vue';
import type { Plugin } from 'vite';
import { defineConfig } from 'vitest/config';
import { playerTemplate } from './app/player/template-plugin.ts';
import { offlineWorker } from './app/share/offline/worker-plugin.ts';

/** KaTeX ships each font three times, and every browser that runs the app reads WOFF2. */
const woff2Only = (): Plugin => ({
  name: 'cyclide:woff2-only',
  enforce: 'pre',
  transform: {
    filter: { id: /katex.*\.css$/ },
    handler: (css) => css.replace(/,\s*url\([^)]+\.(woff|ttf)\) format\([^)]+\)/g, ''),
  },
});

const sourcePlugins = (): Plugin[] => [vue(), woff2Only()];

export default defineConfig({
  root: 'app',
  base: './',
  plugins: [sourcePlugins(), playerTemplate(sourcePlugins), offlineWorker()],
  build: { outDir: '../dist/app', emptyOutDir: true },
  test: { root: '.', include: ['test/**/*.test.ts'], testTimeout: 120_000 },
});

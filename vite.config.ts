import vue from '@vitejs/plugin-vue';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  root: 'app',
  base: './',
  plugins: [vue()],
  build: { outDir: '../dist/app', emptyOutDir: true },
  test: { root: '.', include: ['test/**/*.test.ts'], testTimeout: 120_000 },
});

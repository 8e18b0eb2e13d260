// Bundles the benchmark before running it, as the app and the package are. tsx would wrap every closure to name it.
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';

const root = join(import.meta.dirname, '..', '..');
const outDir = join(root, 'test-results', 'bench-bundle');

const keepLocations = {
  name: 'keep-locations',
  transform: (code, file) =>
    code
      .replaceAll('import.meta.url', JSON.stringify(pathToFileURL(file).href))
      .replaceAll('import.meta.dirname', JSON.stringify(dirname(file))),
};

await build({
  root,
  configFile: false,
  logLevel: 'error',
  plugins: [keepLocations],
  build: { ssr: 'test/bench/main.ts', outDir },
});
await import(pathToFileURL(join(outDir, 'main.js')).href);

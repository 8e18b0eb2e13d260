// Bundles the benchmark before running it, as the app and the package are. tsx would wrap every closure to name it.
import { spawnSync } from 'node:child_process';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { KEEP_CONSTANTS } from '../../app/build/output-options';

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
  build: { ssr: 'test/bench/main.ts', outDir, rolldownOptions: { output: KEEP_CONSTANTS } },
});
const args = ['--expose-gc', join(outDir, 'main.js'), ...process.argv.slice(2)];
process.exitCode = spawnSync(process.execPath, args, { stdio: 'inherit' }).status ?? 1;

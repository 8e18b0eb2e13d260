import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { plainExports } from './test/support/plain-exports.ts';
import { sourcePlugins } from './vite.config.ts';

/** `npm run test:quick` leaves out these folders and files, which take most of the time. */
const SLOW = [
  'test/sweeps/',
  'test/app/build/oldest-browsers',
  'test/app/cli/serve',
  'test/engine/geometry/solve/completeness',
  'test/engine/geometry/trace/curves',
  'test/engine/models/compact',
  'test/engine/models/meet',
  'test/engine/models/qcga',
  'test/engine/text/scan-formats',
  'test/nodes/edits/export/meshes',
  'test/nodes/edits/operations',
  'test/nodes/exact/code',
  'test/nodes/exact/random-formulas',
  'test/nodes/exact/substitution',
  'test/nodes/families/fit',
  'test/nodes/runtime/budget/limits',
];

const PROJECTS = {
  shared: { isolate: false },
  isolated: {},
  cli: { globalSetup: 'test/app/cli/bundle-setup.ts' },
};

const root = import.meta.dirname;
const FILES = readdirSync(join(root, 'test'), { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.test.ts'))
  .map((file) => `test/${file.replaceAll('\\', '/')}`);

/** Files share their workers, which load and compile the engine once, unless they replace a module or a global. */
function projectOf(file: string): keyof typeof PROJECTS {
  const text = readFileSync(join(root, file), 'utf8');
  if (text.includes("inject('cli')")) return 'cli';
  return /vi\.(mock|doMock|stubGlobal)\(|@vitest-environment/.test(text) ? 'isolated' : 'shared';
}

export default defineConfig(({ mode }) => {
  const files = FILES.filter((file) => mode !== 'quick' || !SLOW.some((start) => file.startsWith(start)));
  const projects = Object.entries(PROJECTS).map(([name, options]) => ({
    plugins: [sourcePlugins(), plainExports(root)],
    test: { ...options, name, include: files.filter((file) => projectOf(file) === name), testTimeout: 120_000 },
  }));
  return { test: { maxWorkers: '100%', projects } };
});

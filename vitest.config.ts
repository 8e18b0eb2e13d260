import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { plainExports } from './test/support/plain-exports.ts';
import { sourcePlugins } from './vite.config.ts';

/** `npm run test:quick` leaves out these folders and files, which take most of the time. */
const SLOW = [
  'test/sweeps/',
  'test/app/build/oldest-browsers',
  'test/engine/geometry/trace/curves',
  'test/engine/models/compact',
  'test/engine/models/meet',
  'test/engine/models/qcga',
  'test/nodes/edits/export/meshes',
  'test/nodes/edits/operations',
  'test/nodes/exact/random-formulas',
  'test/nodes/exact/substitution',
  'test/nodes/families/fit',
  'test/nodes/runtime/budget/limits',
];

const root = import.meta.dirname;
const FILES = readdirSync(join(root, 'test'), { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.test.ts'))
  .map((file) => `test/${file.replaceAll('\\', '/')}`);

/** A file that replaces a module or a global gets a process of its own. The rest load and compile the engine once. */
const needsIsolation = (file: string): boolean =>
  /vi\.(mock|doMock|stubGlobal)\(|@vitest-environment/.test(readFileSync(join(root, file), 'utf8'));

export default defineConfig(({ mode }) => {
  const files = FILES.filter((file) => mode !== 'quick' || !SLOW.some((start) => file.startsWith(start)));
  const project = (name: string, isolate: boolean) => ({
    plugins: [sourcePlugins(), plainExports(root)],
    test: { name, isolate, include: files.filter((file) => needsIsolation(file) === isolate), testTimeout: 120_000 },
  });
  return { test: { maxWorkers: '100%', projects: [project('shared', false), project('isolated', true)] } };
});

import { rmSync } from 'node:fs';
import { join } from 'node:path';
import type { TestProject } from 'vitest/node';
import { buildLibrary } from '../../../app/build/build-library';

/** Bundles the command line once, as it ships. From its source, each call would take seconds to start. */
export default async function setup(project: TestProject) {
  const folder = join(import.meta.dirname, '../../../test-results', `cli-${process.pid}`);
  await buildLibrary(folder);
  project.provide('cli', join(folder, 'cli.js'));
  return () => rmSync(folder, { recursive: true });
}

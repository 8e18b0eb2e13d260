import { join } from 'node:path';
import { build } from 'vite';
import { KEEP_CONSTANTS } from './output-options';

/** Bundles the command line and `cyclide/engine`. The first looks for the package's root two folders above itself. */
export async function buildLibrary(outDir: string): Promise<void> {
  await build({
    configFile: false,
    root: join(import.meta.dirname, '..', '..'),
    logLevel: 'error',
    build: {
      ssr: true,
      target: 'node20',
      outDir,
      // Its chunks must be at the same depth.
      assetsDir: '',
      rolldownOptions: { input: { cli: 'app/cli/main.ts', engine: 'nodes/library/index.ts' }, output: KEEP_CONSTANTS },
    },
  });
}

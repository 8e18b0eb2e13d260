import { createHash } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { transformWithOxc, type Plugin } from 'vite';
import { WORKER_FILE } from './built-files.ts';

/** Adds the service worker to the build, with the list of all the other files. */
export function offlineWorker(): Plugin {
  let path: string;
  return {
    name: 'cyclide:offline-worker',
    configResolved: ({ root }) => void (path = join(root, 'features', 'share', 'offline', 'worker.ts')),
    generateBundle: {
      order: 'post',
      async handler(_, bundle) {
        const names = Object.keys(bundle).sort();
        const hash = createHash('sha256');
        for (const name of names) {
          const file = bundle[name];
          hash.update(name).update(file.type === 'chunk' ? file.code : file.source);
        }
        const files = names.map((name) => (name === 'index.html' ? './' : name));
        const build = JSON.stringify({ id: hash.digest('hex').slice(0, 16), files });
        const { code } = await transformWithOxc(await readFile(path, 'utf8'), path);
        // It is registered as a classic script, which every browser takes.
        const source = `const BUILD = ${build};\n${code.replace(/^export \{\};$/m, '')}`;
        this.emitFile({ type: 'asset', fileName: WORKER_FILE, source });
      },
    },
  };
}

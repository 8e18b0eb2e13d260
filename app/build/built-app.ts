import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Both this file and its build in dist/lib are two folders below the package's root. */
const ROOT = fileURLToPath(new URL('../..', import.meta.url));
const SOURCES = ['app', 'nodes', 'engine', 'examples', 'docs'];

/** The folder of the built editor. In a checkout, it is rebuilt first if any source is newer. */
export async function builtApp(): Promise<string> {
  const folder = join(ROOT, 'dist', 'app');
  const configFile = join(ROOT, 'vite.config.ts');
  if (existsSync(configFile) && modified(join(folder, 'index.html')) < newestSource()) {
    console.log('Building the editor…');
    await (await import('vite')).build({ configFile, root: join(ROOT, 'app'), logLevel: 'error' });
  }
  return folder;
}

function modified(path: string): number {
  return statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
}

function newestSource(): number {
  const files = SOURCES.flatMap((name) =>
    readdirSync(join(ROOT, name), { recursive: true }).map((file) => join(name, String(file))),
  );
  return Math.max(...[...files, 'vite.config.ts', 'package-lock.json'].map((file) => modified(join(ROOT, file))));
}

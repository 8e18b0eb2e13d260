// Runs before the npm scripts, so that they work on a fresh clone. It may import nothing that needs installing.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const root = new URL('../../', import.meta.url);
const packagesIn = (file) =>
  existsSync(new URL(file, root)) ? JSON.parse(readFileSync(new URL(file, root), 'utf8')).packages : {};

const installed = packagesIn('node_modules/.package-lock.json');
const isMissing = ([path, { version, optional }]) => path && !optional && installed[path]?.version !== version;

if (Object.entries(packagesIn('package-lock.json')).some(isMissing)) {
  console.error('Installing the packages that Cyclide needs…');
  // npm's output goes to stderr, so that it never mixes with a command's results.
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts --prefer-offline --no-audit --no-fund', {
    cwd: root,
    shell: true,
    stdio: ['ignore', 2, 2],
  });
  process.exitCode = status ?? 1;
}

// Installs the package as a user would, in a folder outside the checkout, and uses it there.
import { expect } from '@playwright/test';
import { execFileSync, spawn } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { test } from './setup/drawing';
import { viewportOf } from './setup/photograph';

const checkout = resolve(import.meta.dirname, '..', '..');
const EXAMPLE = 'node_modules/cyclide/examples/torus-section.graph.json';
const UNTRACKED = ['.git', 'node_modules', 'dist', 'test-results'];

let scratch;
test.beforeEach(() => void (scratch = mkdtempSync(join(tmpdir(), 'cyclide-package-'))));
test.afterEach(() => rmSync(scratch, { recursive: true, force: true }));

const runIn =
  (cwd) =>
  (command, ...args) =>
    execFileSync(command, args, { cwd, encoding: 'utf8', stdio: 'pipe', env: { ...process.env, FORCE_COLOR: '0' } });

/** The working tree as a fresh clone would have it. */
function sourceCopy() {
  const folder = join(scratch, 'source');
  cpSync(checkout, folder, { recursive: true, filter: (path) => !UNTRACKED.includes(basename(path)) });
  return folder;
}

const SOURCES = {
  'its tarball'() {
    const folder = sourceCopy();
    symlinkSync(join(checkout, 'node_modules'), join(folder, 'node_modules'));
    return join(folder, runIn(folder)('npm', 'pack', '--silent').trim().split('\n').at(-1));
  },
  'a git URL'() {
    const folder = sourceCopy();
    const identity = ['-c', 'user.name=Cyclide', '-c', 'user.email=test@example.invalid', '-c', 'commit.gpgsign=false'];
    for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Copy']]) runIn(folder)('git', ...identity, ...args);
    return `git+${pathToFileURL(folder)}`;
  },
};

async function whileServing(folder, use) {
  // npx starts the server as a grandchild, so the whole group is stopped.
  const server = spawn('npx', ['--no', '--', 'cyclide', EXAMPLE, '--port', '0', '--no-open'], {
    cwd: folder,
    detached: true,
  });
  const url = await new Promise((resolve, reject) => {
    server.stdout.on('data', (data) => /http\S+/.test(data) && resolve(/http\S+/.exec(data)[0]));
    server.on('exit', () => reject(new Error(String(server.stderr.read()))));
  });
  try {
    await use(url);
  } finally {
    process.kill(-server.pid);
  }
}

for (const [source, make] of Object.entries(SOURCES)) {
  test(`the package works when installed from ${source}`, async ({ page }) => {
    test.setTimeout(600_000);
    const folder = join(scratch, 'course notes');
    const run = runIn(folder);
    const cyclide = (...args) => run('npx', '--no', '--', 'cyclide', ...args);
    mkdirSync(folder);
    writeFileSync(join(folder, 'package.json'), '{"private": true, "type": "module"}');
    run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', make());

    await test.step('eval and export', () => {
      expect(JSON.parse(cyclide('eval', EXAMPLE, '--json')).nodes.ring.outputs.out.shape).toBe('torus');
      cyclide('export', EXAMPLE, '--node', 'ring', '--quality', 'draft', '--out', 'ring.stl');
      const triangles = readFileSync(join(folder, 'ring.stl')).readUInt32LE(80);
      expect([triangles > 100, statSync(join(folder, 'ring.stl')).size]).toEqual([true, 84 + 50 * triangles]);
      cyclide('export', EXAMPLE, '--out', 'lesson.html');
      expect(readFileSync(join(folder, 'lesson.html'), 'utf8')).toContain('cyclide.torus');
    });

    await test.step('the manual’s script runs, and its types hold', () => {
      const [, script] = /```js\n(.*?)```/s.exec(readFileSync(join(checkout, 'docs', 'scripting.md'), 'utf8'));
      writeFileSync(join(folder, 'script.js'), script);
      const promised = [...script.matchAll(/; \/\/ (.*)/g)].map(([, output]) => output);
      expect(run('node', 'script.js').trim().split('\n')).toEqual(promised);

      const mistake = "// @ts-expect-error A radius is a number.\nbuild('cyclide.torus', { major: 'four' });\n";
      writeFileSync(join(folder, 'script.ts'), script + mistake);
      const tools = join(checkout, 'node_modules');
      const options = ['--strict', '--noEmit', '--module', 'nodenext', '--types', 'node', '--typeRoots'];
      expect(run('node', join(tools, 'typescript/bin/tsc'), ...options, join(tools, '@types'), 'script.ts')).toBe('');
    });

    await whileServing(folder, async (url) => {
      await page.goto(url);
      await expect(page.locator('[data-node="ring"]')).toBeVisible();
      await expect(viewportOf(page)).toHaveAttribute('data-settled', 'true');
      expect((await page.request.get(new URL('/package.json', url).href)).status()).toBe(404);
    });
  });
}

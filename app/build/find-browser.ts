import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { delimiter, join } from 'node:path';

/** The headless shell has no window around its pages, and opens each in half the time. */
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'google-chrome-stable',
  'google-chrome',
  'chrome',
  'chromium-browser',
];

function onPath(command: string): string[] {
  const file = process.platform === 'win32' ? `${command}.exe` : command;
  return (process.env.PATH ?? '')
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => join(folder, file));
}

function usualPlaces(): string[] {
  const windowsFolders = [process.env.PROGRAMFILES, process.env['PROGRAMFILES(X86)'], process.env.LOCALAPPDATA];
  return [
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...windowsFolders.flatMap((folder) => (folder ? join(folder, 'Google/Chrome/Application/chrome.exe') : [])),
  ];
}

/** Ubuntu's `chromium-browser` can be a stub that only asks for a snap. On Windows, `--version` opens a window. */
function works(path: string): boolean {
  if (!existsSync(path)) return false;
  return process.platform === 'win32' || spawnSync(path, ['--version'], { timeout: 60_000 }).status === 0;
}

function findBrowser(): string | undefined {
  return [...COMMANDS.flatMap(onPath), ...usualPlaces(), chromium.executablePath()].find(works);
}

function run(command: string, ...args: string[]): boolean {
  console.error(`> ${[command, ...args].join(' ')}`);
  // Progress goes to stderr, because a reporter may own stdout.
  return spawnSync(command, args, { stdio: ['inherit', 2, 2] }).status === 0;
}

function installWithApt(): void {
  if (!onPath('apt-get').some(existsSync)) return;
  const apt = (...args: string[]): boolean =>
    run(process.getuid?.() === 0 ? 'env' : 'sudo', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', ...args);
  // One unreachable source fails the update, though the others may still have the package.
  apt('update');
  const install = (browser: string): boolean =>
    apt('install', '--yes', '--no-install-recommends', browser, 'fonts-liberation');
  if (!install('chromium-headless-shell')) install('chromium');
}

function installWithPlaywright(): void {
  run(process.execPath, createRequire(import.meta.url).resolve('@playwright/test/cli'), 'install', 'chromium');
}

/** The path of a Chrome or Chromium, which is installed first if there is none. Throws if that fails. */
export function ensureBrowser(): string {
  const chosen = process.env.CHROME_PATH;
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`CHROME_PATH is ${chosen}, but there is no such file.`);
    return chosen;
  }
  let found = findBrowser();
  for (const install of [installWithApt, installWithPlaywright]) {
    if (found) break;
    install();
    found = findBrowser();
  }
  if (!found) {
    throw new Error(
      'The browser tests need Chrome or Chromium. None was found, and installing one failed. ' +
        'Install one, or set CHROME_PATH to its executable.',
    );
  }
  return found;
}

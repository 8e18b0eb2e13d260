import { chromium } from '@playwright/test';
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { aptInstall, onPath, runShowing } from './system-programs';

/** The headless shell has no window around its pages, and opens each in half the time. */
const COMMANDS = [
  'chromium-headless-shell',
  'chromium',
  'google-chrome-stable',
  'google-chrome',
  'chrome',
  'chromium-browser',
];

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

function installWithApt(): void {
  if (!aptInstall('chromium-headless-shell', 'fonts-liberation')) aptInstall('chromium', 'fonts-liberation');
}

/** Debian's Chromium has its headless shell in another package. It is worth having where that takes no password. */
function addHeadlessShell(): void {
  const isMissing = existsSync('/usr/lib/chromium/chromium') && !onPath(COMMANDS[0]).some(existsSync);
  if (isMissing && process.getuid?.() === 0 && existsSync('/etc/debian_version')) aptInstall(COMMANDS[0]);
}

function installWithPlaywright(): void {
  runShowing(process.execPath, createRequire(import.meta.url).resolve('@playwright/test/cli'), 'install', 'chromium');
}

/** The path of a Chrome or Chromium, which is installed first if there is none. Throws if that fails. */
export function ensureBrowser(): string {
  const chosen = process.env.CHROME_PATH;
  if (chosen) {
    if (!existsSync(chosen)) throw new Error(`CHROME_PATH is ${chosen}, but there is no such file.`);
    return chosen;
  }
  addHeadlessShell();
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

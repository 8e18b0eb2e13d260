import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** Each place where a command might be. */
export function onPath(command: string): string[] {
  const file = process.platform === 'win32' ? `${command}.exe` : command;
  return (process.env.PATH ?? '')
    .split(delimiter)
    .filter(Boolean)
    .map((folder) => join(folder, file));
}

export function runShowing(command: string, ...args: string[]): boolean {
  console.error(`> ${[command, ...args].join(' ')}`);
  // Progress goes to stderr, because a reporter may own stdout.
  return spawnSync(command, args, { stdio: ['inherit', 2, 2] }).status === 0;
}

/** False where there is no apt, or it fails. */
export function aptInstall(...packages: string[]): boolean {
  if (!onPath('apt-get').some(existsSync)) return false;
  const apt = (...args: string[]): boolean =>
    runShowing(process.getuid?.() === 0 ? 'env' : 'sudo', 'DEBIAN_FRONTEND=noninteractive', 'apt-get', ...args);
  // One unreachable source fails the update, though the others may still have the package.
  apt('update');
  return apt('install', '--yes', '--no-install-recommends', ...packages);
}

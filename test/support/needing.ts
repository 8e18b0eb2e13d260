import { it } from 'vitest';
import { PROGRAMS } from './programs';

type Name = keyof typeof PROGRAMS;

const commands = new Map<Name, string | undefined>();

export function commandOf(name: Name): string | undefined {
  if (!commands.has(name)) commands.set(name, PROGRAMS[name].find());
  return commands.get(name);
}

/** `it`, for a test that runs a program. Without the program it is skipped, and under CI it fails. */
export function needing(name: Name) {
  if (commandOf(name)) return it;
  if (!process.env.CI) return it.skip;
  return (title: string) =>
    it(title, () => {
      throw new Error(`${name} is missing, and under CI no test may be skipped. .ci/run installs it.`);
    });
}

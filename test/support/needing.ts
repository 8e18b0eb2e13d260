import { it } from 'vitest';
import { PROGRAMS } from './programs';

const isFound = new Map<string, boolean>();

/** A machine with no such program skips the test, unless it is CI's. */
export function needing(name: 'Python' | 'gcc') {
  if (!isFound.has(name)) isFound.set(name, Boolean(process.env.CI || PROGRAMS[name].find()));
  return it.skipIf(!isFound.get(name));
}

import { ascending } from './blade-set';
import type { Blade } from './blades';

/** The terms of a result, sorted by the blade that they add to, so that each sum is finished before the next begins. */
export interface Schedule {
  readonly blades: Blade[];
  /** Where the steps of each blade end. */
  readonly ends: Int32Array;
  readonly steps: Int32Array;
}

/** `terms` holds, for each term, its blade and then the `length` numbers of its step. */
export function schedule(terms: readonly number[], length: number): Schedule {
  const counts = new Map<Blade, number>();
  for (let at = 0; at < terms.length; at += length + 1) counts.set(terms[at], (counts.get(terms[at]) ?? 0) + 1);
  const blades = ascending(counts.keys());
  const ends = new Int32Array(blades.length);
  const indexOf = new Map<Blade, number>();
  let total = 0;
  blades.forEach((blade, i) => {
    indexOf.set(blade, i);
    ends[i] = total;
    total += length * counts.get(blade)!;
  });

  const steps = new Int32Array(total);
  for (let at = 0; at < terms.length; at += length + 1) {
    const index = indexOf.get(terms[at])!;
    for (let part = 1; part <= length; part++) steps[ends[index]++] = terms[at + part];
  }
  return { blades, ends, steps };
}

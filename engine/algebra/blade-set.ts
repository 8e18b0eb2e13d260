import type { Blade } from './blades';

/** The blades that a multivector holds, in ascending order. Equal sets are one object, so plans can hang on it. */
export interface BladeSet {
  readonly id: number;
  readonly blades: readonly Blade[];
  readonly plans: Map<number, unknown>;
}

/** Indices held in all sets and plans of an algebra, some tens of megabytes, before the cache starts afresh. */
const CACHE_BUDGET = 4_000_000;
/** What a set or plan costs beyond its indices, so that many small ones fill the budget too. */
const ENTRY_OVERHEAD = 100;

/** An algebra's bounded cache of blade sets and of the index plans made for them. */
export class BladeSets {
  readonly #byHash = new Map<number, BladeSet[]>();
  readonly #planned = new Set<BladeSet>();
  #nextId = 0;
  #load = 0;

  get load(): number {
    return this.#load;
  }

  /** `blades` must be ascending, and is kept. */
  of(blades: readonly Blade[]): BladeSet {
    let hash = blades.length;
    for (const blade of blades) hash = (Math.imul(hash, 31) + blade) & 0x3fffffff;
    for (const set of this.#byHash.get(hash) ?? []) {
      if (set.blades.length === blades.length && set.blades.every((blade, i) => blade === blades[i])) return set;
    }
    this.#charge(blades.length);
    const set = { id: this.#nextId++, blades, plans: new Map() };
    this.#byHash.set(hash, [...(this.#byHash.get(hash) ?? []), set]);
    return set;
  }

  remember<Plan>(set: BladeSet, key: number, plan: Plan, size: number): Plan {
    this.#charge(size);
    this.#planned.add(set);
    set.plans.set(key, plan);
    return plan;
  }

  #charge(size: number): void {
    if (this.#load + size > CACHE_BUDGET) {
      for (const set of this.#planned) set.plans.clear();
      this.#planned.clear();
      this.#byHash.clear();
      this.#load = 0;
    }
    this.#load += size + ENTRY_OVERHEAD;
  }
}

export function ascending(blades: Iterable<Blade>): Blade[] {
  return [...blades].sort((a, b) => a - b);
}

import { gradeOf, type Blade } from './blades';

/** The blades that a multivector holds, in ascending order. Equal sets are one object, so plans can hang on it. */
export interface BladeSet {
  readonly id: number;
  readonly blades: readonly Blade[];
  /** Bit g is set if it has a blade of grade g. */
  readonly grades: number;
  readonly plans: Map<number, unknown>;
}

/** Indices held in all sets and plans of an algebra, some tens of megabytes, before the cache starts afresh. */
const CACHE_BUDGET = 4_000_000;
/** What a set or plan costs beyond its indices, so that many small ones fill the budget too. */
const ENTRY_OVERHEAD = 100;

/** Shared by all algebras, since one's versors act on another's multivectors. */
let nextId = 0;

/** An algebra's bounded cache of blade sets and of the index plans made for them. */
export class BladeSets {
  readonly #byHash = new Map<number, BladeSet[]>();
  readonly #planned = new Set<BladeSet>();
  #load = 0;

  get load(): number {
    return this.#load;
  }

  /** `blades` must be ascending, and is kept. */
  of(blades: readonly Blade[]): BladeSet {
    let hash = blades.length;
    for (let i = 0; i < blades.length; i++) hash = (Math.imul(hash, 31) + blades[i]) & 0x3fffffff;
    const alike = this.#byHash.get(hash) ?? [];
    for (const set of alike) if (areSame(set.blades, blades)) return set;
    this.#charge(blades.length);
    let grades = 0;
    for (let i = 0; i < blades.length; i++) grades |= 1 << gradeOf(blades[i]);
    const set = { id: nextId++, blades, grades, plans: new Map() };
    this.#byHash.set(hash, [...alike, set]);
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

const PLAN_KINDS = ['geometric', 'wedge', 'inner', 'commutator', 'sandwich', 'shift', 'root', 'surface'] as const;

/** Gives each kind of plan its own keys. `operand` tells plans of one kind apart, and is mostly another set's id. */
export function planKeys(kind: (typeof PLAN_KINDS)[number]): (operand: number) => number {
  const offset = PLAN_KINDS.indexOf(kind);
  return (operand) => operand * PLAN_KINDS.length + offset;
}

function areSame(a: readonly Blade[], b: readonly Blade[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (a[i] !== b[i]) return false;
  return true;
}

export function ascending(blades: Iterable<Blade>): Blade[] {
  return Array.from(Int32Array.from(blades).sort());
}

/** How one cell gets its value. `compute` may read only the dependencies that it needs, which are up to date by then. */
export interface Computation<V> {
  readonly dependencies: readonly string[];
  /** Whether a dependency is to be brought up to date, judged by those before it. By default, all are. */
  needs?(index: number, read: (id: string) => V | undefined): boolean;
  compute(read: (id: string) => V | undefined): V;
}

export interface DataflowRules<V> {
  /** A recomputed value that equals the old one is dropped, and the change spreads no further. */
  equal(a: V, b: V): boolean;
  /** The value of a cell that depends on itself. `cycle` is sorted, and includes `id`. */
  inCycle(id: string, cycle: readonly string[]): V;
}

/** Invariant: a cell that is not dirty has no dirty dependency that it needs. */
interface Cell<V> {
  readonly id: string;
  formula?: Computation<V>;
  readonly dependents: Set<Cell<V>>;
  dependencies: Cell<V>[];
  value?: V;
  /** Something upstream was edited. */
  dirty: boolean;
  /** Its formula or a dependency's value did change, so it must be computed. */
  stale: boolean;
  /** Tarjan's numbering during a pull; 0 outside one. */
  order: number;
  lowest: number;
  nextDependency: number;
}

/** Lazy incremental evaluation: edits only mark, and `get` computes what it needs, each cell once, in a loop. */
export class Dataflow<V> {
  readonly #cells = new Map<string, Cell<V>>();
  readonly #rules: DataflowRules<V>;
  readonly #read = (id: string): V | undefined => this.#cells.get(id)?.value;

  constructor(rules: DataflowRules<V>) {
    this.#rules = rules;
  }

  /** Gives a cell its formula, or with `undefined` takes it away. */
  set(id: string, formula: Computation<V> | undefined): void {
    const cell = this.#cell(id);
    const former = cell.dependencies;
    for (const dependency of former) dependency.dependents.delete(cell);
    cell.formula = formula;
    cell.dependencies = formula?.dependencies.map((name) => this.#cell(name)) ?? [];
    for (const dependency of cell.dependencies) dependency.dependents.add(cell);
    cell.stale = true;
    markDirty(cell);
    for (const unused of [cell, ...former]) {
      if (!unused.formula && !unused.dependents.size) this.#cells.delete(unused.id);
    }
  }

  /** Has a cell computed again, because something that its formula reads has changed outside the dataflow. */
  touch(id: string): void {
    const cell = this.#cells.get(id);
    if (!cell) return;
    cell.stale = true;
    markDirty(cell);
  }

  get(id: string): V | undefined {
    const cell = this.#cells.get(id);
    if (cell?.dirty) this.#pull(cell);
    return cell?.value;
  }

  /** The given ids, and those of all the cells that are reached from them in one direction. */
  reach(ids: Iterable<string>, direction: 'dependents' | 'dependencies'): Set<string> {
    const reached = new Set(ids);
    for (const id of reached) for (const cell of this.#cells.get(id)?.[direction] ?? []) reached.add(cell.id);
    return reached;
  }

  #cell(id: string): Cell<V> {
    let cell = this.#cells.get(id);
    if (!cell) {
      cell = {
        id,
        formula: undefined,
        value: undefined,
        dependents: new Set(),
        dependencies: [],
        dirty: false,
        stale: false,
        order: 0,
        lowest: 0,
        nextDependency: 0,
      };
      this.#cells.set(id, cell);
    }
    return cell;
  }

  /** Tarjan's walk finishes dependencies first, and finds the same cycles whichever cell is asked for. */
  #pull(target: Cell<V>): void {
    const path: Cell<V>[] = [];
    const unfinished: Cell<V>[] = [];
    let count = 0;
    const enter = (cell: Cell<V>): void => {
      cell.order = cell.lowest = ++count;
      cell.nextDependency = 0;
      path.push(cell);
      unfinished.push(cell);
    };
    enter(target);
    while (path.length) {
      const cell = path[path.length - 1];
      const dependency = cell.dependencies[cell.nextDependency];
      if (!dependency) {
        path.pop();
        if (cell.lowest !== cell.order) continue;
        if (unfinished[unfinished.length - 1] === cell && !cell.dependencies.includes(cell))
          this.#finish(unfinished.pop()!);
        else this.#finishCycle(unfinished.splice(unfinished.lastIndexOf(cell)));
      } else if (dependency.dirty && cell.formula!.needs && !this.#needsNext(cell)) {
        cell.nextDependency++;
      } else if (dependency.dirty && !dependency.order) {
        enter(dependency);
      } else {
        if (dependency.dirty) cell.lowest = Math.min(cell.lowest, dependency.lowest);
        cell.nextDependency++;
      }
    }
  }

  /** A cell that is found to be in a cycle has nothing to judge by. */
  #needsNext(cell: Cell<V>): boolean {
    const isInCycle = cell.dependencies.slice(0, cell.nextDependency).some(({ order }) => order);
    return isInCycle || cell.formula!.needs!(cell.nextDependency, this.#read);
  }

  #finish(cell: Cell<V>): void {
    if (cell.stale) this.#store(cell, cell.formula?.compute(this.#read));
    cell.stale = cell.dirty = false;
    cell.order = 0;
  }

  #finishCycle(cells: readonly Cell<V>[]): void {
    const cycle = cells.map(({ id }) => id).sort();
    for (const cell of cells) {
      this.#store(cell, this.#rules.inCycle(cell.id, cycle));
      // A cell in a cycle has never been computed, and must be once the cycle is broken.
      cell.stale = true;
      cell.dirty = false;
      cell.order = 0;
    }
  }

  #store(cell: Cell<V>, value: V | undefined): void {
    const old = cell.value;
    if (old === undefined || value === undefined ? old === value : this.#rules.equal(old, value)) return;
    cell.value = value;
    for (const dependent of cell.dependents) dependent.stale = true;
  }
}

function markDirty<V>(edited: Cell<V>): void {
  const pending = [edited];
  for (let cell = pending.pop(); cell; cell = pending.pop()) {
    if (cell.dirty) continue;
    cell.dirty = true;
    for (const dependent of cell.dependents) pending.push(dependent);
  }
}

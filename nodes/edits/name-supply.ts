/** Hands out each name once, with a number after it if it is taken. It does not count up from 2 again for every one. */
export class NameSupply {
  readonly #taken: Set<string>;
  readonly #next = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken);
  }

  take(wanted: string): string {
    const stem = wanted.replace(/(?<=.) \d+$/, '');
    let [name, n] = [wanted, this.#next.get(stem) ?? 2];
    while (this.#taken.has(name)) name = `${stem} ${n++}`;
    this.#next.set(stem, n);
    this.#taken.add(name);
    return name;
  }
}

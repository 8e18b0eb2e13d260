import { CyclideError } from '../../../engine/error';
import { Entity, Versor } from '../../../engine/models/shared/entity';
import { Curve, List, sizeOf, type Value } from '../../define/values';
import { priceOfExpanding, priceOfMaking, priceOfNaming, priceOfUsing } from '../../define/prices';

/** For all that one picture shows, in the units of `prices.ts`. It is paid again whenever all of it changes. */
export const PICTURE_WORK = 2_000_000;
/** For one copy to the clipboard, during which the page waits. */
export const COPY_WORK = 5_000_000;
/** For all that the command line prints. */
export const PRINT_WORK = 25_000_000;

/** Naming a versor moves three points by it. */
const POINTS_MOVED = 3;

function priceOfShowing(leaf: Exclude<Value, List>): number {
  if (leaf instanceof Entity) return priceOfNaming(leaf);
  if (leaf instanceof Versor)
    return POINTS_MOVED * priceOfUsing(leaf) + (leaf.multipliesOut ? priceOfExpanding(leaf) : 0);
  return leaf instanceof Curve ? 10 + priceOfMaking(leaf) : 4;
}

/** A budget for naming, drawing or printing values, which can cost far more than making them. */
export class DisplayBudget {
  #left: number;

  constructor(work: number) {
    this.#left = work;
  }

  /** The value, or else as many of its first items as can be paid for. A list leaves half for what follows it. */
  part(value: Value): Value {
    const leaves: Value[] = [];
    return this.#take(value, value instanceof List ? this.#left / 2 : 0, leaves) ? value : new List(leaves);
  }

  /** Pays for the whole value, or refuses it. `verb` says what was to be done with it. */
  demand(value: Value, verb: string): void {
    const before = this.#left;
    if (this.#take(value, 0, [])) return;
    // Pricing a long list takes time too, so not all is given back.
    this.#left = before / 2;
    const remedy = value instanceof List ? `Shorten its list of ${sizeOf(value)} items` : 'Ask for fewer nodes';
    throw new CyclideError(`To ${verb} it would pass the limit of work. ${remedy}.`);
  }

  #take(value: Value, reserve: number, taken: Value[]): boolean {
    if (this.#left <= reserve) return false;
    if (value instanceof List) return (this.#left--, value.items.every((item) => this.#take(item, reserve, taken)));
    this.#left -= priceOfShowing(value);
    taken.push(value);
    return true;
  }
}

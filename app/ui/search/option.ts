import type { Searchable } from './matching';

/** One line of a search list. */
export interface Option extends Searchable {
  /** The type of the socket that marks it. */
  readonly socket?: string;
  /** Shown beside the title. */
  readonly aside?: string;
  choose(): void;
}

import { CyclideError } from '../../error';
import type { DecimalMark } from '../numeral';

/** In order of preference. Commas come last, since they may be decimal. */
export const SEPARATORS = ['tab', 'semicolon', 'bar', 'space', 'comma'] as const;
export type Separator = (typeof SEPARATORS)[number];

export const DECIMAL_MARKS: readonly DecimalMark[] = ['point', 'comma'];

/** What the user has settled. The rest is found from the table. */
export interface TableOptions {
  readonly separator?: Separator;
  /** It settles numbers such as `1,234`. One that can be read only one way is read so. */
  readonly decimal?: DecimalMark;
  /** Those of x, y and perhaps z, by their names or counted from 1, such as `2,3,4`. */
  readonly columns?: string;
}

export interface WayToRead {
  readonly label: string;
  readonly options: TableOptions;
}

/** A table that can be read in more than one way. */
export class AmbiguousTable extends CyclideError {
  constructor(
    message: string,
    readonly ways: readonly WayToRead[],
  ) {
    super(message);
  }
}

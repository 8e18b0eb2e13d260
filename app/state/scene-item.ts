import type { Locus } from '../../engine/geometry/figures/locus';
import type { DrawnPart } from '../../nodes/define/drawn-parts';

/** One node's drawable value, as the viewport is given it. */
export interface SceneItem extends DrawnPart {
  /** The node's. A group node can have several items, and so can a list in colours. */
  readonly id: string;
  readonly name: string;
  /** As #rrggbb. */
  readonly color: string;
  /** Of the item's surfaces. When absent, the viewport chooses. */
  readonly opacity?: number;
  readonly output?: string;
  /** It is a further colour of the item before it, which has the name. */
  readonly isShade?: boolean;
  /** How many items its value has, where `loci` are those of only the first. */
  readonly count?: number;
  /** Why there is nothing to see: the end of a sentence that starts with the name. */
  readonly remark?: string;
  /** It only illustrates another item, so it is neither framed nor highlighted. */
  readonly incidental?: boolean;
}

/** The remark on a node whose work has not ended. The picture keeps what it last had of it. */
export const AT_WORK = 'is being worked out…';

export const isBehind = ({ remark }: SceneItem): boolean => remark === AT_WORK;

/** The halos of a cloud would run together, and bury it. */
export const isHighlighted = ({ id, incidental, dotScale }: SceneItem, selected: ReadonlySet<string>): boolean =>
  !incidental && !dotScale && selected.has(id);

/** The items with their shades taken back into them, to be named. */
export function namedItems(items: readonly SceneItem[]): SceneItem[] {
  const named: SceneItem[] = [];
  for (const item of items) {
    const whole = item.isShade && named.pop();
    named.push(whole ? { ...whole, loci: [...whole.loci, ...item.loci], isShade: true } : item);
  }
  return named;
}

export const essentialLoci = (items: readonly SceneItem[]): Locus[] =>
  items.flatMap(({ loci, incidental }) => (incidental ? [] : loci));

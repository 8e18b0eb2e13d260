import type { Locus } from '../../engine/geometry/figures/locus';

/** One node's drawable value, as the viewport is given it. */
export interface SceneItem {
  /** The node's. A group node can have several items. */
  readonly id: string;
  readonly name: string;
  /** As #rrggbb. */
  readonly color: string;
  /** Of the item's surfaces. When absent, the viewport chooses. */
  readonly opacity?: number;
  readonly loci: readonly Locus[];
  /** How many items its value has, where `loci` are those of only the first. */
  readonly count?: number;
  /** Why there is nothing to see: the end of a sentence that starts with the name. */
  readonly remark?: string;
  /** It only illustrates another item, so it is neither framed nor highlighted. */
  readonly incidental?: boolean;
}

export const isHighlighted = ({ id, incidental }: SceneItem, selected: ReadonlySet<string>): boolean =>
  !incidental && selected.has(id);

export const essentialLoci = (items: readonly SceneItem[]): Locus[] =>
  items.flatMap(({ loci, incidental }) => (incidental ? [] : loci));

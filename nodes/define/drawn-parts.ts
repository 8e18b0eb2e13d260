import type { Locus } from '../../engine/geometry/figures/locus';
import { resized, type Vector } from '../../engine/numeric/vector';
import type { PlacedText } from '../../engine/text/label-lines';
import { lociOf } from './loci';
import { List, MarkedList, type ColorScale, type Value } from './values';

/** The items of a value that have one colour. */
export interface DrawnPart {
  /** Absent for the node's own. */
  readonly color?: string;
  readonly loci: readonly Locus[];
  readonly texts?: readonly PlacedText[];
  /** Only the first part of a value has it. */
  readonly scale?: ColorScale;
  /** Its points are drawn this many times their usual size. Present for a cloud. */
  readonly dotScale?: number;
}

/** More vectors than this are a cloud: drawn small, and with no handles. */
const MOST_DOTS = 200;
const SMALLEST_DOT = 0.23;

/** There is one part at least. */
export function drawnPartsOf(value: Value): DrawnPart[] {
  if (!(value instanceof List)) return [{ loci: lociOf(value) }];
  const parts = new Map<string | undefined, { vectors: Vector[]; leaves: Value[]; texts: PlacedText[] }>();
  let dots = 0;
  const visit = (list: List, inherited?: string): void => {
    const { colors, texts } = list instanceof MarkedList ? list.marks : { colors: undefined, texts: undefined };
    list.items.forEach((item, i) => {
      const color = colors?.[i] ?? inherited;
      if (item instanceof List) return visit(item, color);
      const part = parts.get(color) ?? parts.set(color, { vectors: [], leaves: [], texts: [] }).get(color)!;
      part.leaves.push(item);
      if (!Array.isArray(item)) return;
      dots++;
      part.vectors.push(resized(item, 3));
      if (texts) part.texts.push({ text: texts[i], at: resized(item, 3) });
    });
  };
  visit(value);
  const dotScale = dots > MOST_DOTS ? Math.max(SMALLEST_DOT, 0.7 * (MOST_DOTS / dots) ** 0.22) : undefined;
  const drawn = [...parts].map(([color, { vectors, leaves, texts }], index): DrawnPart => {
    const isCloud = dotScale && vectors.length === leaves.length;
    return {
      color,
      loci: isCloud ? [{ kind: 'cloud', points: vectors }] : leaves.flatMap(lociOf),
      texts: texts.length ? texts : undefined,
      dotScale,
      scale: !index && value instanceof MarkedList ? value.marks.scale : undefined,
    };
  });
  return drawn.length ? drawn : [{ loci: [] }];
}
